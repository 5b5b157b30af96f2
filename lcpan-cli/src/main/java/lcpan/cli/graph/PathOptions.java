package lcpan.cli.graph;

import java.util.List;
import lcpan.cli.shell.RunOptions;
import lcpan.core.internal.io.input.Input;
import lcpan.graph.GraphBuilder;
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
            paramLabel = SampleLists.LABEL,
            description = "Write a path for each haplotype of these samples. The file has a name on each line."
                    + " ^ means all the others.")
    private @Nullable String samples;

    @Option(
            names = "--cover",
            paramLabel = "N",
            description = "Add N made-up haplotypes that together take every allele (default: 64 for GBZ, else 0).")
    private @Nullable Integer cover;

    @Option(
            names = "--cover-samples",
            paramLabel = SampleLists.LABEL,
            description = "Learn from these samples which alleles the cover should keep together, but write no"
                    + " paths for them. Those of --samples are learnt from anyway.")
    private @Nullable String coverSamples;

    @Option(
            names = "--cover-frequency",
            paramLabel = "KEY",
            description = "The INFO key that has each allele's frequency, for the cover (default: counts, else AF).")
    private @Nullable String coverFrequency;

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
    private @Nullable String refSample;

    @Option(
            names = "--unphased",
            paramLabel = "error|as-written",
            description = "What to do with an unphased heterozygous call (default: error).")
    private String unphased = "error";

    @Option(names = "--no-paths", description = "Write no paths.")
    private boolean noPaths;

    boolean hasSamples() {
        return samples != null;
    }

    /** The file that lists the samples, if there is one. */
    List<Input> inputs() {
        return SampleLists.inputs(samples != null ? samples : coverSamples);
    }

    void applyTo(GraphBuilder builder, RunOptions run) {
        builder.acceptUnphased(SampleLists.acceptsUnphased(unphased, run))
                .walkLines(pathStyle == PathStyle.WALK)
                .omitPaths(noPaths);
        if (refSample != null) {
            builder.referenceSample(refSample);
        }
        if (coverFrequency != null) {
            builder.coverFrequency(coverFrequency);
        }
        if (cover != null) {
            builder.cover(cover);
        }
        if (samples != null && coverSamples != null) {
            throw run.badUsage(
                    "give --samples or --cover-samples, not both. The cover learns from the samples of either.");
        }
        if (samples != null) {
            SampleLists.choose("--samples", samples, builder, run);
        } else if (coverSamples != null) {
            SampleLists.choose("--cover-samples", coverSamples, builder.omitSamplePaths(true), run);
        }
    }
}
