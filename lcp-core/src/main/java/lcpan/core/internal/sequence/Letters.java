package lcpan.core.internal.sequence;

import lcpan.core.Alphabet;

/** A sequence over any alphabet, one code in each byte. */
public final class Letters extends Sequence {
    private final byte[] codes;
    private final int bitsPerLetter;

    Letters(byte[] codes, int bitsPerLetter, int[] gapBounds) {
        super(codes.length, gapBounds);
        this.codes = codes;
        this.bitsPerLetter = bitsPerLetter;
    }

    /** Wraps codes from 0 to {@link Alphabet#MAX_CODE}; a negative one marks a gap. The array is not copied. */
    public static Letters of(byte[] codes, int bitsPerLetter) {
        GapList gaps = new GapList();
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] < 0) {
                gaps.add(i, i + 1);
            }
        }
        return new Letters(codes, bitsPerLetter, gaps.toBounds());
    }

    public int code(int position) {
        return codes[position];
    }

    public int bitsPerLetter() {
        return bitsPerLetter;
    }
}
