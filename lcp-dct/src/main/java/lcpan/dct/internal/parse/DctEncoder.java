package lcpan.dct.internal.parse;

import java.util.Objects;
import java.util.Set;
import lcpan.core.internal.rules.Bitstream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one level's cores into the next level's symbols, which are their DCT codes. It remembers the last core from
 * block to block. {@link Dct} lists the routes to a code.
 */
final class DctEncoder {
    private final int rounds;
    private final boolean usesTails;

    /** For each round after the first, the code that it was last given. */
    private final long[] leftCodes;

    /** How many of the run's first cores, which have no code, were seen. There is one for each round. */
    private int uncoded;

    /** The tail of the last block's last core. */
    private long leftTail;

    /** That core's bitstream, if its tail does not hold all of it. */
    private @Nullable Bitstream leftBits;

    DctEncoder(int rounds, Set<Shortcut> shortcuts) {
        this.rounds = rounds;
        usesTails = shortcuts.contains(Shortcut.TAILS);
        leftCodes = new long[rounds];
    }

    void begin() {
        uncoded = 0;
    }

    /** Appends the codes of a block's cores. */
    void encode(CoreBlock cores, SymbolBuffer out) {
        assert cores.count > 0;
        int skipped = Math.min(cores.count, rounds - uncoded);
        int firstNew = out.size;
        out.expectCodesOf(cores, uncoded, skipped);
        if (uncoded > 0) {
            out.append(code(cores, 0));
        }
        int shift = out.size - 1;
        cores.writeCodes(out.symbols, shift);
        out.size = shift + cores.count;
        decideTheRest(cores, out, shift);
        if (rounds > 1) {
            applyLaterRounds(out, firstNew, cores.count - skipped);
        }
        uncoded += skipped;
        leftTail = cores.tail(cores.count - 1);
        leftBits = usesTails && Dct.tailLength(leftTail) < Dct.TAIL_BITS ? null : cores.bitstream(cores.count - 1);
    }

    private void decideTheRest(CoreBlock cores, SymbolBuffer out, int shift) {
        for (int at = out.nextUndecided(shift + 1); at < out.size; at = out.nextUndecided(at + 1)) {
            out.setSymbol(at, code(cores, at - shift));
        }
    }

    private long code(CoreBlock cores, int index) {
        int code = usesTails
                ? Dct.ofTails(index == 0 ? leftTail : cores.tail(index - 1), cores.tail(index))
                : Dct.UNDECIDED;
        return code < Dct.UNDECIDED ? code : codeOfBitstreams(cores, index);
    }

    private long codeOfBitstreams(CoreBlock cores, int index) {
        Bitstream left = index == 0 ? Objects.requireNonNull(leftBits) : cores.bitstream(index - 1);
        return Dct.of(left, cores.bitstream(index));
    }

    /** Takes the codes from an index on through the later rounds, and keeps the last {@code kept} of them. */
    private void applyLaterRounds(SymbolBuffer out, int from, int kept) {
        int to = out.size;
        out.size = from;
        for (int at = from; at < to; at++) {
            long code = out.symbol(at);
            for (int round = 1; round < rounds; round++) {
                long left = leftCodes[round];
                leftCodes[round] = code;
                code = Dct.ofCodes(left, code);
            }
            if (at >= to - kept) {
                out.append(code);
            }
        }
    }
}
