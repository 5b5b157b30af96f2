package lcpan.graph.internal.variants.reader;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.bcf.BcfBlocks;
import lcpan.graph.internal.variants.callers.Callers;
import lcpan.graph.internal.variants.callers.Dialect;
import lcpan.graph.internal.variants.genotypes.SampleColumns;
import lcpan.graph.internal.variants.genotypes.Samples;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.Route;
import lcpan.graph.internal.variants.spill.SpillStore;
import lcpan.graph.internal.variants.vcf.InfoKey;
import lcpan.graph.internal.variants.vcf.VcfHeader;
import org.jspecify.annotations.Nullable;

/** Reads any number of VCFs, in any record order, and files their records by contig. */
public final class VcfReader {
    /** What a ##contig line of a file says. */
    public record DeclaredLength(Input file, String contig, long length) {}

    private final Settings settings;
    private final Map<String, PackedDna> insertions;
    private final Samples samples;
    private final Function<String, List<Route>> routing;
    private final SpillStore store;
    private final Workers workers;
    private final Optional<RecordKeeper> keeper;
    private final Map<String, List<RecordBatch>> batches = new LinkedHashMap<>();
    private final Set<String> contigs = new LinkedHashSet<>();
    private final List<DeclaredLength> declaredLengths = new ArrayList<>();
    private final Map<String, String> callers = new LinkedHashMap<>();
    private final Set<String> frequencyKeys = new LinkedHashSet<>();
    private long ambiguousLetters;
    private long line;

    /** {@code routing} says, on any thread, where the records of a contig go. */
    public VcfReader(
            Settings settings,
            Map<String, PackedDna> insertions,
            Samples samples,
            Function<String, List<Route>> routing,
            SpillStore store,
            Workers workers) {
        this.settings = settings;
        this.insertions = insertions;
        this.samples = samples;
        this.routing = routing;
        this.store = store;
        this.workers = workers;
        keeper = settings.get(RecordKeeper.SETTING);
    }

    /** Reads one file. With {@code regionsOnly}, an index may pass over the records that no route takes. */
    public void read(Input file, boolean regionsOnly, ProgressListener progress, Consumer<String> warnings) {
        Set<String> formatKeys = samples.isWanted() ? Set.copyOf(InfoKey.FORMAT_KEYS) : Set.of();
        try (VariantBlocks blocks = VariantBlocks.open(
                file,
                regionsOnly ? routing : null,
                keeper.isPresent() ? Set.of(BcfBlocks.WHOLE_SITES) : InfoKey.wanted(settings),
                formatKeys,
                samples::meet,
                workers,
                progress,
                warnings)) {
            for (String contig : blocks.indexedContigs()) {
                contigs.add(contig.strip());
            }
            read(blocks);
        }
    }

    private void read(VariantBlocks blocks) {
        Input input = blocks.input();
        try {
            VcfHeader header = new VcfHeader(input, keeper.isPresent() || settings.get(Settings.VALIDATE_WITH_HTSJDK));
            for (Block block = blocks.next(); block != null; block = blocks.next()) {
                int firstRecord = header.read(block);
                if (firstRecord < block.to()) {
                    readRecords(finishHeader(input, header), blocks, block, firstRecord);
                    return;
                }
                block.release();
            }
            header.requireWhole();
            finishHeader(input, header);
        } catch (LineProblem problem) {
            throw problem.in(input, line);
        }
    }

    /** Takes note of a header that has been read to its end. */
    private VcfFile finishHeader(Input input, VcfHeader header) {
        for (Map.Entry<String, Long> contig : header.contigLengths().entrySet()) {
            declaredLengths.add(new DeclaredLength(input, contig.getKey(), contig.getValue()));
        }
        if (keeper.isPresent()) {
            keeper.get().keepHeader(header.lines());
        }
        Dialect dialect = Dialect.of(
                header.descriptions(),
                settings.get(Settings.CALLER).map(Callers::named).orElse(null));
        if (dialect.isKnown()) {
            callers.put(input.name(), dialect.name());
        }
        if (settings.get(Settings.KEEP_FREQUENCIES)) {
            frequencyKeys.addAll(header.likelyFrequencyKeys());
        }
        return new VcfFile(input, header, dialect, settings, insertions, sampleColumns(input, header), routing, store);
    }

    private @Nullable SampleColumns sampleColumns(Input input, VcfHeader header) {
        if (!samples.isWanted()) {
            return null;
        }
        SampleColumns columns = new SampleColumns(header.samples(), samples.columnsIn(input, header.samples()));
        return columns.slots == 0 ? null : columns;
    }

    private void readRecords(VcfFile file, VariantBlocks blocks, Block first, int firstRecord) {
        line = file.header().lineCount() + 1;
        HtsjdkParser htsjdk = settings.get(Settings.VALIDATE_WITH_HTSJDK) ? new HtsjdkParser(file) : null;
        TaskQueue<BlockScan> scans = new TaskQueue<>(workers);
        Consumer<BlockScan> inOrder = this::file;
        for (Block next = first; next != null; next = blocks.next()) {
            Block block = next;
            int from = block == first ? firstRecord : block.from();
            scans.add(block.length(), () -> scan(file, htsjdk, block, from), inOrder);
        }
        scans.drain(inOrder);
    }

    private BlockScan scan(VcfFile file, @Nullable HtsjdkParser htsjdk, Block block, int from) {
        BlockScan scan;
        if (htsjdk == null) {
            scan = BlockScan.of(file, block.bytes(), from, block.to());
        } else {
            ByteList decoded = htsjdk.decode(block.bytes(), from, block.to());
            scan = BlockScan.of(file, decoded.bytes(), 0, decoded.size());
        }
        if (keeper.isPresent()) {
            scan.keeping = keeper.get().keepBlock(block.bytes(), from, block.to(), scan.batches);
        }
        block.release();
        return scan;
    }

    private void file(BlockScan scan) {
        for (RecordBatch batch : scan.batches) {
            batch.setFirstLine(line);
            batches.computeIfAbsent(batch.route().key(), key -> new ArrayList<>(1))
                    .add(batch);
        }
        if (scan.keeping != null) {
            scan.keeping.run();
        }
        contigs.addAll(scan.contigs);
        ambiguousLetters += scan.ambiguousLetters;
        line += scan.lines;
    }

    /** The batches of each route's key, in the order read. The caller may remove those that it has used. */
    public Map<String, List<RecordBatch>> batches() {
        return batches;
    }

    /** The contigs that records name, whether or not a route took them. */
    public Set<String> contigs() {
        return contigs;
    }

    /** By the name of each file whose caller is known, that caller's name. */
    public Map<String, String> callers() {
        return callers;
    }

    /** The INFO keys of the headers that may hold frequencies, for a message. */
    public Set<String> frequencyKeys() {
        return frequencyKeys;
    }

    public List<DeclaredLength> declaredLengths() {
        return declaredLengths;
    }

    /** How many letters of ALT alleles became N. */
    public long ambiguousLetters() {
        return ambiguousLetters;
    }
}
