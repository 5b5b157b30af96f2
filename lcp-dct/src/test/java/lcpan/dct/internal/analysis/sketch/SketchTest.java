package lcpan.dct.internal.analysis.sketch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.testing.RandomDna;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SketchTest {
    private static final List<Integer> LENGTHS = List.of(1, 14, 15, 23, 24, 31, 32, 33, 63, 64, 65, 700, 1500, 3000);

    /** Picks from a run between Ns, in ranges of random lengths. */
    private static List<Integer> pick(Picker picker, String run, Random random) {
        PackedDna dna = PackedDna.of("ACGTN" + run + "NTTGA");
        int runEnd = 5 + run.length();
        List<Integer> starts = new ArrayList<>();
        int from = 5;
        while (from < runEnd) {
            int to = Math.min(runEnd, from + 1 + random.nextInt(90));
            Picks picks = new Picks();
            picker.pick(dna, new RangeInRun(5, runEnd, from, to), picks);
            IntStream.range(0, picks.count()).forEach(i -> starts.add(picks.start(i) - 5));
            from = to;
        }
        return starts;
    }

    @ParameterizedTest
    @CsvSource({"15,10,LEXICOGRAPHIC", "15,10,HASH", "4,16,LEXICOGRAPHIC", "31,1,HASH"})
    void minimizersEqualTheNaiveOnes(int k, int w, KmerOrder order) {
        Random random = new Random(k);
        for (int length : LENGTHS) {
            String run = RandomDna.any(random, length);
            assertThat(pick(new Minimizers(k, w, order), run, random))
                    .isEqualTo(NaiveSketches.minimizers(run, k, w, order));
        }
    }

    @ParameterizedTest
    @CsvSource({"15,4,LEXICOGRAPHIC", "15,4,HASH", "31,2,HASH"})
    void syncmersEqualTheNaiveOnes(int k, int s, KmerOrder order) {
        Random random = new Random(k);
        for (int length : LENGTHS) {
            String run = RandomDna.any(random, length);
            assertThat(pick(new OpenSyncmers(k, s, order), run, random))
                    .isEqualTo(NaiveSketches.syncmers(run, k, s, order));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 14, 15, 31})
    void aSetPicksEachPlaceWhereOneOfItsKmersStands(int k) {
        Random random = new Random(k);
        String run = RandomDna.repeats(random, 3000);
        Set<String> kmers = new HashSet<>(NaiveSketches.kmers(run.substring(900, 1100), k));
        KmerSet.Builder set = new KmerSet.Builder(k);
        kmers.forEach(kmer -> set.add(NaiveSketches.number(kmer)));
        assertThat(pick(set.build(), run, random)).isEqualTo(NaiveSketches.where(run, k, kmers::contains));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100, 5000, 1_000_000})
    void minHashEqualsTheNaiveOne(int size) {
        String run = RandomDna.repeats(new Random(size), 10_000) + RandomDna.uniform(new Random(size), 10_000);
        PackedDna dna = PackedDna.of(run);
        MinHash sketch = new MinHash(31, size);
        for (int from = 0; from < run.length(); from += 1000) {
            Picks picks = new Picks();
            sketch.pick(dna, new RangeInRun(0, run.length(), from, from + 1000), picks);
            IntStream.range(0, picks.count()).forEach(i -> sketch.keep(picks.keys()[i], picks.start(i)));
        }
        sketch.prune();
        List<Integer> starts = new ArrayList<>();
        sketch.forEach((hash, place) -> starts.add((int) place));
        Set<String> expected = NaiveSketches.minHash(List.of(run), 31, size);
        assertThat(starts)
                .isEqualTo(NaiveSketches.where(run, 31, kmer -> expected.contains(NaiveSketches.canonical(kmer))));
        assertThat(sketch.distinct()).isEqualTo(expected.size());
    }

    @ParameterizedTest
    @CsvSource({"0,0,0", "0.01,900,1100", "1,100000,100000"})
    void mutationSubstitutesItsShareOfBasesAndLeavesGaps(double rate, long least, long most) {
        String bases = "N".repeat(500) + RandomDna.uniform(new Random(1), 100_000);
        String mutant = new Mutation(rate, 7).apply(PackedDna.of(bases), 1).toString();
        assertThat(mutant).hasSameSizeAs(bases).matches("N{500}[ACGT]+");
        assertThat(IntStream.range(0, bases.length())
                        .filter(i -> bases.charAt(i) != mutant.charAt(i))
                        .count())
                .isBetween(least, most);
        assertThat(new Mutation(rate, 7).apply(PackedDna.of(bases), 1)).hasToString(mutant);
    }
}
