package lcpan.dct.internal.analysis.sketch;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcpan.dct.internal.analysis.count.Mixer;
import lcpan.testing.RandomDna;

/** The sketches as their definitions read, on strings. Each gives the starts of its picks in one run. */
public final class NaiveSketches {
    private NaiveSketches() {}

    public static String canonical(String kmer) {
        return Collections.min(List.of(kmer, RandomDna.reverseComplement(kmer)));
    }

    public static long number(String kmer) {
        return kmer.chars().asLongStream().reduce(0, (sum, base) -> 4 * sum + "ACGT".indexOf((int) base));
    }

    public static Comparator<String> comparator(KmerOrder order) {
        return order == KmerOrder.HASH
                ? Comparator.comparingLong(kmer -> Mixer.mix(number(kmer)))
                : Comparator.naturalOrder();
    }

    public static List<String> kmers(String run, int k) {
        return IntStream.rangeClosed(0, run.length() - k)
                .mapToObj(i -> run.substring(i, i + k))
                .toList();
    }

    public static List<Integer> minimizers(String run, int k, int w, KmerOrder order) {
        List<String> kmers =
                kmers(run, k).stream().map(NaiveSketches::canonical).toList();
        Set<Integer> starts = new TreeSet<>();
        for (int i = 0; i + w <= kmers.size(); i++) {
            List<String> window = kmers.subList(i, i + w);
            starts.add(i + window.indexOf(Collections.min(window, comparator(order))));
        }
        return List.copyOf(starts);
    }

    public static List<Integer> syncmers(String run, int k, int s, KmerOrder order) {
        return where(run, k, kmer -> kmer.startsWith(Collections.min(kmers(kmer, s), comparator(order))));
    }

    /** The canonical k-mers of a MinHash sketch of several runs. */
    public static Set<String> minHash(List<String> runs, int k, int size) {
        return runs.stream()
                .flatMap(run -> kmers(run, k).stream())
                .map(NaiveSketches::canonical)
                .distinct()
                .sorted(comparator(KmerOrder.HASH))
                .limit(size)
                .collect(Collectors.toSet());
    }

    public static List<Integer> where(String run, int k, Predicate<String> isPicked) {
        List<String> kmers = kmers(run, k);
        return IntStream.range(0, kmers.size())
                .filter(i -> isPicked.test(kmers.get(i)))
                .boxed()
                .toList();
    }
}
