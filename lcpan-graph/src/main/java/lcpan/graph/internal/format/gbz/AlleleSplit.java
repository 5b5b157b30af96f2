package lcpan.graph.internal.format.gbz;

import lcpan.core.internal.io.text.ByteList;
import lcpan.graph.internal.pipeline.haplotype.Carriers;

/**
 * Splits a list of visits into those that take an edit and the others, at a site with only that edit beside the
 * reference. A {@code flip} of 0 picks the first kind, and one of -1 the second. One instance serves one thread.
 */
final class AlleleSplit {
    private static final int SEVERAL = -1;

    /** With more runs than this among 64 visits, it is quicker to copy each visit than each run. */
    private static final int FEW_RUNS = 2;

    private final Carriers carriers;

    /** By column, 1 if it takes the edit in hand. The length is a power of two. */
    private final byte[] takes;

    /** The same as bits, by each path's place in the list of visits. */
    private final long[] takingVisits;

    private int size;
    private int[] spare = {};

    /** Most alleles are so rare that one path takes them. This is its place, and the bits are then not filled. */
    private int onlyCarrier;

    AlleleSplit(Carriers carriers) {
        this.carriers = carriers;
        takingVisits = new long[carriers.width()];
        takes = new byte[Integer.highestOneBit(2 * Long.SIZE * takingVisits.length - 1)];
    }

    /** Finds the visits that take an edit, and returns how many they are. */
    int find(Arrivals.Visits visits, int edit) {
        size = visits.size;
        int count = carriers.count(edit);
        if (count != 1) {
            onlyCarrier = SEVERAL;
            return findSeveral(visits.paths, edit, count);
        }
        int column = carriers.firstColumn(edit);
        int[] columns = visits.paths;
        int place = 0;
        while (place < size && columns[place] != column) {
            place++;
        }
        onlyCarrier = place;
        return place < size ? 1 : 0;
    }

    private int findSeveral(int[] columns, int edit, int count) {
        mark(edit, (byte) 1);
        int taking = 0;
        for (int from = 0; from < size; from += Long.SIZE) {
            // The search ends as soon as all the edit's paths are found.
            int inWord = Math.min(Long.SIZE, size - from);
            long bits = 0;
            for (int i = 0; i < inWord && taking + Long.bitCount(bits) < count; i += 8) {
                bits |= (long) (fourTaking(columns, from + i) + 16 * fourTaking(columns, from + i + 4)) << i;
            }
            bits &= inList(inWord);
            takingVisits[from / Long.SIZE] = bits;
            taking += Long.bitCount(bits);
        }
        mark(edit, (byte) 0);
        return taking;
    }

    private void mark(int edit, byte mark) {
        for (int word = 0; word < takingVisits.length; word++) {
            for (long bits = carriers.word(word, edit); bits != 0; bits &= bits - 1) {
                takes[word * Long.SIZE + Long.numberOfTrailingZeros(bits)] = mark;
            }
        }
    }

    /** A list has room past its end. The mask keeps whatever stands there inside the table. */
    private int fourTaking(int[] columns, int at) {
        byte[] table = takes;
        int mask = table.length - 1;
        return table[columns[at] & mask]
                + 2 * table[columns[at + 1] & mask]
                + 4 * table[columns[at + 2] & mask]
                + 8 * table[columns[at + 3] & mask];
    }

    /** Copies the picked visits, in their order. */
    void copy(int[] columns, long flip, int[] target, int at) {
        if (onlyCarrier == SEVERAL) {
            copyRuns(columns, flip, target, at);
        } else if (flip == 0) {
            target[at] = columns[onlyCarrier];
        } else {
            System.arraycopy(columns, 0, target, at, onlyCarrier);
            System.arraycopy(columns, onlyCarrier + 1, target, at + onlyCarrier, size - onlyCarrier - 1);
        }
    }

    /** Moves the picked visits, which are so many, to the front of their list. Both kinds keep their order. */
    void moveToFront(Arrivals.Visits visits, long flip, int count) {
        int[] columns = visits.paths;
        if (onlyCarrier == SEVERAL) {
            int[] reordered = spare.length < columns.length ? new int[columns.length] : spare;
            copyRuns(columns, flip, reordered, 0);
            copyRuns(columns, ~flip, reordered, count);
            visits.paths = reordered;
            spare = columns;
            return;
        }
        int carrier = columns[onlyCarrier];
        if (flip == 0) {
            System.arraycopy(columns, 0, columns, 1, onlyCarrier);
            columns[0] = carrier;
        } else {
            System.arraycopy(columns, onlyCarrier + 1, columns, onlyCarrier, count - onlyCarrier);
            columns[count] = carrier;
        }
    }

    private void copyRuns(int[] columns, long flip, int[] target, int first) {
        int at = first;
        for (int from = 0; from < size; from += Long.SIZE) {
            long bits = (takingVisits[from / Long.SIZE] ^ flip) & inList(size - from);
            if (Long.bitCount(bits & ~(bits << 1)) > FEW_RUNS) {
                for (; bits != 0; bits &= bits - 1) {
                    target[at++] = columns[from + Long.numberOfTrailingZeros(bits)];
                }
            }
            while (bits != 0) {
                int start = Long.numberOfTrailingZeros(bits);
                // Adding the lowest bit of a run of ones carries to the bit just after the run.
                long carried = bits + (bits & -bits);
                int length = Long.numberOfTrailingZeros(carried) - start;
                System.arraycopy(columns, from + start, target, at, length);
                at += length;
                bits &= carried;
            }
        }
    }

    /** The bits of a word that stand for visits, if so many are left. */
    private static long inList(int left) {
        return -1L >>> Math.max(0, Long.SIZE - left);
    }

    /** Writes the runs of a record in which the picked visits leave by edge 1, and the others by edge 0. */
    void putRuns(long flip, ByteList out) {
        if (onlyCarrier == SEVERAL) {
            putRunsOfBits(flip, out);
            return;
        }
        int othersEdge = (int) flip & 1;
        if (onlyCarrier > 0) {
            RunCode.put(out, othersEdge, onlyCarrier, 2);
        }
        RunCode.put(out, othersEdge ^ 1, 1, 2);
        if (onlyCarrier < size - 1) {
            RunCode.put(out, othersEdge, size - 1 - onlyCarrier, 2);
        }
    }

    private void putRunsOfBits(long flip, ByteList out) {
        int edge = (int) (takingVisits[0] ^ flip) & 1;
        int runStart = 0;
        for (int from = 0; from < size; from += Long.SIZE) {
            long bits = takingVisits[from / Long.SIZE] ^ flip;
            for (long changes = (bits ^ (2 * bits + edge)) & inList(size - from);
                    changes != 0;
                    changes &= changes - 1) {
                int runEnd = from + Long.numberOfTrailingZeros(changes);
                RunCode.put(out, edge, runEnd - runStart, 2);
                runStart = runEnd;
                edge ^= 1;
            }
        }
        RunCode.put(out, edge, size - runStart, 2);
    }
}
