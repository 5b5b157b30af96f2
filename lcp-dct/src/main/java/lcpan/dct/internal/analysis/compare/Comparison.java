package lcpan.dct.internal.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import lcpan.core.Alphabet;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Batches;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.fasta.FastaReader;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.dct.internal.analysis.count.Counting;
import lcpan.dct.internal.analysis.sketch.KmerOrder;
import lcpan.dct.internal.analysis.sketch.KmerSet;
import lcpan.dct.internal.analysis.sketch.Minimizers;
import lcpan.dct.internal.analysis.sketch.Mutation;
import lcpan.dct.internal.analysis.sketch.OpenSyncmers;
import lcpan.dct.internal.analysis.sketch.RangeInRun;
import lcpan.dct.internal.jobs.InputTotals;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.Detail;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.dct.internal.parse.RunRange;
import org.jspecify.annotations.Nullable;

/** Applies several ways of picking to the same DNA, and to a mutated copy of it. An instance serves one input. */
public final class Comparison {
    private static final int K = 15;
    private static final int MINIMIZER_WINDOW = 10;
    private static final int SYNCMER_S = 4;
    private static final int BATCH_LETTERS = 1 << 17;

    private final ParseSettings settings;
    private final Counting counting;
    private final List<Method> methods = new ArrayList<>();
    private final InputTotals totals = new InputTotals();
    private int topLevel = 1;
    private long runs;

    /** The alphabet must be DNA. */
    public Comparison(ParseSettings settings, Counting counting) {
        this.settings = settings;
        this.counting = counting;
    }

    public void addMinimizers(KmerOrder order) {
        methods.add(new LocalMethod("minimizer", () -> new Minimizers(K, MINIMIZER_WINDOW, order), counting));
    }

    public void addSyncmers(KmerOrder order) {
        methods.add(new LocalMethod("syncmer", () -> new OpenSyncmers(K, SYNCMER_S, order), counting));
    }

    public void addHittingSet(KmerSet kmers) {
        methods.add(new LocalMethod("uhs", () -> kmers, counting));
    }

    public void addLcp(int level) {
        topLevel = Math.max(topLevel, level);
        methods.add(new LocalMethod("lcp-" + level, () -> new CorePicker(settings, level), counting));
    }

    public void addMinHash(int sketchSize) {
        methods.add(new MinHashMethod(sketchSize));
    }

    public InputTotals totals() {
        return totals;
    }

    /** The figures of each method, in the order of adding. */
    public List<MethodStats> run(Input input, @Nullable Mutation mutation, Workers workers, ProgressListener progress) {
        Climber prober = settings.newClimber(topLevel, Detail.ENDS);
        Batches<Chunk, List<Runnable>> batches = new Batches<>(
                workers,
                BATCH_LETTERS,
                batch -> methods.stream().map(method -> method.pick(batch)).toList(),
                steps -> steps.forEach(Runnable::run));
        totals.read(FastaReader.ofRecords(input, Alphabet.DNA, workers), progress, contig -> {
            PackedDna dna = (PackedDna) settings.strand(contig.sequence());
            split(dna, mutation == null ? null : mutation.apply(dna, totals.sequences()), prober, batches);
        });
        batches.finish();
        return methods.stream().map(Method::finish).toList();
    }

    /**
     * Splits a sequence into chunks where the parse would. That is never inside a long tandem repeat, which each chunk
     * would have to parse whole.
     */
    private void split(PackedDna dna, @Nullable PackedDna mutant, Climber prober, Batches<Chunk, ?> batches) {
        List<RunRange> ranges = RunRange.split(dna, 0, dna.length(), BATCH_LETTERS, prober);
        int runStart = 0;
        for (int i = 0; i < ranges.size(); i++) {
            RunRange range = ranges.get(i);
            if (range.opensRun()) {
                runStart = range.from();
                runs++;
            }
            int to = range.closesRun() ? range.to() : ranges.get(i + 1).from();
            RangeInRun own = new RangeInRun(runStart, dna.runEnd(runStart), range.from(), to);
            batches.add(new Chunk(dna, mutant, runs, own), to - range.from());
        }
    }
}
