package lcpan.graph.internal.pipeline.region;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the FASTA's contig that a name means. {@code 20} and {@code chr20} name one contig, as do {@code MT} and
 * {@code chrM}. Either also means {@code GRCh38#0#chr20} or {@code GRCh38#chr20}, if the FASTA has only one such name.
 */
public final class ContigAliases {
    private static final String PREFIX = "chr";
    private static final List<String> MITOCHONDRION = List.of("MT", "chrM", "M", "chrMT");

    private final Set<String> contigs;

    /** The contigs named {@code SAMPLE#0#CONTIG} or {@code SAMPLE#CONTIG}, by CONTIG. */
    private final Map<String, List<String>> panSnContigs = new LinkedHashMap<>();

    /** {@code contigs} are the FASTA's names, in its order. */
    public ContigAliases(Set<String> contigs) {
        this.contigs = contigs;
        for (String contig : contigs) {
            String bare = withoutSample(contig);
            if (!bare.equals(contig)) {
                panSnContigs.computeIfAbsent(bare, name -> new ArrayList<>(1)).add(contig);
            }
        }
    }

    /** The other names that may mean a contig of the FASTA. */
    public static List<String> of(String contig) {
        String bare = withoutSample(contig);
        List<String> names = new ArrayList<>(synonyms(contig));
        if (!bare.equals(contig)) {
            names.add(bare);
            names.addAll(synonyms(bare));
        }
        return names;
    }

    private static List<String> synonyms(String name) {
        if (MITOCHONDRION.contains(name)) {
            List<String> others = new ArrayList<>(MITOCHONDRION);
            others.remove(name);
            return others;
        }
        return List.of(name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : PREFIX + name);
    }

    private static String withoutSample(String name) {
        Optional<PanSnName> panSn = PanSnName.of(name);
        return panSn.isPresent() && panSn.get().haplotype() == 0 ? panSn.get().contig() : name;
    }

    /** Like {@link #contigOf}, for a single name. */
    public static Optional<String> find(String name, Set<String> contigs) {
        return contigs.contains(name) ? Optional.of(name) : new ContigAliases(contigs).contigOf(name);
    }

    /**
     * The contig of that very name, else the first with a synonym of it, else the only one with a PanSN form of either.
     */
    public Optional<String> contigOf(String name) {
        Optional<String> plain = among(name, contigs);
        if (plain.isPresent()) {
            return plain;
        }
        List<String> candidates =
                panSnContigs.getOrDefault(among(name, panSnContigs.keySet()).orElse(name), List.of());
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    private static Optional<String> among(String name, Set<String> names) {
        if (names.contains(name)) {
            return Optional.of(name);
        }
        List<String> synonyms = synonyms(name);
        if (synonyms.size() == 1) {
            return names.contains(synonyms.get(0)) ? Optional.of(synonyms.get(0)) : Optional.empty();
        }
        return names.stream().filter(synonyms::contains).findFirst();
    }
}
