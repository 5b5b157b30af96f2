package lcpan.dct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import lcpan.core.Alphabet;
import lcpan.core.LcpException;
import lcpan.dct.internal.lcpfile.CoreFormat;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CoreFileTest {
    private static final Parser DNA = Parser.of(Alphabet.DNA);

    @TempDir
    Path folder;

    private byte[] saved(String bases, int level) throws IOException {
        CoreFile.save(folder.resolve("saved.lcp"), List.of(DNA.parse("s", bases, level)));
        return Files.readAllBytes(folder.resolve("saved.lcp"));
    }

    private void assertRefused(byte[] content, String pattern) throws IOException {
        Path file = Files.write(folder.resolve("bad.lcp"), content);
        assertThatThrownBy(() -> CoreFile.load(file))
                .isInstanceOf(LcpException.class)
                .hasMessageMatching(".*bad.lcp: .*(" + pattern + ").*");
    }

    static Stream<Arguments> parsers() {
        return Stream.of(
                arguments(DNA, 1),
                arguments(DNA, 2),
                arguments(DNA, 4),
                arguments(DNA.withDctRounds(3).withReverseComplement(true), 2),
                arguments(Parser.of(Alphabet.PROTEIN), 1));
    }

    @ParameterizedTest
    @MethodSource("parsers")
    void loadedCoresDeepenToThoseOfADirectParse(Parser parser, int level) {
        Random random = new Random(level);
        List<String> sequences = List.of(
                RandomDna.repeats(random, 90_000),
                "",
                "NNACN",
                RandomDna.withGaps(random, 30_000),
                RandomDna.lowComplexity(random, 9000));
        Path file = folder.resolve("cores.lcp");
        CoreFile.save(
                file,
                sequences.stream()
                        .map(bases -> parser.parse("é" + bases.length(), bases, level))
                        .toList());
        List<Cores> loaded = CoreFile.load(file);
        assertThat(loaded).extracting(Cores::name).containsExactly("é90000", "é0", "é5", "é30000", "é9000");
        assertThat(loaded).extracting(Cores::parser).containsOnly(parser);
        for (int target : new int[] {level, level + 1, 6}) {
            List<Object> streamed = new ArrayList<>();
            List<Object> expected = new ArrayList<>();
            CoreFile.stream(
                    file, target, name -> (start, end, label, rule) -> streamed.add(List.of(name, start, end, label)));
            for (int i = 0; i < loaded.size(); i++) {
                Cores direct = parser.parse(loaded.get(i).name(), sequences.get(i), target);
                assertThat(ParserTest.list(loaded.get(i).deepen(target))).isEqualTo(ParserTest.list(direct));
                direct.forEach((start, end, label, rule) -> expected.add(List.of(direct.name(), start, end, label)));
            }
            assertThat(streamed).isNotEmpty().isEqualTo(expected);
        }
    }

    @Test
    void anyChangedByteAndAnyCutIsRefused() throws IOException {
        byte[] whole = saved(RandomDna.uniform(new Random(1), 100), 2);
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= 0x10;
            assertRefused(changed, "damaged|truncated|newer|no .lcp file");
            assertRefused(Arrays.copyOf(whole, at), "truncated|no .lcp file");
        }
        assertRefused(Arrays.copyOf(whole, whole.length + 1), "more follows its end");
    }

    @Test
    void aLostFrameIsRefused() throws IOException {
        byte[] whole = saved(RandomDna.uniform(new Random(1), 100_000), 2);
        int frame = 65_536 + 8;
        byte[] shorter = Arrays.copyOf(whole, whole.length - frame);
        System.arraycopy(whole, 12 + 2 * frame, shorter, 12 + frame, whole.length - 12 - 2 * frame);
        assertRefused(shorter, "wrong checksum");
        assertRefused(Arrays.copyOf(whole, 12 + frame), "truncated");
    }

    @Test
    void nonsenseUnderARightChecksumIsLoadedOrRefusedButNeverCrashes() throws IOException {
        Random random = new Random(2);
        int refused = 0;
        for (int level = 1; level <= 2; level++) {
            byte[] whole = saved(
                    RandomDna.uniform(random, 200) + "A".repeat(40) + "CN" + RandomDna.uniform(random, 99), level);
            for (int at = 16; at < whole.length - 4; at++) {
                byte[] changed = whole.clone();
                changed[at] = (byte) random.nextInt();
                CRC32C checksum = new CRC32C();
                checksum.update(changed, 0, changed.length - 4);
                ByteBuffer.wrap(changed).order(ByteOrder.LITTLE_ENDIAN).putInt(changed.length - 4, (int)
                        checksum.getValue());
                try {
                    CoreFile.load(Files.write(folder.resolve("odd.lcp"), changed))
                            .forEach(cores -> cores.deepen(20));
                } catch (LcpException e) {
                    assertThat(e).hasMessageContaining("damaged").hasMessageNotContaining("checksum");
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(300);
    }

    @Test
    void aNewerFormatIsNamed() throws IOException {
        byte[] content = saved("ACGTACGT", 1);
        content[8] = 2;
        assertRefused(content, "format version 2, which is newer");
    }

    @Test
    void contentThatEndsAtOrBesideAFrameEndIsReadAndSizedRightly() throws IOException {
        Path file = folder.resolve("edge.lcp");
        Set<Long> sizes = new HashSet<>();
        for (int nameLength = 65_485; nameLength < 65_505; nameLength++) {
            String name = "n".repeat(nameLength);
            CoreFile.save(file, List.of(DNA.parse(name, "N", 1)));
            assertThat(CoreFile.load(file)).extracting(Cores::name).containsExactly(name);
            assertThat(file).hasSize(CoreFormat.fileBytes(ParseSettings.DEFAULT, 1, CoreFormat.sequenceBytes(name, 1)));
            sizes.add(Files.size(file));
        }
        assertThat(sizes).contains(12L + 65_536 + 2 * 8);
    }

    @Test
    void aNameThatEndsInGzIsStillAPlainFile(@TempDir Path place) throws IOException {
        List<Cores> cores = List.of(Parser.of(Alphabet.DNA).parse("s", "GACGTCCGACGTCGTGCT", 1));
        CoreFile.save(place.resolve("a.lcp"), cores);
        CoreFile.save(place.resolve("a.lcp.gz"), cores);
        assertThat(place.resolve("a.lcp.gz")).hasSameBinaryContentAs(place.resolve("a.lcp"));
    }

    @Test
    void aDashIsTheNameOfAFile() throws IOException {
        Path dash = Path.of("-");
        try {
            CoreFile.save(dash, List.of(Parser.of(Alphabet.DNA).parse("s", "GACGTCCGACGTCGTGCT", 1)));
            assertThat(CoreFile.load(dash).get(0).size()).isEqualTo(8);
        } finally {
            Files.deleteIfExists(dash);
        }
    }
}
