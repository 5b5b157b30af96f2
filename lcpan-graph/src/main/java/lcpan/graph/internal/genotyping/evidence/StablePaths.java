package lcpan.graph.internal.genotyping.evidence;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gaf.GafLine;
import lcpan.graph.internal.genotyping.index.GraphIndex;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.genotyping.index.SegmentTable;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.primitive.LongList;
import org.jspecify.annotations.Nullable;

/**
 * Reads paths in the stable coordinates of an rGFA, as minigraph writes them. Such a path is a list of intervals like
 * {@code >chr20:100-250>chr20_251_1:0-8}, or a bare name that stands for its whole sequence.
 */
final class StablePaths {
    private static final Pattern INTERVAL = Pattern.compile("(.+):([0-9]{1,10})-([0-9]{1,10})");
    private static final Pattern ALLELE_NAME = Pattern.compile("(.+)_([1-9][0-9]{0,9})_([1-9][0-9]{0,8})");

    private final GraphIndex graph;
    private final Steps steps;

    StablePaths(GraphIndex graph, Steps steps) {
        this.graph = graph;
        this.steps = steps;
    }

    static boolean isBareName(GafLine line) {
        return line.text[line.pathFrom()] != '>' && line.text[line.pathFrom()] != '<';
    }

    void readIntervals(GafLine line) {
        steps.clear();
        for (String step : pathOf(line).split("(?=[<>])", -1)) {
            Matcher interval = INTERVAL.matcher(step.substring(1));
            if (!interval.matches()) {
                throw Steps.misfit(line, "there is no segment " + MessageText.quoted(step.substring(1)));
            }
            long from = Long.parseLong(interval.group(2));
            long to = Long.parseLong(interval.group(3));
            Span span = find(line, interval.group(1), from, to);
            if (span.from() != from || span.to() != to) {
                throw Steps.misfit(line, MessageText.quoted(step) + " does not start and end where segments do");
            }
            span.addTo(steps, line, step.charAt(0) == '<');
        }
    }

    /** Reads the segments that an alignment to a bare name touches, and returns where along the name they start. */
    int readBareName(GafLine line, int from, int to) {
        steps.clear();
        Span span = find(line, pathOf(line), from, to);
        // The mapper knows only as much of a contig as the graph's regions reach.
        if (line.pathLength() < span.to() || line.pathLength() > span.wholeLength()) {
            throw Steps.misfit(
                    line,
                    "the path has " + MessageText.count(line.pathLength(), "base") + ", but that sequence has "
                            + MessageText.count(span.wholeLength()));
        }
        span.addTo(steps, line, false);
        return span.from();
    }

    private static String pathOf(GafLine line) {
        return Bytes.string(line.text, line.pathFrom(), line.pathTo());
    }

    /** Segments that follow one another on a stable sequence, and the range [from, to) of it that they spell. */
    private record Span(RegionIndex region, LongList segments, int from, int to, int wholeLength) {
        void addTo(Steps steps, GafLine line, boolean backwards) {
            for (int i = 0; i < segments.size(); i++) {
                steps.add(line, region, (int) segments.get(backwards ? segments.size() - 1 - i : i), backwards);
            }
        }
    }

    private Span find(GafLine line, String name, long from, long to) {
        Span span = from >= to
                ? null
                : graph.regionsOf(name).isEmpty() ? inAllele(name, from, to) : inContig(name, from, to);
        if (span == null) {
            throw Steps.misfit(line, "the graph has no bases " + from + "-" + to + " of " + MessageText.quoted(name));
        }
        return span;
    }

    private @Nullable Span inContig(String contig, long from, long to) {
        for (RegionIndex index : graph.regionsOf(contig)) {
            Region region = index.region();
            if (region.offset() <= from && to <= region.end()) {
                SegmentTable table = index.segments();
                int first = table.firstFrom((int) from - region.offset() + 1) - 1;
                while (first >= 0 && !table.isReference(first)) {
                    first--;
                }
                LongList segments = new LongList();
                int end = 0;
                for (int segment = Math.max(0, first); segment < table.count() && end < to; segment++) {
                    if (table.isReference(segment)) {
                        segments.add(segment);
                        end = region.offset() + table.referenceEnd(segment);
                    }
                }
                return first < 0 || end < to
                        ? null
                        : new Span(
                                index, segments, region.offset() + table.position(first), end, region.contigLength());
            }
        }
        return null;
    }

    /** The K-th edit with a sequence that starts at P, counted from 1, is named CONTIG_P_K. */
    private @Nullable Span inAllele(String name, long from, long to) {
        Matcher parts = ALLELE_NAME.matcher(name);
        if (!parts.matches()) {
            return null;
        }
        long position = Long.parseLong(parts.group(2)) - 1;
        int chainsLeft = Integer.parseInt(parts.group(3));
        for (RegionIndex index : graph.regionsOf(parts.group(1))) {
            if (position < index.region().offset() || position > index.region().end()) {
                continue;
            }
            SegmentTable table = index.segments();
            int start = (int) position - index.region().offset();
            for (int segment = table.firstFrom(start);
                    segment < table.count() && table.position(segment) == start;
                    segment++) {
                if (!table.isReference(segment) && table.startInEdit(segment) == 0 && --chainsLeft == 0) {
                    return inChain(index, segment, from, to);
                }
            }
        }
        return null;
    }

    private static @Nullable Span inChain(RegionIndex index, int firstOfChain, long from, long to) {
        SegmentTable table = index.segments();
        int length = table.edits().sequenceLength(table.editOf(firstOfChain));
        if (to > length) {
            return null;
        }
        int first = firstOfChain;
        while (table.endInEdit(first) <= from) {
            first++;
        }
        LongList segments = new LongList();
        int end = 0;
        for (int segment = first; end < to; segment++) {
            segments.add(segment);
            end = table.endInEdit(segment);
        }
        return new Span(index, segments, table.startInEdit(first), end, length);
    }
}
