package lcpan.cli.graph;

import lcpan.graph.GraphBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that decide a graph's segments and links. */
final class LayoutOptions {
    enum Preset {
        GIRAFFE
    }

    @Option(
            names = {"-l", "--level"},
            paramLabel = "N",
            description = "The LCP level, 1 to 20 (default: 5). Segments average 67 bases at 5,"
                    + " and 2.3 times more with each level.")
    private @Nullable Integer level;

    @Option(names = "--max-segment-length", paramLabel = "N", description = "Cut longer segments (default: 1024).")
    private @Nullable Integer maxSegmentLength;

    @Option(
            names = "--expanded",
            description = "Widen each edit to the nearest cores, so that the reference is cut at cores only.")
    private boolean expanded;

    @Option(
            names = "--skip-masked",
            description = "Leave runs of N out. Each run of bases between them gets its own path.")
    private boolean skipMasked;

    @Option(
            names = "--preset",
            paramLabel = "giraffe",
            description =
                    "Make the graph that vg giraffe maps to fastest: segments have at most 64 bases, and a GBZ marks"
                            + " its cover as made up. This changes the ids, so give it to genotype too.")
    private @Nullable Preset preset;

    void applyTo(GraphBuilder builder) {
        builder.expanded(expanded).skipMasked(skipMasked).giraffePreset(preset == Preset.GIRAFFE);
        if (level != null) {
            builder.level(level);
        }
        if (maxSegmentLength != null) {
            builder.maxSegmentLength(maxSegmentLength);
        }
    }
}
