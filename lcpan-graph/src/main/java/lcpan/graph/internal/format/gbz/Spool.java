package lcpan.graph.internal.format.gbz;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import lcpan.core.internal.io.text.ByteList;
import lcpan.graph.internal.variants.spill.SpillStore;
import lcpan.graph.internal.variants.spill.Stored;

/**
 * Bytes that wait until the end of the build, since each structure of a GBZ starts with its size. Past the store's
 * budget they wait in a temporary file. An array that is added comes back whole, perhaps joined to others.
 */
final class Spool implements Iterable<byte[]> {
    private static final int LEAST_STORED = 1 << 16;

    private record Entry(Stored stored, int length) {}

    private final SpillStore store;
    private final List<Entry> entries = new ArrayList<>();
    private final ByteList pending = new ByteList();
    private long size;

    Spool(SpillStore store) {
        this.store = store;
    }

    /** Takes over an array. */
    void add(byte[] bytes) {
        size += bytes.length;
        if (bytes.length >= LEAST_STORED) {
            storePending();
            entries.add(store(bytes));
        } else {
            pending.append(bytes);
            if (pending.size() >= LEAST_STORED) {
                storePending();
            }
        }
    }

    void addFirst(byte[] bytes) {
        size += bytes.length;
        entries.add(0, store(bytes));
    }

    private void storePending() {
        if (pending.size() > 0) {
            entries.add(store(pending.toArray()));
            pending.clear();
        }
    }

    private Entry store(byte[] bytes) {
        return new Entry(store.put(ByteBuffer.wrap(bytes)), bytes.length);
    }

    long size() {
        return size;
    }

    @Override
    public Iterator<byte[]> iterator() {
        storePending();
        return entries.stream()
                .map(entry -> entry.stored().readArray(entry.length()))
                .iterator();
    }
}
