package lcpan.graph;

import static lcpan.graph.internal.settings.Settings.COMPRESSION_LEVEL;
import static lcpan.graph.internal.settings.Settings.COVER;
import static lcpan.graph.internal.settings.Settings.EXPANDED;
import static lcpan.graph.internal.settings.Settings.MAX_SEGMENT_LENGTH;
import static lcpan.graph.internal.settings.Settings.OMIT_PATHS;
import static lcpan.graph.internal.settings.Settings.OMIT_SAMPLE_PATHS;
import static lcpan.graph.internal.settings.Settings.REFERENCE_SAMPLE;
import static lcpan.graph.internal.settings.Settings.RGFA;
import static lcpan.graph.internal.settings.Settings.SAMPLES;
import static lcpan.graph.internal.settings.Settings.THREADS;

import java.util.Optional;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gbz.GbzWriter;
import lcpan.graph.internal.format.output.PathSettings;
import lcpan.graph.internal.pipeline.cover.Cover;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.callers.Callers;
import lcpan.graph.internal.variants.genotypes.Samples;

/** Refuses settings that are out of range or clash, before any file is opened. */
final class SettingChecks {
    private static final int LARGEST_COVER = 65_536;

    private SettingChecks() {}

    static void requireValid(Settings settings) {
        LayoutSettings layout = LayoutSettings.of(settings);
        int threads = settings.get(THREADS);
        require(threads >= 1, "there must be at least one thread, not ", threads);
        int level = settings.get(COMPRESSION_LEVEL).orElse(1);
        require(level >= 1 && level <= 9, COMPRESSION_LEVEL, " must be from 1 to 9, not ", level, ".");
        checkCaller(settings);
        checkSamples(settings);
        checkCover(settings);
        if (settings.get(Settings.GBZ)) {
            require(
                    !settings.get(OMIT_PATHS),
                    "GBZ holds only what is on a path, so it cannot go with ",
                    OMIT_PATHS,
                    ".");
            require(!settings.get(RGFA), "GBZ has no tags on its segments, so it cannot go with ", RGFA, ".");
            require(
                    layout.maxSegmentLength() <= GbzWriter.LONGEST_SEGMENT,
                    "a segment of GBZ has at most 1,024 bases, so ",
                    MAX_SEGMENT_LENGTH,
                    " cannot be more.");
        }
        require(
                PathSettings.of(settings).cover() == 0 || !settings.get(OMIT_PATHS),
                OMIT_PATHS,
                " leaves no path for ",
                COVER,
                " to add.");
    }

    private static void checkCaller(Settings settings) {
        Optional<String> name = settings.get(Settings.CALLER);
        if (name.isPresent()) {
            require(
                    Callers.named(name.get()) != null,
                    Settings.CALLER,
                    " must be one of " + Callers.NAMES + ", not " + MessageText.quoted(name.get()) + ".");
        }
    }

    private static void checkSamples(Settings settings) {
        Optional<String> referenceSample = settings.get(REFERENCE_SAMPLE);
        require(
                referenceSample.isEmpty() || Samples.fitsPathName(referenceSample.get()),
                REFERENCE_SAMPLE,
                " needs a name without spaces, quotes or #.");
        boolean withSamples = settings.get(SAMPLES).wantsAny();
        require(
                !settings.get(OMIT_PATHS) || (!withSamples && referenceSample.isEmpty()),
                OMIT_PATHS,
                " leaves no path for ",
                settings.samplesSetting(),
                " or ",
                REFERENCE_SAMPLE,
                " to name.");
        require(
                !settings.get(EXPANDED) || !withSamples,
                settings.samplesSetting(),
                " cannot go with ",
                EXPANDED,
                ": that graph has no walk for two variants in one core.");
    }

    private static void checkCover(Settings settings) {
        int haplotypes = PathSettings.of(settings).cover();
        require(
                haplotypes >= 0 && haplotypes <= LARGEST_COVER,
                COVER,
                " must be from 0 to ",
                MessageText.count(LARGEST_COVER),
                ", not ",
                haplotypes,
                ".");
        Optional<String> key = settings.get(Settings.COVER_FREQUENCY);
        if (key.isPresent()) {
            require(haplotypes > 0, Settings.COVER_FREQUENCY, " needs ", COVER, " above 0.");
            require(
                    key.get().matches("[^\\s;=,]+"),
                    Settings.COVER_FREQUENCY,
                    " needs the name of one INFO key, not " + MessageText.quoted(key.get()) + ".");
        }
        if (settings.get(OMIT_SAMPLE_PATHS)) {
            require(haplotypes > 0, OMIT_SAMPLE_PATHS, " needs ", COVER, " above 0.");
            require(settings.get(SAMPLES).wantsAny(), OMIT_SAMPLE_PATHS, " needs ", SAMPLES, " to choose the samples.");
        }
        require(
                haplotypes == 0 || !settings.get(REFERENCE_SAMPLE).equals(Optional.of(Cover.SAMPLE)),
                REFERENCE_SAMPLE,
                " needs another name than that of the cover's paths.");
    }

    private static void require(boolean holds, Object... otherwise) {
        if (!holds) {
            throw Message.of(otherwise).asBadSetting();
        }
    }
}
