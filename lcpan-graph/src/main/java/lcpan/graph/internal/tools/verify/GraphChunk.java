package lcpan.graph.internal.tools.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.graph.internal.format.gfa.read.GfaLine;
import lcpan.graph.internal.format.gfa.read.PassedOverLines;
import lcpan.graph.internal.format.gfa.read.PathName;
import lcpan.graph.internal.primitive.PagedLongs;

/** The segments and links of one chunk of lines, with the checks that need no other line. */
final class GraphChunk {
    final byte[] text;
    final Findings findings = new Findings();
    final List<PackedDna> blocks = new ArrayList<>();

    /** Three values for each segment: its key, its place among this chunk's blocks, and the lines before it. */
    final PagedLongs segments = new PagedLongs();

    /** Two values for each link: twice the key of each end, plus 1 for the reverse strand. */
    final PagedLongs links = new PagedLongs();

    final List<String> referenceSamples = new ArrayList<>();
    final List<PathName> pathsOfHaplotypeZero = new ArrayList<>();
    final PassedOverLines passedOver = new PassedOverLines();
    boolean hasPaths;
    boolean hasRanks;

    private final PackedDnaBuilder bases = new PackedDnaBuilder();

    GraphChunk(GfaLine line) {
        text = line.text();
        while (line.next()) {
            switch (line.type()) {
                case 'S' -> addSegment(line);
                case 'L' -> addLink(line);
                case 'P', 'W' -> addPath(line.pathName());
                case 'H' -> referenceSamples.addAll(line.referenceSamples());
                case GfaLine.COMMENT -> {}
                default -> passedOver.add(line);
            }
        }
        finishBlock();
    }

    private void addSegment(GfaLine line) {
        int from = line.from(GfaLine.SEQUENCE);
        int to = line.to(GfaLine.SEQUENCE);
        if (bases.length() + (to - from) >= Segments.WHOLE_BLOCK) {
            finishBlock();
        }
        segments.add(line.key(GfaLine.SEGMENT_NAME));
        segments.add(Segments.place(blocks.size(), bases.length(), to - from));
        segments.add(line.linesBefore());
        hasRanks = hasRanks || line.numberTag("SR:i:") == 0;
        int stop = bases.append(text, from, to);
        if (stop < to) {
            findings.fail(
                    Check.SEQUENCES,
                    line.linesBefore(),
                    () -> "segment " + line.quoted(GfaLine.SEGMENT_NAME) + " has "
                            + MessageText.quoted(text, stop, stop + 1) + " as base "
                            + MessageText.count(stop - from + 1));
            byte[] unknown = new byte[to - stop];
            Arrays.fill(unknown, (byte) 'N');
            bases.append(unknown, 0, unknown.length);
        }
    }

    private void finishBlock() {
        if (bases.length() > 0) {
            blocks.add(bases.build());
        }
    }

    private void addPath(PathName path) {
        hasPaths = true;
        if (path.haplotype() == 0 && !path.sample().isEmpty()) {
            pathsOfHaplotypeZero.add(path);
        }
    }

    private void addLink(GfaLine line) {
        links.add(2 * line.key(GfaLine.SOURCE) + (line.isReverse(GfaLine.SOURCE) ? 1 : 0));
        links.add(2 * line.key(GfaLine.TARGET) + (line.isReverse(GfaLine.TARGET) ? 1 : 0));
        if (!line.is(GfaLine.OVERLAP, "0M") && !line.is(GfaLine.OVERLAP, "*")) {
            findings.fail(
                    Check.LINK_OVERLAPS,
                    line.linesBefore(),
                    () -> "the overlap is " + line.quoted(GfaLine.OVERLAP) + ", and only 0M or * can be spelled");
        }
    }
}
