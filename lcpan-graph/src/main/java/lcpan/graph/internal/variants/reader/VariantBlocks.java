package lcpan.graph.internal.variants.reader;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineBlocks;
import lcpan.graph.internal.variants.index.IndexedVcf;
import lcpan.graph.internal.variants.records.Route;
import org.jspecify.annotations.Nullable;

/** One variant file as blocks of VCF text: the header, and then at least every record that a route takes. */
final class VariantBlocks implements AutoCloseable {
    private final Input input;
    private final LineBlocks blocks;
    private final List<String> indexedContigs;

    private VariantBlocks(Input input, LineBlocks blocks, List<String> indexedContigs) {
        this.input = input;
        this.blocks = blocks;
        this.indexedContigs = indexedContigs;
    }

    /** {@code routing} is null if every record is wanted, so that an index is of no use. */
    static VariantBlocks open(
            Input file,
            @Nullable Function<String, List<Route>> routing,
            Workers workers,
            ProgressListener progress,
            Consumer<String> warnings) {
        Optional<IndexedVcf> indexed = routing == null ? Optional.empty() : IndexedVcf.open(file, routing, warnings);
        Input input = indexed.isPresent() ? indexed.get().excerpt() : file;
        return new VariantBlocks(
                input,
                LineBlocks.open(input, LineBlocks.LongLines.WHOLE, workers, progress),
                indexed.isPresent() ? indexed.get().contigs() : List.of());
    }

    /** The input as messages should name it, which has no line numbers if parts of it are passed over. */
    Input input() {
        return input;
    }

    /** The contigs that an index lists, of which some may never appear in a block. */
    List<String> indexedContigs() {
        return indexedContigs;
    }

    /** The next block of whole lines, or null at the end. */
    @Nullable
    Block next() {
        return blocks.next();
    }

    @Override
    public void close() {
        blocks.close();
    }
}
