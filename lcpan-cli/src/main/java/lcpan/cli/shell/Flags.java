package lcpan.cli.shell;

import java.util.Map;
import java.util.regex.Pattern;

/** The library's messages name its settings. This puts the command line's flags in their place. */
public final class Flags {
    private static final Map<String, String> BY_SETTING = Map.ofEntries(
            Map.entry("Alphabet.PROTEIN", "--alphabet protein"),
            Map.entry("Alphabet.of", "--alphabet FILE"),
            Map.entry("GraphBuilder.acceptUnphased", "--unphased as-written"),
            Map.entry("GraphBuilder.addRegion", "--region"),
            Map.entry("GraphBuilder.breakends", "--breakends"),
            Map.entry("GraphBuilder.compressionLevel", "--compression-level"),
            Map.entry("GraphBuilder.cover", "--cover"),
            Map.entry("GraphBuilder.expanded", "--expanded"),
            Map.entry("GraphBuilder.insertions", "--insertions"),
            Map.entry("GraphBuilder.listSkippedTo", "--skipped"),
            Map.entry("GraphBuilder.maxSegmentLength", "--max-segment-length"),
            Map.entry("GraphBuilder.omitPaths", "--no-paths"),
            Map.entry("GraphBuilder.passOnly", "--pass-only"),
            Map.entry("GraphBuilder.referenceSample", "--ref-sample"),
            Map.entry("GraphBuilder.renameContigs", "--rename"),
            Map.entry("GraphBuilder.rgfa", "--rgfa"),
            Map.entry("GraphBuilder.samples", "--samples"),
            Map.entry("GraphBuilder.samplesOnlyGuideCover", "--cover-samples"),
            Map.entry("GraphBuilder.skipMismatches", "--on-mismatch skip"),
            Map.entry("GraphBuilder.temporaryFolder", "--tmp-dir"),
            Map.entry("GraphBuilder.validateWithHtsjdk", "--parser htsjdk"),
            Map.entry("GraphBuilder.walkLines", "--path-style walk"));

    private static final Pattern SETTING = Pattern.compile("(?<=^|[ (])(Alphabet|GraphBuilder)\\.\\w+");

    private Flags() {}

    public static String inPlaceOfSettings(String message) {
        return SETTING.matcher(message)
                .replaceAll(setting -> BY_SETTING.getOrDefault(setting.group(), setting.group()));
    }
}
