package lcpan.dct.internal.parse;

import static lcpan.dct.internal.parse.SymbolPlanes.LEAD;
import static lcpan.dct.internal.parse.SymbolPlanes.WINDOW_BYTES;

import java.util.Arrays;
import lcpan.core.Rule;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.rules.Bitstream;
import lcpan.core.internal.rules.CoreFinder;
import lcpan.core.internal.sequence.PackedDna;

/**
 * The parse of DNA for a caller that wants only the top level, without labels, as the graph builder does. It is the
 * block of those cores too. Each level is held as {@link SymbolPlanes}, so hardly any work is done core by core:
 *
 * <pre>
 * symbols → the rules → {@link CoreMarks} → {@link PlaneDct} → the next level's symbols
 * </pre>
 *
 * At the end, the top level's marks are spread down through the marks of each level, until they lie on bases.
 */
final class PlaneParse extends CoreBlock {
    private final CoreMarks[] levels;
    private final PlaneDct dct = new PlaneDct();
    private SymbolPlanes symbols = new SymbolPlanes();
    private SymbolPlanes spare = new SymbolPlanes();

    /** The index in the run of each core's last base. */
    private int[] lastBases = {};

    private int runStart;

    PlaneParse(int topLevel) {
        super(topLevel);
        levels = new CoreMarks[topLevel];
        Arrays.setAll(levels, level -> new CoreMarks());
    }

    /** Parses [from, to) as one run, of at most {@link SymbolPlanes#MOST_SYMBOLS} bases. */
    void parse(PackedDna dna, int from, int to, CoreSink sink) {
        runStart = from;
        symbols.setBases(dna, from, to);
        for (int level = 0; level < levels.length - 1; level++) {
            if (levels[level].find(symbols) == 0) {
                return;
            }
            encode(levels[level]);
        }
        reset(levels[levels.length - 1].find(symbols));
        if (count > 0) {
            findLastBases();
            sink.accept(this);
        }
    }

    private void encode(CoreMarks cores) {
        SymbolPlanes codes = spare;
        int open = dct.encode(symbols, cores, codes);
        for (int i = 0; i < open; i++) {
            codes.set(dct.undecided[i], code(cores, dct.undecided[i]));
        }
        spare = symbols;
        symbols = codes;
    }

    /** The code of the core after {@code left}. */
    private int code(CoreMarks cores, int left) {
        int leftLast = cores.lastSymbol(left);
        int rightLast = cores.lastSymbol(left + 1);
        int leftFirst = cores.firstSymbol(leftLast);
        int rightFirst = cores.firstSymbol(rightLast);
        int code = Dct.ofTails(symbols.tail(leftFirst, leftLast), symbols.tail(rightFirst, rightLast));
        return code < Dct.UNDECIDED
                ? code
                : (int) Dct.of(symbols.bitstream(leftFirst, leftLast), symbols.bitstream(rightFirst, rightLast));
    }

    private void findLastBases() {
        // The symbols of the level below the top are no longer needed, so their planes serve as scratch.
        byte[] chosen = spare.bits;
        int above = 0;
        int below = SymbolPlanes.PLANE_BYTES;
        Arrays.fill(chosen, 0, count / Byte.SIZE + 2, (byte) -1);
        for (int level = levels.length - 1; level > 0; level--) {
            spread(levels[level], chosen, above, below);
            above = below;
            below = SymbolPlanes.PLANE_BYTES - below;
        }
        if (lastBases.length < count + 2) {
            lastBases = new int[withRoom(count)];
        }
        listBases(levels[0], chosen, above);
    }

    /** Marks the cores of the level below that end a chosen core. Symbol i is the code of core i + 1. */
    private static void spread(CoreMarks cores, byte[] chosen, int from, int to) {
        chosen[to] = 0;
        for (int window = 0; window < cores.windows; window++) {
            Bytes.put(chosenIn(cores, window, chosen, from) >>> LEAD, 0, chosen, to + 1 + window * WINDOW_BYTES);
        }
    }

    private void listBases(CoreMarks cores, byte[] chosen, int from) {
        for (int window = 0, listed = 0; window < cores.windows; window++) {
            listed = CoreMarks.list(chosenIn(cores, window, chosen, from), window, lastBases, listed);
        }
    }

    /** The last symbols of a window's chosen cores. Core c is chosen by the bit c + 7 from the byte {@code from}. */
    private static long chosenIn(CoreMarks cores, int window, byte[] chosen, int from) {
        int bit = cores.ranks[window] + 7;
        return BitGather.expand(Bytes.word(chosen, from + (bit >>> 3)) >>> (bit & 7), cores.lasts[window]);
    }

    @Override
    public int end(int index) {
        return runStart + lastBases[index] + 1;
    }

    /** A core starts where the left neighbour of its first member does. That neighbour has the member's index. */
    @Override
    public int start(int index) {
        int at = index;
        for (int level = levels.length - 1; level >= 0; level--) {
            at = levels[level].firstSymbol(levels[level].lastSymbol(at));
        }
        return runStart + at;
    }

    @Override
    void listPositions() {
        for (int i = 0; i < count; i++) {
            starts[i] = start(i);
            ends[i] = end(i);
        }
    }

    @Override
    public Rule rule(int index) {
        int first = top().firstSymbol(top().lastSymbol(index));
        return CoreFinder.rule(symbols.symbol(first), symbols.symbol(first + 1), symbols.symbol(first + 2));
    }

    @Override
    public long tail(int index) {
        int last = top().lastSymbol(index);
        return symbols.tail(top().firstSymbol(last), last);
    }

    @Override
    public Bitstream bitstream(int index) {
        int last = top().lastSymbol(index);
        return symbols.bitstream(top().firstSymbol(last), last);
    }

    private CoreMarks top() {
        return levels[levels.length - 1];
    }
}
