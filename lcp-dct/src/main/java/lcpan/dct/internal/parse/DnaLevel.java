package lcpan.dct.internal.parse;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import lcpan.core.Rule;
import lcpan.core.internal.rules.Bitstream;
import lcpan.core.internal.rules.CoreFinder;
import lcpan.core.internal.rules.DnaScan;
import lcpan.core.internal.sequence.PackedDna;

/** Level 1 of packed DNA, where a bitstream is a slice of the sequence. */
final class DnaLevel extends CoreBlock {
    private static final PackedDna EMPTY = PackedDna.of("");

    /** A block overlaps the one before it by up to two cores, so it needs three to move on. */
    private static final int FEWEST_CORES = 3;

    /** By the last three bases of a core's left neighbour and then its own: its code. */
    private static final byte[] CODE_OF_ENDINGS = new byte[1 << 12];

    /** By six bases: each three in a row of them, a byte each. */
    private static final int[] FOUR_ENDINGS = new int[1 << 12];

    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int MOST_BASES_PER_CORE = 32;

    static {
        for (int six = 0; six < FOUR_ENDINGS.length; six++) {
            FOUR_ENDINGS[six] = (six >> 6) | (((six >> 4) & 63) << 8) | (((six >> 2) & 63) << 16) | ((six & 63) << 24);
        }
        for (int endings = 0; endings < CODE_OF_ENDINGS.length; endings++) {
            int left = endings >> 6;
            int right = endings & 63;
            // A core that ends in a repeat and one more base is longer than three.
            boolean undecided = left == right && right >> 4 == ((right >> 2) & 3);
            CODE_OF_ENDINGS[endings] = (byte) (undecided ? Dct.UNDECIDED : Dct.ofTails(left, 1 << 6, right, 1 << 6));
        }
    }

    private final CoreFinder finder = new CoreFinder();
    private PackedDna dna = EMPTY;

    /** The last three bases before each position of the block. */
    private byte[] endings = {};

    private int resumeAt;
    private int to;
    private int reportedEnd;
    private boolean exhausted;
    private boolean hasSpans;

    DnaLevel() {
        super(1);
    }

    void begin(PackedDna sequence, int runStart, int runEnd) {
        dna = sequence;
        resumeAt = runStart;
        to = runEnd;
        reportedEnd = runStart;
        exhausted = false;
    }

    /**
     * Fills the block with the next cores, perhaps none. Returns false when the run is used up. Without spans, only the
     * ends are filled.
     */
    boolean next(int blockSize, boolean withSpans, boolean withLabels) {
        if (exhausted) {
            // A parser that is kept for reuse must not keep a chromosome alive.
            dna = EMPTY;
            return false;
        }
        hasSpans = withSpans;
        // Counting from one makes each core's last position its end.
        finder.begin(resumeAt + 1, withSpans);
        exhausted = DnaScan.findCores(dna, resumeAt, to, Math.max(blockSize, FEWEST_CORES), finder);
        int[] lasts = finder.lasts();
        int skipped = 0;
        while (skipped < finder.count() && lasts[skipped] <= reportedEnd) {
            skipped++;
        }
        resize(finder.count() - skipped);
        System.arraycopy(lasts, skipped, ends, 0, count);
        if (withSpans) {
            fillSpans(finder.firsts(), skipped);
        }
        if (withLabels) {
            labelByBitstream();
        }
        if (count > 0) {
            fillTail(count - 1);
            // The last core is found again, for the SSEQ that may follow it. LMAX needs one base more.
            resumeAt = Math.max(resumeAt, starts[count - 1] - 1);
            reportedEnd = ends[count - 1];
        }
        return true;
    }

    private void fillSpans(int[] firsts, int skipped) {
        for (int i = 0; i < count; i++) {
            starts[i] = firsts[skipped + i] - 1;
            sliceTail(i);
        }
    }

    private void sliceTail(int index) {
        int bits = 2 * Math.min(ends[index] - starts[index], PackedDna.BASES_PER_WORD);
        setTail(index, dna.window(ends[index] - PackedDna.BASES_PER_WORD), Math.min(bits, Dct.TAIL_BITS));
    }

    /** Over four letters every core is one base, a repeat of at least one, and one more. */
    @Override
    void fillTail(int index) {
        if (!hasSpans) {
            int start = ends[index] - 3;
            while (dna.code(start) == dna.code(start + 1)) {
                start--;
            }
            starts[index] = start;
            sliceTail(index);
        }
    }

    /** The last three bases of two cores nearly always decide the code, so it is looked up. */
    @Override
    void tossQuickly(byte[] codes, int shift) {
        int origin = ends[0];
        if (ends[count - 1] - origin > MOST_BASES_PER_CORE * count) {
            // A long repeat would need a large buffer, and leaves few cores to toss.
            Arrays.fill(codes, shift + 1, shift + count, (byte) Dct.UNDECIDED);
            return;
        }
        unpackEndings(origin, ends[count - 1]);
        int pair = endings[0];
        for (int i = 1; i < count; i++) {
            pair = (pair << 6) | endings[ends[i] - origin];
            codes[shift + i] = CODE_OF_ENDINGS[pair & (CODE_OF_ENDINGS.length - 1)];
        }
    }

    /** Four to a look-up, which is quicker than shifting each core's three bases out of their words. */
    private void unpackEndings(int firstEnd, int lastEnd) {
        if (endings.length < lastEnd - firstEnd + PackedDna.BASES_PER_WORD) {
            endings = new byte[2 * (lastEnd - firstEnd) + PackedDna.BASES_PER_WORD];
        }
        for (int at = 0; at <= lastEnd - firstEnd; at += 24) {
            long bases = dna.window(firstEnd + at - 3);
            LONG.set(endings, at, eightEndings(bases >>> 44));
            LONG.set(endings, at + 8, eightEndings(bases >>> 28));
            LONG.set(endings, at + 16, eightEndings(bases >>> 12));
        }
    }

    private static long eightEndings(long tenBases) {
        return FOUR_ENDINGS[(int) (tenBases >>> 8) & 0xFFF] | ((long) FOUR_ENDINGS[(int) tenBases & 0xFFF] << 32);
    }

    @Override
    public Rule rule(int index) {
        long bases = dna.window(starts[index]);
        return CoreFinder.rule(bases >>> 62, (bases >>> 60) & 3, (bases >>> 58) & 3);
    }

    @Override
    public Bitstream bitstream(int index) {
        Bitstream bits = new Bitstream();
        for (int end = ends[index]; end > starts[index]; end -= PackedDna.BASES_PER_WORD) {
            int bases = Math.min(end - starts[index], PackedDna.BASES_PER_WORD);
            bits.prepend(dna.window(end - PackedDna.BASES_PER_WORD), 2 * bases);
        }
        return bits;
    }
}
