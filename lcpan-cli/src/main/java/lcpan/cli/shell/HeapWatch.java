package lcpan.cli.shell;

import java.util.concurrent.locks.LockSupport;

/**
 * Keeps a command's memory near what it needs. Java 17 collects old objects before it grows the heap. Newer versions
 * first grow it to its bound, which the launcher sets to most of the node's memory, so every finished chromosome would
 * stay resident. A full collection is quick here, since the heap holds few objects, most of them large arrays.
 */
final class HeapWatch extends Thread {
    /** The launcher sets this unless the user has chosen a heap or a collector. */
    private static final String PROPERTY = "lcpan.heap.watch";

    private static final int LAST_THRIFTY_JAVA = 21;
    private static final long NANOS_BETWEEN_LOOKS = 25_000_000;

    /** The launcher's larger young generation, which fills with garbage however little is live. */
    private static final long YOUNG_BYTES = 64L << 20;

    /** Up to here, the heap that the launcher starts with is enough. */
    private static final long LEAST_LIMIT_BYTES = 224L << 20;

    private HeapWatch() {
        super("lcpan-heap-watch");
        setDaemon(true);
    }

    static void startIfNeeded() {
        if (Runtime.version().feature() > LAST_THRIFTY_JAVA && System.clearProperty(PROPERTY) != null) {
            new HeapWatch().start();
        }
    }

    @Override
    public void run() {
        long limit = LEAST_LIMIT_BYTES;
        while (true) {
            LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
            if (usedBytes() > limit) {
                System.gc();
                // The limit never falls, since memory that was once used stays resident anyway.
                limit = Math.max(limit, usedBytes() * 13 / 10 + YOUNG_BYTES);
            }
        }
    }

    private static long usedBytes() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
