package lcpan.cli.graph;

import lcpan.cli.shell.RunOptions;
import lcpan.dct.internal.parse.Climber;
import lcpan.graph.GraphBuilder;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import picocli.CommandLine.Option;

/** The options that decide a graph's segments and links. */
final class LayoutOptions {
    @Option(
            names = {"-l", "--level"},
            paramLabel = "N",
            description = "The LCP level, 1 to 20 (default: 5). Segments average 67 bases at 5,"
                    + " and 2.3 times more with each level.")
    int level = LayoutSettings.DEFAULT_LEVEL;

    @Option(names = "--max-segment-length", paramLabel = "N", description = "Cut longer segments (default: 1024).")
    private int maxSegmentLength = LayoutSettings.DEFAULT_MAX_SEGMENT_LENGTH;

    @Option(
            names = "--expanded",
            description = "Widen each edit to the nearest cores, so that the reference is cut at cores only.")
    boolean expanded;

    @Option(
            names = "--skip-masked",
            description = "Leave runs of N out. Each run of bases between them gets its own path.")
    private boolean skipMasked;

    LayoutSettings layoutSettings(RunOptions run) {
        return new LayoutSettings(
                run.inRange("--level", level, 1, Climber.MAX_LEVEL),
                run.inRange("--max-segment-length", maxSegmentLength, 1, Integer.MAX_VALUE),
                expanded,
                skipMasked);
    }

    void applyTo(GraphBuilder builder, RunOptions run) {
        LayoutSettings checked = layoutSettings(run);
        builder.level(checked.level())
                .maxSegmentLength(checked.maxSegmentLength())
                .expanded(expanded)
                .skipMasked(skipMasked);
    }
}
