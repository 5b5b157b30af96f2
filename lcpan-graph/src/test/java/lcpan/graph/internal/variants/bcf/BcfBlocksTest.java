package lcpan.graph.internal.variants.bcf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcpan.core.LcpException;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineBlocks;
import lcpan.core.internal.io.text.Bytes;
import lcpan.graph.testing.LittleEndian;
import lcpan.graph.testing.Mutations;
import lcpan.graph.testing.NaiveBcf;
import lcpan.graph.testing.NaiveBgzf;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BcfBlocksTest {
    private static final Set<String> INFO = Set.of("END", "AC", "AF", "SEQ", "IMPRECISE");
    private static final Set<String> FORMAT = Set.of("GT", "PS");
    private static final String COLUMNS = "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO";
    private static final String META = """
            ##fileformat=VCFv4.4
            ##contig=<ID=c,length=60>
            ##contig=<ID=Ü>
            ##FILTER=<ID=low,Description="Commas, \\"quotes\\",IDX=7,ID=x and > mean nothing here">
            ##INFO=<ID=END,Number=1,Type=Integer,Description="">
            ##INFO=<ID=DP,Number=1,Type=Integer,Description="">
            ##INFO=<ID=AC,Number=A,Type=Integer,Description="">
            ##INFO=<ID=AF,Number=A,Type=Float,Description="">
            ##INFO=<ID=SEQ,Number=1,Type=String,Description="">
            ##INFO=<ID=IMPRECISE,Number=0,Type=Flag,Description="">
            ##FORMAT=<ID=DP,Number=1,Type=Integer,Description="">
            ##FORMAT=<ID=GT,Number=1,Type=String,Description="">
            ##FORMAT=<ID=PS,Number=1,Type=Integer,Description="">
            """;
    private static final String SMALL = META + COLUMNS + "\tFORMAT\tA\tB\n" + """
            c 10 rs1 A C . PASS AC=1;AF=0.25 GT 0|1 0|0
            c 20 . T <INS> . low SEQ=ACGTACGTACGTACGTACGT GT:PS 1|0:20 0:.
            Ü 30 . G C,GT . . DP=400 GT:DP 2|1:7 ./.:70000
            """.replace(' ', '\t');

    private static String decode(byte[] bcf, Predicate<String> wantsSample, int threads) {
        Input input = Input.of("calls.bcf", new ByteArrayInputStream(bcf));
        StringBuilder text = new StringBuilder();
        try (Workers workers = new Workers(threads);
                LineBlocks file =
                        LineBlocks.openTextOrBcf(input, LineBlocks.LongLines.WHOLE, workers, ProgressListener.SILENT)) {
            BcfBlocks blocks = new BcfBlocks(input, file.bytes(), INFO, FORMAT, wantsSample, workers);
            for (Block block = blocks.next(); block != null; block = blocks.next()) {
                assertThat(block.bytes().length - block.to()).isGreaterThanOrEqualTo(Block.PADDING);
                text.append(Bytes.string(block.bytes(), block.from(), block.to()));
                block.release();
            }
        }
        return text.toString();
    }

    private static String decode(byte[] bcf) {
        return decode(bcf, name -> true, 1);
    }

    private static String pick(Random random, String choices) {
        String[] each = choices.split(" ", -1);
        return each[random.nextInt(each.length)];
    }

    private static String randomRecord(Random random, int samples, int longestAllele) {
        String alts = IntStream.range(0, Integer.parseInt(pick(random, "0 1 1 1 2 16")))
                .mapToObj(i ->
                        RandomDna.uniform(random, 1 + random.nextInt(random.nextInt(9) == 0 ? longestAllele : 3)))
                .collect(Collectors.joining(","));
        String info = Stream.of(
                        "END=" + pick(random, "5 127 128 40000 2000000000"),
                        "DP=" + random.nextInt(500),
                        "AC=" + pick(random, ". 0 1,.,3 -120 -121,7 -70000"),
                        "IMPRECISE",
                        "SEQ=" + RandomDna.uniform(random, 1 + random.nextInt(30)),
                        "AF=" + pick(random, ". 0 3 0.005,. 0.1234567 12.5,0.000000001 1.5E-12 -0.5 1.0E10 NaN"))
                .filter(field -> random.nextBoolean())
                .collect(Collectors.joining(";"));
        List<String> columns = new ArrayList<>(List.of(
                pick(random, "c c c Ü"),
                pick(random, "0 1 9999 10000 2147483647"),
                pick(random, ". rs1 a;b"),
                RandomDna.uniform(random, 1 + random.nextInt(20)),
                alts.isEmpty() ? "." : alts,
                ".",
                pick(random, ". PASS low"),
                info.isEmpty() ? "." : info));
        String format = pick(random, "GT GT GT GT:DP GT:DP:PS DP .");
        String rare = pick(random, "./. .|1 9|9 0/9 10|0 0|10 1 . |0/1 0/1|2 70|0 20000/1");
        for (int i = 0; i < samples; i++) {
            String call = random.nextInt(6) == 0 ? rare : pick(random, "0|0 0|0 0|1 1|0 0/1 2|3");
            columns.addAll(i == 0 ? List.of(format) : List.of());
            columns.add(format.replace("GT", call).replace("DP", "7").replace("PS", pick(random, ". 10 99999")));
        }
        return String.join("\t", columns);
    }

    /** The naive twin of the decoder: a line of text with the unwanted fields taken out. */
    private static String withWantedFields(String line, List<Integer> samples) {
        String[] columns = line.split("\t", -1);
        List<String> kept = new ArrayList<>(List.of(columns).subList(0, 8));
        boolean isRecord = !line.startsWith("#");
        if (isRecord) {
            kept.set(
                    7,
                    joined(
                            Stream.of(columns[7].split(";", -1)).filter(field -> INFO.contains(field.split("=", 2)[0])),
                            ";"));
        }
        List<Integer> others = samples.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(-1), samples.stream()).toList();
        for (int sample : others) {
            String[] keys = columns[8].split(":", -1);
            String[] values = columns[9 + sample].split(":", -1);
            kept.add(joined(
                    IntStream.range(0, keys.length)
                            .filter(i -> !isRecord || FORMAT.contains(keys[i]))
                            .mapToObj(i -> values[i]),
                    ":"));
        }
        return String.join("\t", kept);
    }

    private static String joined(Stream<String> fields, String separator) {
        String text = fields.collect(Collectors.joining(separator));
        return text.isEmpty() ? "." : text;
    }

    @ParameterizedTest
    @CsvSource({
        "0,300,300,1",
        "1,300,300,1",
        "4,300,300,1",
        "23,500,300,1",
        "23,500,300,2",
        "5,50,3000000,1",
        "9,50,300,99",
        "600,600,40,1"
    })
    void randomRecordsDecodeToTheirWantedFields(int samples, int records, int longestAllele, int oneSampleIn) {
        Random random = new Random(samples + oneSampleIn);
        List<String> lines = new ArrayList<>();
        lines.add(COLUMNS
                + (samples > 0 ? "\tFORMAT" : "")
                + IntStream.range(0, samples).mapToObj(i -> "\t" + i).collect(Collectors.joining()));
        for (int i = 0; i < records; i++) {
            lines.add(randomRecord(random, samples, i % 25 < 3 ? longestAllele : 300));
        }
        List<Integer> wanted = IntStream.range(0, samples)
                .filter(i -> random.nextInt(oneSampleIn) == 0)
                .boxed()
                .toList();
        byte[] bcf = new NaiveBcf(META + String.join("\n", lines)).toBytes();
        List<String> expected = Stream.concat(META.lines(), lines.stream().map(line -> withWantedFields(line, wanted)))
                .toList();
        for (byte[] file :
                List.of(bcf, NaiveBgzf.ofShards(bcf, List.of(), random).toBytes())) {
            String text = decode(file, name -> wanted.contains(Integer.valueOf(name)), 1 + random.nextInt(3));
            assertThat(text.lines().toList()).isEqualTo(expected);
        }
    }

    @Test
    void everyFloatDecodesToTextThatGivesItAgain() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            float value = i % 2 == 0 ? random.nextFloat() : Float.intBitsToFloat(random.nextInt(0x7F800000));
            TypedVector vector = new TypedVector(new LittleEndian()
                    .put(1, 0x15)
                    .put(8, Float.floatToIntBits(value), 0)
                    .toBytes());
            vector.read(0, 5, 1);
            VcfText text = new VcfText(new byte[100]);
            text.appendVector(vector, 0, ';');
            assertThat(Float.parseFloat(Bytes.string(text.text.bytes(), 0, text.text.size())))
                    .isEqualTo(value);
        }
    }

    @Test
    void idxSetsTheNumbersOfADictionaryAndIsLeftOutOfTheText() {
        String vcf = """
                ##contig=<ID=b,IDX=5>
                ##contig=<ID=a,IDX=2>
                ##INFO=<ID=END,Number=1,Type=Integer,Description="",IDX=300>
                ##INFO=<ID=AC,Number=1,Type=Integer,Description="",IDX=1>
                """ + COLUMNS + "\na\t1\t.\tA\tC\t.\t.\tAC=2;END=9\nb\t1\t.\tA\tC\t.\t.\t.\n";
        assertThat(decode(new NaiveBcf(vcf).toBytes())).isEqualTo(vcf.replaceAll(",IDX=\\d+", ""));
    }

    @Test
    void theFirstAlleleHasNoPhaseOfItsOwnBeforeVersion44() {
        String vcf = SMALL.replace("0|1", "|0/1");
        assertThat(decode(new NaiveBcf(vcf).toBytes())).contains("\t|0/1\t");
        assertThat(decode(new NaiveBcf(vcf.replace("v4.4", "v4.3")).toBytes())).contains("\t0/1\t");
    }

    private static byte[] replaced(byte[] bytes, String old, String replacement) {
        return new String(bytes, ISO_8859_1).replace(old, replacement).getBytes(ISO_8859_1);
    }

    static Stream<Arguments> damagedFiles() {
        NaiveBcf bcf = new NaiveBcf(SMALL);
        byte[] sound = bcf.toBytes();
        int second = bcf.offsets.get(1);
        int siteLength = sound[second];
        byte[] bgzipped = NaiveBgzf.of(sound, 500).toBytes();
        return Stream.of(
                arguments(replaced(sound, "BCF\2\2", "BCF\2\1"), "this is BCF 2.1"),
                arguments(replaced(sound, "BCF\2\2", "BCF\4\0"), "this is BCF 1,"),
                arguments(Arrays.copyOf(sound, 7), "header is damaged (the file ends inside it)"),
                arguments(Mutations.withInt(sound, 5, -1), "header claims 4,294,967,295 bytes"),
                arguments(Mutations.withInt(sound, 5, 5_000_000), "the file ends inside it"),
                arguments(Mutations.withInt(sound, 5, 40), "does not have the length that it claims"),
                arguments(replaced(sound, "#CHROM", "xCHROM"), "stray line"),
                arguments(replaced(sound, "length=60", "IDX=-6000"), "impossible IDX"),
                arguments(replaced(sound, "Number=0", "IDX=0000"), "the same IDX"),
                arguments(
                        Mutations.withInt(sound, second, -1),
                        "record 2: the record at c:20 is damaged (it claims an impossible length)"),
                arguments(
                        Mutations.withInt(sound, second, 3),
                        "record 2: the record at c:20 is damaged (it claims an impossible length)"),
                arguments(
                        Mutations.withInt(sound, second + 4, 1_000_000_000),
                        "record 2: the record at c:20 claims 1,000,000,0"),
                arguments(
                        Mutations.withInt(sound, second + 4, 100_000_000),
                        "record 2: the record at c:20 goes on past the end"),
                arguments(
                        Mutations.withInt(sound, second, siteLength + 1),
                        "record 2: the record at c:20 is damaged (it claims more bytes"),
                arguments(
                        Mutations.withInt(sound, second, siteLength - 1),
                        "record 2: the record at c:20 is damaged (its fields need more"),
                arguments(
                        Mutations.withInt(sound, second + 8, 2),
                        "record 2: the record is damaged (it is on a contig that"),
                arguments(Mutations.withInt(sound, second + 12, -2), "position is negative"),
                arguments(Mutations.withInt(sound, second + 24, 1), "it has no REF"),
                arguments(Mutations.withInt(sound, second + 28, 0x02FFFFFF), "another number of samples"),
                arguments(replaced(sound, "<INS>", "A\nc\tA"), "holds a character that separates fields"),
                arguments(replaced(sound, "<INS>", "AA,CC"), "holds a character that separates fields"),
                arguments(replaced(sound, "ACGTAC", ";END=5"), "holds a character that separates fields"),
                arguments(
                        new LittleEndian().put(sound).put(sound).toBytes(),
                        "record 4: the record is the header of another BCF"),
                arguments(Arrays.copyOf(bgzipped, bgzipped.length - 28), "truncated"),
                arguments(replaced(bgzipped, "<INS>", "<DEL>"), "corrupt"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("damagedFiles")
    void aDamagedFileIsRefusedWithItsPlaceAndCause(byte[] bcf, String words) {
        for (int threads = 1; threads <= 2; threads++) {
            int count = threads;
            assertThatThrownBy(() -> decode(bcf, name -> count == 1, count))
                    .isInstanceOf(LcpException.class)
                    .hasMessageStartingWith("calls.bcf")
                    .hasMessageContaining(words);
        }
    }

    @Test
    void aFileThatIsCutInsideARecordIsRefused() {
        NaiveBcf bcf = new NaiveBcf(SMALL);
        for (int size = bcf.offsets.get(0) - 3; size < bcf.offsets.get(3); size++) {
            byte[] cut = Arrays.copyOf(bcf.toBytes(), size);
            if (!bcf.offsets.contains(size)) {
                assertThatThrownBy(() -> decode(cut))
                        .isInstanceOf(LcpException.class)
                        .hasMessageContaining("the file");
            }
        }
    }

    /** Uncompressed BCF has no checksum, so a changed value cannot be noticed. A changed structure must be. */
    @Test
    void anyDamageGivesAnErrorOrLinesWithAllTheirColumns() {
        NaiveBcf bcf = new NaiveBcf(SMALL);
        Random random = new Random(2);
        int refused = 0;
        int trials = 800;
        for (int i = 0; i < trials; i++) {
            byte[] damaged = Mutations.of(bcf.toBytes(), i % 4 == 0 ? 0 : bcf.offsets.get(0), random);
            try {
                List<String> lines = decode(damaged)
                        .lines()
                        .filter(line -> !line.startsWith("##"))
                        .toList();
                assertThat(lines)
                        .hasSizeBetween(1, 4)
                        .allMatch(line ->
                                line.split("\t", -1).length == lines.get(0).split("\t", -1).length);
            } catch (LcpException e) {
                assertThat(e).hasMessageStartingWith("calls.bcf");
                refused++;
            }
        }
        assertThat(refused).isBetween(trials / 2, trials - 1);
    }
}
