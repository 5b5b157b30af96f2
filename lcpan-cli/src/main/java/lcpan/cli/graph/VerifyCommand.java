package lcpan.cli.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lcpan.cli.shell.Json;
import lcpan.cli.shell.ProgressDisplay;
import lcpan.cli.shell.RunOptions;
import lcpan.cli.shell.Table;
import lcpan.cli.shell.Version;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.GraphBuilder;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import lcpan.graph.internal.settings.BuilderAccess;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.tools.verify.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lcpan verify}. */
@Command(
        name = "verify",
        versionProvider = Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        header = "Checks any tool's graph against its FASTA and VCFs.",
        description = {
            "Checks that links and paths name existing segments, sequences are DNA, no link repeats, path steps follow"
                    + " links, each contig has a path that spells it, and each usable allele and each pair of adjacent"
                    + " alleles is a walk. Alleles are judged by spelling, so any layout passes. Give the input options"
                    + " that the graph was built with. Prints counts and the first failures, and exits 1 on any.%n"
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  lcpan verify out.gfa -r ref.fa -v vars.vcf.gz",
            "  lcpan verify out.gfa -r ref.fa -v cohort.bcf --samples all",
            "  lcpan verify expanded.gfa.gz -r ref.fa -v vars.vcf.gz --no-pairs",
            "  lcpan verify other.gfa -r ref.fa -v vars.vcf.gz --ref-sample GRCh38 --region chr20"
        })
final class VerifyCommand implements Runnable {
    @Mixin
    private InspectOptions inspect;

    @Mixin
    private SourceOptions sources;

    @Option(
            names = "--region",
            paramLabel = "CONTIG[:START-END]",
            description = "Expect only this contig, or this range that the graph was built for. Repeatable.")
    private List<String> regions = new ArrayList<>();

    @Option(names = "--skip-masked", description = "Expect no runs of N, and no allele that reaches into one.")
    private boolean skipMasked;

    @Option(
            names = "--no-pairs",
            description = "Leave out pairs of alleles, which an --expanded graph does not promise.")
    private boolean noPairs;

    @Option(
            names = "--ref-sample",
            paramLabel = "NAME",
            description = "The sample whose paths are the reference (default: the header's RS tag). A path named as a"
                    + " contig always is.")
    private String referenceSample = "";

    @Option(
            names = "--samples",
            paramLabel = SampleLists.LABEL,
            description =
                    "Compare each path of these samples with its genotypes, and look for missing and unexpected ones.")
    private @Nullable String samples;

    @Option(
            names = "--unphased",
            paramLabel = "error|as-written",
            description = "What to do with an unphased heterozygous call (default: error).")
    private String unphased = "error";

    @Mixin
    private RunOptions run;

    @Override
    public void run() {
        Input input = Libdeflate.input(inspect.graph);
        List<Input> inputs = sources.inputs(run);
        inputs.add(input);
        inputs.addAll(SampleLists.inputs(samples));
        run.requireOneStandardInput(inputs);
        Settings settings = settings();
        Verifier.Report report;
        try (Output out = Output.open(inspect.output, inputs)) {
            Verifier.Rules rules = new Verifier.Rules(referenceSample, skipMasked, !noPairs, "all".equals(samples));
            try (ProgressDisplay progress = run.newProgress()) {
                report = Verifier.verify(input, settings, rules, progress, run.warnings(progress));
            }
            OrderedWriter.writeAll(out, counts(report));
        }
        if (report.failed() > 0) {
            throw input.error(failures(report));
        }
        run.say(input.name() + " passes" + (sources.hasVariants() ? "." : ", but without -v no allele was checked."));
    }

    private Settings settings() {
        GraphBuilder builder =
                sources.builder().threads(run.threads()).acceptUnphased(SampleLists.acceptsUnphased(unphased, run));
        regions.forEach(builder::addRegion);
        if (samples != null) {
            SampleLists.choose("--samples", samples, builder, run);
        }
        run.requireValid(builder::validate);
        return BuilderAccess.settingsOf(builder);
    }

    private String counts(Verifier.Report report) {
        if (inspect.format == Table.Format.JSON) {
            return json(report);
        }
        boolean tsv = inspect.format == Table.Format.TSV;
        Function<Long, String> number = tsv ? Object::toString : MessageText::count;
        Table table = new Table().add(List.of("check", "checked", "failed"));
        for (Verifier.Outcome check : report.outcomes()) {
            table.add(List.of(
                    tsv ? check.key() : check.claim(), number.apply(check.checked()), number.apply(check.failed())));
        }
        return tsv ? table.tsv() : table.aligned();
    }

    private static String json(Verifier.Report report) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("passed", report.failed() == 0);
        for (Verifier.Outcome check : report.outcomes()) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("checked", check.checked());
            fields.put("failed", check.failed());
            fields.put("first_failures", check.firstFailures());
            json.put(check.key(), fields);
        }
        json.put("unplaced_alleles", report.unplacedAlleles());
        return Json.of(json);
    }

    private static String failures(Verifier.Report report) {
        StringBuilder text = new StringBuilder(MessageText.count(report.failed(), "failure") + ".");
        for (Verifier.Outcome check : report.outcomes()) {
            long failed = check.failed();
            if (failed > 0) {
                text.append("\n")
                        .append(check.claim())
                        .append(": ")
                        .append(MessageText.count(failed))
                        .append(" failed");
                text.append(failed > check.firstFailures().size() ? ". The first:" : ":");
                check.firstFailures().forEach(failure -> text.append("\n  ").append(failure));
            }
        }
        if (report.unplacedAlleles() > 0) {
            text.append("\nNot checked, since their reference path is missing or wrong: ");
            text.append(MessageText.count(report.unplacedAlleles(), "allele")).append('.');
        }
        return text.toString();
    }
}
