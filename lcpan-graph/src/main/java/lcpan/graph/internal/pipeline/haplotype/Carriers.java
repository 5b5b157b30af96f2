package lcpan.graph.internal.pipeline.haplotype;

import java.util.Arrays;
import lcpan.graph.internal.pipeline.layout.Layout;

/**
 * Which paths take which edits, as a matrix of bits. A path is a column, and 64 columns share one array of longs with
 * an entry for each edit. So columns can be added without copying, and the carriers of an edit are a few words.
 */
public final class Carriers {
    private final int edits;
    private long[][] words;

    public Carriers(int edits, int columns) {
        this.edits = edits;
        words = new long[wordsFor(columns)][edits];
    }

    public static int wordsFor(int columns) {
        return (columns + Long.SIZE - 1) / Long.SIZE;
    }

    /** How many words hold the carriers of one edit. */
    public int width() {
        return words.length;
    }

    /** Marks a walk's edits in a column, which is added if it is new. */
    public void add(int column, Walk walk) {
        while (words.length <= column / Long.SIZE) {
            words = Arrays.copyOf(words, words.length + 1);
            words[words.length - 1] = new long[edits];
        }
        long[] word = words[column / Long.SIZE];
        for (int i = 0; i < walk.editCount(); i++) {
            word[walk.edit(i)] |= 1L << column;
        }
    }

    /** Shares another matrix's columns, and returns the number here of its column 0. */
    public int adopt(Carriers other) {
        int width = words.length;
        words = Arrays.copyOf(words, width + other.words.length);
        System.arraycopy(other.words, 0, words, width, other.words.length);
        return width * Long.SIZE;
    }

    public boolean takes(int column, int edit) {
        return (words[column >>> 6][edit] & (1L << column)) != 0;
    }

    /** The bits of the columns from 64 × {@code word} on. */
    public long word(int word, int edit) {
        return words[word][edit];
    }

    /** Makes a column take an edit that it did not take, or the other way round. */
    public void flip(int column, int edit) {
        words[column >>> 6][edit] ^= 1L << column;
    }

    /** How many paths take an edit. */
    public int count(int edit) {
        int count = 0;
        for (long[] word : words) {
            count += Long.bitCount(word[edit]);
        }
        return count;
    }

    /** The lowest column that takes an edit. There must be one. */
    public int firstColumn(int edit) {
        int word = 0;
        while (words[word][edit] == 0) {
            word++;
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(words[word][edit]);
    }

    /** The walk of a column through one component. */
    public Walk walk(int column, Layout layout, int component) {
        Walk walk = new Walk(layout, component);
        for (int edit = layout.firstEditFrom(walk.start()), end = layout.firstEditFrom(walk.end() + 1);
                edit < end;
                edit++) {
            if (takes(column, edit)) {
                walk.take(edit);
            }
        }
        return walk;
    }
}
