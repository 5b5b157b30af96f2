package lcpan.core;

/** Hears how far a job has come. It is called on the thread that started the job. */
public interface ProgressListener {
    /** The size of a step that reads a pipe. */
    long UNKNOWN = -1;

    /** A listener that does nothing. */
    ProgressListener SILENT = new ProgressListener() {
        @Override
        public void begin(String step, long totalBytes) {}

        @Override
        public void advance(long bytes) {}
    };

    /**
     * Starts a step, which ends the step before it.
     *
     * @param step the name of the input that the step works through
     * @param totalBytes the size of that input as it is stored, or {@link #UNKNOWN}
     */
    void begin(String step, long totalBytes);

    /**
     * Reports work within the current step.
     *
     * @param bytes how many more bytes of the input are done
     */
    void advance(long bytes);
}
