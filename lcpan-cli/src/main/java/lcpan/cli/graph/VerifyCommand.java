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
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.GraphBuilder;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import lcpan.graph.internal.settings.BuilderAccess;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.tools.verify.Check;
import lcpan.graph.internal.tools.verify.Findings;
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
        Findings findings;
        try (Workers workers = run.newWorkers();
                Output out = Output.open(inspect.output, inputs)) {
            Verifier.Rules rules = new Verifier.Rules(referenceSample, skipMasked, !noPairs, "all".equals(samples));
            try (ProgressDisplay progress = run.newProgress()) {
                findings = Verifier.verify(input, settings, rules, workers, progress, run.warnings(progress));
            }
            OrderedWriter.writeAll(out, counts(findings));
        }
        if (findings.failed() > 0) {
            throw input.error(failures(findings));
        }
        if (samples != null && findings.checked(Check.SAMPLE_PATHS) == 0) {
            run.warn("no sample has a GT call here, so no sample path was checked.");
        }
        run.say(input.name() + " passes"
                + (settings.get(Settings.VCFS).isEmpty() ? ", but without -v no allele was checked." : "."));
    }

    private Settings settings() {
        GraphBuilder builder = sources.builder().acceptUnphased(SampleLists.acceptsUnphased(unphased, run));
        regions.forEach(builder::addRegion);
        if (samples != null) {
            SampleLists.choose("--samples", samples, builder, run);
        }
        run.requireValid(builder::validate);
        return BuilderAccess.settingsOf(builder);
    }

    private String counts(Findings findings) {
        if (inspect.format == Table.Format.JSON) {
            return json(findings);
        }
        boolean tsv = inspect.format == Table.Format.TSV;
        Function<Long, String> number = tsv ? Object::toString : MessageText::count;
        Table table = new Table().add(List.of("check", "checked", "failed"));
        for (Check check : Check.values()) {
            table.add(List.of(
                    tsv ? check.key() : check.claim(),
                    number.apply(findings.checked(check)),
                    number.apply(findings.failed(check))));
        }
        return tsv ? table.tsv() : table.aligned();
    }

    private static String json(Findings findings) {
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("passed", findings.failed() == 0);
        for (Check check : Check.values()) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("checked", findings.checked(check));
            fields.put("failed", findings.failed(check));
            fields.put("first_failures", findings.failures(check));
            report.put(check.key(), fields);
        }
        report.put("unplaced_alleles", findings.unplacedAlleles());
        return Json.of(report);
    }

    private static String failures(Findings findings) {
        StringBuilder text = new StringBuilder(MessageText.count(findings.failed(), "failure") + ".");
        for (Check check : Check.values()) {
            long failed = findings.failed(check);
            if (failed > 0) {
                text.append("\n")
                        .append(check.claim())
                        .append(": ")
                        .append(MessageText.count(failed))
                        .append(" failed");
                text.append(failed > Findings.KEPT ? ". The first:" : ":");
                findings.failures(check).forEach(failure -> text.append("\n  ").append(failure));
            }
        }
        if (findings.unplacedAlleles() > 0) {
            text.append("\nNot checked, since their reference path is missing or wrong: ");
            text.append(MessageText.count(findings.unplacedAlleles(), "allele")).append('.');
        }
        return text.toString();
    }
}
