package lcpan.cli.tools;

import java.util.EnumSet;
import java.util.Set;
import lcpan.cli.shell.ProgressDisplay;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.MessageText;
import lcpan.dct.internal.jobs.BedColumn;
import lcpan.dct.internal.jobs.CoreInput;
import lcpan.dct.internal.jobs.CoreJobs;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lcptools cores}. */
@Command(
        name = "cores",
        description = {
            "List the cores of one level as BED.",
            "The columns are the sequence's name, the start from 0, the end, and the label in"
                    + " hexadecimal. The rule, the"
                    + " bitstream and the letters follow in this order, if asked for. An .lcp file gives"
                    + " its own level or"
                    + " any above it. An output named .gz is compressed with bgzip."
        },
        footer = {
            "  lcptools cores genome.fa --level 5 > cores.bed",
            "  lcptools cores reads.fq.gz --level 3 --rule --sequence",
            "  lcptools cores genome.lcp --level 7 -o cores.bed.gz"
        })
final class CoresCommand extends ParsingCommand {
    @Option(
            names = {"-l", "--level"},
            paramLabel = "N",
            description = "From 1 to 20 (default: 5, or the level of an .lcp file).")
    private @Nullable Integer level;

    @Option(names = "--rule", description = "Add the rule: LMIN, LMAX, RINT or SSEQ.")
    private boolean rule;

    @Option(names = "--bitstream", description = "Add the bitstream, as 0s and 1s.")
    private boolean bitstream;

    @Option(names = "--sequence", description = "Add the letters of the parsed strand.")
    private boolean sequence;

    @Override
    Outcome execute(CoreInput source, ParseSettings settings, Workers workers, ProgressDisplay progress) {
        int chosen = level(level, source);
        if (sequence && source.saved().isPresent()) {
            throw source.input().error("an .lcp file holds no letters. Leave out --sequence, or give the FASTA.");
        }
        CoreJobs jobs = new CoreJobs(source, settings, workers, progress);
        try (Output output = open(outputPath)) {
            long cores = jobs.writeBed(chosen, extraColumns(), output, Libdeflate.CODEC);
            output.commit();
            return new Outcome(jobs.totals(), MessageText.count(cores, "core") + " at level " + chosen);
        }
    }

    private Set<BedColumn> extraColumns() {
        Set<BedColumn> columns = EnumSet.noneOf(BedColumn.class);
        if (rule) {
            columns.add(BedColumn.RULE);
        }
        if (bitstream) {
            columns.add(BedColumn.BITSTREAM);
        }
        if (sequence) {
            columns.add(BedColumn.SEQUENCE);
        }
        return columns;
    }
}
