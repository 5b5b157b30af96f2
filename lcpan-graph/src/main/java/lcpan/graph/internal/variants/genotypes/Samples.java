package lcpan.graph.internal.variants.genotypes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.io.text.Setting;
import lcpan.graph.internal.settings.SampleChoice;
import lcpan.graph.internal.settings.Settings;

/** The samples whose genotypes are wanted, numbered across all files: as listed, or else as first met. */
public final class Samples {
    private final SampleChoice choice;
    private final Setting<SampleChoice> setting;
    private final Set<String> listed;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    /** For each name as it stands in paths, the sample that has it. */
    private final Map<String, String> byPathName = new LinkedHashMap<>();

    private final Set<String> met = new LinkedHashSet<>();

    public Samples(Settings settings) {
        choice = settings.get(Settings.SAMPLES);
        setting = settings.samplesSetting();
        listed = new LinkedHashSet<>(choice.names());
        if (!choice.allOthers()) {
            for (String name : listed) {
                numbers.put(name, numbers.size());
            }
        }
    }

    /** Whether a name can stand before the first # of a PanSN path name. */
    public static boolean fitsPathName(String name) {
        return !name.isEmpty() && name.chars().noneMatch(c -> c == '#' || c == '"' || MessageText.isInvisible(c));
    }

    public boolean isWanted() {
        return choice.wantsAny();
    }

    /** The names as they stand in paths, in the order of the samples' numbers. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (String name : numbers.keySet()) {
            names.add(pathName(name));
        }
        return names;
    }

    private static String pathName(String name) {
        char[] letters = name.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] == '#' || Character.isSpaceChar(letters[i]) ? '_' : letters[i];
        }
        return new String(letters);
    }

    /** Notes that a file has a sample, and returns whether its genotypes are wanted. */
    public boolean meet(String name) {
        met.add(name);
        return listed.contains(name) != choice.allOthers();
    }

    /** For each wanted sample known so far, its column among those of a file, or -1. */
    public int[] columnsIn(Input file, List<String> fileSamples) {
        Map<String, Integer> columns = new HashMap<>();
        for (int column = 0; column < fileSamples.size(); column++) {
            String name = fileSamples.get(column);
            if (!meet(name)) {
                continue;
            }
            if (!fitsPathName(pathName(name))) {
                throw file.error(
                        "the sample name " + MessageText.quoted(name) + " cannot stand in a path name: it is empty, or"
                                + " holds a quote or a hidden character. Rename it with bcftools reheader.");
            }
            if (name.indexOf('\uFFFD') >= 0) {
                throw file.error(
                        "the sample name " + MessageText.quoted(name) + " is not UTF-8. Save the file as UTF-8.");
            }
            String namesake = byPathName.putIfAbsent(pathName(name), name);
            if (namesake != null && !namesake.equals(name)) {
                throw file.error("the samples " + MessageText.quoted(namesake) + " and " + MessageText.quoted(name)
                        + " would both be " + MessageText.quoted(pathName(name))
                        + " in path names. Rename one with bcftools reheader.");
            }
            if (columns.put(name, column) != null) {
                throw file.error("the sample " + MessageText.quoted(name)
                        + " has two columns. Rename one with bcftools reheader.");
            }
            numbers.putIfAbsent(name, numbers.size());
        }
        return numbers.keySet().stream()
                .mapToInt(name -> columns.getOrDefault(name, -1))
                .toArray();
    }

    /** Warns of the samples whose names differ in paths. */
    public void warnOfRenamed(Consumer<String> warnings) {
        List<String> renamed = new ArrayList<>(byPathName.values());
        renamed.removeIf(byPathName::containsKey);
        if (!renamed.isEmpty()) {
            warnings.accept("a space or # became _ in " + MessageText.count(renamed.size(), "sample name") + ": "
                    + MessageText.quoted(renamed.get(0)) + " is " + MessageText.quoted(pathName(renamed.get(0)))
                    + " in path names.");
        }
    }

    /** Fails if a listed sample was in no file, or if every sample is left out. */
    public void requireAllMet() {
        if (isWanted() && met.isEmpty()) {
            throw Message.of(setting, ": no VCF names any sample. Give one with genotypes and a #CHROM line.")
                    .asBadInput();
        }
        Set<String> missing = new LinkedHashSet<>(listed);
        missing.removeAll(met);
        if (!missing.isEmpty()) {
            throw Message.of(
                            setting,
                            ": no VCF has ",
                            MessageText.some(missing),
                            ". They have ",
                            MessageText.some(met),
                            ".")
                    .asBadInput();
        }
        if (choice.allOthers() && listed.containsAll(met)) {
            throw Message.of(setting, " leaves out every sample that the VCFs have: ", MessageText.some(met), ".")
                    .asBadInput();
        }
    }
}
