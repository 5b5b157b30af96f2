package lcpan.graph.internal.pipeline.driver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import htsjdk.samtools.reference.FastaSequenceIndexCreator;
import htsjdk.samtools.util.GZIIndex;
import htsjdk.tribble.index.IndexFactory;
import htsjdk.tribble.index.tabix.TabixFormat;
import htsjdk.variant.vcf.VCFCodec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.graph.internal.pipeline.region.Selection;
import lcpan.graph.internal.settings.SampleChoice;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.testing.Mutations;
import lcpan.graph.testing.NaiveBcf;
import lcpan.graph.testing.NaiveBgzf;
import lcpan.graph.testing.NaiveFasta;
import lcpan.graph.testing.NaiveIndex;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds of regions from files that real tools make. An index may change the time and nothing else. */
class IndexesTest {
    private static final String R = "GATCCTAGCATGCAATCGGTACTTGACCAGTCTAGGCATACGTTCAGGATCCGTAAGCTC";
    private static final String OTHER = new StringBuilder(R).reverse().toString();
    private static final String FASTA = TestBuild.testdata("example.fa");
    private static final String VCF = TestBuild.testdata("example.vcf");
    private static final NaiveFasta EXAMPLE = new NaiveFasta()
            .add("chr20_slice", FASTA.substring(FASTA.indexOf('\n')).replace("\n", ""));

    @TempDir
    private Path folder;

    private static TestBuild in(TestBuild build, String... regions) {
        build.addRegions(regions);
        return build;
    }

    private static TestBuild of(Path fasta, Path... vcfs) {
        return new TestBuild(Input.of(fasta), Stream.of(vcfs).map(Input::of).toArray(Input[]::new));
    }

    private Path bgzipped(NaiveFasta fasta, String name) throws IOException {
        return fasta.writeTo(folder.resolve(name), NaiveBgzf.of(fasta.text(), 1000));
    }

    private Path indexed(String vcf, NaiveIndex.Kind kind) throws IOException {
        return new NaiveIndex(vcf, kind, new Random(1)).writeTo(folder.resolve("calls"));
    }

    /** Changes a file and keeps its date, so that its index is still the newer. */
    private static void change(Path file, UnaryOperator<String> change) throws IOException {
        FileTime written = Files.getLastModifiedTime(file);
        String before = Files.readString(file, ISO_8859_1);
        String after = change.apply(before);
        assertThat(after.equals(before)).isFalse();
        Files.setLastModifiedTime(Files.writeString(file, after, ISO_8859_1), written);
    }

    @ParameterizedTest
    @EnumSource(NaiveIndex.Kind.class)
    void theExampleGivesOneGraphInEveryFormat(NaiveIndex.Kind kind) throws IOException {
        Path fasta = bgzipped(EXAMPLE, "ref.fa.gz");
        Path calls = indexed(VCF, kind);
        for (String[] regions :
                List.of(new String[0], new String[] {"chr20_slice:100001-110000", "20_slice:240000-999999"})) {
            TestBuild build = in(of(fasta, calls), regions).allSamples();
            assertThat(build.text())
                    .contains("\nP\tHG")
                    .isEqualTo(
                            in(TestBuild.of(FASTA, VCF), regions).allSamples().text());
            assertThat(build.warnings).isEmpty();
        }
    }

    @Test
    void uncompressedBcfIsReadFromAStreamForSomeOfItsSamples() {
        String[] columns = VCF.lines()
                .filter(line -> line.startsWith("#CHROM"))
                .findFirst()
                .orElseThrow()
                .split("\t", -1);
        Consumer<TestBuild> two =
                build -> build.set(Settings.SAMPLES, SampleChoice.only(List.of(columns[13], columns[10])));
        assertThat(TestBuild.of(FASTA.getBytes(UTF_8), new NaiveBcf(VCF).toBytes())
                        .with(two)
                        .text())
                .contains("\nP\t" + columns[13])
                .isEqualTo(TestBuild.of(FASTA, VCF).with(two).text());
    }

    @Test
    void aMessageAboutABcfCountsRecordsAndNotLines() {
        String vcf = "##contig=<ID=c>\n" + TestBuild.vcf("c 1 G C", "c 2 T C");
        assertThatThrownBy(TestBuild.of((">c\n" + R).getBytes(UTF_8), new NaiveBcf(vcf).toBytes())::text)
                .hasMessageContaining("vars.vcf, record 2: c:2 has REF T");
    }

    @Test
    void theIndexesOfAnotherImplementationAreUsed() throws IOException {
        Path fasta = Files.write(folder.resolve("ref.fa.gz"), TestBuild.bgzip(FASTA));
        Path vcf = Files.write(folder.resolve("vars.vcf.gz"), TestBuild.bgzip(VCF));
        GZIIndex.buildIndex(fasta).writeIndex(folder.resolve("ref.fa.gz.gzi"));
        FastaSequenceIndexCreator.create(fasta, true);
        IndexFactory.createTabixIndex(vcf, new VCFCodec(), TabixFormat.VCF, null)
                .write(folder.resolve("vars.vcf.gz.tbi"));
        TestBuild build = in(of(fasta, vcf), "chr20_slice:150000-160000");
        assertThat(build.text())
                .isEqualTo(in(TestBuild.of(FASTA, VCF), "chr20_slice:150000-160000")
                        .text());
        assertThat(build.warnings).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(NaiveIndex.Kind.class)
    void whatLiesFarFromTheRegionIsNotRead(NaiveIndex.Kind kind) throws IOException {
        Path fasta = EXAMPLE.writeTo(folder.resolve("ref.fa"));
        Path calls = indexed(VCF, kind);
        UnaryOperator<String> damage = text -> new StringBuilder(text)
                .replace(text.length() * 3 / 4, text.length() * 3 / 4 + 40, "?".repeat(40))
                .toString();
        change(fasta, damage);
        change(calls, damage);
        TestBuild build = in(of(fasta, calls), "chr20_slice:1-1000");
        assertThat(build.text())
                .isEqualTo(in(TestBuild.of(FASTA, VCF), "chr20_slice:1-1000").text());
        assertThat(build.warnings).isEmpty();
        assertThatThrownBy(in(of(fasta), "chr20_slice")::text).hasMessageContaining("'?' is not a DNA letter");
    }

    @Test
    void recordsAfterEmptyShardsAndUnderANameThatIsNotAsciiAreFound() throws IOException {
        Path fasta = new NaiveFasta().add("Ü", R).writeTo(folder.resolve("ref.fa"));
        for (int seed = 0; seed < 10; seed++) {
            NaiveIndex shards =
                    new NaiveIndex(TestBuild.vcf("Ü 10 A C", "Ü 30 G C"), NaiveIndex.Kind.VCF_TBI, new Random(seed));
            TestBuild build = in(of(fasta, shards.writeTo(folder.resolve("calls"))), "Ü");
            assertThat(build.graph().walks()).hasSize(4);
            assertThat(build.warnings).isEmpty();
        }
    }

    @Test
    void aSecondHeaderWithOtherSamplesIsNoticedBehindAnIndex() throws IOException {
        Path fasta = new NaiveFasta().add("c", R).add("d", R).writeTo(folder.resolve("ref.fa"));
        String joined = TestBuild.cohort("x y", "c 10 A C . 0 1") + TestBuild.cohort("y x", "d 10 A C . 0 1");
        assertThatThrownBy(in(of(fasta, indexed(joined, NaiveIndex.Kind.VCF_TBI)), "d")
                        .allSamples()::text)
                .hasMessageContaining("other samples");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ref.fa.bgz", "ref.fsa", "reference"})
    void aFastaMayHaveAnyName(String name) throws IOException {
        NaiveFasta fasta = new NaiveFasta().add("c", R);
        TestBuild build =
                in(of(name.endsWith("gz") ? bgzipped(fasta, name) : fasta.writeTo(folder.resolve(name))), "c:11-20");
        assertThat(build.graph().paths).containsEntry("c:11-20", R.substring(10, 20));
        assertThat(build.warnings).isEmpty();
    }

    static Stream<Arguments> otherFastas() {
        return Stream.of(
                arguments(
                        "contigs swapped",
                        new NaiveFasta().add("d", OTHER, 20, "\n").add("c", R, 20, "\n")),
                arguments("other names", new NaiveFasta().add("x", R, 20, "\n").add("y", OTHER, 20, "\n")),
                arguments(
                        "other lines in as many bytes",
                        new NaiveFasta().add("c", R, 25, "\n").add("d", OTHER, 25, "\n")),
                arguments("a contig missing", new NaiveFasta().add("c", R, 20, "\n")),
                arguments(
                        "a shorter last contig",
                        new NaiveFasta().add("c", R, 20, "\n").add("d", R.substring(1), 20, "\n")),
                arguments(
                        "a contig more",
                        new NaiveFasta()
                                .add("c", R, 20, "\n")
                                .add("d", OTHER, 20, "\n")
                                .add("e", R)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("otherFastas")
    void aNewerFaiOfAnotherFileIsPassedOverWithAWarning(String name, NaiveFasta other) throws IOException {
        NaiveFasta fasta = new NaiveFasta().add("c", R, 20, "\n").add("d", OTHER, 20, "\n");
        for (Path file : List.of(fasta.writeTo(folder.resolve("ref.fa")), bgzipped(fasta, "ref.fa.gz"))) {
            Files.writeString(Path.of(file + ".fai"), other.fai());
            TestBuild build = in(of(file), "c:23-24");
            assertThat(build.graph().paths).containsEntry("c:23-24", R.substring(22, 24));
            assertThat(build.warnings).singleElement().asString().contains(".fai", "does not fit its file");
        }
    }

    @Test
    void aScaffoldThatAnIndexOfManyNamesWronglyIsStillFound() throws IOException {
        NaiveFasta fasta = new NaiveFasta();
        IntStream.range(100, 400).forEach(i -> fasta.add("s" + i, i == 257 ? R : OTHER));
        Path file = fasta.writeTo(folder.resolve("ref.fa"));
        Files.writeString(folder.resolve("ref.fa.fai"), fasta.fai().replace("s257", "t257"));
        assertThat(in(of(file), "s257").graph().paths).containsEntry("s257", R);
    }

    @ParameterizedTest
    @ValueSource(strings = {".fai", ".gzi"})
    void anyDamageToTheIndexOfAFastaLeavesTheBasesRight(String suffix) throws IOException {
        Random random = new Random(2);
        String bases = RandomDna.uniform(random, 9000);
        Path file = bgzipped(
                new NaiveFasta().add("b", R).add("c and a remark", bases).add("d", R), "ref.fa.gz");
        Path index = Path.of(file + suffix);
        byte[] sound = Files.readAllBytes(index);
        int warned = 0;
        for (int i = 0; i < 150; i++) {
            Files.write(index, Mutations.of(sound, 0, random));
            List<String> warnings = new ArrayList<>();
            Selection selection = Selection.read(
                    Input.of(file), List.of("c:5001-5010"), 0, Workers.NONE, ProgressListener.SILENT, warnings::add);
            assertThat(selection.contigs()).containsExactly("b", "c", "d");
            assertThat(selection.regions().get(0).contigLength()).isEqualTo(bases.length());
            assertThat(selection.regions().get(0).bases().spell(0, 10)).isEqualTo(bases.substring(5000, 5010));
            warned += warnings.size();
        }
        assertThat(warned).isGreaterThan(75);
    }

    @Test
    void aWrongChecksumOrAMissingEndIsAnErrorBehindAnIndexToo() throws IOException {
        NaiveFasta fasta = new NaiveFasta().add("c", R);
        Path file = bgzipped(fasta, "ref.fa.gz");
        change(file, text -> text.replace("GATCCTAG", "GATCCAAA"));
        assertThatThrownBy(in(of(file), "c")::text).hasMessageContaining("corrupt");
        change(bgzipped(fasta, "ref.fa.gz"), text -> text.substring(0, text.length() - 28));
        assertThatThrownBy(in(of(file), "c")::text).hasMessageContaining("truncated");

        Path example = EXAMPLE.writeTo(folder.resolve("ref.fa"));
        Path calls = indexed(VCF, NaiveIndex.Kind.VCF_CSI);
        change(calls, text -> text.replace("0|1", "1|1"));
        assertThatThrownBy(in(of(example, calls), "chr20_slice")::text).hasMessageContaining("corrupt");
        change(indexed(VCF, NaiveIndex.Kind.VCF_CSI), text -> text.substring(0, text.length() - 28));
        assertThatThrownBy(in(of(example, calls), "chr20_slice:1-9")::text).hasMessageContaining("truncated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ref.fa.gz.fai", "ref.fa.gz.gzi", "calls.csi"})
    void anIndexThatIsOlderThanItsFileIsPassedOverWithAWarning(String index) throws IOException {
        TestBuild build =
                in(of(bgzipped(EXAMPLE, "ref.fa.gz"), indexed(VCF, NaiveIndex.Kind.BCF_CSI)), "chr20_slice:1-1000");
        Files.setLastModifiedTime(folder.resolve(index), FileTime.fromMillis(0));
        assertThat(build.text())
                .isEqualTo(in(TestBuild.of(FASTA, VCF), "chr20_slice:1-1000").text());
        assertThat(build.warnings).singleElement().asString().contains(index, "older");
    }
}
