package lcpan.graph.internal.tools.verify;

/**
 * A list of lengths of which only a hash is kept, since a path may have millions of steps. The hash is a polynomial, so
 * the lists of a path's chunks can be made apart and then joined.
 */
final class LengthList {
    private static final long BASE = 0x9E37_79B9_7F4A_7C15L;

    private long hash;

    /** The base to the power of the list's size. */
    private long scale = 1;

    void add(long length) {
        hash = hash * BASE + length;
        scale *= BASE;
    }

    void addAll(LengthList later) {
        hash = hash * later.scale + later.hash;
        scale *= later.scale;
    }

    boolean isSameAs(LengthList other) {
        return hash == other.hash && scale == other.scale;
    }
}
