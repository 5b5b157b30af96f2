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

/** Writes the S and L lines of one region. For speed, fixed text such as a tag is stored as one long. */
final class GfaLines implements SegmentSink {
    /** The most bytes of an S line, without its bases and its contig's name. */
    private static final int LONGEST_REST = 96 + Speller.LEAST_COPY;

    private static final int LONGEST_LINK = 2 * Decimal.LONGEST + 18;
    private static final long SEGMENT = ByteList.word("S\t");
    private static final long OFFSET = ByteList.word("\tSO:i:");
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
    private final Speller reference;
    private final Speller chain;
    private long links;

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
        if (rgfa) {
            at = Bytes.put(OFFSET, 6, text, putName(text, at));
            at = positions.putNear(offset + from, 0, 0, text, at);
        }
        out.setSize(putEnd(RANK_0, text, at));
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
        endEditSegment(cut, k, 0, text, at);
    }

    @Override
    public void beginChain(DnaRange sequence) {
        chain.moveTo(sequence);
    }

    @Override
    public void chainSegment(long segment, int from, int to, int cut, int k) {
        byte[] text = reserve(to - from);
        endEditSegment(cut, k, from, text, chain.put(from, to, text, putId(segment, text)));
    }

    private byte[] reserve(int bases) {
        out.reserve(bases + nameTag.length + LONGEST_REST);
        return out.bytes();
    }

    private int putId(long segment, byte[] text) {
        return ids.putNear(firstId + segment, '\t', 1, text, Bytes.put(SEGMENT, 2, text, out.size()));
    }

    private void endEditSegment(int cut, int k, int offsetInEdit, byte[] text, int basesEnd) {
        int at = basesEnd;
        if (rgfa) {
            at = putName(text, at);
            text[at] = '_';
            at = Decimal.put(k, text, positions.putNear(offset + cut + 1, '_', 1, text, at + 1));
            at = Decimal.put(offsetInEdit, text, Bytes.put(OFFSET, 6, text, at));
        }
        out.setSize(putEnd(RANK_1, text, at));
    }

    private int putName(byte[] text, int at) {
        if (nameTagLength > 2 * Long.BYTES) {
            System.arraycopy(nameTag, 0, text, at, nameTagLength);
        } else {
            Bytes.put(nameTagEnd, Long.BYTES, text, Bytes.put(nameTagStart, Long.BYTES, text, at));
        }
        return at + nameTagLength;
    }

    private int putEnd(long rank, byte[] text, int at) {
        return rgfa ? Bytes.put(rank, 8, text, at) : Bytes.put('\n', 1, text, at);
    }

    @Override
    public void links(LongList sources, int count, long target, long referenceSource) {
        out.reserve(count * LONGEST_LINK);
        byte[] text = out.bytes();
        int at = out.size();
        for (int i = 0; i < count; i++) {
            long source = sources.get(i);
            at = putLink(source, target, source == referenceSource ? RANK_0 : RANK_1, text, at);
        }
        out.setSize(at);
        links += count;
    }

    @Override
    public void chainLink(long segment) {
        out.reserve(LONGEST_LINK);
        out.setSize(
                putLink(Junctions.forward(segment - 1), Junctions.forward(segment), RANK_1, out.bytes(), out.size()));
        links++;
    }

    private int putLink(long source, long target, long rank, byte[] text, int start) {
        int at = Bytes.put(LINK, 2, text, start);
        at = ids.putNear(firstId + (source >>> 1), orientation(source), 3, text, at);
        at = ids.putNear(firstId + (target >>> 1), orientation(target), 4, text, at);
        text[at] = 'M';
        return putEnd(rank, text, at + 1);
    }

    private static long orientation(long side) {
        return FORWARD + (side & 1) * (BACKWARD - FORWARD);
    }
}
