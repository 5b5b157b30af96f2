package lcpan.core.internal.rules;

import lcpan.core.Rule;

/**
 * The four rules that find cores in a string of symbols (the paper's Methods, the numbered list).
 *
 * <p>Every core is an <em>interior</em> with one more symbol on each side. The rules say what an interior is:
 *
 * <pre>
 * rule  the interior is                                                      in DNA
 * LMIN  a symbol smaller than both its neighbours                            G[A]C
 * LMAX  a symbol larger than both its neighbours, neither of them an LMIN    C[T]G in ACTGA
 * RINT  a repeat of one symbol                                               T[CC]G
 * SSEQ  what lies uncovered between two cores of the other rules             C[G]T in GACGTAG
 * </pre>
 *
 * {@link #lastSymbols} applies them to a word of positions at once. The parse in its plainest form, on strings and
 * lists, is {@code lcpan.testing.NaiveParse} in this module's tests, which hold every fast form equal to it.
 *
 * <p>A core counts only if every symbol that it depends on is in the string. So the cores of a substring are
 * consecutive cores of any string that holds it. The masks can therefore ignore where a string ends and read whatever
 * lies beyond: between {@link #firstCore} and {@link #lastCore} they are right all the same.
 */
public final class CoreFinder {
    /** A bit of the masks here depends on up to this many symbols before its own, and on three after it. */
    public static final int SYMBOLS_BEFORE = 5;

    /** Stands for the index of a core that does not exist. */
    public static final int NONE = -1;

    /** The first three are for a core that starts with a rise, and whose next step falls, stays or rises. */
    private static final Rule[] RULES = {Rule.LMAX, Rule.RINT, Rule.SSEQ, Rule.SSEQ, Rule.RINT, Rule.LMIN};

    /** A string of letters' codes or of DCT codes. */
    @FunctionalInterface
    public interface Symbols {
        long symbol(int index);
    }

    private CoreFinder() {}

    /**
     * Marks the last symbol of each core. Bits near the word's edges are wrong: see {@link #SYMBOLS_BEFORE}.
     *
     * @param less marks each symbol that is smaller than the next
     * @param greater marks each symbol that is larger than the next
     * @param step how many bits higher the next symbol's bit is; negative if it is lower
     */
    public static long lastSymbols(long less, long greater, int step) {
        assert (less & greater) == 0;
        long interior = interiors(less, greater, step);
        long endOfInterior = interior & (less | greater);
        long sseq = sseq(interior, step);
        long endOfSseq = sseq & ~next(sseq, step);
        return previous(endOfInterior | endOfSseq, step);
    }

    /** Marks each symbol that follows two of one interior. Of the last symbols, those end cores longer than three. */
    public static long afterLongInteriors(long less, long greater, int step) {
        long sseq = sseq(interiors(less, greater, step), step);
        long continued = ~(less | greater) | (sseq & next(sseq, step));
        return previous(continued, 2 * step);
    }

    /** Marks the interiors of LMIN, LMAX and RINT. */
    private static long interiors(long less, long greater, int step) {
        long lmin = previous(greater, step) & less;
        long lmax = previous(less, step) & greater & ~beside(lmin, step);
        long equal = ~(less | greater);
        long rint = previous(equal, step) | equal;
        return lmin | lmax | rint;
    }

    /** Marks the interiors of SSEQ: the symbols that are neither in nor beside another interior. */
    private static long sseq(long interior, int step) {
        return ~(interior | beside(interior, step));
    }

    /** Marks each symbol whose previous one is marked. */
    private static long previous(long mask, int step) {
        return (mask << step) | (mask >>> -step);
    }

    /** Marks each symbol whose next one is marked. */
    private static long next(long mask, int step) {
        return (mask >>> step) | (mask << -step);
    }

    private static long beside(long mask, int step) {
        return previous(mask, step) | next(mask, step);
    }

    /** The index of the last symbol of the first core in [from, to), or {@link #NONE}. That core is never SSEQ. */
    public static int firstCore(Symbols symbols, int from, int to) {
        int last = from + 2;
        // A repeat at the very start has no symbol before it, so it is no core.
        while (last < to && symbols.symbol(last - 1) == symbols.symbol(from)) {
            last++;
        }
        while (last < to && !endsCore(symbols, from, to, last)) {
            last++;
        }
        return last < to ? last : NONE;
    }

    /**
     * The index of the last symbol of the last core in [from, to). That core is never SSEQ either.
     *
     * @param known the index of the last symbol of some core, which is the result if no other core follows
     */
    public static int lastCore(Symbols symbols, int from, int to, int known) {
        assert from + 2 <= known && known < to;
        int last = to - 1;
        while (last > known && !endsCore(symbols, from, to, last)) {
            last--;
        }
        return last;
    }

    /** Whether an LMIN, LMAX or RINT core ends with the symbol at {@code last}. */
    private static boolean endsCore(Symbols symbols, int from, int to, int last) {
        long x = symbols.symbol(last - 2);
        long y = symbols.symbol(last - 1);
        long z = symbols.symbol(last);
        boolean lmin = x > y && y < z;
        boolean rint = x == y && y != z;
        boolean peak = x < y && y > z && last - 3 >= from && last + 1 < to;
        return lmin || rint || (peak && symbols.symbol(last - 3) <= x && z >= symbols.symbol(last + 1));
    }

    /** The rule of a core, from its first three symbols. */
    public static Rule rule(long first, long second, long third) {
        // Branches on these would be mispredicted half the time.
        int falls = (int) ((second - first) >>> 63);
        return RULES[3 * falls + 1 + Long.signum(third - second)];
    }
}
