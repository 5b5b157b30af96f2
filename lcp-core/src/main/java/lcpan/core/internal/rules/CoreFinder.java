package lcpan.core.internal.rules;

import java.util.Arrays;
import lcpan.core.Rule;

/**
 * Applies the four rules to 64 positions at once, given how each symbol compares with the next.
 *
 * <p>With L, E, G the masks of s[i] &lt;, =, &gt; s[i+1], and X(k) for X at i+k:
 *
 * <pre>
 * triple  = G &amp; L(1)  |  L &amp; G(1) &amp; ~G(-1) &amp; ~L(2)                  LMIN and LMAX
 * covered = triple | triple(-1) | triple(-2) | E(1) | E | E(-1) | E(-2)
 * first   = triple      |  ~E &amp; E(1)       |  covered &amp; ~covered(1)    then RINT, then SSEQ
 * last    = triple(-2)  |  E(-2) &amp; ~E(-1)  |  covered &amp; ~covered(-1)
 * </pre>
 *
 * The k-th bit of {@code first} and the k-th of {@code last} bound the k-th core. The masks here run two or three
 * positions late, so that a word needs only the word before it. A negation is written as the two other comparisons,
 * which are all false beyond the ends.
 *
 * <p>A core is reported only once every symbol that it depends on was seen. So the cores found in any substring are
 * consecutive cores of the whole run. Joining blocks and ranges rests on that.
 */
public final class CoreFinder {
    private static final int FIRST_DELAY = 3;
    private static final int LAST_DELAY = 2;

    /** After a rise, then after a fall: by whether the next step falls, stays or rises. */
    private static final Rule[] RULES = {Rule.LMAX, Rule.RINT, Rule.SSEQ, Rule.SSEQ, Rule.RINT, Rule.LMIN};

    private int[] firsts = new int[2 * Long.SIZE];
    private int[] lasts = new int[2 * Long.SIZE];
    private int firstCount;
    private int lastCount;
    private int count;
    private boolean withFirsts;
    private int position;
    private long lessBefore;
    private long equalBefore;
    private long greaterBefore;
    private long tripleBefore;
    private long coveredBefore;

    /** The rule of a core, from its first three symbols. */
    public static Rule rule(long first, long second, long third) {
        // Branches on these would be mispredicted half the time.
        int falls = (int) ((second - first) >>> 63);
        return RULES[3 * falls + 1 + Long.signum(third - second)];
    }

    /** Starts on a new string of symbols, the first of which has the given index. */
    public void begin(int origin, boolean listFirsts) {
        withFirsts = listFirsts;
        position = origin;
        firstCount = 0;
        lastCount = 0;
        count = 0;
        lessBefore = 0;
        equalBefore = 0;
        greaterBefore = 0;
        tripleBefore = 0;
        coveredBefore = 0;
    }

    /** Takes the last comparisons, of which only the lowest {@code valid} bits count, from 0 to 63. */
    public void finish(long less, long greater, int valid) {
        long mask = (1L << valid) - 1;
        push(less & mask, ~(less | greater) & mask, greater & mask);
        push(0, 0, 0);
    }

    /** Takes the next 64 comparisons, the first in the lowest bit. */
    public void push(long less, long greater) {
        push(less, ~(less | greater), greater);
    }

    private void push(long less, long equal, long greater) {
        long unequal3 = late(less | greater, lessBefore | greaterBefore, 3);
        long equal2 = late(equal, equalBefore, 2);
        long equal3 = late(equal, equalBefore, 3);
        long equal4 = late(equal, equalBefore, 4);
        long minimum = late(greater, greaterBefore, 2) & late(less, lessBefore, 1);
        long peak = late(less, lessBefore, 2) & late(greater, greaterBefore, 1);
        long triple = minimum | (peak & (late(less, lessBefore, 3) | equal3) & (greater | equal));
        long triple1 = late(triple, tripleBefore, 1);
        long triple2 = late(triple, tripleBefore, 2);
        long covered = triple | triple1 | triple2 | late(equal, equalBefore, 1) | equal2 | equal3 | equal4;
        long covered1 = late(covered, coveredBefore, 1);
        lessBefore = less;
        equalBefore = equal;
        greaterBefore = greater;
        tripleBefore = triple;
        coveredBefore = covered;
        collect(triple1 | (unequal3 & equal2), covered1 & ~covered, triple2 | (equal4 & unequal3), covered & ~covered1);
        position += Long.SIZE;
    }

    private static long late(long mask, long before, int delay) {
        return (mask << delay) | (before >>> -delay);
    }

    /** An SSEQ core is real only between two cores of the other rules, which are called firm here. */
    private void collect(long firmFirst, long strandedFirst, long firmLast, long strandedLast) {
        long first = firmFirst | strandedFirst;
        long last = firmLast | strandedLast;
        if (firstCount == 0) {
            long fromFirstCore = -Long.lowestOneBit(firmFirst);
            first &= fromFirstCore;
            last &= fromFirstCore << 1;
        }
        if ((last & firmLast) != 0) {
            count = lastCount + Long.bitCount(last << Long.numberOfLeadingZeros(firmLast));
        }
        if (firstCount + Long.SIZE >= firsts.length) {
            firsts = Arrays.copyOf(firsts, 2 * firsts.length);
            lasts = Arrays.copyOf(lasts, firsts.length);
        }
        firstCount = withFirsts
                ? list(first, position - FIRST_DELAY, firsts, firstCount)
                : firstCount + Long.bitCount(first);
        lastCount = list(last, position - LAST_DELAY, lasts, lastCount);
    }

    /** Lists eight bits at a time, whether or not they are there: a loop's last turn would be mispredicted more. */
    private static int list(long mask, int origin, int[] indexes, int size) {
        long rest = mask;
        for (int at = size; rest != 0; at += 8) {
            rest = listFour(listFour(rest, origin, indexes, at), origin, indexes, at + 4);
        }
        return size + Long.bitCount(mask);
    }

    private static long listFour(long mask, int origin, int[] indexes, int at) {
        long second = mask & (mask - 1);
        long third = second & (second - 1);
        long fourth = third & (third - 1);
        indexes[at] = origin + Long.numberOfTrailingZeros(mask);
        indexes[at + 1] = origin + Long.numberOfTrailingZeros(second);
        indexes[at + 2] = origin + Long.numberOfTrailingZeros(third);
        indexes[at + 3] = origin + Long.numberOfTrailingZeros(fourth);
        return fourth & (fourth - 1);
    }

    /** How many cores are certain so far. The last of them is never SSEQ. */
    public int count() {
        return count;
    }

    /** The index of each core's first symbol, if those were to be listed. */
    public int[] firsts() {
        return firsts;
    }

    /** The index of each core's last symbol. */
    public int[] lasts() {
        return lasts;
    }
}
