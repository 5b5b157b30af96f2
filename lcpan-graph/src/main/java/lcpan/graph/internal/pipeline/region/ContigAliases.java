package lcpan.graph.internal.pipeline.region;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The names that mean one contig: {@code 20} and {@code chr20}, {@code MT} and {@code chrM}. */
public final class ContigAliases {
    private static final String PREFIX = "chr";
    private static final List<String> MITOCHONDRION = List.of("MT", "chrM", "M", "chrMT");

    private ContigAliases() {}

    /** The other names of a contig. */
    public static List<String> of(String name) {
        if (MITOCHONDRION.contains(name)) {
            List<String> others = new ArrayList<>(MITOCHONDRION);
            others.remove(name);
            return others;
        }
        return List.of(name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : PREFIX + name);
    }

    /** The name itself if it is among {@code names}, else the first of them that is an alias. */
    public static Optional<String> find(String name, Set<String> names) {
        if (names.contains(name)) {
            return Optional.of(name);
        }
        List<String> aliases = of(name);
        if (aliases.size() == 1) {
            return names.contains(aliases.get(0)) ? Optional.of(aliases.get(0)) : Optional.empty();
        }
        return names.stream().filter(aliases::contains).findFirst();
    }
}
