package lcpan.cli.shell;

import java.util.Map;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.Setting;
import lcpan.graph.internal.settings.Settings;

/** Words the library's messages for the command line, with a flag for each setting that they name. */
public final class Flags {
    /** The settings whose flag is not simply their name with hyphens, as --pass-only is for passOnly. */
    private static final Map<String, String> IRREGULAR = Map.ofEntries(
            Map.entry("Alphabet.PROTEIN", "--alphabet protein"),
            Map.entry("Alphabet.of", "--alphabet FILE"),
            Map.entry(Settings.ACCEPT_UNPHASED.toString(), "--unphased as-written"),
            Map.entry(Settings.GIRAFFE_PRESET.toString(), "--preset giraffe"),
            Map.entry(Settings.LIST_SKIPPED_TO.toString(), "--skipped"),
            Map.entry(Settings.OMIT_PATHS.toString(), "--no-paths"),
            Map.entry(Settings.OMIT_SAMPLE_PATHS.toString(), "--cover-samples"),
            Map.entry(Settings.REFERENCE_SAMPLE.toString(), "--ref-sample"),
            Map.entry(Settings.REGIONS.toString(), "--region"),
            Map.entry(Settings.RENAME_CONTIGS.toString(), "--rename"),
            Map.entry(Settings.SKIP_MISMATCHES.toString(), "--on-mismatch skip"),
            Map.entry(Settings.TEMPORARY_FOLDER.toString(), "--tmp-dir"),
            Map.entry(Settings.VALIDATE_WITH_HTSJDK.toString(), "--parser htsjdk"),
            Map.entry(Settings.VCFS.toString(), "--vcf"),
            Map.entry(Settings.WALK_LINES.toString(), "--path-style walk"));

    private Flags() {}

    public static String text(Message message) {
        return message.text(Flags::of);
    }

    static String of(Setting<?> setting) {
        if (setting.equals(Settings.COVER_SAMPLES)) {
            return "--cover-samples";
        }
        return IRREGULAR.getOrDefault(setting.toString(), hyphenated(setting.name()));
    }

    /** The flag that is spelled like a Java name: {@code --pass-only} for {@code passOnly}. */
    public static String hyphenated(String name) {
        StringBuilder flag = new StringBuilder("--");
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            flag.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
        }
        return flag.toString();
    }
}
