package lcpan.cli.graph;

import java.nio.file.Path;
import java.util.List;
import lcpan.cli.shell.RunOptions;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineBlocks;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gfa.write.GfaSettings;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.pipeline.source.SourceSettings;
import lcpan.graph.internal.variants.genotypes.Samples;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which paths are written, and under what names. */
final class PathOptions {
    enum PathStyle {
        PANSN,
        WALK
    }

    @Option(
            names = "--samples",
            paramLabel = "all|NAME,...|@FILE",
            description = "Write a path for each haplotype of these samples. The file has a name on each line.")
    private @Nullable String samples;

    @Option(
            names = "--path-style",
            paramLabel = "pansn|walk",
            description = "P lines named SAMPLE#HAP#CONTIG (default), or the W lines of GFA 1.1.")
    private PathStyle pathStyle = PathStyle.PANSN;

    @Option(
            names = "--ref-sample",
            paramLabel = "NAME",
            description =
                    "Name the reference's paths as haplotype 0 of this sample, and put it in the header's RS tag.")
    private @Nullable String referenceSample;

    @Option(
            names = "--unphased",
            paramLabel = "error|as-written",
            description = "What to do with an unphased heterozygous call (default: error).")
    private String unphased = "error";

    @Option(names = "--no-paths", description = "Write no paths.")
    private boolean noPaths;

    GfaSettings gfaSettings(boolean rgfa, RunOptions run) {
        if (referenceSample != null && !Samples.fitsPathName(referenceSample)) {
            throw run.badUsage("--ref-sample needs a name without spaces, quotes or #.");
        }
        if (noPaths && (samples != null || referenceSample != null)) {
            throw run.badUsage("--no-paths leaves no path for --samples or --ref-sample to name.");
        }
        return new GfaSettings(rgfa, !noPaths, pathStyle == PathStyle.WALK, referenceSample);
    }

    /** The file that lists the samples, if there is one. */
    List<Input> inputs() {
        return samples != null && samples.startsWith("@")
                ? List.of(Input.of(Path.of(samples.substring(1))))
                : List.of();
    }

    void chooseSamples(SourceSettings settings, LayoutSettings layoutSettings, RunOptions run) {
        settings.acceptUnphased = unphased.equalsIgnoreCase("as-written");
        if (!settings.acceptUnphased && !unphased.equalsIgnoreCase("error")) {
            throw run.badUsage("--unphased takes error or as-written, not " + MessageText.quoted(unphased) + ".");
        }
        if (samples == null) {
            return;
        }
        if (layoutSettings.expanded()) {
            throw run.badUsage(
                    "--samples cannot go with --expanded: that graph has no walk for two variants in one core.");
        }
        if (samples.equals("all")) {
            settings.samples = Samples.all();
            return;
        }
        List<String> listed =
                inputs().isEmpty() ? List.of(samples.split(",", -1)) : LineBlocks.readAll(inputs().get(0));
        List<String> names = listed.stream()
                .map(String::strip)
                .filter(name -> !name.isEmpty() && !name.startsWith("#"))
                .toList();
        if (names.isEmpty()) {
            throw run.badUsage("--samples names no sample.");
        }
        settings.samples = Samples.named(names);
    }
}
