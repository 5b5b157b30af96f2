package lcpan.graph.internal.variants.reader;

import java.util.List;
import java.util.Optional;
import lcpan.core.internal.io.text.Setting;
import lcpan.graph.internal.variants.records.RecordBatch;

/** Is shown the text of each header and record as it is read, for a command that writes the records again. */
public interface RecordKeeper {
    /** Where a run has a keeper, BCF is decoded with QUAL, all filters and all of INFO. */
    Setting<Optional<RecordKeeper>> SETTING = new Setting<>("RecordKeeper", "keeper", Optional.empty());

    /** Takes the header lines of the next file. */
    void keepHeader(List<String> lines);

    /**
     * Takes a block of lines on any thread, with the batches that were made of it. The step that is returned is then
     * run on the reading thread, in the order of the blocks.
     */
    Runnable keepBlock(byte[] text, int from, int to, List<RecordBatch> batches);
}
