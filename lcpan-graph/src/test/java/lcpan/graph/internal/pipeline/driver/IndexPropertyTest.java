package lcpan.graph.internal.pipeline.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcpan.graph.GraphBuilder;
import lcpan.graph.GraphSummary;
import lcpan.graph.SkipReason;
import lcpan.graph.testing.NaiveBgzf;
import lcpan.graph.testing.NaiveFasta;
import lcpan.graph.testing.NaiveIndex;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random files, in random blocks and shards, built in random regions with and without their indexes. */
class IndexPropertyTest {
    private static final List<String> CONTIGS = List.of("chr1", "Ü", "chr2");
    private static final int SAMPLES = 5;
    private static final String META = """
            ##fileformat=VCFv4.2
            ##contig=<ID=2>
            ##contig=<ID=decoy>
            ##contig=<ID=Ü>
            ##contig=<ID=chr1>
            ##FILTER=<ID=low,Description="">
            ##INFO=<ID=END,Number=1,Type=Integer,Description="">
            ##INFO=<ID=SVLEN,Number=.,Type=Integer,Description="">
            ##FORMAT=<ID=GT,Number=1,Type=String,Description="">
            #CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\ts0\ts1\ts2\ts3\ts4
            """;

    @TempDir
    private Path folder;

    /** Everything that a build tells its caller, with the places in warnings left out. */
    private record Outcome(String graph, List<Object> counts, List<String> warnings) {
        static Outcome of(GraphBuilder builder) {
            ByteArrayOutputStream graph = new ByteArrayOutputStream();
            GraphSummary summary = builder.allSamples().writeTo(graph);
            List<Object> counts = List.of(
                    summary.contigs(),
                    summary.bases(),
                    summary.records(),
                    summary.alleles(),
                    summary.usedAlleles(),
                    summary.skippedAlleles(),
                    Stream.of(SkipReason.values()).map(summary::firstSkipped).toList(),
                    summary.edits(),
                    summary.segments(),
                    summary.links(),
                    summary.basesTurnedIntoN(),
                    summary.contigAliases(),
                    summary.samplePaths(),
                    summary.whollyDeletedPaths(),
                    summary.missingCalls(),
                    summary.overlappingCalls(),
                    summary.callsOfSkippedAlleles());
            List<String> warnings = summary.warnings().stream()
                    .map(text -> text.replaceAll(", (line|record) \\d+", ""))
                    .toList();
            return new Outcome(graph.toString(UTF_8), counts, warnings);
        }
    }

    private static String record(
            String contig, int pos, String ref, String alt, String filter, String info, List<String> calls) {
        return String.join("\t", contig, "" + pos, ".", ref, alt, ".", filter, info, "GT", String.join("\t", calls))
                + "\n";
    }

    /** A record of any kind. Many are long, and an index knows the end of only some of those. */
    private static String anyRecord(Random random, String contig, String bases, int pos) {
        int room = bases.length() - pos;
        int length =
                Math.min(room, 1 + random.nextInt(List.of(10, 30_000, 400_000).get(random.nextInt(3))));
        String base = bases.substring(pos - 1, pos);
        String spelled = bases.substring(pos - 1, pos + Math.min(length, 2000));
        String[] fields = switch (random.nextInt(12)) {
            case 0 -> new String[] {base, "<DEL>", "END=" + (pos + length)};
            case 1 -> new String[] {base, "<DEL>", "SVLEN=-" + length};
            case 2 -> new String[] {base, "<INV>", "END=" + (pos + length / 2) + ";SVLEN=" + length};
            case 3 -> new String[] {base, base + "[" + contig + ":" + (pos + length) + "[", "."};
            case 4 -> new String[] {spelled, base + ",*", "."};
            case 5 -> new String[] {spelled, spelled + "T", "END=" + pos};
            case 6 -> new String[] {base, base + "RT", "."};
            case 7 -> new String[] {base, "]" + contig + ":" + Math.max(1, pos - length) + "]" + base, "."};
            default -> new String[] {base, RandomDna.uniform(random, 1), "."};
        };
        List<String> calls = random.ints(SAMPLES, 0, 6)
                .mapToObj(List.of("0|0", "0|1", "1|0", "1|1", "./.", "1")::get)
                .toList();
        return record(contig, pos, fields[0], fields[1], random.nextInt(9) == 0 ? "low" : "PASS", fields[2], calls);
    }

    private Path writeFasta(Map<String, String> contigs, Random random) throws IOException {
        NaiveFasta fasta = new NaiveFasta();
        contigs.forEach((name, bases) -> {
            fasta.add(
                    name + (random.nextBoolean() ? "" : " a remark"),
                    bases,
                    List.of(50, 60, 61, 1 << 20).get(random.nextInt(4)),
                    List.of("\n", "\r\n", " \n").get(random.nextInt(3)));
            if (random.nextInt(4) == 0) {
                fasta.add("empty_after_" + name, "");
            }
        });
        Path file = folder.resolve("ref");
        return random.nextBoolean()
                ? fasta.writeTo(file)
                : fasta.writeTo(file, NaiveBgzf.ofShards(fasta.text(), List.of(), random));
    }

    private void deleteIndexes() throws IOException {
        for (String name : List.of("ref.fai", "ref.gzi", "calls.tbi", "calls.csi")) {
            Files.deleteIfExists(folder.resolve(name));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16})
    void theGraphAndAllCountsAreTheSameWithAndWithoutEachIndex(int seed) throws IOException {
        Random random = new Random(seed);
        Map<String, String> contigs = new LinkedHashMap<>();
        StringBuilder vcf = new StringBuilder(META);
        List<String> regions = new ArrayList<>();
        for (String name : CONTIGS) {
            int length = name.equals("Ü") ? 300 : 200_000 + random.nextInt(300_000);
            String bases = RandomDna.over("ACGT".repeat(20) + "acgtNRY", random, 9973)
                    .repeat(51)
                    .substring(0, length);
            contigs.put(name, bases);
            TreeSet<Integer> positions =
                    new TreeSet<>(random.ints(80, 1, length).boxed().toList());
            for (int from = random.nextInt(length - 9); from < length - 9; from += random.nextInt(length)) {
                int to = Math.min(length, from + 1 + random.nextInt(5000));
                regions.add(name + ":" + (from + 1) + "-" + to);
                positions.addAll(List.of(Math.max(1, from), from + 1, to, Math.min(length, to + 1)));
                from = to;
            }
            positions.forEach(pos -> vcf.append(anyRecord(random, name.equals("chr2") ? "2" : name, bases, pos)));
            vcf.append(name.equals("chr1") ? anyRecord(random, "decoy", bases, 7) : "");
        }
        Path fasta = writeFasta(contigs, random);
        Path calls = folder.resolve("calls");
        Supplier<Outcome> build = () -> {
            GraphBuilder builder = new GraphBuilder(fasta)
                    .addVcf(calls)
                    .threads(1 + seed % 3)
                    .passOnly(seed % 2 == 0)
                    .breakends(seed % 4 < 2);
            regions.forEach(builder::addRegion);
            return Outcome.of(builder);
        };
        Files.writeString(calls, vcf);
        Outcome fastaIndexed = build.get();
        deleteIndexes();
        Outcome plain = build.get();
        assertThat(plain.graph()).contains("\nP\ts4#1#");
        assertThat(fastaIndexed).isEqualTo(plain);
        for (NaiveIndex.Kind kind : NaiveIndex.Kind.values()) {
            new NaiveIndex(vcf.toString(), kind, random).writeTo(calls);
            assertThat(build.get()).as("%s", kind).isEqualTo(plain);
            deleteIndexes();
        }
        assertThat(build.get()).as("BCF with no index").isEqualTo(plain);
    }

    /** Ranges end at insertions, after padding bases and beside deletions, but never inside what an allele changes. */
    @ParameterizedTest
    @EnumSource(NaiveIndex.Kind.class)
    void rangesThatTileAContigSpellEachHaplotypeWhole(NaiveIndex.Kind kind) throws IOException {
        Random random = new Random(kind.name().hashCode());
        String bases = RandomDna.uniform(random, 250_000);
        StringBuilder vcf = new StringBuilder(META);
        List<StringBuilder> haplotypes =
                Stream.generate(StringBuilder::new).limit(2 * SAMPLES).toList();
        TreeSet<Integer> cuts = new TreeSet<>(List.of(0, bases.length()));
        int spelledTo = 0;
        for (int pos = 5; pos < bases.length() - 100; pos += 50 + random.nextInt(4000)) {
            int end = pos + (random.nextBoolean() ? 0 : 1 + random.nextInt(40));
            String inserted =
                    end > pos && random.nextBoolean() ? "" : "N" + RandomDna.uniform(random, random.nextInt(9));
            String base = bases.substring(pos - 1, pos);
            int[] alleles = random.ints(haplotypes.size(), 0, 2).toArray();
            List<String> calls = IntStream.range(0, SAMPLES)
                    .mapToObj(i -> alleles[2 * i] + "|" + alleles[2 * i + 1])
                    .toList();
            vcf.append(
                    inserted.isEmpty() && random.nextBoolean()
                            ? record("chr1", pos, base, "<DEL>", ".", "END=" + end, calls)
                            : record("chr1", pos, bases.substring(pos - 1, end), base + inserted, ".", ".", calls));
            for (int i = 0; i < alleles.length; i++) {
                haplotypes
                        .get(i)
                        .append(bases, spelledTo, pos)
                        .append(alleles[i] == 0 ? bases.substring(pos, end) : inserted);
            }
            spelledTo = end;
            if (random.nextInt(8) == 0) {
                cuts.add(List.of(pos - 1, pos, end).get(random.nextInt(3)));
            }
        }
        Path fasta = writeFasta(Map.of("chr1", bases), random);
        Path calls = new NaiveIndex(vcf.toString(), kind, random).writeTo(folder.resolve("calls"));
        Map<String, String> tiled = new TreeMap<>();
        for (int from : cuts.headSet(bases.length())) {
            Outcome range = Outcome.of(
                    new GraphBuilder(fasta).addVcf(calls).addRegion("chr1:" + (from + 1) + "-" + cuts.higher(from)));
            new ParsedGraph(range.graph())
                    .paths.forEach((name, spelled) -> tiled.merge(name.split(":", -1)[0], spelled, String::concat));
        }
        assertThat(cuts).hasSizeGreaterThan(8);
        for (int i = 0; i < haplotypes.size(); i++) {
            String whole = haplotypes.get(i) + bases.substring(spelledTo);
            assertThat(whole.equals(tiled.get("s" + i / 2 + "#" + (i % 2 + 1) + "#chr1")))
                    .as("haplotype %d", i)
                    .isTrue();
        }
    }
}
