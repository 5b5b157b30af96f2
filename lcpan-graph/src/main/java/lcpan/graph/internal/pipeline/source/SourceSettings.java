package lcpan.graph.internal.pipeline.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcpan.core.internal.io.input.Input;
import lcpan.graph.internal.variants.genotypes.Samples;
import lcpan.graph.internal.variants.spill.SpillStore;
import org.jspecify.annotations.Nullable;

/** What is read, and how. Set the fields, then hand it to {@link Sources}. */
public final class SourceSettings {
    private static final long IN_ORDER_BUDGET_BYTES = 64L << 20;

    public final Input reference;
    public final List<Input> vcfs = new ArrayList<>();

    /** The regions as users write them. With none, the whole reference is read. */
    public final List<String> regions = new ArrayList<>();

    /** Bases to read on each side of a range. */
    public int regionMargin;

    /** FASTA of {@code <INS>} sequences, by record ID. */
    public @Nullable Input insertions;

    /** A file with two contig names on each line: the VCF's, and then the FASTA's. */
    public @Nullable Input renames;

    public Samples samples = Samples.named(List.of());
    public boolean acceptUnphased;
    public boolean passOnly;
    public boolean breakends;
    public boolean skipMismatches;
    public boolean useHtsjdk;

    /** Whether the tally lists each skipped allele. */
    public boolean listSkipped;

    /** Whether each edit gets the frequency that INFO gives its allele. */
    public boolean keepFrequencies;

    public Path temporaryFolder = SpillStore.defaultFolder();
    public long memoryBudgetBytes = SpillStore.defaultBudgetBytes();

    public SourceSettings(Input reference) {
        this.reference = reference;
    }

    /**
     * Genotypes are read back in many small parts, so their store gets the whole budget. All else is read back once and
     * in order, and loses little time in a file.
     */
    public SpillStore newStore(boolean forGenotypes) {
        return new SpillStore(
                temporaryFolder, forGenotypes ? memoryBudgetBytes : Math.min(memoryBudgetBytes, IN_ORDER_BUDGET_BYTES));
    }

    public List<Input> inputs() {
        List<Input> inputs = new ArrayList<>(List.of(reference));
        inputs.addAll(vcfs);
        if (insertions != null) {
            inputs.add(insertions);
        }
        if (renames != null) {
            inputs.add(renames);
        }
        return inputs;
    }
}
