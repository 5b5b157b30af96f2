package lcpan.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lcpan.core.ProgressListener;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.bgzf.Libdeflate;
import lcpan.graph.internal.format.gbz.GbzWriter;
import lcpan.graph.internal.format.gfa.write.GfaSettings;
import lcpan.graph.internal.pipeline.cover.Cover;
import lcpan.graph.internal.pipeline.driver.PathSettings;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.pipeline.source.SourceSettings;
import lcpan.graph.internal.variants.genotypes.Samples;
import lcpan.graph.internal.variants.spill.SpillStore;
import org.jspecify.annotations.Nullable;

/** What a {@link GraphBuilder} has been told, and the settings of each stage that follow from it. */
final class BuildOptions {
    private static final int DEFAULT_GBZ_COVER = 64;
    private static final int LARGEST_COVER = 65_536;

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
    boolean samplesOnlyGuide;

    /** Null until it is chosen, since the default depends on the format. */
    @Nullable
    Integer cover;

    boolean rgfa;
    boolean gbz;

    @Nullable
    Integer compressionLevel;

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

    /** {@code asGbz} says what is written, which a file's name may decide too. */
    void validate(boolean asGbz) {
        layout(asGbz);
        require(threads >= 1, "there must be at least one thread, not " + threads);
        require(
                referenceSample == null || Samples.fitsPathName(referenceSample),
                "GraphBuilder.referenceSample needs a name without spaces, quotes or #.");
        require(
                compressionLevel == null || (compressionLevel >= 1 && compressionLevel <= 9),
                "GraphBuilder.compressionLevel must be from 1 to 9, not " + compressionLevel + ".");
        boolean withSamples = samples.get().isWanted();
        require(
                !omitPaths || (!withSamples && referenceSample == null),
                "GraphBuilder.omitPaths leaves no path for GraphBuilder.samples or"
                        + " GraphBuilder.referenceSample to name.");
        require(
                !expanded || !withSamples,
                "GraphBuilder.samples cannot go with GraphBuilder.expanded: that graph has no walk for"
                        + " two variants in one core.");
        int haplotypes = cover(asGbz);
        require(
                haplotypes >= 0 && haplotypes <= LARGEST_COVER,
                "GraphBuilder.cover must be from 0 to " + MessageText.count(LARGEST_COVER) + ", not " + haplotypes
                        + ".");
        require(
                haplotypes > 0 || !samplesOnlyGuide,
                "GraphBuilder.samplesOnlyGuideCover needs GraphBuilder.cover above 0.");
        require(
                withSamples || !samplesOnlyGuide,
                "GraphBuilder.samplesOnlyGuideCover needs GraphBuilder.samples to choose the samples.");
        require(
                haplotypes == 0 || !Cover.SAMPLE.equals(referenceSample),
                "GraphBuilder.referenceSample needs another name than that of the cover's paths.");
        if (asGbz) {
            require(!omitPaths, "GBZ holds only what is on a path, so it cannot go with GraphBuilder.omitPaths.");
            require(!rgfa, "GBZ has no tags on its segments, so it cannot go with GraphBuilder.rgfa.");
            require(
                    maxSegmentLength <= GbzWriter.LONGEST_SEGMENT,
                    "a segment of GBZ has at most 1,024 bases, so GraphBuilder.maxSegmentLength cannot be more.");
        }
        require(haplotypes == 0 || !omitPaths, "GraphBuilder.omitPaths leaves no path for GraphBuilder.cover to add.");
    }

    private int cover(boolean asGbz) {
        return cover != null ? cover : asGbz ? DEFAULT_GBZ_COVER : 0;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    SourceSettings sources() {
        SourceSettings settings = new SourceSettings(Libdeflate.input(reference));
        for (Supplier<Input> input : variants) {
            settings.vcfs.add(input.get());
        }
        settings.regions.addAll(regions);
        settings.insertions = insertions == null ? null : Libdeflate.input(insertions);
        settings.renames = renames == null ? null : Libdeflate.input(renames);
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

    LayoutSettings layout(boolean asGbz) {
        return new LayoutSettings(level, maxSegmentLength, expanded, skipMasked, asGbz);
    }

    PathSettings paths(boolean asGbz) {
        return new PathSettings(!omitPaths, referenceSample, !samplesOnlyGuide, cover(asGbz));
    }

    GfaSettings gfa() {
        return new GfaSettings(rgfa, walkLines, referenceSample);
    }
}
