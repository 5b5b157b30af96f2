package lcpan.dct.internal.analysis.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.dct.internal.analysis.count.Counting;
import lcpan.dct.internal.analysis.sketch.KmerOrder;
import lcpan.dct.internal.analysis.sketch.KmerSet;
import lcpan.dct.internal.analysis.sketch.Mutation;
import lcpan.dct.internal.analysis.sketch.NaiveSketches;
import lcpan.dct.internal.analysis.sketch.Picks;
import lcpan.dct.internal.analysis.sketch.RangeInRun;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.testing.NaiveParse;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private record Pick(int run, int start, String content) {}

    private static List<String> runs(List<String> contigs) {
        return contigs.stream().flatMap(contig -> Stream.of(contig.split("N+"))).toList();
    }

    private static List<Pick> kmers(
            List<String> runs, int k, UnaryOperator<String> content, Function<String, List<Integer>> starts) {
        List<Pick> picks = new ArrayList<>();
        for (int run = 0; run < runs.size(); run++) {
            for (int start : starts.apply(runs.get(run))) {
                picks.add(new Pick(run, start, content.apply(runs.get(run).substring(start, start + k))));
            }
        }
        return picks;
    }

    private static List<List<Pick>> naivePicks(List<String> runs) {
        List<Pick> cores = new ArrayList<>();
        for (int run = 0; run < runs.size(); run++) {
            for (NaiveParse.Core core : NaiveParse.parse(runs.get(run), 3)) {
                cores.add(new Pick(run, core.start(), Long.toString(core.label())));
            }
        }
        Set<String> sketch = NaiveSketches.minHash(runs, 31, 300);
        return List.of(
                kmers(
                        runs,
                        15,
                        NaiveSketches::canonical,
                        run -> NaiveSketches.minimizers(run, 15, 10, KmerOrder.LEXICOGRAPHIC)),
                kmers(runs, 15, kmer -> kmer, run -> NaiveSketches.syncmers(run, 15, 4, KmerOrder.LEXICOGRAPHIC)),
                kmers(runs, 3, kmer -> kmer, run -> NaiveSketches.where(run, 3, Set.of("ACG", "TTT")::contains)),
                cores,
                kmers(
                        runs,
                        31,
                        NaiveSketches::canonical,
                        run -> NaiveSketches.where(run, 31, kmer -> sketch.contains(NaiveSketches.canonical(kmer)))));
    }

    private static Input input(String text) {
        return Input.of("input", new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    private static KmerSet kmerSet(String text) {
        return KmerFile.read(input(text), Workers.NONE, ProgressListener.SILENT);
    }

    @Test
    void everyFigureOfEveryMethodEqualsTheNaiveOne() {
        Random random = new Random(1);
        List<String> contigs = List.of(
                RandomDna.repeats(random, 200_000),
                RandomDna.uniform(random, 5000) + "NNACGTTTN" + RandomDna.uniform(random, 900));
        Mutation mutation = new Mutation(0.02, 5);
        List<String> mutants = IntStream.range(0, 2)
                .mapToObj(
                        i -> mutation.apply(PackedDna.of(contigs.get(i)), i + 1).toString())
                .toList();
        Comparison comparison = new Comparison(ParseSettings.DEFAULT, Counting.EXACT);
        comparison.addMinimizers(KmerOrder.LEXICOGRAPHIC);
        comparison.addSyncmers(KmerOrder.LEXICOGRAPHIC);
        comparison.addHittingSet(kmerSet("# two k-mers\r\nacg\t12\r\n\r\n>1\r\n\"TTT\",\r\n"));
        comparison.addLcp(3);
        comparison.addMinHash(300);
        List<MethodStats> methods;
        try (Workers workers = new Workers(3)) {
            methods = comparison.run(
                    input(">a\n" + contigs.get(0) + "\n>b\n" + contigs.get(1)),
                    mutation,
                    workers,
                    ProgressListener.SILENT);
        }
        List<List<Pick>> before = naivePicks(runs(contigs));
        List<List<Pick>> after = naivePicks(runs(mutants));
        assertThat(methods)
                .extracting(MethodStats::name)
                .containsExactly("minimizer", "syncmer", "uhs", "lcp-3", "minhash-300");
        for (int i = 0; i < methods.size(); i++) {
            List<Pick> picks = before.get(i);
            int[] distances = IntStream.range(1, picks.size())
                    .filter(p -> picks.get(p).run() == picks.get(p - 1).run())
                    .map(p -> picks.get(p).start() - picks.get(p - 1).start())
                    .toArray();
            MethodStats method = methods.get(i);
            assertThat(method.total()).isEqualTo(picks.size());
            assertThat(method.unique())
                    .hasValue(picks.stream().map(Pick::content).distinct().count());
            assertThat(method.distances().count()).isEqualTo(distances.length);
            assertThat(method.distances().mean())
                    .isCloseTo(IntStream.of(distances).average().orElseThrow(), within(1e-9));
            assertThat(method.survivors())
                    .isPositive()
                    .isEqualTo(picks.stream()
                            .filter(Set.copyOf(after.get(i))::contains)
                            .count());
        }
    }

    @Test
    void coresAtTheEdgeOfATandemRepeatArePickedOnce() {
        Random random = new Random(2);
        String run = RandomDna.uniform(random, 2000) + "CA".repeat(5000) + RandomDna.uniform(random, 2000);
        CorePicker picker = new CorePicker(ParseSettings.DEFAULT, 3);
        List<Integer> starts = new ArrayList<>();
        for (int from = 0; from < run.length(); from += 100) {
            Picks picks = new Picks();
            picker.pick(PackedDna.of(run), new RangeInRun(0, run.length(), from, from + 100), picks);
            IntStream.range(0, picks.count()).forEach(i -> starts.add(picks.start(i)));
        }
        assertThat(starts)
                .isEqualTo(NaiveParse.parse(run, 3).stream()
                        .map(NaiveParse.Core::start)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "ACG/ACGT,line 2: this k-mer has 4 letters",
        "ACG//ANG,line 3: 'ANG' is no k-mer",
        "# none,there is no k-mer"
    })
    void aFaultInTheKmersIsNamed(String lines, String message) {
        assertThatThrownBy(() -> kmerSet(lines.replace('/', '\n'))).hasMessageContaining(message);
    }
}
