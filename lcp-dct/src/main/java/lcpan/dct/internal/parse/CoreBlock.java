package lcpan.dct.internal.parse;

import lcpan.core.Rule;
import lcpan.core.internal.rules.Bitstream;
import lcpan.core.internal.rules.Labels;

/**
 * Consecutive cores of one level and one run. Most cores of the lower levels are never looked at, so a block works out
 * a core's position, rule or bitstream only when it is asked. It is valid until the sink that got it returns.
 */
public abstract class CoreBlock {

    /** What {@link #listKinds} gives for a core that has no kind. */
    public static final int NO_KIND = 0;

    private final int level;

    int count;
    long[] labels = {};
    int[] starts = {};
    int[] ends = {};

    /** For how many cores {@link #starts} and {@link #ends} are filled. */
    int listedPositions;

    CoreBlock(int level) {
        this.level = level;
    }

    public final int level() {
        return level;
    }

    public final int count() {
        return count;
    }

    public abstract int start(int index);

    public abstract int end(int index);

    public abstract Rule rule(int index);

    /** The last bits of a core's bitstream, as {@link Dct} defines a tail. */
    public abstract long tail(int index);

    /** The whole bitstream, as a new object. A tail is quicker where it is enough. */
    public abstract Bitstream bitstream(int index);

    /** The length of the whole bitstream. */
    public final long bitLength(int index) {
        int length = Dct.tailLength(tail(index));
        return length < Dct.TAIL_BITS ? length : bitstream(index).length();
    }

    /** A core's label, which means nothing without {@link Detail#LABELS}. */
    public final long label(int index) {
        return labels[index];
    }

    /** All labels, in an array that may be longer than the count. It is not a copy. */
    public final long[] labels() {
        return labels;
    }

    /**
     * All starts, in an array like that of {@link #labels}. This is the quicker way for a sink that reads all levels.
     */
    public final int[] starts() {
        requirePositions();
        return starts;
    }

    /** All ends, in an array like that of {@link #starts}. */
    public final int[] ends() {
        requirePositions();
        return ends;
    }

    /** Each call that the JIT inlines brings in the levels below, so a caller that needs both lists calls this once. */
    final void requirePositions() {
        if (listedPositions < count) {
            if (ends.length < count) {
                starts = new int[withRoom(count)];
                ends = new int[starts.length];
            }
            listPositions();
            listedPositions = count;
        }
    }

    /** Fills {@link #starts} and {@link #ends}. */
    abstract void listPositions();

    /**
     * Gives each core a small number, its kind, or {@link #NO_KIND} if it is too long for one. Cores of one level and
     * one kind have the same rule and bitstream, so statistics need to look at only one of them.
     */
    public void listKinds(char[] kinds) {
        for (int i = 0; i < count; i++) {
            // Above level 1, different symbols can join to the same bitstream.
            long tail = level == 1 ? tail(i) : NO_KIND;
            kinds[i] = (char) (tail > 0 && tail < kinds(1) ? tail : NO_KIND);
        }
    }

    /** Every kind of a level is below this. It is enough for three amino acids, or for three codes of four bits. */
    public static int kinds(int level) {
        return level == 1 ? 1 << 16 : 1 << 12;
    }

    /** Writes the DCT code of each core i but the first, or {@link Dct#UNDECIDED}, to {@code codes[shift + i]}. */
    void writeCodes(byte[] codes, int shift) {
        long left = tail(0);
        for (int i = 1; i < count; i++) {
            long right = tail(i);
            codes[shift + i] = (byte) Dct.ofTails(left, right);
            left = right;
        }
    }

    /** The label of a level-1 core. A short core's label is its tail. */
    final long labelOfLetters(int index) {
        long tail = tail(index);
        return Dct.tailLength(tail) <= Labels.LONGEST_VERBATIM_BITS ? tail : Labels.ofLong(bitstream(index));
    }

    /** Starts on new cores, whose labels are undefined until they are filled. */
    final void reset(int newCount) {
        count = newCount;
        listedPositions = 0;
        if (labels.length < count) {
            labels = new long[withRoom(count)];
        }
    }

    /** A capacity at which an array need not grow again for a slightly larger block. */
    static int withRoom(int size) {
        return size + size / 4 + Long.SIZE;
    }
}
