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
 * @param regions the requests, under the FASTA's names, in its order and then by position
 * @param regions the bases of each request, and of its margins
 * @param ambiguousLetters how many of the letters that were read became N
 */
public record Selection(
        Set<String> contigs, List<RegionRequest> requests, List<Region> regions, long ambiguousLetters) {
    /** Reads through the FASTA's index if it has a sound one, else the whole file. The result is the same. */
    public static Selection read(
            Input fasta,
            List<String> texts,
            int margin,
            Workers workers,
            ProgressListener progress,
            Consumer<String> warnings) {
        Optional<Selection> indexed = IndexedFasta.with(fasta, warnings, index -> {
            List<RegionRequest> requests = choose(fasta, texts, index.lengths());
            List<Region> regions = new ArrayList<>();
            for (RegionRequest request : requests) {
                int length = Objects.requireNonNull(index.lengths().get(request.contig()));
                regions.add(cut(request.widened(margin), length, (from, to) -> index.read(request.contig(), from, to)));
            }
            return new Selection(index.lengths().keySet(), requests, regions, index.ambiguousLetters());
        });
        return indexed.isPresent() ? indexed.get() : scan(fasta, texts, margin, workers, progress);
    }

    /** The names of a FASTA file's contigs. */
    public static Set<String> contigsOf(Input fasta, Workers workers, Consumer<String> warnings) {
        return read(fasta, List.of(), 0, workers, ProgressListener.SILENT, warnings)
                .contigs();
    }

    /** Which reading of a text is meant is known only once all names are, so the bases of each are kept. */
    private static Selection scan(
            Input fasta, List<String> texts, int margin, Workers workers, ProgressListener progress) {
        Map<String, List<RegionRequest>> readingsByContig = new HashMap<>();
        for (String text : texts) {
            for (RegionRequest reading : RegionRequest.readings(text)) {
                List<String> names = new ArrayList<>(ContigAliases.of(reading.contig()));
                names.add(reading.contig());
                for (String name : names) {
                    RegionRequest named = new RegionRequest(name, reading.start(), reading.end(), reading.isRange());
                    readingsByContig
                            .computeIfAbsent(name, key -> new ArrayList<>())
                            .add(named);
                }
            }
        }
        Map<String, Integer> lengths = new LinkedHashMap<>();
        Map<RegionRequest, Region> kept = new HashMap<>();
        FastaReader<PackedDna> reader = FastaReader.ofDna(fasta, workers);
        reader.read(progress, contig -> {
            PackedDna bases = contig.sequence();
            lengths.put(contig.name(), bases.length());
            for (RegionRequest reading : readingsByContig.getOrDefault(contig.name(), List.of())) {
                if (problem(reading, bases.length()) == null) {
                    kept.put(
                            reading, cut(reading.widened(margin), bases.length(), (from, to) -> copy(bases, from, to)));
                }
            }
        });
        List<RegionRequest> requests = choose(fasta, texts, lengths);
        return new Selection(
                lengths.keySet(), requests, requests.stream().map(kept::get).toList(), reader.ambiguousLetters());
    }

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

    private static List<RegionRequest> choose(Input fasta, List<String> texts, Map<String, Integer> lengths) {
        Map<String, Set<RegionRequest>> byContig = new HashMap<>();
        for (String text : texts) {
            RegionRequest request = RegionRequest.find(text, lengths.keySet())
                    .orElseThrow(() -> fasta.error("the region " + MessageText.quoted(text)
                            + " names no contig here. Write CONTIG" + " or CONTIG:START-END, with a name such as "
                            + MessageText.some(lengths.keySet()) + "."));
            String problem = problem(request, Objects.requireNonNull(lengths.get(request.contig())));
            if (problem != null) {
                throw fasta.error("the region " + MessageText.quoted(text) + " " + problem);
            }
            byContig.computeIfAbsent(request.contig(), key -> new HashSet<>()).add(request);
        }
        List<RegionRequest> chosen = new ArrayList<>();
        for (String contig : lengths.keySet()) {
            List<RegionRequest> requests = new ArrayList<>(byContig.getOrDefault(contig, Set.of()));
            requests.sort(Comparator.comparingLong(RegionRequest::start).thenComparingLong(RegionRequest::end));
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

    private static @Nullable String problem(RegionRequest request, int contigLength) {
        if (request.start() < 0 || request.start() >= request.end()) {
            return "is no range. START counts from 1, and END may not be less.";
        }
        return request.start() < contigLength
                ? null
                : "starts past the end of its contig, which has " + MessageText.count(contigLength, "base") + ".";
    }
}
