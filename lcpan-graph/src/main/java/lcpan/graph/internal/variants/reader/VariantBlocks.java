package lcpan.graph.internal.variants.reader;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineBlocks;
import lcpan.graph.internal.variants.bcf.BcfBlocks;
import lcpan.graph.internal.variants.index.IndexedVariants;
import lcpan.graph.internal.variants.records.Route;
import org.jspecify.annotations.Nullable;

/** One VCF or BCF as blocks of VCF text: the header, and then at least every record that a route takes. */
final class VariantBlocks implements AutoCloseable {
    private final Input input;
    private final LineBlocks file;
    private final @Nullable BcfBlocks bcf;
    private final List<String> indexedContigs;

    private VariantBlocks(Input input, LineBlocks file, @Nullable BcfBlocks bcf, List<String> indexedContigs) {
        this.input = input;
        this.file = file;
        this.bcf = bcf;
        this.indexedContigs = indexedContigs;
    }

    /**
     * Opens a file, whose format is told from its content.
     *
     * @param routing where the records of a contig go, or null if every record is wanted and an index is of no use
     * @param infoKeys the INFO keys that are read. The text of a BCF has no others.
     * @param formatKeys the same for FORMAT
     * @param wantsSample is asked once for each sample of a BCF, whose text has columns only for those accepted
     */
    static VariantBlocks open(
            Input file,
            @Nullable Function<String, List<Route>> routing,
            Set<String> infoKeys,
            Set<String> formatKeys,
            Predicate<String> wantsSample,
            Workers workers,
            ProgressListener progress,
            Consumer<String> warnings) {
        Optional<IndexedVariants> indexed =
                routing == null ? Optional.empty() : IndexedVariants.open(file, routing, warnings);
        Input input = indexed.isPresent() ? indexed.get().excerpt() : file;
        List<String> contigs = indexed.isPresent() ? indexed.get().contigs() : List.of();
        LineBlocks blocks = LineBlocks.openTextOrBcf(input, LineBlocks.LongLines.WHOLE, workers, progress);
        if (!blocks.isBcf()) {
            return new VariantBlocks(input, blocks, null, contigs);
        }
        try {
            BcfBlocks bcf = new BcfBlocks(input, blocks.bytes(), infoKeys, formatKeys, wantsSample, workers);
            return new VariantBlocks(bcf.input(), blocks, bcf, contigs);
        } catch (RuntimeException e) {
            blocks.close();
            throw e;
        }
    }

    /** The input as messages should name it. It counts the records of a BCF, and has no numbers behind an index. */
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
        return bcf == null ? file.next() : bcf.next();
    }

    @Override
    public void close() {
        file.close();
    }
}
