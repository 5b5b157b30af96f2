package lcpan.cli.graph;

import java.nio.file.Path;
import lcpan.cli.shell.ProgressDisplay;
import lcpan.cli.shell.RunOptions;
import lcpan.cli.shell.Version;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.graph.GraphBuilder;
import lcpan.graph.internal.settings.BuilderAccess;
import lcpan.graph.internal.tools.view.Locus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lcpan view}. */
@Command(
        name = "view",
        versionProvider = Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        header = "Draws a region of the graph that build would make, as SVG.",
        description = "Shows the reference's segments with their core boundaries and positions, and each allele as a"
                + " bubble coloured by its kind. With indexes (.fai, and .tbi or .csi), only"
                + " what is near the region is read.%n",
        footerHeading = "%nExample:%n",
        footer = "  lcpan view -r ref.fa -v vars.vcf.gz --region chr20:1,000,001-1,000,500 -o locus.svg")
final class ViewCommand implements Runnable {
    @Mixin
    private SourceOptions sources;

    @Option(
            names = "--region",
            required = true,
            paramLabel = "CONTIG[:START-END]",
            description = "What to draw (1-based), up to " + Locus.MOST_BASES + " bases.")
    private String region;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The picture (default: standard output).")
    private Path output = Path.of("-");

    @Mixin
    private LayoutOptions layoutOptions;

    @Mixin
    private RunOptions run;

    @Override
    public void run() {
        GraphBuilder builder = sources.builder().threads(run.threads()).addRegion(region);
        layoutOptions.applyTo(builder);
        run.requireValid(builder::validate);
        try (Output picture = Output.open(output, sources.inputs(run));
                ProgressDisplay progress = run.newProgress()) {
            String svg = Locus.draw(BuilderAccess.settingsOf(builder), progress, run.warnings(progress));
            OrderedWriter.writeAll(picture, svg);
        }
    }
}
