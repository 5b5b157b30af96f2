package lcpan.graph.internal.pipeline.region;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import lcpan.core.Progress;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.fasta.FastaReader;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.Shown;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The regions that a user chose, with their bases.
 *
 * @param contigs the names of all the FASTA's contigs, in its order
 * @param regions the regions, under the FASTA's names, in its order and then by position
 * @param stretches the bases of each region, and of its margins
 * @param ambiguousLetters how many of the letters that were read became N
 */
public record Selection(Set<String> contigs, List<Region> regions, List<Stretch> stretches, long ambiguousLetters) {
    /** Reads through the FASTA's index if it has a sound one, else the whole file. The result is the same. */
    public static Selection read(
            Input fasta,
            List<String> texts,
            int margin,
            Workers workers,
            Progress progress,
            Consumer<String> warnings) {
        Optional<Selection> indexed = IndexedFasta.with(fasta, warnings, index -> {
            List<Region> regions = choose(fasta, texts, index.lengths());
            List<Stretch> stretches = new ArrayList<>();
            for (Region region : regions) {
                int length = Objects.requireNonNull(index.lengths().get(region.contig()));
                stretches.add(cut(region.widened(margin), length, (from, to) -> index.read(region.contig(), from, to)));
            }
            return new Selection(index.lengths().keySet(), regions, stretches, index.ambiguousLetters());
        });
        return indexed.isPresent() ? indexed.get() : scan(fasta, texts, margin, workers, progress);
    }

    /** The names of a FASTA file's contigs. */
    public static Set<String> contigsOf(Input fasta, Workers workers, Consumer<String> warnings) {
        return read(fasta, List.of(), 0, workers, Progress.SILENT, warnings).contigs();
    }

    /** Which reading of a text is meant is known only once all names are, so the bases of each are kept. */
    private static Selection scan(Input fasta, List<String> texts, int margin, Workers workers, Progress progress) {
        Map<String, List<Region>> readingsByContig = new HashMap<>();
        for (String text : texts) {
            for (Region reading : Region.readings(text)) {
                List<String> names = new ArrayList<>(ContigAliases.of(reading.contig()));
                names.add(reading.contig());
                for (String name : names) {
                    Region named = new Region(name, reading.start(), reading.end(), reading.isRange());
                    readingsByContig
                            .computeIfAbsent(name, key -> new ArrayList<>())
                            .add(named);
                }
            }
        }
        Map<String, Integer> lengths = new LinkedHashMap<>();
        Map<Region, Stretch> kept = new HashMap<>();
        FastaReader<PackedDna> reader = FastaReader.ofDna(fasta, workers);
        reader.read(progress, contig -> {
            PackedDna bases = contig.sequence();
            lengths.put(contig.name(), bases.length());
            for (Region reading : readingsByContig.getOrDefault(contig.name(), List.of())) {
                if (problem(reading, bases.length()) == null) {
                    kept.put(
                            reading, cut(reading.widened(margin), bases.length(), (from, to) -> copy(bases, from, to)));
                }
            }
        });
        List<Region> regions = choose(fasta, texts, lengths);
        return new Selection(
                lengths.keySet(), regions, regions.stream().map(kept::get).toList(), reader.ambiguousLetters());
    }

    private interface Bases {
        PackedDna between(int from, int to);
    }

    private static Stretch cut(Region region, int contigLength, Bases bases) {
        int from = (int) region.start();
        PackedDna inside = bases.between(from, (int) Math.min(region.end(), contigLength));
        return new Stretch(region.contig(), contigLength, from, inside, region.isRange());
    }

    private static PackedDna copy(PackedDna bases, int from, int to) {
        if (to - from == bases.length()) {
            return bases;
        }
        PackedDnaBuilder builder = new PackedDnaBuilder();
        builder.reserve(to - from);
        builder.append(bases, from, to);
        return builder.build();
    }

    private static List<Region> choose(Input fasta, List<String> texts, Map<String, Integer> lengths) {
        Map<String, Set<Region>> byContig = new HashMap<>();
        for (String text : texts) {
            Region region = Region.find(text, lengths.keySet())
                    .orElseThrow(() -> fasta.error("the region " + Shown.quoted(text)
                            + " names no contig here. Write CONTIG" + " or CONTIG:START-END, with a name such as "
                            + Shown.some(lengths.keySet()) + "."));
            String problem = problem(region, Objects.requireNonNull(lengths.get(region.contig())));
            if (problem != null) {
                throw fasta.error("the region " + Shown.quoted(text) + " " + problem);
            }
            byContig.computeIfAbsent(region.contig(), key -> new HashSet<>()).add(region);
        }
        List<Region> chosen = new ArrayList<>();
        for (String contig : lengths.keySet()) {
            List<Region> regions = new ArrayList<>(byContig.getOrDefault(contig, Set.of()));
            regions.sort(Comparator.comparingLong(Region::start).thenComparingLong(Region::end));
            for (int i = 1; i < regions.size(); i++) {
                if (regions.get(i).start() < regions.get(i - 1).end()) {
                    throw fasta.error(
                            "the regions " + Shown.quoted(regions.get(i - 1).toString()) + " and "
                                    + Shown.quoted(regions.get(i).toString()) + " overlap. Join them into one.");
                }
            }
            chosen.addAll(regions);
        }
        return chosen;
    }

    private static @Nullable String problem(Region region, int contigLength) {
        if (region.start() < 0 || region.start() >= region.end()) {
            return "is no range. START counts from 1, and END may not be less.";
        }
        return region.start() < contigLength
                ? null
                : "starts past the end of its contig, which has " + Shown.count(contigLength, "base") + ".";
    }
}
