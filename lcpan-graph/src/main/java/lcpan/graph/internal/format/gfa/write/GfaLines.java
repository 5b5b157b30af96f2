package lcpan.graph.internal.format.gfa.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import lcpan.core.internal.io.output.TextJob;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.Decimal;
import lcpan.graph.internal.format.output.SegmentSink;
import lcpan.graph.internal.pipeline.layout.Junctions;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.primitive.ShortDna;

/**
 * Writes the S and L lines of one region. For speed, fixed text such as a tag is stored as one long. So are the leading
 * digits of the ids, which ten thousand segments in a row share.
 */
final class GfaLines implements SegmentSink {
    /** The most bytes of an S line, without its bases and its contig's name. */
    private static final int LONGEST_REST = 96 + Speller.LEAST_COPY;

    private static final int LONGEST_LINK = 2 * Decimal.LONGEST + 18;

    /** A line's first two characters and the leading digits of a smaller id fit one long. */
    private static final long LARGEST_GROUPED_ID = 9_999_999_999L;

    private static final long SEGMENT = ByteList.word("S\t");
    private static final long OFFSET = ByteList.word("\tSO:i:");
    private static final long OFFSET_0 = ByteList.word("\tSO:i:0");
    private static final long FIRST_ALLELE = ByteList.word("_1");
    private static final long RANK_0 = ByteList.word("\tSR:i:0\n");
    private static final long RANK_1 = ByteList.word("\tSR:i:1\n");
    private static final long LINK = ByteList.word("L\t");
    private static final long FORWARD = ByteList.word("\t+\t0");
    private static final long BACKWARD = ByteList.word("\t-\t0");
    private static final long LETTERS = ByteList.word("ACGT");

    private final ByteList out;
    private final long offset;
    private final long firstId;
    private final boolean rgfa;
    private final byte[] nameTag;
    private final int nameTagLength;

    /** The first 16 bytes of the SN tag, which for most contigs is all of it. */
    private final long nameTagStart;

    private final long nameTagEnd;
    private final Decimal ids = new Decimal();
    private final Decimal positions = new Decimal();
    private final Decimal offsetsInEdit = new Decimal();
    private final Speller reference;
    private final Speller chain;
    private long links;

    /** The ids of the segments from this number on, up to the last one written, share the leading digits. */
    private long groupStart = Long.MAX_VALUE;

    private long leadingDigits;
    private int leadingLength;

    GfaLines(ByteList out, Region region, long firstId, boolean rgfa) {
        this.out = out;
        this.offset = region.offset();
        this.firstId = firstId;
        this.rgfa = rgfa;
        byte[] tag = ("\tSN:Z:" + region.contig()).getBytes(UTF_8);
        nameTagLength = tag.length;
        nameTag = Arrays.copyOf(tag, Math.max(tag.length, 2 * Long.BYTES));
        nameTagStart = Bytes.word(nameTag, 0);
        nameTagEnd = Bytes.word(nameTag, Long.BYTES);
        reference = new Speller(DnaRange.of(region.bases()));
        chain = new Speller(DnaRange.of(region.bases()));
    }

    @Override
    public boolean isFull() {
        return out.size() >= TextJob.FULL_BYTES;
    }

    long linkCount() {
        return links;
    }

    @Override
    public void referenceSegment(long segment, int from, int to) {
        byte[] text = reserve(to - from);
        int at = reference.put(from, to, text, putId(segment, text));
        out.setSize(rgfa ? putReferenceTags(from, text, at) : putLineEnd(text, at));
    }

    private int putReferenceTags(int position, byte[] text, int start) {
        int at = Bytes.put(OFFSET, 6, text, putName(text, start));
        return Bytes.put(RANK_0, 8, text, positions.putNear(offset + position, 0, 0, text, at));
    }

    @Override
    public void shortSegment(long segment, long sequence, int cut, int k) {
        int length = ShortDna.length(sequence);
        byte[] text = reserve(length);
        int at = putId(segment, text);
        int i = 0;
        do {
            text[at++] = (byte) (LETTERS >>> (8 * ShortDna.code(sequence, i)));
        } while (++i < length);
        out.setSize(rgfa ? putEditTags(cut, k, 0, text, at) : putLineEnd(text, at));
    }

    @Override
    public void beginChain(DnaRange sequence) {
        chain.moveTo(sequence);
    }

    @Override
    public void chainSegment(long segment, int from, int to, int cut, int k) {
        byte[] text = reserve(to - from);
        int at = chain.put(from, to, text, putId(segment, text));
        out.setSize(rgfa ? putEditTags(cut, k, from, text, at) : putLineEnd(text, at));
    }

    /** Makes room for an S line, and for the two calls of {@link #forwardLink} that may follow it. */
    private byte[] reserve(int bases) {
        out.reserve(bases + nameTagLength + LONGEST_REST + 2 * LONGEST_LINK);
        return out.bytes();
    }

    private int putId(long segment, byte[] text) {
        long inGroup = segment - groupStart;
        if (inGroup < 0 || inGroup >= Decimal.GROUP) {
            return putIdOfNewGroup(segment, text);
        }
        int at = Bytes.put(SEGMENT | (leadingDigits << 16), 2 + leadingLength, text, out.size());
        return Bytes.put(Decimal.fourDigits((int) inGroup) | ((long) '\t' << 32), 5, text, at);
    }

    private int putIdOfNewGroup(long segment, byte[] text) {
        long id = firstId + segment;
        int start = Bytes.put(SEGMENT, 2, text, out.size());
        int end = Decimal.put(id, text, start);
        groupStart = id < Decimal.GROUP || id > LARGEST_GROUPED_ID ? Long.MAX_VALUE : segment - id % Decimal.GROUP;
        leadingDigits = Bytes.word(text, start);
        leadingLength = end - start - 4;
        return Bytes.put('\t', 1, text, end);
    }

    private int putEditTags(int cut, int k, int offsetInEdit, byte[] text, int start) {
        int at = putName(text, start);
        text[at] = '_';
        at = positions.putNear(offset + cut + 1, FIRST_ALLELE, 2, text, at + 1);
        at = k == 1 ? at : Decimal.put(k, text, at - 1);
        at = Bytes.put(OFFSET_0, 7, text, at);
        at = offsetInEdit == 0 ? at : offsetsInEdit.putNear(offsetInEdit, 0, 0, text, at - 1);
        return Bytes.put(RANK_1, 8, text, at);
    }

    private int putName(byte[] text, int at) {
        if (nameTagLength > 2 * Long.BYTES) {
            System.arraycopy(nameTag, 0, text, at, nameTagLength);
        } else {
            Bytes.put(nameTagEnd, Long.BYTES, text, Bytes.put(nameTagStart, Long.BYTES, text, at));
        }
        return at + nameTagLength;
    }

    private static int putLineEnd(byte[] text, int at) {
        text[at] = '\n';
        return at + 1;
    }

    @Override
    public void links(LongList sources, int count, long target, long referenceSource) {
        out.reserve(count * LONGEST_LINK);
        for (int i = 0; i < count; i++) {
            link(sources.get(i), target, sources.get(i) == referenceSource);
        }
    }

    private void link(long source, long target, boolean ofReference) {
        byte[] text = out.bytes();
        int at = Bytes.put(LINK, 2, text, out.size());
        at = ids.putNear(firstId + (source >>> 1), orientation(source), 3, text, at);
        endLink(ofReference, text, ids.putNear(firstId + (target >>> 1), orientation(target), 4, text, at));
    }

    @Override
    public void forwardLink(long source, long target, boolean ofReference) {
        if (source < groupStart) {
            link(Junctions.forward(source), Junctions.forward(target), ofReference);
        } else {
            linkInGroup((int) (source - groupStart), (int) (target - groupStart), ofReference);
        }
    }

    private void linkInGroup(int source, int target, boolean ofReference) {
        byte[] text = out.bytes();
        int at = Bytes.put(LINK | (leadingDigits << 16), 2 + leadingLength, text, out.size());
        at = Bytes.put(Decimal.fourDigits(source) | (FORWARD << 32), 7, text, at);
        at = Bytes.put(leadingDigits, leadingLength, text, at);
        endLink(ofReference, text, Bytes.put(Decimal.fourDigits(target) | (FORWARD << 32), 8, text, at));
    }

    private void endLink(boolean ofReference, byte[] text, int at) {
        text[at] = 'M';
        out.setSize(rgfa ? Bytes.put(ofReference ? RANK_0 : RANK_1, 8, text, at + 1) : putLineEnd(text, at + 1));
        links++;
    }

    private static long orientation(long side) {
        return FORWARD + (side & 1) * (BACKWARD - FORWARD);
    }
}
