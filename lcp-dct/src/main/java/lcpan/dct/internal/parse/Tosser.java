package lcpan.dct.internal.parse;

import java.util.Objects;
import lcpan.core.internal.rules.Bitstream;
import org.jspecify.annotations.Nullable;

/** Turns one level's cores into the next level's symbols, remembering the last core from block to block. */
final class Tosser {
    private final int rounds;

    /** For each round after the first, the code that it was last given. */
    private final long[] leftCodes;

    /** How many of the run's first cores, which have no code, were seen. */
    private int uncoded;

    private long leftTail;
    private long leftStop;

    /** The last block's last bitstream, if its tail does not hold all of it. */
    private @Nullable Bitstream leftBits;

    Tosser(int rounds) {
        this.rounds = rounds;
        this.leftCodes = new long[rounds];
    }

    void begin() {
        uncoded = 0;
        leftStop = 1;
    }

    void toss(CoreBlock cores, SymbolBuffer out, boolean withStarts, boolean withLabels) {
        int count = cores.count;
        int skipped = Math.min(count, rounds - uncoded);
        out.reserve(count);
        System.arraycopy(cores.ends, skipped, out.ends, out.size, count - skipped);
        if (withStarts) {
            // Copied without skipping, so that each symbol gets the start of the core `rounds` to its left.
            System.arraycopy(cores.starts, 0, out.starts, out.size + uncoded, count);
        }
        if (withLabels) {
            System.arraycopy(cores.labels, skipped, out.labels, out.size, count - skipped);
        }
        cores.fillTail(0);
        append(code(leftTail, leftStop, cores, 0), out);
        if (rounds == 1) {
            tossRest(cores, out);
        } else {
            for (int i = 1; i < count; i++) {
                append(codeWithin(cores, i), out);
            }
        }
        cores.fillTail(count - 1);
        leftTail = cores.tails[count - 1];
        leftStop = cores.stops[count - 1];
        leftBits = cores.tailLength(count - 1) == Dct.TAIL_BITS ? cores.bitstream(count - 1) : null;
    }

    /** All codes in one loop without branches, and then the few that it left undecided. */
    private void tossRest(CoreBlock cores, SymbolBuffer out) {
        int shift = out.size - 1;
        cores.tossQuickly(out.symbols, shift);
        out.size = shift + cores.count;
        for (int at = out.nextUndecided(shift + 1); at < out.size; at = out.nextUndecided(at + 1)) {
            out.setValue(at, codeWithin(cores, at - shift));
        }
    }

    private long codeWithin(CoreBlock cores, int index) {
        cores.fillTail(index - 1);
        cores.fillTail(index);
        return code(cores.tails[index - 1], cores.stops[index - 1], cores, index);
    }

    private long code(long tail, long stop, CoreBlock cores, int index) {
        int code = Dct.ofTails(tail, stop, cores.tails[index], cores.stops[index]);
        if (code < Dct.UNDECIDED) {
            return code;
        }
        return Dct.of(
                index == 0 ? Objects.requireNonNull(leftBits) : cores.bitstream(index - 1), cores.bitstream(index));
    }

    /** Takes a code through the further rounds, and appends it unless it is one of the run's first. */
    private void append(long firstCode, SymbolBuffer out) {
        long code = firstCode;
        for (int round = 1; round < rounds; round++) {
            long left = leftCodes[round];
            leftCodes[round] = code;
            code = Dct.ofCodes(left, code);
        }
        if (uncoded < rounds) {
            uncoded++;
        } else {
            out.append(code);
        }
    }
}
