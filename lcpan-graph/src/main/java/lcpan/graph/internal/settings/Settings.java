package lcpan.graph.internal.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.Setting;

/**
 * Every setting of a run, with its default. A value of this class never changes: {@code GraphBuilder} makes it by
 * {@link #with}, and each stage reads what it needs by {@link #get}. A constant has the name of the builder's method.
 */
public final class Settings {
    // What is read. The builder's methods document each of these.
    public static final Setting<List<Input>> VCFS = setting("addVcf", List.of());
    public static final Setting<List<String>> REGIONS = setting("addRegion", List.of());
    public static final Setting<Optional<Input>> INSERTIONS = optional("insertions");
    public static final Setting<Optional<Input>> RENAME_CONTIGS = optional("renameContigs");
    public static final Setting<Boolean> PASS_ONLY = setting("passOnly", false);
    public static final Setting<Boolean> BREAKENDS = setting("breakends", false);
    public static final Setting<Optional<String>> CALLER = optional("caller");
    public static final Setting<Optional<String>> COVER_FREQUENCY = optional("coverFrequency");
    public static final Setting<Boolean> SKIP_MISMATCHES = setting("skipMismatches", false);
    public static final Setting<Boolean> VALIDATE_WITH_HTSJDK = setting("validateWithHtsjdk", false);
    public static final Setting<SampleChoice> SAMPLES = setting("samples", SampleChoice.NONE);
    public static final Setting<Boolean> ACCEPT_UNPHASED = setting("acceptUnphased", false);

    // The segments and links.
    public static final Setting<Integer> LEVEL = setting("level", 5);
    public static final Setting<Integer> MAX_SEGMENT_LENGTH = setting("maxSegmentLength", 1024);
    public static final Setting<Boolean> EXPANDED = setting("expanded", false);
    public static final Setting<Boolean> SKIP_MASKED = setting("skipMasked", false);
    public static final Setting<Boolean> GIRAFFE_PRESET = setting("giraffePreset", false);

    // The paths. The cover's default depends on the format.
    public static final Setting<Optional<Integer>> COVER = optional("cover");
    public static final Setting<Boolean> OMIT_SAMPLE_PATHS = setting("omitSamplePaths", false);
    public static final Setting<Optional<String>> REFERENCE_SAMPLE = optional("referenceSample");
    public static final Setting<Boolean> WALK_LINES = setting("walkLines", false);
    public static final Setting<Boolean> OMIT_PATHS = setting("omitPaths", false);

    // What is written, and with what means.
    public static final Setting<Boolean> RGFA = setting("rgfa", false);
    public static final Setting<Boolean> GBZ = setting("gbz", false);
    public static final Setting<Optional<Integer>> COMPRESSION_LEVEL = optional("compressionLevel");
    public static final Setting<Optional<Path>> LIST_SKIPPED_TO = optional("listSkippedTo");
    public static final Setting<Integer> THREADS = setting("threads", 1);
    public static final Setting<Optional<Path>> TEMPORARY_FOLDER = optional("temporaryFolder");

    /** Only a name for messages: the command line has a flag of its own for samples that get no paths. */
    public static final Setting<SampleChoice> COVER_SAMPLES = setting("samples", SampleChoice.NONE);

    /** The bases to read on each side of a range. This and the following are set by a stage, never by a user. */
    public static final Setting<Integer> REGION_MARGIN = setting("regionMargin", 0);

    /** Whether each allele keeps its ID, REF and ALT, for the list of those skipped. */
    public static final Setting<Boolean> KEEP_TEXT = setting("keepText", false);

    /** Whether each edit gets the frequency of its allele, which only the cover needs. */
    public static final Setting<Boolean> KEEP_FREQUENCIES = setting("keepFrequencies", false);

    /** How many bytes of records stay in memory before the rest go to a temporary file. */
    public static final Setting<Long> MEMORY_BUDGET_BYTES = setting(
            "memoryBudgetBytes", Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8));

    private final Input reference;
    private final Map<Setting<?>, Object> values;

    /** The defaults, for a FASTA file. */
    public Settings(Input reference) {
        this(reference, Map.of());
    }

    private Settings(Input reference, Map<Setting<?>, Object> values) {
        this.reference = reference;
        this.values = values;
    }

    private static <T> Setting<T> setting(String name, T defaultValue) {
        return new Setting<>("GraphBuilder", name, defaultValue);
    }

    private static <T> Setting<Optional<T>> optional(String name) {
        return setting(name, Optional.empty());
    }

    public <T> Settings with(Setting<T> setting, T value) {
        Map<Setting<?>, Object> changed = new HashMap<>(values);
        changed.put(setting, value);
        return new Settings(reference, changed);
    }

    /** This looks the value up, so a loop over records should do it once, beforehand. */
    @SuppressWarnings("unchecked") // Only with() stores values, and it checks their types.
    public <T> T get(Setting<T> setting) {
        return (T) values.getOrDefault(setting, setting.defaultValue());
    }

    /** Whether a setting was given a value, even its default. */
    public boolean isSet(Setting<?> setting) {
        return values.containsKey(setting);
    }

    public Input reference() {
        return reference;
    }

    /** All the files that are read, in a new list. */
    public List<Input> inputs() {
        List<Input> inputs = new ArrayList<>(List.of(reference));
        inputs.addAll(get(VCFS));
        get(INSERTIONS).ifPresent(inputs::add);
        get(RENAME_CONTIGS).ifPresent(inputs::add);
        return inputs;
    }

    /** The setting that a message about the chosen samples should name. */
    public Setting<SampleChoice> samplesSetting() {
        return get(OMIT_SAMPLE_PATHS) ? COVER_SAMPLES : SAMPLES;
    }

    /** The chosen folder for temporary files, or else the system's. */
    public Path temporaryFolder() {
        return get(TEMPORARY_FOLDER).orElse(systemTemporaryFolder());
    }

    public static Path systemTemporaryFolder() {
        String folder = System.getenv("TMPDIR");
        return Path.of(folder == null || folder.isEmpty() ? System.getProperty("java.io.tmpdir") : folder);
    }
}
