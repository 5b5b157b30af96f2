package lcpan.graph.internal.variants.genotypes;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcpan.core.LcpException;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.MessageText;

/** The samples whose genotypes are wanted, numbered across all files: as listed, or else as first met. */
public final class Samples {
    private final boolean all;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final Set<String> met = new LinkedHashSet<>();

    private Samples(boolean all) {
        this.all = all;
    }

    public static Samples all() {
        return new Samples(true);
    }

    /** No names, no genotypes. */
    public static Samples named(List<String> names) {
        Samples samples = new Samples(false);
        for (String name : names) {
            samples.numbers.putIfAbsent(name, samples.numbers.size());
        }
        return samples;
    }

    /** Whether a name can stand before the first # of a PanSN path name. */
    public static boolean fitsPathName(String name) {
        return !name.isEmpty() && name.chars().noneMatch(c -> c == '#' || c == '"' || MessageText.isInvisible(c));
    }

    public boolean isWanted() {
        return all || !numbers.isEmpty();
    }

    public List<String> names() {
        return List.copyOf(numbers.keySet());
    }

    /** For each wanted sample known so far, its column among those of a file, or -1. */
    public int[] columnsIn(Input file, List<String> fileSamples) {
        Map<String, Integer> columns = new HashMap<>();
        for (int column = 0; column < fileSamples.size(); column++) {
            String name = fileSamples.get(column);
            met.add(name);
            if (!all && !numbers.containsKey(name)) {
                continue;
            }
            if (!fitsPathName(name)) {
                throw file.error(
                        "the sample name " + MessageText.quoted(name) + " cannot stand in a path name: it is empty, or"
                                + " holds a space, a quote or a #. Rename it with bcftools reheader.");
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

    /** Fails if a wanted sample was in no file. */
    public void requireAllMet() {
        if (isWanted() && met.isEmpty()) {
            throw new LcpException(
                    "GraphBuilder.samples: no VCF names any sample. Give one with genotypes and a #CHROM line.");
        }
        Set<String> missing = new LinkedHashSet<>(numbers.keySet());
        missing.removeAll(met);
        if (!missing.isEmpty()) {
            throw new LcpException("GraphBuilder.samples: no VCF has " + MessageText.some(missing) + ". They have "
                    + MessageText.some(met) + ".");
        }
    }
}
