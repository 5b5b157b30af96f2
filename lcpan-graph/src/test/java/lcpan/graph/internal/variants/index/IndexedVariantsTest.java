package lcpan.graph.internal.variants.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineBlocks;
import lcpan.core.internal.io.text.Bytes;
import lcpan.graph.internal.format.bgzf.BgzfExcerpt;
import lcpan.graph.internal.format.bgzf.BgzfFile;
import lcpan.graph.internal.variants.bcf.BcfBlocks;
import lcpan.graph.internal.variants.records.Route;
import lcpan.graph.testing.Mutations;
import lcpan.graph.testing.NaiveBcf;
import lcpan.graph.testing.NaiveBgzf;
import lcpan.graph.testing.NaiveIndex;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Tests what an index picks out of a file, at positions up to the limits of each kind of index. */
class IndexedVariantsTest {
    private static final List<String> CONTIGS = List.of("b", "Ü", "empty", "a");
    private static final String HEADER = """
            ##fileformat=VCFv4.2
            ##contig=<ID=a>
            ##contig=<ID=empty>
            ##contig=<ID=b>
            ##contig=<ID=Ü>
            ##INFO=<ID=END,Number=1,Type=Integer,Description="">
            #CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO
            """;

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    private Path folder;

    /** Sorted records in [first, first + size), of which about one in {@code longOneIn} is long. */
    private static List<String> records(Random random, int first, int size, int each, int longOneIn) {
        List<String> records = new ArrayList<>();
        for (String contig : List.of("b", "Ü", "a")) {
            for (int pos : random.ints(each, first, first + size).sorted().toArray()) {
                String info = random.nextInt(longOneIn) > 0 ? "." : "END=" + (pos + random.nextInt(first + size - pos));
                records.add(String.join("\t", contig, "" + pos, "r" + records.size(), "ACG", "A", ".", ".", info));
            }
        }
        return records;
    }

    private static String vcf(List<String> records) {
        return HEADER + String.join("\n", records) + "\n";
    }

    private static List<Route> routes(String contig, int... ranges) {
        return Route.forRanges(contig, Integer.MAX_VALUE, ranges, true);
    }

    /** The records that a reader gets: those of the excerpt, or all if no index is used. */
    private List<String> read(Path file, String contig, List<Route> routes) {
        Input input = IndexedVariants.open(
                        Input.of(file), name -> name.equals(contig) ? routes : List.of(), warnings::add)
                .map(IndexedVariants::excerpt)
                .orElse(Input.of(file));
        StringBuilder text = new StringBuilder();
        try (LineBlocks lines =
                LineBlocks.openTextOrBcf(input, LineBlocks.LongLines.WHOLE, Workers.NONE, ProgressListener.SILENT)) {
            Supplier<Block> blocks = lines.isBcf()
                    ? new BcfBlocks(input, lines.bytes(), Set.of("END"), Set.of(), name -> false, Workers.NONE)::next
                    : lines::next;
            for (Block block = blocks.get(); block != null; block = blocks.get()) {
                text.append(Bytes.string(block.bytes(), block.from(), block.to()));
            }
        }
        assertThat(text).startsWith(HEADER);
        return text.substring(HEADER.length()).lines().toList();
    }

    private static List<String> touching(List<String> records, String contig, List<Route> routes) {
        return records.stream()
                .filter(record -> {
                    String[] columns = record.split("\t", -1);
                    long from = Long.parseLong(columns[1]) - 1;
                    long to = from + NaiveBcf.referenceLength(columns);
                    return columns[0].equals(contig)
                            && routes.stream().anyMatch(route -> from <= route.to() && to >= route.from());
                })
                .toList();
    }

    private static void assertHolds(List<String> read, List<String> records, String contig, List<Route> routes) {
        Set<String> found = new HashSet<>(read);
        assertThat(read).isEqualTo(records.stream().filter(found::contains).toList());
        assertThat(touching(read, contig, routes)).isEqualTo(touching(records, contig, routes));
    }

    @ParameterizedTest
    @CsvSource({"VCF_TBI,0", "VCF_CSI,0", "BCF_CSI,0", "VCF_CSI,535000000", "BCF_CSI,2140000000"})
    void anExcerptHasEveryRecordThatTouchesARouteOnceAndInOrder(NaiveIndex.Kind kind, int first) throws IOException {
        Random random = new Random(first + kind.name().hashCode());
        int size = 5_000_000;
        long read = 0;
        long all = 0;
        for (int files = 0; files < 6; files++) {
            List<String> records = records(random, first, size, 1 + random.nextInt(200), 20);
            Path file = new NaiveIndex(vcf(records), kind, random).writeTo(folder.resolve("calls"));
            for (int queries = 0; queries < 10; queries++) {
                String contig = CONTIGS.get(random.nextInt(CONTIGS.size()));
                List<Route> routes = routes(
                        contig,
                        random.ints(2 + 2 * random.nextInt(3), first, first + size)
                                .sorted()
                                .toArray());
                List<String> excerpt = read(file, contig, routes);
                assertHolds(excerpt, records, contig, routes);
                read += excerpt.size();
                all += records.size();
            }
        }
        assertThat(warnings).isEmpty();
        assertThat(read).isBetween(all / 20, all / 3);
    }

    @Test
    void blocksOfTheLargestSizeAreCutAtAnyRecord() throws IOException {
        byte[] text = RandomDna.uniform(new Random(1), 3 << 16).getBytes(UTF_8);
        NaiveBgzf bgzf = new NaiveBgzf();
        for (int at = 0; at < text.length; at += 1 << 16) {
            bgzf.add(Arrays.copyOfRange(text, at, at + (1 << 16)), 1);
        }
        Input file = Input.of(
                Files.write(folder.resolve("text"), bgzf.add(new byte[0], 1).toBytes()));
        NavigableMap<Long, Long> ranges =
                new TreeMap<>(Map.of(bgzf.virtualOffset(1, false), bgzf.virtualOffset(text.length - 1, false)));
        assertThat(LineBlocks.readAll(file.excerpt(new BgzfExcerpt(new BgzfFile(file), ranges))))
                .containsExactly(new String(text, 1, text.length - 2, UTF_8));
    }

    /** The damage is done under the checksum, as a faulty indexer would do it. */
    @ParameterizedTest
    @EnumSource(NaiveIndex.Kind.class)
    void anIndexWithAnyWrongNumberLosesNoRecordThatStartsInARange(NaiveIndex.Kind kind) throws IOException {
        Random random = new Random(3);
        List<String> records = records(random, 0, 2_000_000, 12, Integer.MAX_VALUE);
        NaiveIndex indexed = new NaiveIndex(vcf(records), kind, random);
        Path file = indexed.writeTo(folder.resolve("calls"));
        List<Route> routes = routes("Ü", 700_000, 1_300_000);
        assertThat(touching(records, "Ü", routes)).isNotEmpty();
        int trials = 150;
        for (int i = 0; i < trials; i++) {
            indexed.writeIndex(file, Mutations.of(indexed.index, 0, random));
            assertHolds(read(file, "Ü", routes), records, "Ü", routes);
        }
        assertThat(warnings)
                .hasSizeGreaterThan(trials / 4)
                .allMatch(warning -> warning.contains("calls" + kind.suffix() + " "));
    }

    @ParameterizedTest
    @EnumSource(NaiveIndex.Kind.class)
    void damageToTheStoredIndexLosesNoLongRecordEither(NaiveIndex.Kind kind) throws IOException {
        Random random = new Random(4);
        List<String> records = records(random, 0, 2_000_000, 12, 2);
        Path file = new NaiveIndex(vcf(records), kind, random).writeTo(folder.resolve("calls"));
        Path index = Path.of(file + kind.suffix());
        byte[] sound = Files.readAllBytes(index);
        List<Route> routes = routes("a", 1_500_000, 1_600_000);
        for (int i = 0; i < 60; i++) {
            Files.write(index, Mutations.of(sound, 0, random));
            assertHolds(read(file, "a", routes), records, "a", routes);
        }
        assertThat(warnings).hasSizeGreaterThan(40).allMatch(warning -> warning.contains("is damaged or cut short"));
    }

    /** The other file has the same size and the same blocks, so only its records can give it away. */
    @ParameterizedTest
    @EnumSource(NaiveIndex.Kind.class)
    void anIndexOfAFileWithOtherPositionsLosesNoRecord(NaiveIndex.Kind kind) throws IOException {
        for (int seed = 0; seed < 20; seed++) {
            List<String> records = records(new Random(seed), 1_000_000, 3_000_000, 20, Integer.MAX_VALUE);
            List<String> others = records(new Random(-seed - 1), 1_000_000, 3_000_000, 20, Integer.MAX_VALUE);
            NaiveIndex indexed = new NaiveIndex(vcf(records), kind, new Random(seed));
            Path file = indexed.writeTo(folder.resolve("calls"));
            indexed.writeIndex(file, new NaiveIndex(vcf(others), kind, new Random(seed)).index);
            List<Route> routes = routes("a", 2_000_000, 3_000_000);
            assertHolds(read(file, "a", routes), records, "a", routes);
        }
        assertThat(warnings).hasSizeGreaterThan(15).allMatch(warning -> warning.contains("does not fit its file"));
    }

    @Test
    void anIndexThatKnowsOnlyWhereRecordsStartIsPassedOver() throws IOException {
        List<String> records = records(new Random(5), 0, 2_000_000, 12, 2);
        NaiveIndex indexed = new NaiveIndex(vcf(records), NaiveIndex.Kind.VCF_TBI, new Random(5));
        Path file = indexed.writeTo(folder.resolve("calls"));
        int genericPreset = 0;
        indexed.writeIndex(file, Mutations.withInt(indexed.index, 8, genericPreset));
        assertThat(read(file, "a", routes("a", 5, 9))).isEqualTo(records);
        assertThat(warnings).singleElement().asString().contains("tabix -p vcf");
    }

    @Test
    void aSoundTbiIsUsedBesideADamagedCsi() throws IOException {
        List<String> records = records(new Random(6), 0, 2_000_000, 12, 9);
        Path file =
                new NaiveIndex(vcf(records), NaiveIndex.Kind.VCF_TBI, new Random(6)).writeTo(folder.resolve("calls"));
        Files.writeString(folder.resolve("calls.csi"), "no index");
        assertThat(read(file, "b", routes("b", 5, 9))).hasSizeLessThan(12);
        assertThat(warnings).singleElement().asString().contains("calls.csi is damaged");
    }
}
