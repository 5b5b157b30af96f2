package lcpan.graph.internal.pipeline.region;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.fasta.FastaReader;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The regions that a user chose, with their bases.
 *
 * @param contigs the names of all the FASTA's contigs, in its order
 * @param requests the requests, under the FASTA's names, in its order and then by position
 * @param regions the bases of each request, and of its margins
 * @param ambiguousLetters how many letters of those regions became N
 */
public record Selection(
        Set<String> contigs, List<RegionRequest> requests, List<Region> regions, long ambiguousLetters) {
    /** Reads through the FASTA's index if it has one that fits, and else the whole file. The result is the same. */
    public static Selection read(
            Input fasta,
            List<String> texts,
            int margin,
            Workers workers,
            ProgressListener progress,
            Consumer<String> warnings) {
        List<String> doubts = new ArrayList<>();
        Optional<Selection> indexed = IndexedFasta.with(fasta, workers, doubts::add, index -> {
            List<RegionRequest> requests = choose(fasta, texts, index.lengths());
            List<Region> regions = new ArrayList<>();
            for (RegionRequest request : requests) {
                int length = Objects.requireNonNull(index.lengths().get(request.contig()));
                regions.add(cut(request.widened(margin), length, (from, to) -> index.read(request.contig(), from, to)));
            }
            return new Selection(index.lengths().keySet(), requests, regions, index.ambiguousLetters());
        });
        Selection selection = indexed.isPresent() ? indexed.get() : scan(fasta, texts, margin, workers, progress);
        // Had the scan failed, the fault would be the file's, and a warning about its index would mislead.
        doubts.forEach(warnings);
        return selection;
    }

    /** The names of a FASTA file's contigs. */
    public static Set<String> contigsOf(Input fasta, Workers workers, Consumer<String> warnings) {
        return read(fasta, List.of(), 0, workers, ProgressListener.SILENT, warnings)
                .contigs();
    }

    /** A range that was kept during a scan, and how many of its letters became N. */
    private record Kept(Region region, long ambiguousLetters) {}

    /**
     * Reads the whole file. A text such as "a:1-2" may name a contig or a range of one, and which it is can be told
     * only when all names are known. So the bases of every such reading are kept until the end.
     */
    private static Selection scan(
            Input fasta, List<String> texts, int margin, Workers workers, ProgressListener progress) {
        Map<String, List<RegionRequest>> readingsByName = new HashMap<>();
        for (String text : texts) {
            for (RegionRequest reading : RegionRequest.readings(text)) {
                readingsByName
                        .computeIfAbsent(reading.contig(), name -> new ArrayList<>())
                        .add(reading);
            }
        }
        Map<String, Integer> lengths = new LinkedHashMap<>();
        Map<RegionRequest, Kept> kept = new HashMap<>();
        FastaReader<PackedDna> reader = FastaReader.ofDna(fasta, workers);
        reader.read(progress, contig -> {
            PackedDna bases = contig.sequence();
            lengths.put(contig.name(), bases.length());
            for (RegionRequest reading : readingsOf(contig.name(), readingsByName)) {
                if (problem(reading, bases.length()) == null) {
                    Region region = cut(reading.widened(margin), bases.length(), (from, to) -> copy(bases, from, to));
                    kept.put(reading, new Kept(region, reader.ambiguousLettersIn(region.offset(), region.end())));
                }
            }
        });
        List<RegionRequest> requests = choose(fasta, texts, lengths);
        List<Region> regions = new ArrayList<>();
        long ambiguousLetters = 0;
        for (RegionRequest request : requests) {
            Kept chosen = Objects.requireNonNull(kept.get(request));
            regions.add(chosen.region());
            ambiguousLetters += chosen.ambiguousLetters();
        }
        return new Selection(lengths.keySet(), requests, regions, ambiguousLetters);
    }

    /** The readings that may mean a contig of the FASTA, by any of its names, each under the FASTA's own name. */
    private static List<RegionRequest> readingsOf(String contig, Map<String, List<RegionRequest>> readingsByName) {
        List<String> names = new ArrayList<>(ContigAliases.of(contig));
        names.add(contig);
        List<RegionRequest> readings = new ArrayList<>();
        for (String name : names) {
            for (RegionRequest reading : readingsByName.getOrDefault(name, List.of())) {
                readings.add(new RegionRequest(contig, reading.start(), reading.end(), reading.isRange()));
            }
        }
        return readings;
    }

    /** Gives the bases of any range of one contig. */
    private interface Bases {
        PackedDna between(int from, int to);
    }

    private static Region cut(RegionRequest request, int contigLength, Bases bases) {
        int from = (int) request.start();
        PackedDna inside = bases.between(from, (int) Math.min(request.end(), contigLength));
        return new Region(request.contig(), contigLength, from, inside, request.isRange());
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

    /** The request that each text means, in the FASTA's order and then by position. One that repeats is kept once. */
    private static List<RegionRequest> choose(Input fasta, List<String> texts, Map<String, Integer> lengths) {
        Map<String, Set<RegionRequest>> byContig = new HashMap<>();
        for (String text : texts) {
            RegionRequest request = RegionRequest.find(text, lengths.keySet())
                    .orElseThrow(() -> fasta.error("the region " + MessageText.quoted(text)
                            + " names no contig here. Write CONTIG or CONTIG:START-END, with a name such as "
                            + MessageText.some(lengths.keySet()) + "."));
            String problem = problem(request, Objects.requireNonNull(lengths.get(request.contig())));
            if (problem != null) {
                throw fasta.error("the region " + MessageText.quoted(text) + " " + problem);
            }
            byContig.computeIfAbsent(request.contig(), key -> new TreeSet<>(Selection::byPosition))
                    .add(request);
        }
        List<RegionRequest> chosen = new ArrayList<>();
        for (String contig : lengths.keySet()) {
            List<RegionRequest> requests = new ArrayList<>(byContig.getOrDefault(contig, Set.of()));
            for (int i = 1; i < requests.size(); i++) {
                if (requests.get(i).start() < requests.get(i - 1).end()) {
                    throw fasta.error("the regions "
                            + MessageText.quoted(requests.get(i - 1).toString()) + " and "
                            + MessageText.quoted(requests.get(i).toString()) + " overlap. Join them into one.");
                }
            }
            chosen.addAll(requests);
        }
        return chosen;
    }

    private static int byPosition(RegionRequest a, RegionRequest b) {
        return a.start() != b.start() ? Long.compare(a.start(), b.start()) : Long.compare(a.end(), b.end());
    }

    /** Why a request names no bases of a contig of this length, or null if it does. */
    private static @Nullable String problem(RegionRequest request, int contigLength) {
        if (request.start() < 0 || request.start() >= request.end()) {
            return "is no range. START counts from 1, and END may not be less.";
        }
        return request.start() < contigLength
                ? null
                : "starts past the end of its contig, which has " + MessageText.count(contigLength, "base") + ".";
    }
}
