package lcpan.dct.internal.parse;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Set;
import lcpan.core.Rule;
import lcpan.core.internal.rules.Bitstream;
import lcpan.core.internal.rules.CoreFinder;
import lcpan.core.internal.rules.DnaScan;
import lcpan.core.internal.sequence.PackedDna;

/**
 * Level 1 of packed DNA. Over four letters every core is one base, a repeat of at least one base, and one more. So a
 * core's end tells its start, and its bitstream can be read from the packed sequence.
 */
final class DnaLevel extends CoreBlock implements CoreFinder.Symbols {
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final PackedDna EMPTY = PackedDna.of("");

    /** Of any three bases in a row, at most two end a core. */
    private static final int MOST_CORES_PER_WINDOW = 2 * DnaScan.DECIDED_BASES / 3;

    /** A window's number within its block must fit a byte. */
    static final int MOST_BASES_PER_BLOCK = 256 * DnaScan.DECIDED_BASES;

    /** Shifting an entry of {@link #shiftedWindows} down by this leaves the six bases that its core ends with. */
    private static final int TO_SIX_BASES = Long.SIZE - 2 * (DnaScan.BASES_BEFORE + 1);

    private final boolean withLabels;
    private final boolean looksUpCodes;
    private final boolean looksUpLabels;

    private PackedDna dna = EMPTY;

    /** Each core's window, shifted left until the core's last base is the sixth. The lowest 1 shows by how much. */
    private long[] shiftedWindows = {};

    /** The number of each core's window within the block. */
    private byte[] windowNumbers = {};

    /** Each core's last four bases: see {@link Endings}. */
    private byte[] endings = {};

    /** The first base that this block decides. */
    private int origin;

    /** The bases that are left to decide, up to the end of the run's last core. */
    private int from;

    private int to;

    /** In a class of its own, so that a parse without labels does not spend its start on filling the table. */
    private static final class ShortCores {
        /** The tail of the core that ends with these six bases, or 0 if the core is longer than six. */
        static final char[] TAILS = new char[1 << 12];

        static {
            for (int six = 0; six < TAILS.length; six++) {
                int length = length(six);
                TAILS[six] = (char) (length <= 6 ? Dct.tail(six, 2 * length) : 0);
            }
        }

        private ShortCores() {}
    }

    DnaLevel(boolean withLabels, Set<Shortcut> shortcuts) {
        super(1);
        this.withLabels = withLabels;
        looksUpCodes = shortcuts.contains(Shortcut.DNA_ENDINGS);
        looksUpLabels = shortcuts.contains(Shortcut.DNA_LABELS);
    }

    void begin(PackedDna sequence, int runStart, int runEnd) {
        dna = sequence;
        from = CoreFinder.firstCore(this, runStart, runEnd);
        to = from == CoreFinder.NONE ? from : CoreFinder.lastCore(this, runStart, runEnd, from) + 1;
    }

    @Override
    public long symbol(int index) {
        return dna.code(index);
    }

    /** Fills the block with the cores that end in the next bases, perhaps none. Returns false at the run's end. */
    boolean next(int blockSize) {
        if (from == to) {
            // A parser that is kept for reuse must not keep a chromosome alive.
            dna = EMPTY;
            return false;
        }
        int bases = Math.min(to - from, Math.min(blockSize, MOST_BASES_PER_BLOCK));
        int windowPairs = (bases - 1) / (2 * DnaScan.DECIDED_BASES) + 1;
        reserve(2 * windowPairs * MOST_CORES_PER_WINDOW);
        origin = from;
        from += bases;
        reset(findCores(windowPairs));
        while (count > 0 && end(count - 1) > from) {
            count--;
        }
        if (withLabels) {
            fillLabels();
        }
        return true;
    }

    private void reserve(int cores) {
        if (shiftedWindows.length < cores) {
            shiftedWindows = new long[withRoom(cores)];
            windowNumbers = new byte[shiftedWindows.length + Long.BYTES];
            endings = new byte[shiftedWindows.length + Long.BYTES];
        }
    }

    private int findCores(int windowPairs) {
        int found = 0;
        for (int pair = 0; pair < windowPairs; pair++) {
            found = findInTwoWindows(2 * pair, found);
        }
        return found;
    }

    private int findInTwoWindows(int number, int found) {
        int position = origin - DnaScan.BASES_BEFORE + number * DnaScan.DECIDED_BASES;
        long first = dna.window(position);
        long second = dna.window(position + DnaScan.DECIDED_BASES);
        long lastBases = DnaScan.lastBases(first, second);
        int afterFirst = add(number, first | 1, lastBases & DnaScan.FIRST_WINDOW, found);
        return add(number + 1, second | 1, (lastBases >>> 1) & DnaScan.FIRST_WINDOW, afterFirst);
    }

    /**
     * Adds the cores of a window, and returns the new count. It always writes twelve, which is enough for most windows,
     * and the next window overwrites those too many: a loop of the right length would be mispredicted every time.
     */
    private int add(int number, long window, long lastBases, int at) {
        long eightCopies = number * 0x0101010101010101L;
        LONG.set(windowNumbers, at, eightCopies);
        LONG.set(windowNumbers, at + Long.BYTES, eightCopies);
        long rest = addFour(window, addFour(window, addFour(window, lastBases, at), at + 4), at + 8);
        if (rest != 0) {
            addFour(window, rest, at + 12);
        }
        return at + Long.bitCount(lastBases);
    }

    private long addFour(long window, long lastBases, int at) {
        return addOne(window, addOne(window, addOne(window, addOne(window, lastBases, at), at + 1), at + 2), at + 3);
    }

    /** Adds the core of the lowest mark, and returns the other marks. */
    private long addOne(long window, long lastBases, int at) {
        // Multiplying by the mark shifts by its index, in fewer instructions than a shift takes on Java 17.
        long shifted = window * (lastBases & -lastBases);
        shiftedWindows[at] = shifted;
        endings[at] = (byte) (shifted >>> TO_SIX_BASES);
        return lastBases & (lastBases - 1);
    }

    private void fillLabels() {
        for (int i = labelShortCores(0); i < count; i = labelShortCores(i + 1)) {
            labels[i] = labelOfLetters(i);
        }
    }

    /** Labels cores up to the first one that is longer than six bases, and returns its index or the count. */
    private int labelShortCores(int first) {
        if (!looksUpLabels) {
            return first;
        }
        for (int i = first; i < count; i++) {
            int tail = shortTail(i);
            if (tail == 0) {
                return i;
            }
            labels[i] = tail;
        }
        return count;
    }

    private char shortTail(int index) {
        return ShortCores.TAILS[(int) (shiftedWindows[index] >>> TO_SIX_BASES) & 0xFFF];
    }

    @Override
    public void listKinds(char[] kinds) {
        for (int i = 0; i < count; i++) {
            kinds[i] = shortTail(i);
        }
    }

    @Override
    void writeCodes(byte[] codes, int shift) {
        if (looksUpCodes) {
            Endings.lookUp(Endings.OF_BASES, endings, count, codes, shift);
        } else {
            super.writeCodes(codes, shift);
        }
    }

    @Override
    void listPositions() {
        for (int i = listShortCores(0); i < count; i = listShortCores(i + 1)) {
            starts[i] = start(i);
        }
    }

    /** Lists positions up to the end of the first core that is longer than six bases, and returns its index. */
    private int listShortCores(int first) {
        for (int i = first; i < count; i++) {
            int end = end(i);
            ends[i] = end;
            int tail = shortTail(i);
            if (tail == 0) {
                return i;
            }
            starts[i] = end - (Dct.tailLength(tail) >> 1);
        }
        return count;
    }

    @Override
    public int end(int index) {
        int inWindow = Long.numberOfTrailingZeros(shiftedWindows[index]) >> 1;
        return origin + (windowNumbers[index] & 0xFF) * DnaScan.DECIDED_BASES + inWindow + 1;
    }

    @Override
    public int start(int index) {
        int end = end(index);
        int length = length(basesBefore(end));
        // Each further word is read as if the core ended there, two bases into the part of the repeat already seen.
        while (length > PackedDna.BASES_PER_WORD) {
            end -= PackedDna.BASES_PER_WORD - 2;
            length = length(basesBefore(end));
        }
        return end - length;
    }

    private long basesBefore(int end) {
        return dna.window(end - PackedDna.BASES_PER_WORD);
    }

    /** The length of the core that ends with these 32 bases, or 33 if it is longer than they are. */
    private static int length(long bases) {
        long differsFromPrevious = ((bases ^ (bases >>> 2)) >>> 2) | (1L << 60);
        return 3 + (Long.numberOfTrailingZeros(differsFromPrevious) >> 1);
    }

    @Override
    public long tail(int index) {
        long bases = basesBefore(end(index));
        return Dct.tail(bases, Math.min(2 * length(bases), Dct.TAIL_BITS));
    }

    @Override
    public Rule rule(int index) {
        // A core of three bases is its own ending, and a longer one is RINT.
        int first = (endings[index] >> 4) & 3;
        int second = (endings[index] >> 2) & 3;
        return first == second ? Rule.RINT : CoreFinder.rule(first, second, endings[index] & 3);
    }

    @Override
    public Bitstream bitstream(int index) {
        Bitstream bits = new Bitstream();
        int start = start(index);
        for (int end = end(index); end > start; end -= PackedDna.BASES_PER_WORD) {
            bits.prepend(basesBefore(end), 2 * Math.min(end - start, PackedDna.BASES_PER_WORD));
        }
        return bits;
    }
}
