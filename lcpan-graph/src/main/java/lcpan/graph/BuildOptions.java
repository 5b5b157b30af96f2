package lcpan.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lcpan.core.ProgressListener;
import lcpan.core.internal.io.input.Input;
import lcpan.graph.internal.format.gfa.write.GfaSettings;
import lcpan.graph.internal.pipeline.driver.PathSettings;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.pipeline.source.SourceSettings;
import lcpan.graph.internal.variants.genotypes.Samples;
import lcpan.graph.internal.variants.spill.SpillStore;
import org.jspecify.annotations.Nullable;

/** What a {@link GraphBuilder} has been told, and the settings of each stage that follow from it. */
final class BuildOptions {
    final Path reference;
    final List<Supplier<Input>> variants = new ArrayList<>();
    final List<String> regions = new ArrayList<>();

    @Nullable
    Path insertions;

    @Nullable
    Path renames;

    boolean passOnly;
    boolean breakends;
    boolean skipMismatches;
    boolean validateWithHtsjdk;

    int level = LayoutSettings.DEFAULT_LEVEL;
    int maxSegmentLength = LayoutSettings.DEFAULT_MAX_SEGMENT_LENGTH;
    boolean expanded;
    boolean skipMasked;

    /** A build fills its {@link Samples} with the names that it meets, so each gets a new one. */
    Supplier<Samples> samples = () -> Samples.named(List.of());

    boolean acceptUnphased;

    @Nullable
    String referenceSample;

    boolean walkLines;
    boolean omitPaths;

    boolean rgfa;

    @Nullable
    Path skippedList;

    int threads = Runtime.getRuntime().availableProcessors();

    @Nullable
    Path temporaryFolder;

    ProgressListener progress = ProgressListener.SILENT;
    Consumer<String> warnings = warning -> {};

    BuildOptions(Path reference) {
        this.reference = reference;
    }

    void validate() {
        layout();
        require(threads >= 1, "there must be at least one thread, not " + threads);
        require(
                referenceSample == null || Samples.fitsPathName(referenceSample),
                "GraphBuilder.referenceSample needs a name without spaces, quotes or #.");
        boolean withSamples = samples.get().isWanted();
        require(
                !omitPaths || (!withSamples && referenceSample == null),
                "GraphBuilder.omitPaths leaves no path for GraphBuilder.samples or"
                        + " GraphBuilder.referenceSample to name.");
        require(
                !expanded || !withSamples,
                "GraphBuilder.samples cannot go with GraphBuilder.expanded: that graph has no walk for"
                        + " two variants in one core.");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    SourceSettings sources() {
        SourceSettings settings = new SourceSettings(Input.of(reference));
        for (Supplier<Input> input : variants) {
            settings.vcfs.add(input.get());
        }
        settings.regions.addAll(regions);
        settings.insertions = insertions == null ? null : Input.of(insertions);
        settings.renames = renames == null ? null : Input.of(renames);
        settings.samples = samples.get();
        settings.acceptUnphased = acceptUnphased;
        settings.passOnly = passOnly;
        settings.breakends = breakends;
        settings.skipMismatches = skipMismatches;
        settings.useHtsjdk = validateWithHtsjdk;
        if (temporaryFolder != null) {
            settings.temporaryFolder = SpillStore.requireWritable(temporaryFolder);
        }
        return settings;
    }

    LayoutSettings layout() {
        return new LayoutSettings(level, maxSegmentLength, expanded, skipMasked);
    }

    PathSettings paths() {
        return new PathSettings(!omitPaths, referenceSample);
    }

    GfaSettings gfa() {
        return new GfaSettings(rgfa, walkLines, referenceSample);
    }
}
