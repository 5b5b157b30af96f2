package lcpan.graph.internal.tools.verify;

import java.util.ArrayList;
import java.util.List;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.internal.format.gfa.read.SegmentNames;
import lcpan.graph.internal.primitive.PagedLongs;

/**
 * The names and sequences of a graph's segments. A <em>handle</em> is a segment on a strand: twice its number, plus 1
 * for the reverse strand.
 *
 * <p>Sequences are packed into blocks of about a megabase. A segment's place is one long: 24 bits for its block, 20 for
 * its start and 20 for its length. A longer segment is a block of its own, and has the length {@link #WHOLE_BLOCK}.
 * Place 0 stands for a segment that a link names and no S line defines.
 */
final class Segments {
    static final int NO_HANDLE = -1;

    private static final int FIELD_BITS = 20;
    static final int WHOLE_BLOCK = (1 << FIELD_BITS) - 1;

    private final SegmentNames names = new SegmentNames();
    private final PagedLongs places = new PagedLongs();
    private final List<PackedDna> blocks = new ArrayList<>();
    private int defined;

    static int handle(int segment, boolean reverse) {
        return 2 * segment + (reverse ? 1 : 0);
    }

    static int flipped(int handle) {
        return handle ^ 1;
    }

    static boolean isReverse(int handle) {
        return (handle & 1) == 1;
    }

    static int segment(int handle) {
        return handle >> 1;
    }

    static long place(int block, int start, int length) {
        return ((long) block << (2 * FIELD_BITS)) | ((long) start << FIELD_BITS) | Math.min(length, WHOLE_BLOCK);
    }

    /** Adds a chunk's blocks, and returns what must be added to the places of that chunk, which count blocks from 0. */
    long addBlocks(List<PackedDna> more) {
        long first = place(blocks.size(), 0, 0);
        blocks.addAll(more);
        return first;
    }

    /** The number of a segment, which need not be defined yet. */
    int mention(long key, byte[] text) {
        int segment = names.add(key, text);
        places.padTo(names.count());
        return segment;
    }

    /** Gives a segment its sequence, or returns false if it has one already. */
    boolean define(int segment, long place) {
        if (places.get(segment) != 0) {
            return false;
        }
        places.set(segment, place);
        defined++;
        return true;
    }

    int handleCount() {
        return 2 * names.count();
    }

    boolean areAllDefined() {
        return defined == names.count();
    }

    boolean isDefined(int handle) {
        return places.get(segment(handle)) != 0;
    }

    /** The handle of a defined segment, or {@link #NO_HANDLE}. */
    int find(long key, byte[] text, boolean reverse) {
        int segment = names.find(key, text);
        boolean exists = segment != SegmentNames.ABSENT && (areAllDefined() || places.get(segment) != 0);
        return exists ? handle(segment, reverse) : NO_HANDLE;
    }

    int length(int handle) {
        int length = (int) places.get(segment(handle)) & WHOLE_BLOCK;
        return length == WHOLE_BLOCK ? bases(handle).length() : length;
    }

    OrientedRange bases(int handle) {
        long place = places.get(segment(handle));
        PackedDna block = blocks.get((int) (place >>> (2 * FIELD_BITS)));
        int length = (int) place & WHOLE_BLOCK;
        int start = (int) (place >>> FIELD_BITS) & WHOLE_BLOCK;
        return new OrientedRange(block, start, length == WHOLE_BLOCK ? block.length() : length, isReverse(handle));
    }
}
