package lcpan.dct.internal.jobs;

import java.util.List;
import java.util.Set;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.deflate.DeflateCodec;
import lcpan.core.internal.io.fasta.FastaReader;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.dct.internal.analysis.count.Counting;
import lcpan.dct.internal.analysis.levels.LevelCensus;
import lcpan.dct.internal.analysis.levels.LevelStats;
import lcpan.dct.internal.lcpfile.CoreEncoder;
import lcpan.dct.internal.lcpfile.CoreWriter;
import lcpan.dct.internal.parse.Detail;
import lcpan.dct.internal.parse.ParseSettings;

/**
 * The jobs of lcptools on the cores of an input: measure, list or save them. An instance serves one job, since the
 * input is read once.
 */
public final class CoreJobs {
    private final CoreInput source;
    private final ParseSettings settings;
    private final Workers workers;
    private final ProgressListener progress;
    private final InputTotals totals = new InputTotals();

    /** For saved cores, the settings must be the file's. */
    public CoreJobs(CoreInput source, ParseSettings settings, Workers workers, ProgressListener progress) {
        this.source = source;
        this.settings = settings;
        this.workers = workers;
        this.progress = progress;
    }

    /** The counts of what was parsed, which are all zero for saved cores. */
    public InputTotals totals() {
        return totals;
    }

    /** Measures the levels from the input's lowest up to {@code topLevel}. */
    public List<LevelStats> measure(int topLevel, Counting counting) {
        LevelCensus census = new LevelCensus(settings, source.lowestLevel(), topLevel, counting);
        Detail detail = counting == Counting.OFF ? Detail.ENDS : Detail.LABELS;
        run(new CoreFeed<>(settings, topLevel, detail, census::newSink, sink -> sink, sink -> {}));
        return census.finish();
    }

    /** Writes the cores of a level as BED, and returns their number. The output is the caller's to commit. */
    public long writeBed(int level, Set<BedColumn> extraColumns, Output output, DeflateCodec codec) {
        OrderedWriter writer = new OrderedWriter(output, workers, codec::newDeflater);
        long[] cores = {0};
        run(new CoreFeed<>(
                settings,
                level,
                Detail.LABELS,
                () -> new BedLines(settings, level, extraColumns),
                BedLines::take,
                lines -> {
                    cores[0] += lines.count();
                    writer.submit(lines);
                }));
        writer.finish();
        return cores[0];
    }

    /** Writes the cores of a level as an .lcp file, and returns its size. The output is the caller's to commit. */
    public long save(int level, Output output) {
        CoreWriter writer = new CoreWriter(settings, level, output::write);
        run(new CoreFeed<>(
                settings, level, Detail.LABELS, () -> new CoreEncoder(level), CoreEncoder::take, writer::write));
        return writer.finish();
    }

    private void run(CoreFeed<?, ?> feed) {
        Input input = source.input();
        if (source.saved().isPresent()) {
            progress.begin(
                    input.name(),
                    input.file().map(file -> file.toFile().length()).orElse(ProgressListener.UNKNOWN));
            feed.load(source.saved().get(), progress);
        } else {
            FastaReader<?> reader = FastaReader.ofRecords(input, settings.alphabet(), workers);
            feed.parse(workers, consumer -> totals.read(reader, progress, consumer));
        }
    }
}
