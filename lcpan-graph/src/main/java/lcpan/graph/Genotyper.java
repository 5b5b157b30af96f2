package lcpan.graph;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import lcpan.core.LcpException;
import lcpan.core.internal.concurrent.Interrupts;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.io.text.Setting;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import lcpan.graph.internal.format.gaf.GafLine;
import lcpan.graph.internal.genotyping.driver.Genotyping;
import lcpan.graph.internal.genotyping.driver.Sample;
import lcpan.graph.internal.genotyping.model.PloidyTable;
import lcpan.graph.internal.settings.Settings;

/**
 * Genotypes the variants of a graph in new samples, from reads that were mapped to it. {@code lcpan genotype} is this
 * class behind a command line.
 *
 * <pre>{@code
 * GraphBuilder graph = new GraphBuilder(Path.of("ref.fa")).addVcf(Path.of("vars.vcf.gz")).gbz(true);
 * List<SampleSummary> samples = new Genotyper(graph)
 *         .addAlignments("HG002", Path.of("reads.gaf.gz"))
 *         .writeTo(Path.of("calls.vcf.gz"));
 * }</pre>
 *
 * <p>The graph's file is not read. The builder must have the inputs and the layout of the build that made it, and
 * {@link GraphBuilder#gbz} if that was a GBZ. Its threads, temporary folder and listeners serve here too. Failures are
 * those of {@link GraphBuilder}.
 */
public final class Genotyper {
    private final GraphBuilder graph;
    private final Map<String, List<Path>> alignments = new LinkedHashMap<>();
    private final Map<String, String> sexes = new HashMap<>();
    private UnaryOperator<Settings> options = UnaryOperator.identity();

    /** Starts from the builder of the graph, which is read anew at each run. */
    public Genotyper(GraphBuilder graph) {
        this.graph = graph;
    }

    /** Adds a GAF file, which may be compressed. The files of one sample are pooled, and samples keep their order. */
    public Genotyper addAlignments(String sample, Path gaf) {
        if (sample.isBlank() || sample.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException("a sample's name cannot be empty or hold a tab or line end, as "
                    + MessageText.quoted(sample) + " does.");
        }
        alignments.computeIfAbsent(sample, name -> new ArrayList<>()).add(gaf);
        return this;
    }

    /** Passes over alignments of a lower mapping quality. The default is 5. */
    public Genotyper minMapq(int quality) {
        return set(Genotyping.MIN_MAPQ, requireInRange(Genotyping.MIN_MAPQ, quality, 0, GafLine.UNKNOWN_QUALITY));
    }

    /** Sets the ploidy wherever no ploidy file gives another, from 1 to 32. The default is 2. */
    public Genotyper ploidy(int haplotypes) {
        return set(Genotyping.PLOIDY, requireInRange(Genotyping.PLOIDY, haplotypes, 1, PloidyTable.HIGHEST));
    }

    /** Names a file with the five columns that {@code bcftools call} takes: CHROM, FROM, TO, SEX and PLOIDY. */
    public Genotyper ploidyFile(Path table) {
        return set(Genotyping.PLOIDY_FILE, Optional.of(Input.of(table)));
    }

    /** Sets a sample's sex, as the ploidy file names it. */
    public Genotyper sex(String sample, String sex) {
        sexes.put(sample, sex);
        return this;
    }

    private <T> Genotyper set(Setting<T> setting, T value) {
        UnaryOperator<Settings> earlier = options;
        options = settings -> earlier.apply(settings).with(setting, value);
        return this;
    }

    private static int requireInRange(Setting<Integer> setting, int value, int least, int most) {
        if (value < least || value > most) {
            throw Message.of(setting, " must be from ", least, " to ", most, ", not ", value, ".")
                    .asBadSetting();
        }
        return value;
    }

    /** Writes the calls as VCF, whole or not at all. A name that ends in {@code .gz} gives BGZF. */
    public List<SampleSummary> writeTo(Path file) {
        return run(inputs -> Output.open(file, inputs));
    }

    /** Writes the calls to a stream, and leaves it open. */
    public List<SampleSummary> writeTo(OutputStream stream) {
        return run(inputs -> Output.to(stream));
    }

    private List<SampleSummary> run(Function<List<Input>, Output> opener) {
        Settings settings = options.apply(graph.settings());
        SettingChecks.requireValid(settings);
        if (alignments.isEmpty() || settings.get(Settings.VCFS).isEmpty()) {
            throw new IllegalArgumentException("genotyping needs both variants and alignments.");
        }
        List<Sample> samples = new ArrayList<>();
        alignments.forEach((name, files) -> samples.add(
                new Sample(name, files.stream().map(Libdeflate::input).toList(), sexes.getOrDefault(name, ""))));
        List<Input> inputs = settings.inputs();
        samples.forEach(sample -> inputs.addAll(sample.files()));
        settings.get(Genotyping.PLOIDY_FILE).ifPresent(inputs::add);
        if (inputs.stream().filter(Input::isStandardInput).count() > 1) {
            throw new LcpException("only one input can be standard input. Give the others as files or named pipes.");
        }
        return Interrupts.reportedDuring(() -> {
            try (Output calls = opener.apply(inputs);
                    Workers workers = new Workers(settings.get(Settings.THREADS))) {
                List<Genotyping.SampleReport> reports =
                        new Genotyping(settings, workers, graph.progress(), graph.warnings()).run(samples, calls);
                Interrupts.check();
                calls.commit();
                return reports.stream().map(SampleSummary::new).toList();
            }
        });
    }
}
