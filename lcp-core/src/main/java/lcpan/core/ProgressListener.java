package lcpan.core;

/** Hears how far a run has come. It is called on one thread. */
public interface ProgressListener {
    long UNKNOWN = -1;

    ProgressListener SILENT = new ProgressListener() {
        @Override
        public void begin(String step, long totalBytes) {}

        @Override
        public void advance(long bytes) {}
    };

    /** Starts a step over so many bytes of input, or {@link #UNKNOWN}, and ends the step before it. */
    void begin(String step, long totalBytes);

    void advance(long bytes);
}
