package lcpan.dct.internal.parse;

import java.util.Set;
import lcpan.core.Rule;
import lcpan.core.internal.rules.Bitstream;
import lcpan.core.internal.rules.CoreFinder;
import lcpan.core.internal.rules.Labels;

/** A level that parses buffered symbols: every level above the first, and the first of a general alphabet. */
final class SymbolLevel extends CoreBlock {
    /** More symbols than this are left over only inside a repeat. */
    private static final int FEW_SYMBOLS = 64;

    private static final int NOT_LISTED = -1;

    final SymbolBuffer buffer;

    private final SymbolScan scan = new SymbolScan();
    private final boolean withLabels;
    private final boolean looksUpCodes;
    private final boolean hashesThree;

    /** Each core's ending: see {@link Endings}. */
    private byte[] endings = {};

    /** The labels of each core's last two members, while its own is being made. */
    private long[] seconds = {};

    private long[] thirds = {};

    /** The index of the last symbol of the core before this block, or {@link CoreFinder#NONE}. */
    private int lastBefore;

    /** How many symbols were left over from the block before. */
    private int leftOver;

    private int longCoreCount;

    SymbolLevel(int level, SymbolBuffer buffer, boolean withLabels, Set<Shortcut> shortcuts) {
        super(level);
        this.buffer = buffer;
        this.withLabels = withLabels;
        looksUpCodes = level > 1 && shortcuts.contains(Shortcut.CODE_ENDINGS);
        hashesThree = shortcuts.contains(Shortcut.THREE_MEMBERS);
    }

    void begin() {
        buffer.clear();
        lastBefore = CoreFinder.NONE;
        leftOver = 0;
    }

    boolean hasNewSymbols() {
        return buffer.size > leftOver;
    }

    /** Inside a repeat, waiting until the symbols have doubled keeps the time for scanning them again linear. */
    boolean isWorthScanning() {
        return leftOver <= FEW_SYMBOLS || buffer.size - leftOver >= leftOver;
    }

    /** Fills the block with the buffer's new cores, perhaps none. */
    void findCores() {
        boolean isFirst = lastBefore == CoreFinder.NONE;
        int known = isFirst ? CoreFinder.firstCore(buffer, 0, buffer.size) : lastBefore;
        int last = known == CoreFinder.NONE ? known : CoreFinder.lastCore(buffer, 0, buffer.size, known);
        reset(last == lastBefore ? 0 : scan.findCores(buffer, isFirst ? known : known + 1, last));
        longCoreCount = NOT_LISTED;
        if (withLabels && count > 0) {
            fillLabels();
        }
    }

    /** Drops the symbols that no later core needs. The block is no longer valid. */
    void discardParsed() {
        int last = count > 0 ? scan.lasts[count - 1] : lastBefore;
        int from = Math.max(0, last - CoreFinder.SYMBOLS_BEFORE);
        // The next core shares at most two symbols with the last one. The rules only compare those before them.
        buffer.copyPositions(Math.max(0, last - 1));
        buffer.keepFrom(from);
        lastBefore = last - from;
        leftOver = buffer.size;
    }

    int lastSymbol(int index) {
        return scan.lasts[index];
    }

    /** The index of a core's first symbol. */
    int firstSymbol(int index) {
        int last = scan.lasts[index];
        int stepIn = buffer.symbols[last - 1] - buffer.symbols[last - 2];
        int stepOut = buffer.symbols[last] - buffer.symbols[last - 1];
        // Nearly every core is a peak, a valley or an SSEQ of three. Each shows as a negative number, so that one
        // branch, which is rarely mispredicted, covers them all.
        int peakOrValley = stepIn * stepOut;
        int shortSseq = -peakOrValley & (last - lastOfCoreBefore(index) - 3);
        return (peakOrValley | shortSseq) < 0 ? last - 2 : firstSymbolByRule(index, last);
    }

    private int lastOfCoreBefore(int index) {
        return index == 0 ? lastBefore : scan.lasts[index - 1];
    }

    /** A core's last three symbols tell its rule, and so where it starts. */
    private int firstSymbolByRule(int index, int last) {
        long middle = buffer.symbol(last - 1);
        int first = last - 2;
        if (buffer.symbol(first) != middle) {
            boolean isSseq = (buffer.symbol(first) < middle) == (middle < buffer.symbol(last));
            return isSseq ? lastOfCoreBefore(index) : first;
        }
        while (buffer.symbol(first) == middle) {
            first--;
        }
        return first;
    }

    /** How many cores have more than three symbols. They are few, so loops treat all as three and then mend these. */
    private int longCores() {
        if (longCoreCount == NOT_LISTED) {
            longCoreCount = scan.listLongCores();
        }
        return longCoreCount;
    }

    private void fillLabels() {
        if (level() == 1 || !hashesThree) {
            for (int i = 0; i < count; i++) {
                labels[i] = level() == 1 ? labelOfLetters(i) : labelOfMembers(i);
            }
            return;
        }
        if (seconds.length < count) {
            seconds = new long[withRoom(count)];
            thirds = new long[seconds.length];
        }
        gatherLastThree(buffer.labels, scan.lasts);
        Labels.ofThrees(labels, seconds, thirds, count);
        for (int k = longCores() - 1; k >= 0; k--) {
            labels[scan.longCores[k]] = labelOfMembers(scan.longCores[k]);
        }
    }

    private void gatherLastThree(long[] members, int[] lasts) {
        for (int i = 0; i < count; i++) {
            int last = lasts[i];
            labels[i] = members[last - 2];
            seconds[i] = members[last - 1];
            thirds[i] = members[last];
        }
    }

    private long labelOfMembers(int index) {
        int first = firstSymbol(index);
        return Labels.ofMembers(buffer.labels, first, scan.lasts[index] + 1 - first);
    }

    @Override
    void writeCodes(byte[] codes, int shift) {
        if (!looksUpCodes) {
            super.writeCodes(codes, shift);
            return;
        }
        if (endings.length < count + Long.BYTES) {
            endings = new byte[withRoom(count)];
        }
        fillEndings(buffer, scan.lasts, endings, count);
        Endings.lookUp(Endings.OF_CODES, endings, count, codes, shift);
    }

    private static void fillEndings(SymbolBuffer buffer, int[] lasts, byte[] endings, int count) {
        for (int i = 0; i < count; i++) {
            endings[i] = Endings.of(buffer.threeUpTo(lasts[i]));
        }
    }

    @Override
    public void listKinds(char[] kinds) {
        if (level() == 1) {
            super.listKinds(kinds);
            return;
        }
        listLastThree(buffer, scan.lasts, kinds, count);
        for (int k = 0; k < longCores() && scan.longCores[k] < count; k++) {
            kinds[scan.longCores[k]] = NO_KIND;
        }
    }

    private static void listLastThree(SymbolBuffer buffer, int[] lasts, char[] kinds, int count) {
        for (int i = 0; i < count; i++) {
            kinds[i] = (char) buffer.threeUpTo(lasts[i]);
        }
    }

    @Override
    void listPositions() {
        buffer.copyAllPositions();
        listPositionsOfLastThree(scan.lasts);
        for (int k = 0; k < longCores() && scan.longCores[k] < count; k++) {
            starts[scan.longCores[k]] = start(scan.longCores[k]);
        }
    }

    private void listPositionsOfLastThree(int[] lasts) {
        int[] symbolStarts = buffer.starts;
        int[] symbolEnds = buffer.ends;
        for (int i = 0; i < count; i++) {
            int last = lasts[i];
            starts[i] = symbolStarts[last - 2];
            ends[i] = symbolEnds[last];
        }
    }

    @Override
    public int start(int index) {
        return buffer.start(firstSymbol(index));
    }

    @Override
    public int end(int index) {
        return buffer.end(scan.lasts[index]);
    }

    @Override
    public Rule rule(int index) {
        int first = firstSymbol(index);
        return CoreFinder.rule(buffer.symbol(first), buffer.symbol(first + 1), buffer.symbol(first + 2));
    }

    @Override
    public long tail(int index) {
        return buffer.tail(firstSymbol(index), scan.lasts[index]);
    }

    @Override
    public Bitstream bitstream(int index) {
        return buffer.bitstream(firstSymbol(index), scan.lasts[index]);
    }
}
