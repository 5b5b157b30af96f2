package lcpan.graph.internal.variants.index;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import lcpan.core.internal.io.input.Input;
import lcpan.graph.internal.format.bgzf.BgzfExcerpt;
import lcpan.graph.internal.format.bgzf.BgzfFile;
import lcpan.graph.internal.format.bgzf.Indexes;
import lcpan.graph.internal.format.bgzf.UnusableIndexException;
import lcpan.graph.internal.variants.records.Route;

/**
 * What some routes need of a bgzipped VCF or a BCF, found through its .csi or its .tbi.
 *
 * @param excerpt a smaller file of the same format: the header, every record that the routes take, and some others
 * @param contigs all the contigs that the whole file has records for
 */
public record IndexedVariants(Input excerpt, List<String> contigs) {
    private static final List<String> SUFFIXES = List.of(".csi", ".tbi");

    /**
     * Gives nothing if no index fits the file. All tests of the index are made here, before any record is handed on, so
     * the caller can still read the whole file instead.
     */
    public static Optional<IndexedVariants> open(
            Input variants, Function<String, List<Route>> routing, Consumer<String> warnings) {
        for (String suffix : SUFFIXES) {
            Optional<Path> index = Indexes.beside(variants, suffix, warnings);
            if (index.isPresent()) {
                try {
                    return open(variants, BinningIndex.read(index.get()), routing);
                } catch (UnusableIndexException e) {
                    Indexes.passOver(index.get().toString(), String.valueOf(e.getMessage()), warnings);
                } catch (IOException e) {
                    throw variants.unreadable(e);
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<IndexedVariants> open(
            Input variants, BinningIndex index, Function<String, List<Route>> routing) throws IOException {
        BgzfFile file = new BgzfFile(variants);
        boolean handedOn = false;
        try {
            RecordProbe probe = new RecordProbe(variants, file);
            if (!file.hasEndMarker()) {
                // The fault is the file's and not the index's, and reading the whole file will report it.
                return Optional.empty();
            }
            ExcerptPlan plan = new ExcerptPlan(index, probe, routing);
            Input excerpt = variants.excerpt(new BgzfExcerpt(file, plan.ranges));
            handedOn = true;
            return Optional.of(new IndexedVariants(excerpt, plan.names));
        } finally {
            if (!handedOn) {
                file.close();
            }
        }
    }
}
