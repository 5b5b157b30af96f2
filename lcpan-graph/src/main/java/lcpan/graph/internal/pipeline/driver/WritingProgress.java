package lcpan.graph.internal.pipeline.driver;

import lcpan.core.ProgressListener;

/**
 * Holds back the progress of reading the FASTA. Reading a contig takes far less time than writing its graph, so its
 * bytes are reported bit by bit as that graph is written.
 */
final class WritingProgress implements ProgressListener {
    private final ProgressListener shown;
    private long unreported;
    private long outputLeft;

    WritingProgress(ProgressListener shown) {
        this.shown = shown;
    }

    @Override
    public void begin(String step, long totalBytes) {
        shown.begin(step, totalBytes);
    }

    @Override
    public void advance(long bytes) {
        unreported += bytes;
    }

    void expect(long outputBytes) {
        outputLeft = outputBytes;
    }

    void wrote(long outputBytes) {
        long share = outputBytes >= outputLeft ? unreported : (long) ((double) unreported * outputBytes / outputLeft);
        outputLeft -= outputBytes;
        unreported -= share;
        shown.advance(share);
    }
}
