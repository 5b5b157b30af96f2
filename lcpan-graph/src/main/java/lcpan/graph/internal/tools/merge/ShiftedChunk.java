package lcpan.graph.internal.tools.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.Decimal;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gfa.read.GfaLine;
import lcpan.graph.internal.format.gfa.read.PathName;
import lcpan.graph.internal.format.gfa.read.Steps;
import lcpan.graph.internal.primitive.LongList;
import org.jspecify.annotations.Nullable;

/** One chunk of lines with its ids shifted, and what the merge must know of it. Headers are kept apart. */
final class ShiftedChunk {
    /**
     * The steps of a path that lie in this chunk.
     *
     * @param ids the steps' ids before the shift, kept only where {@link RangeReading} needs them
     * @param isLast whether the path ends in this chunk
     * @param range null unless a W line with a range starts in this chunk
     */
    record PathSteps(
            PathName name,
            LongList ids,
            boolean isWalk,
            boolean isLast,
            @Nullable WalkRange range) {}

    /** A W line's range, and where its two fields stand in {@link #out}. */
    record WalkRange(PathName walk, int from, int to) {}

    final ByteList out;
    final List<Headers.Header> headers = new ArrayList<>();
    final List<PathSteps> paths = new ArrayList<>();

    /** The ids, before the shift, of the segments with an odd number of bases. */
    final LongList oddSegments = new LongList();

    /** The ranges of contigs that rGFA's rank-0 segments cover. */
    final List<PathName> rankZeroRanges = new ArrayList<>();

    /** How many bytes at the start of the output continue a path from the chunk before. Headers must go after them. */
    int resumedLength;

    long segments;
    long largestSegment;
    long largestId;

    private final GfaLine line;
    private final byte[] text;
    private final long shift;
    private final boolean rangesInNames;
    private final Decimal decimal = new Decimal();

    /** The text before this offset has been written or dropped. */
    private int copied;

    private int lastContigFrom;
    private int lastContigTo;

    ShiftedChunk(GfaLine line, long shift, boolean rangesInNames, ByteList out) {
        this.line = line;
        this.text = line.text();
        this.shift = shift;
        this.rangesInNames = rangesInNames;
        this.out = out;
        while (line.next()) {
            if (line.type() == 'H') {
                headers.add(Headers.Header.of(line));
            } else if (line.to() > line.from() || line.isResumed()) {
                shiftLine();
            }
        }
    }

    private void shiftLine() {
        copied = line.from();
        switch (line.type()) {
            case 'S' -> shiftSegment();
            case 'L', 'C', 'J' -> {
                shiftId(line.from(GfaLine.SOURCE), line.to(GfaLine.SOURCE));
                shiftId(line.from(GfaLine.TARGET), line.to(GfaLine.TARGET));
            }
            case 'P', 'W' -> shiftPath();
            case GfaLine.COMMENT -> {}
            default ->
                throw line.problem(
                        "GFA 1 has no " + line.type() + " lines, so their ids cannot be shifted. Remove them.");
        }
        out.append(text, copied, line.to());
        if (!line.isUnfinished()) {
            out.append('\n');
        }
        if (line.isResumed()) {
            resumedLength = out.size();
        }
    }

    private void shiftSegment() {
        segments++;
        long id = shiftId(line.from(GfaLine.SEGMENT_NAME), line.to(GfaLine.SEGMENT_NAME));
        largestSegment = Math.max(largestSegment, id);
        if (line.segmentLength() % 2 == 1) {
            oddSegments.add(id);
        }
        if (line.numberTag("SR:i:") == 0) {
            noteRankZero(line.tag("SN:Z:"), line.numberTag("SO:i:"));
        }
    }

    private void noteRankZero(int contigFrom, long offset) {
        if (contigFrom < 0 || offset < 0) {
            return;
        }
        int contigTo = Bytes.fieldEnd(text, contigFrom);
        long end = offset + line.segmentLength();
        int lastIndex = rankZeroRanges.size() - 1;
        if (lastIndex >= 0
                && rankZeroRanges.get(lastIndex).end() == offset
                && Arrays.equals(text, contigFrom, contigTo, text, lastContigFrom, lastContigTo)) {
            PathName last = rankZeroRanges.get(lastIndex);
            rankZeroRanges.set(lastIndex, PathName.range(last.name(), last.start(), end));
        } else {
            rankZeroRanges.add(PathName.range(Bytes.string(text, contigFrom, contigTo), offset, end));
            lastContigFrom = contigFrom;
            lastContigTo = contigTo;
        }
    }

    private void shiftPath() {
        PathName name = line.pathName();
        if (rangesInNames && name.form() == PathName.Form.WHOLE) {
            name = name.withRangeFromName();
        }
        int toOutput = out.size() - copied;
        WalkRange range = line.startsWalkWithRange()
                ? new WalkRange(
                        line.pathName(), toOutput + line.from(GfaLine.WALK_START), toOutput + line.to(GfaLine.WALK_END))
                : null;
        LongList ids = new LongList();
        for (Steps steps = line.steps(); steps.next(); ) {
            long id = shiftId(steps.nameFrom(), steps.nameTo());
            if (name.form() == PathName.Form.COLON) {
                ids.add(id);
            }
        }
        paths.add(new PathSteps(name, ids, line.type() == 'W', !line.isUnfinished(), range));
    }

    /** Shifts the number in a segment's name. Letters before it, as in minigraph's s1, stay. */
    private long shiftId(int nameFrom, int to) {
        int from = nameFrom;
        while (from < to && (text[from] < '0' || text[from] > '9')) {
            from++;
        }
        long id = GfaLine.number(text, from, to);
        if (id < 0 || text[from] == '0') {
            throw line.problem("merge shifts ids that are numbers from 1, such as 1 or s1, but this segment is named "
                    + MessageText.quoted(text, nameFrom, to) + ". Number the segments first.");
        }
        if (id > Long.MAX_VALUE - shift) {
            throw line.problem("the shifted id would pass 64 bits. Number the segments from 1 first.");
        }
        largestId = Math.max(largestId, id);
        // The first graph's lines stay as they are, and are copied whole.
        if (shift > 0) {
            out.reserve(from - copied + Decimal.LONGEST);
            for (int at = copied; at < from; at++) {
                out.put((char) text[at]);
            }
            decimal.putNear(id + shift, out);
            copied = to;
        }
        return id;
    }
}
