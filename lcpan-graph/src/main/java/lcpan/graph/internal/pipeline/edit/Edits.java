package lcpan.graph.internal.pipeline.edit;

import java.util.Arrays;
import java.util.List;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.ShortDna;

/**
 * Edits in parallel arrays. An edit replaces [start, end) of a region by a sequence, or inverts it.
 *
 * <p>The sequence is one long: a {@link ShortDna} wherever it fits one, or {@link #INVERSION}, or else
 *
 * <pre>
 * length (14 bits) | offset (16 bits) | index of a {@link DnaRange} (32 bits) | 01
 * </pre>
 *
 * A length of 0 means all of that range. Any other means a part of it, so that millions of edits need few objects.
 * Sorted edits run by start, end and sequence, which is the order of their ids.
 */
public final class Edits {
    static final long INVERSION = 2;

    /** A part must start within this many bases of the start of its range. */
    static final int PART_OFFSETS = 1 << 16;

    private static final int LONG_TAG = 1;
    private static final int OFFSET_SHIFT = 34;
    private static final int LENGTH_SHIFT = 50;
    private static final int LONGEST_PART = (1 << (Long.SIZE - LENGTH_SHIFT)) - 1;

    private int size;
    private final int[] starts;
    private final int[] ends;
    private final long[] sequences;

    /** Empty unless frequencies are kept. */
    private float[] frequencies = {};

    private DnaRange[] longSequences = {};
    private int longCount;

    /** After a merge, the index of this list's first long sequence in the merged list. */
    private int longOffset;

    Edits(int capacity) {
        starts = new int[capacity];
        ends = new int[capacity];
        sequences = new long[capacity];
    }

    public int size() {
        return size;
    }

    public int start(int edit) {
        return starts[edit];
    }

    public int end(int edit) {
        return ends[edit];
    }

    public boolean isInsertion(int edit) {
        return starts[edit] == ends[edit];
    }

    public boolean isDeletion(int edit) {
        return sequences[edit] == ShortDna.EMPTY;
    }

    public boolean isInversion(int edit) {
        return sequences[edit] == INVERSION;
    }

    /** Whether it is an insertion or a substitution. */
    public boolean hasSequence(int edit) {
        return (sequences[edit] & ~INVERSION) != 0;
    }

    /** The sequence of an edit that has one, as a {@link ShortDna}, if {@link ShortDna#isShort} says that it is. */
    public long shortSequence(int edit) {
        return sequences[edit];
    }

    /** The sequence; empty for a deletion or an inversion. */
    public DnaRange sequence(int edit) {
        long word = sequences[edit];
        return isLong(word) ? longSequence(word) : DnaRange.of(ShortDna.unpack(word));
    }

    private DnaRange longSequence(long word) {
        DnaRange range = longSequences[(int) (word >>> 2)];
        int from = range.from() + ((int) (word >>> OFFSET_SHIFT) & (PART_OFFSETS - 1));
        int length = (int) (word >>> LENGTH_SHIFT);
        return new DnaRange(range.dna(), from, length == 0 ? range.to() : from + length);
    }

    public int sequenceLength(int edit) {
        long word = sequences[edit];
        return isLong(word) ? longSequence(word).length() : ShortDna.length(word);
    }

    private static boolean isLong(long word) {
        return (word & LONG_TAG) != 0;
    }

    /** In sorted edits, the first that starts at or after {@code position}. */
    public int firstFrom(int position) {
        if (size == 0 || position <= starts[0]) {
            return 0;
        }
        return position > starts[size - 1] ? size : firstFrom(position, 0, size);
    }

    /** Like {@link #firstFrom(int)}, where the answer is known to be from {@code least} to {@code most}. */
    public int firstFrom(int position, int least, int most) {
        int low = least;
        for (int high = most; low < high; ) {
            int middle = (low + high) >>> 1;
            if (starts[middle] < position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Adds an edit whose sequence is a {@link ShortDna} or {@link #INVERSION}. There must be room. */
    void add(int start, int end, long sequence) {
        starts[size] = start;
        ends[size] = end;
        sequences[size++] = sequence;
    }

    void add(int start, int end, DnaRange sequence) {
        long word = ShortDna.of(sequence.dna(), sequence.from(), sequence.to());
        add(start, end, word == ShortDna.NONE ? keep(sequence) : word);
    }

    /** Keeps a range, and returns the word that stands for all of it. */
    long keep(DnaRange sequence) {
        if (longCount == longSequences.length) {
            longSequences = Arrays.copyOf(longSequences, 2 * longCount + 4);
        }
        longSequences[longCount] = sequence;
        return ((long) longCount++ << 2) | LONG_TAG;
    }

    /** Adds an edit whose sequence is a part of a range, given by the word that {@link #keep} returned for it. */
    void addPart(int start, int end, long kept, int offset, int length) {
        assert offset < PART_OFFSETS;
        DnaRange range = longSequences[(int) (kept >>> 2)];
        if (length > ShortDna.LONGEST && length <= LONGEST_PART) {
            add(start, end, kept | ((long) offset << OFFSET_SHIFT) | ((long) length << LENGTH_SHIFT));
        } else {
            add(start, end, new DnaRange(range.dna(), range.from() + offset, range.from() + offset + length));
        }
    }

    /** Gives each edit a frequency, which then follows it through sorting and merging. */
    void setFrequencies(float[] byEdit) {
        frequencies = byEdit;
    }

    float[] frequencies() {
        if (frequencies.length > size) {
            frequencies = Arrays.copyOf(frequencies, size);
        }
        return frequencies;
    }

    /** Gives an edit the frequency of its repeat, if that is higher. */
    void absorb(int edit, int repeat) {
        if (frequencies.length > 0) {
            frequencies[edit] = Math.max(frequencies[edit], frequencies[repeat]);
        }
    }

    int compare(int edit, Edits others, int other) {
        if (starts[edit] != others.starts[other]) {
            return starts[edit] - others.starts[other];
        }
        if (ends[edit] != others.ends[other]) {
            return ends[edit] - others.ends[other];
        }
        if (hasSequence(edit) && others.hasSequence(other) && isLong(sequences[edit] | others.sequences[other])) {
            return sequence(edit).compareTo(others.sequence(other));
        }
        if (hasSequence(edit) != others.hasSequence(other)) {
            return hasSequence(edit) ? 1 : -1;
        }
        return Long.compareUnsigned(sequences[edit], others.sequences[other]);
    }

    /** In sorted edits, the index of one that equals an edit of {@code others}. It must be there. */
    int indexOf(Edits others, int other) {
        int low = 0;
        for (int high = size - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (compare(middle, others, other) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /**
     * A list as long as all these lists together, to be filled by {@link #copyFrom}. It has their long sequences
     * already.
     */
    static Edits roomFor(List<Edits> lists) {
        int edits = 0;
        int longOnes = 0;
        boolean anyFrequencies = false;
        for (Edits list : lists) {
            edits = Math.addExact(edits, list.size);
            longOnes += list.longCount;
            anyFrequencies |= list.frequencies.length > 0;
        }
        Edits all = new Edits(edits);
        all.size = edits;
        all.frequencies = new float[anyFrequencies ? edits : 0];
        all.longSequences = new DnaRange[longOnes];
        for (Edits list : lists) {
            list.longOffset = all.longCount;
            System.arraycopy(list.longSequences, 0, all.longSequences, all.longCount, list.longCount);
            all.longCount += list.longCount;
        }
        return all;
    }

    /** Copies {@code count} edits from one of the lists that were given to {@link #roomFor}. */
    void copyFrom(Edits list, int from, int at, int count) {
        System.arraycopy(list.starts, from, starts, at, count);
        System.arraycopy(list.ends, from, ends, at, count);
        if (list.frequencies.length > 0) {
            System.arraycopy(list.frequencies, from, frequencies, at, count);
        }
        long shift = (long) list.longOffset << 2;
        for (int i = 0; i < count; i++) {
            sequences[at + i] = list.sequences[from + i] + (list.sequences[from + i] & LONG_TAG) * shift;
        }
    }

    Edits copy() {
        Edits copy = roomFor(List.of(this));
        copy.copyFrom(this, 0, 0, size);
        return copy;
    }

    /** Moves edits within the list. The ranges may overlap. */
    void move(int from, int to, int count) {
        System.arraycopy(starts, from, starts, to, count);
        System.arraycopy(ends, from, ends, to, count);
        System.arraycopy(sequences, from, sequences, to, count);
        if (frequencies.length > 0) {
            System.arraycopy(frequencies, from, frequencies, to, count);
        }
    }

    void swap(int one, int other) {
        int start = starts[one];
        int end = ends[one];
        long sequence = sequences[one];
        starts[one] = starts[other];
        ends[one] = ends[other];
        sequences[one] = sequences[other];
        starts[other] = start;
        ends[other] = end;
        sequences[other] = sequence;
        if (frequencies.length > 0) {
            float frequency = frequencies[one];
            frequencies[one] = frequencies[other];
            frequencies[other] = frequency;
        }
    }

    void truncate(int newSize) {
        size = newSize;
    }
}
