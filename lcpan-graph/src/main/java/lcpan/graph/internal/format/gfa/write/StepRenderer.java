package lcpan.graph.internal.format.gfa.write;

import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.Decimal;
import lcpan.graph.internal.pipeline.haplotype.StepRanges;
import lcpan.graph.internal.primitive.Bits;

/** Renders the steps of a walk, as a P line or a W line has them. */
final class StepRenderer {
    /** The most that one segment number in a range can add to the text. */
    private static final int LONGEST_STEP = Decimal.LONGEST + 2;

    private final StepRanges ranges;
    private final long firstId;
    private final boolean asWalk;
    private final ByteList out;
    private final Decimal ids = new Decimal();

    StepRenderer(StepRanges ranges, long firstId, boolean asWalk, ByteList out) {
        this.ranges = ranges;
        this.firstId = firstId;
        this.asWalk = asWalk;
        this.out = out;
    }

    /**
     * Renders the steps among {@code count} segment numbers, after the first {@code skipped} of a range and on through
     * the next ranges. In a P line each step has a comma before it.
     */
    void render(int firstRange, long skipped, int count) {
        out.reserve(count * LONGEST_STEP);
        long skip = skipped;
        int left = count;
        for (int range = firstRange; left > 0; range++) {
            int taken = (int) Math.min(left, ranges.to(range) - ranges.from(range) - skip);
            long from = ranges.from(range) + skip;
            long to = ranges.to(range) - skip;
            switch (ranges.kind(range)) {
                case REFERENCE -> renderReference(from, from + taken);
                case INVERTED_REFERENCE -> renderInverted(to - taken, to);
                case CHAIN -> {
                    for (int i = 0; i < taken; i++) {
                        steps(from + i, 1, '>', '+');
                    }
                }
            }
            left -= taken;
            skip = 0;
        }
    }

    private void renderReference(long from, long to) {
        Bits others = ranges.layout().editSegments();
        for (long at = from; at < to; at = (at | 63) + 1) {
            long origin = at & -Long.SIZE;
            long wanted = (-1L << at) & (to - origin < Long.SIZE ? ~(-1L << to) : -1L);
            steps(origin, ~others.word((int) (at >>> 6)) & wanted, '>', '+');
        }
    }

    private void renderInverted(long from, long to) {
        Bits others = ranges.layout().editSegments();
        for (long segment = to - 1; segment >= from; segment--) {
            if (!others.get(segment)) {
                steps(segment, 1, '<', '-');
            }
        }
    }

    /** A step for each bit of {@code segments}, whose bit 0 stands for the segment {@code origin}. */
    private void steps(long origin, long segments, char arrow, char sign) {
        byte[] text = out.bytes();
        int at = out.size();
        byte before = (byte) (asWalk ? arrow : ',');
        int signLength = asWalk ? 0 : 1;
        for (long rest = segments; rest != 0; rest &= rest - 1) {
            text[at] = before;
            at = ids.putNear(firstId + origin + Long.numberOfTrailingZeros(rest), sign, signLength, text, at + 1);
        }
        out.setSize(at);
    }
}
