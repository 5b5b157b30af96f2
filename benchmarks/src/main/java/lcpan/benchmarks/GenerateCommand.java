package lcpan.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lcpan.benchmarks.workload.Genome;
import lcpan.benchmarks.workload.Workload;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.Sequence;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "generate",
        sortOptions = false,
        description = {
            "Repeats a real FASTA as contigs chr1, chr2, ..., and writes seeded variants on them.",
            "An output may be a pipe, or - for standard output. A name ending in .gz is bgzipped."
                    + " Outputs of separate runs match if source, shape and seed do."
        },
        footer = {
            "%nExamples:",
            "  benchmarks/run generate 20.fa -n 4 --fasta ref.fa --dense dense.vcf",
            "  benchmarks/run generate 20.fa --human --sv - | wc -c"
        })
final class GenerateCommand implements Runnable {
    private static final Path STANDARD_OUTPUT = Path.of("-");

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SOURCE", description = "A FASTA of real sequence. Its records are joined.")
    Path source;

    @Option(
            names = "--fasta",
            paramLabel = "OUT",
            description = "Write the reference, and beside a plain file its .fai.")
    @Nullable
    Path fasta;

    @Option(names = "--dense", paramLabel = "OUT", description = "Write a SNP or short indel every 35 bp.")
    @Nullable
    Path dense;

    @Option(
            names = "--sv",
            paramLabel = "OUT",
            description = "Write a record every 200 bp, 1 in 250 with long alleles.")
    @Nullable
    Path sv;

    @Option(names = "--cohort", paramLabel = "OUT", description = "Write the dense sites with 300 phased samples.")
    @Nullable
    Path cohort;

    @Option(
            names = {"-n", "--contigs"},
            paramLabel = "N",
            description = "Shape: N copies of the source (default: 1).")
    @Nullable
    Integer copies;

    @Option(names = "--lengths", paramLabel = "BASES", split = ",", description = "Shape: contigs of these lengths.")
    @Nullable
    List<Integer> lengths;

    @Option(names = "--human", description = "Shape: 24 contigs, 3.1 Gb in all, the largest 250 Mb.")
    boolean human;

    @Option(names = "--seed", paramLabel = "N", description = "Picks the variants (default: 1).")
    long seed = 1;

    @Option(
            names = {"-t", "--threads"},
            paramLabel = "N",
            description = "Default: all cores. The bytes are the same.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public void run() {
        checkUsage();
        try (Workers workers = new Workers(threads)) {
            PackedDna bases = Genome.readSource(Libdeflate.input(source), workers);
            Genome genome = new Genome(bases, contigLengths(bases.length()));
            // The variants come first, since that is the order in which a build reads its pipes.
            write(dense, workers, out -> Workload.DENSE.write(genome, seed, out));
            write(sv, workers, out -> Workload.SV.write(genome, seed, out));
            write(cohort, workers, out -> Workload.COHORT.write(genome, seed, out));
            write(fasta, workers, genome::writeFasta);
            if (fasta != null && isPlainFile(fasta)) {
                write(Path.of(fasta + ".fai"), workers, genome::writeIndex);
            }
        }
    }

    private void checkUsage() {
        List<Path> outputs =
                Stream.of(fasta, dense, sv, cohort).filter(Objects::nonNull).toList();
        require(!outputs.isEmpty(), "Give at least one of --fasta, --dense, --sv and --cohort.");
        require(
                outputs.stream()
                                .map(path -> path.toAbsolutePath().normalize())
                                .distinct()
                                .count()
                        == outputs.size(),
                "Give each output a place of its own.");
        require(
                Collections.frequency(List.of(copies != null, lengths != null, human), true) <= 1,
                "Give only one of --contigs, --lengths and --human.");
        require(threads > 0 && (copies == null || copies > 0), "--threads and --contigs must be at least 1.");
        require(
                lengths == null || lengths.stream().allMatch(length -> length > 0 && length <= Sequence.MAX_LENGTH),
                "--lengths must be from 1 to " + Sequence.MAX_LENGTH + ".");
    }

    private void require(boolean holds, String remedy) {
        if (!holds) {
            throw new ParameterException(spec.commandLine(), remedy);
        }
    }

    private List<Integer> contigLengths(int sourceLength) {
        if (lengths != null) {
            return lengths;
        }
        return human ? Genome.HUMAN_LENGTHS : Collections.nCopies(copies == null ? 1 : copies, sourceLength);
    }

    private static boolean isPlainFile(Path path) {
        return !path.equals(STANDARD_OUTPUT)
                && Files.isRegularFile(path)
                && !path.toString().matches("/dev/(stdout|fd/.*)|.*\\.b?gz");
    }

    private void write(@Nullable Path path, Workers workers, Consumer<OrderedWriter> content) {
        if (path == null) {
            return;
        }
        try (Output output = Output.open(path, List.of(Libdeflate.input(source)))) {
            OrderedWriter writer = new OrderedWriter(output, workers, Libdeflate.CODEC::newDeflater);
            content.accept(writer);
            writer.finish();
            output.commit();
        }
    }
}
