package lcpan.graph.internal.tools.stats;

import java.util.ArrayList;
import java.util.List;
import lcpan.graph.internal.format.gfa.read.GfaLine;
import lcpan.graph.internal.format.gfa.read.PassedOverLines;
import lcpan.graph.internal.format.gfa.read.PathName;
import lcpan.graph.internal.format.gfa.read.Steps;
import lcpan.graph.internal.primitive.PagedLongs;

/** The counts, segments and path steps of one chunk of lines. */
final class ChunkStats {
    /** The steps of a path that lie in the chunk. */
    record PathSteps(PathName name, PagedLongs keys) {}

    final byte[] text;
    final Tally tally = new Tally();
    final PagedLongs segmentKeys = new PagedLongs();
    final PagedLongs segmentLengths = new PagedLongs();
    final List<PathSteps> paths = new ArrayList<>();
    final List<String> referenceSamples = new ArrayList<>();
    final PassedOverLines passedOver = new PassedOverLines();

    ChunkStats(GfaLine line) {
        text = line.text();
        while (line.next()) {
            switch (line.type()) {
                case 'S' -> addSegment(line);
                case 'L' -> tally.links++;
                case 'P', 'W' -> addPath(line);
                case 'H' -> referenceSamples.addAll(line.referenceSamples());
                case GfaLine.COMMENT -> {}
                default -> passedOver.add(line);
            }
        }
    }

    private void addSegment(GfaLine line) {
        long length = line.segmentLength();
        tally.addSegment(length, line.numberTag("SR:i:"));
        segmentKeys.add(line.key(GfaLine.SEGMENT_NAME));
        segmentLengths.add(length);
    }

    private void addPath(GfaLine line) {
        PagedLongs keys = new PagedLongs();
        for (Steps steps = line.steps(); steps.next(); ) {
            keys.add(steps.key());
        }
        paths.add(new PathSteps(line.pathName(), keys));
        tally.paths += line.isResumed() ? 0 : 1;
        tally.steps += keys.size();
    }
}
