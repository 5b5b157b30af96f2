package lcpan.graph.internal.format.gfa.read;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcpan.core.LcpException;
import lcpan.core.internal.io.text.MessageText;

/**
 * A map from names to segment numbers, with no object for each name.
 *
 * <p>An entry is the number, the name's length as two bytes, and the name, padded to four bytes. Entries lie in pages,
 * and an open hash table holds their addresses, counted in units of four bytes. Address 0 is not used.
 */
final class HashedNames {
    private static final int UNIT = Integer.BYTES;
    private static final int HEAD = Integer.BYTES + Character.BYTES;
    private static final int PAGE_BITS = 16;
    private static final int PAGE_UNITS = 1 << PAGE_BITS;
    private static final int MOST_PAGES = 1 << (Integer.SIZE - PAGE_BITS);
    private static final int MOST_SLOTS = 1 << 30;

    private final List<ByteBuffer> pages = new ArrayList<>();
    private int[] slots = new int[1 << 10];
    private int usedUnits = PAGE_UNITS;
    private int count;

    int find(byte[] text, int from, int to) {
        int address = slots[slotOf(text, from, to)];
        return address == 0 ? SegmentNames.ABSENT : page(address).getInt(offset(address));
    }

    /** Adds a name that is absent. */
    void add(byte[] text, int from, int to, int segment) {
        int units = (HEAD + to - from + UNIT - 1) / UNIT;
        if (to - from > Character.MAX_VALUE || pages.size() == MOST_PAGES) {
            throw new LcpException("segment names such as " + MessageText.quoted(text, from, to)
                    + " pass the limit of 64 kB each or 16 GB in all. Number the segments.");
        }
        if (usedUnits + units > PAGE_UNITS) {
            usedUnits = pages.isEmpty() ? 1 : 0;
            pages.add(ByteBuffer.allocate(PAGE_UNITS * UNIT));
        }
        int address = ((pages.size() - 1) << PAGE_BITS) | usedUnits;
        usedUnits += units;
        page(address)
                .position(offset(address))
                .putInt(segment)
                .putChar((char) (to - from))
                .put(text, from, to - from);
        slots[slotOf(text, from, to)] = address;
        if (++count > slots.length / 4 * 3 && slots.length < MOST_SLOTS) {
            grow();
        }
    }

    private void grow() {
        int[] old = slots;
        slots = new int[2 * old.length];
        for (int address : old) {
            if (address != 0) {
                slots[slotOf(page(address).array(), offset(address) + HEAD, nameEnd(address))] = address;
            }
        }
    }

    /** The slot that holds the name, or the free one where it belongs. */
    private int slotOf(byte[] text, int from, int to) {
        long hash = 0;
        for (int at = from; at < to; at++) {
            hash = (hash + text[at]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        for (int slot = (int) hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
            int address = slots[slot];
            if (address == 0
                    || Arrays.equals(page(address).array(), offset(address) + HEAD, nameEnd(address), text, from, to)) {
                return slot;
            }
        }
    }

    private ByteBuffer page(int address) {
        return pages.get(address >>> PAGE_BITS);
    }

    private static int offset(int address) {
        return (address & (PAGE_UNITS - 1)) * UNIT;
    }

    private int nameEnd(int address) {
        return offset(address) + HEAD + page(address).getChar(offset(address) + Integer.BYTES);
    }
}
