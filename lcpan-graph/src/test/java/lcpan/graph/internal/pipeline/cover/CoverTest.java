package lcpan.graph.internal.pipeline.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lcpan.graph.GraphBuilder;
import lcpan.graph.GraphVisitor;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoverTest {
    private static final String BASES = RandomDna.uniform(new Random(1), 2000);

    @TempDir
    Path folder;

    /** The paths of the cover, spelled. */
    private static final class Spelled implements GraphVisitor {
        final Map<String, String> paths = new LinkedHashMap<>();
        private final List<String> segments = new ArrayList<>();

        @Override
        public void segment(long id, String bases, boolean isReference) {
            segments.add(bases);
        }

        @Override
        public void path(String name, long[] steps) {
            if (name.startsWith("cover#")) {
                paths.put(
                        name,
                        LongStream.of(steps)
                                .mapToObj(id -> segments.get((int) id - 1))
                                .collect(Collectors.joining()));
            }
        }

        /** For each path, a 1 or a 0 for each of some SNPs. */
        List<String> allelesAt(int... positions) {
            return paths.values().stream()
                    .map(path -> IntStream.of(positions)
                            .mapToObj(pos -> path.charAt(pos - 1) == BASES.charAt(pos - 1) ? "0" : "1")
                            .collect(Collectors.joining()))
                    .toList();
        }
    }

    private static String snp(int pos, String infoAndCalls) {
        char ref = BASES.charAt(pos - 1);
        return "c\t" + pos + "\t.\t" + ref + "\t" + (ref == 'A' ? 'C' : 'A') + "\t.\t.\t"
                + infoAndCalls.replace(' ', '\t');
    }

    private GraphBuilder builder(List<String> lines) throws IOException {
        return new GraphBuilder(Files.writeString(folder.resolve("ref.fa"), ">c\n" + BASES + "\n>plain\nACGT\n"))
                .addVcf(Files.write(folder.resolve("vars.vcf"), lines));
    }

    private static Spelled spelled(GraphBuilder builder) {
        Spelled spelled = new Spelled();
        builder.visit(spelled);
        return spelled;
    }

    @ParameterizedTest
    @CsvSource({"AF=0.25,64,16", "AF=0.25,100,25", "AC=1;AN=2,10,5", "AF=0.0001,64,1", ".,64,1", "AF=1,7,7"})
    void anEditIsOnItsShareOfThePathsOfItsContig(String info, int cover, int share) throws IOException {
        Spelled spelled = spelled(builder(List.of(snp(500, info))).cover(cover));
        assertThat(spelled.paths.keySet())
                .containsExactlyElementsOf(IntStream.rangeClosed(1, cover)
                        .mapToObj(i -> "cover#" + i + "#c")
                        .toList());
        assertThat(spelled.allelesAt(500)).filteredOn("1"::equals).hasSize(share);
    }

    @Test
    void commonNeighboursAppearInEveryCombination() throws IOException {
        Spelled spelled = spelled(builder(List.of(snp(500, "AF=0.5"), snp(520, "AF=0.3"), snp(540, "AF=0.6")))
                .cover(16));
        assertThat(new HashSet<>(spelled.allelesAt(500, 520, 540))).hasSize(8);
    }

    @Test
    void neighboursOfEqualFrequencyAreTakenToBeLinked() throws IOException {
        assertThat(spelled(builder(List.of(snp(500, "AF=0.02"), snp(520, "AF=0.02")))
                                .cover(64))
                        .allelesAt(500, 520))
                .containsOnly("00", "11");
    }

    @Test
    void rareAllelesOfOneHaplotypeStayTogether() throws IOException {
        GraphBuilder builder = builder(List.of(
                        "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\ta\tb",
                        snp(500, ". GT 1|0 0|0"),
                        snp(520, ". GT 0|0 0|1"),
                        snp(540, ". GT 1|0 0|0")))
                .cover(8)
                .allSamples()
                .samplesOnlyGuideCover(true);
        assertThat(new HashSet<>(spelled(builder).allelesAt(500, 520, 540)))
                .contains("000", "101", "010")
                .doesNotContain("100", "001");
        assertThat(builder.visit(new GraphVisitor() {}).samplePaths()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {64, 130})
    void aRareEditGoesWithTheCommonerAllelesBeforeIt(int cover) throws IOException {
        Spelled spelled = spelled(builder(List.of(snp(500, "AF=0.9"), snp(520, "AF=0.2"), snp(540, "AF=0.001")))
                .cover(cover));
        assertThat(spelled.allelesAt(500, 520, 540))
                .filteredOn(alleles -> alleles.endsWith("1"))
                .containsExactly("101");
    }

    @Test
    void aRareEditInACrowdGoesWithTheMostEdits() throws IOException {
        List<String> records = new ArrayList<>(crowd(20));
        records.add(snp(600, "AF=0.001"));
        List<String> paths = spelled(builder(records).cover(64)).allelesAt(crowdPositions(8, 21));
        Comparator<String> byEdits = Comparator.comparingInt(
                alleles -> alleles.substring(0, 12).replace("0", "").length());
        String most = Collections.max(paths, byEdits);
        assertThat(paths)
                .filteredOn(alleles -> alleles.endsWith("1"))
                .isNotEmpty()
                .allMatch(alleles -> byEdits.compare(alleles, most) == 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 130})
    void everyEditOfACrowdedContigIsOnAPathWhateverTheThreadsAndTheOrderOfRecords(int cover) throws IOException {
        Random random = new Random(2);
        List<String> records = new ArrayList<>();
        Set<String> alleles = new HashSet<>();
        for (int i = 0; i < 400; i++) {
            int at = 700 + random.nextInt(60);
            String ref = BASES.substring(at, at + 1 + random.nextInt(30));
            String allele = RandomDna.uniform(random, 20);
            // The ends may be trimmed off as bases that REF shares.
            alleles.add(allele.substring(5, 15));
            records.add("c\t" + (at + 1) + "\t.\t" + ref + "\t" + allele + "\t.\t.\tAF=" + random.nextFloat());
        }
        Map<String, String> paths = spelled(builder(records).cover(cover).threads(1)).paths;
        assertThat(alleles).allMatch(allele -> paths.values().stream().anyMatch(path -> path.contains(allele)));
        assertThat(paths.keySet()).filteredOn(name -> name.contains(":")).hasSize(paths.size() - cover);
        Collections.shuffle(records, random);
        assertThat(spelled(builder(records).cover(cover).threads(3)).paths).containsExactlyEntriesOf(paths);
    }

    @Test
    void shortPathsThatOverlapHaveNumbersOfTheirOwnAboveTheCover() throws IOException {
        String site = "c\t500\t.\t" + BASES.charAt(499) + "\t";
        GraphBuilder builder = builder(IntStream.rangeClosed(1, 5)
                        .mapToObj(length -> site + BASES.charAt(499) + "T".repeat(length) + "\t.\t.\t.")
                        .toList())
                .cover(2);
        assertThat(spelled(builder).paths.keySet())
                .extracting(name -> name.split("#")[1])
                .containsExactly("1", "2", "3", "4", "5");
        assertThat(builder.visit(new GraphVisitor() {}).coverPaths()).isEqualTo(5);
    }

    @Test
    void noPathTakesADeletionThatLeavesNothingOfIt() throws IOException {
        GraphBuilder builder = builder(List.of("c\t100\t.\tN\t<DEL>\t.\t.\tEND=200;AF=1"))
                .addRegion("c:101-200")
                .cover(2);
        assertThat(spelled(builder).paths.values())
                .containsExactly(BASES.substring(100, 200), BASES.substring(100, 200));
    }

    @Test
    void aFixedDeletionLeavesRoomForTheEditsInsideIt() throws IOException {
        Spelled spelled =
                spelled(builder(List.of("c\t100\t.\tN\t<DEL>\t.\t.\tEND=1900;AF=1", snp(500, "."), snp(900, ".")))
                        .cover(64));
        assertThat(spelled.paths).hasSize(64);
        assertThat(spelled.paths.values())
                .filteredOn(path -> path.length() == 200)
                .hasSize(62);
    }

    /** SNPs from 500 on, five bases apart. No two neighbours have like frequencies, and all are common. */
    private static List<String> crowd(int snps) {
        return IntStream.range(0, snps)
                .mapToObj(i -> snp(500 + 5 * i, "AF=" + (0.25 + 0.0625 * (i * 3 % 8))))
                .toList();
    }

    private static int[] crowdPositions(int from, int to) {
        return IntStream.range(from, to).map(i -> 500 + 5 * i).toArray();
    }

    @Test
    void aCrowdOfCommonEditsHasFewDifferentPathsAndStillEveryAllele() throws IOException {
        Spelled spelled = spelled(builder(crowd(100)).cover(64));
        assertThat(spelled.paths).hasSize(64);
        for (int i = 0; i < 100; i++) {
            assertThat(Collections.frequency(spelled.allelesAt(500 + 5 * i), "1"))
                    .isCloseTo(16 + 4 * (i * 3 % 8), within(16));
            assertThat(new HashSet<>(spelled.allelesAt(crowdPositions(Math.max(0, i - 12), i + 1))))
                    .hasSizeBetween(2, 9);
        }
    }

    @Test
    void aFewCommonEditsAreNoCrowd() throws IOException {
        assertThat(new HashSet<>(spelled(builder(crowd(7)).cover(64)).allelesAt(crowdPositions(0, 7))))
                .hasSizeGreaterThan(40);
    }

    @Test
    void aCrowdKeepsMostCombinationsOfManyRealHaplotypes() throws IOException {
        Random random = new Random(3);
        List<String> real = IntStream.range(0, 20)
                .mapToObj(haplotype ->
                        random.ints(12, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining()))
                .toList();
        List<String> lines = new ArrayList<>(List.of("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT"
                + IntStream.range(0, 20).mapToObj(i -> "\ts" + i).collect(Collectors.joining())));
        for (int i = 0; i < 12; i++) {
            int site = i;
            lines.add(snp(
                    500 + 5 * i,
                    "AF=0.5 GT"
                            + real.stream()
                                    .map(alleles -> " " + alleles.charAt(site))
                                    .collect(Collectors.joining())));
        }
        List<String> cover = spelled(builder(lines).cover(64).allSamples()).allelesAt(crowdPositions(0, 12));
        assertThat(real).filteredOn(cover::contains).hasSizeGreaterThanOrEqualTo(16);
    }

    @Test
    void aContigOfSeveralTasksIsNotSplitInsideADeletion() throws IOException {
        // The tasks are due at the edits 32,768 and 65,536 or so. A deletion that most paths take lies over each.
        int snps = 70_000;
        String bases = "AAC".repeat(snps + 1);
        StringBuilder vcf = new StringBuilder();
        for (int i = 0; i < snps; i++) {
            vcf.append("c\t" + (3 * i + 1) + "\t.\tA\tG\t.\t.\tAF=0.001\n");
        }
        for (int snp : new int[] {32_700, 65_500}) {
            vcf.append("c\t" + (3 * snp + 1) + "\t.\tA\t<DEL>\t.\t.\tAF=0.75;END=" + (3 * snp + 601) + "\n");
        }
        GraphBuilder builder = new GraphBuilder(Files.writeString(folder.resolve("ref.fa"), ">c\n" + bases))
                .addVcf(Files.writeString(folder.resolve("vars.vcf"), vcf))
                .cover(4);
        Map<String, String> paths = spelled(builder.threads(2)).paths;
        assertThat(paths).hasSize(4);
        assertThat(paths.values().stream()
                        .mapToLong(path -> bases.length() - path.length())
                        .sum())
                .isEqualTo(2 * 3 * 600);
        assertThat(paths.values().stream()
                        .flatMapToInt(String::chars)
                        .filter(base -> base == 'G')
                        .count())
                .isEqualTo(snps);
        assertThat(spelled(builder.threads(1)).paths.equals(paths)).isTrue();
    }

    @Test
    void aSampleNamedCoverIsRefused() throws IOException {
        GraphBuilder builder = builder(
                        List.of("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\tcover", snp(5, ". GT 1")))
                .allSamples()
                .cover(2);
        assertThatThrownBy(() -> spelled(builder)).hasMessageContaining("a sample is named 'cover'");
    }
}
