package lcpan.graph.internal.primitive;

import java.util.Iterator;
import java.util.NoSuchElementException;
import lcpan.core.internal.io.text.VarInts;

/** Reads {@link VarInts} from several arrays, as if they were one. */
public final class NumberReader extends VarInts.Reader {
    private final Iterator<byte[]> arrays;
    private byte[] bytes = {};
    private int at;

    public NumberReader(Iterator<byte[]> arrays) {
        this.arrays = arrays;
    }

    public boolean hasNext() {
        while (at == bytes.length && arrays.hasNext()) {
            bytes = arrays.next();
            at = 0;
        }
        return at < bytes.length;
    }

    @Override
    public int nextByte() {
        if (at == bytes.length && !hasNext()) {
            throw new NoSuchElementException();
        }
        return bytes[at++] & 0xFF;
    }
}
