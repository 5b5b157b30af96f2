package lcpan.graph.internal.pipeline.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.Setting;
import lcpan.core.internal.io.text.Warnings;
import lcpan.graph.internal.format.gfa.write.GfaSettings;
import lcpan.graph.internal.format.gfa.write.GfaWriter;
import lcpan.graph.internal.format.output.PathSettings;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.settings.SampleChoice;
import lcpan.graph.internal.settings.Settings;

/** A build in memory, from text that a test spells out. Records are written with spaces for tabs. */
final class TestBuild {
    static final String HEADER = "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n";
    static final Path TESTDATA = Path.of(System.getProperty("project.root"), "testdata");

    Settings settings;
    final List<String> warnings = new ArrayList<>();
    LayoutSettings layoutSettings = new LayoutSettings(5, 1024, false, false);
    GfaSettings gfaSettings = new GfaSettings(false, false, null);
    int threads = 1;
    BuildReport report;
    String skippedList;

    TestBuild(Input fasta, Input... vcfs) {
        settings = new Settings(fasta).with(Settings.VCFS, List.of(vcfs));
    }

    static TestBuild of(String fasta, String... vcfs) {
        return new TestBuild(
                input("ref.fa", fasta),
                Stream.of(vcfs).map(vcf -> input("vars.vcf", vcf)).toArray(Input[]::new));
    }

    static TestBuild of(byte[] fasta, byte[] vcf) {
        return new TestBuild(
                Input.of("ref.fa", new ByteArrayInputStream(fasta)),
                Input.of("vars.vcf", new ByteArrayInputStream(vcf)));
    }

    static Input input(String name, String text) {
        return Input.of(name, new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    /** Records as "contig pos ref alt [info]". */
    static String vcf(String... records) {
        StringBuilder text = new StringBuilder(HEADER);
        for (String record : records) {
            String[] f = (record + " .").split(" ");
            text.append(String.join("\t", f[0], f[1], ".", f[2], f[3], ".", ".", f[4]))
                    .append('\n');
        }
        return text.toString();
    }

    /** Samples as "a b", and records as "contig pos ref alt info call call". */
    static String cohort(String samples, String... records) {
        StringBuilder text =
                new StringBuilder(HEADER.stripTrailing() + "\tFORMAT\t" + samples.replace(' ', '\t') + "\n");
        for (String record : records) {
            String[] f = record.split(" ", 6);
            text.append(String.join("\t", f[0], f[1], ".", f[2], f[3], ".", ".", f[4], "GT", f[5].replace(' ', '\t')))
                    .append('\n');
        }
        return text.toString();
    }

    static String testdata(String name) {
        try {
            return Files.readString(TESTDATA.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] gzip(String text) {
        return compress(text, false);
    }

    static byte[] bgzip(String text) {
        return compress(text, true);
    }

    private static byte[] compress(String text, boolean blocked) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out =
                blocked ? new BlockCompressedOutputStream(bytes, (Path) null) : new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static byte[] join(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }

    TestBuild with(Consumer<TestBuild> change) {
        change.accept(this);
        return this;
    }

    TestBuild allSamples() {
        return set(Settings.SAMPLES, SampleChoice.ALL);
    }

    <T> TestBuild set(Setting<T> setting, T value) {
        settings = settings.with(setting, value);
        return this;
    }

    TestBuild addRegions(String... regions) {
        return set(
                Settings.REGIONS,
                Stream.concat(settings.get(Settings.REGIONS).stream(), Stream.of(regions))
                        .toList());
    }

    String text() {
        ByteArrayOutputStream graph = new ByteArrayOutputStream();
        ByteArrayOutputStream skipped = new ByteArrayOutputStream();
        try (Workers workers = new Workers(threads)) {
            Build build = new Build(
                    settings,
                    layoutSettings,
                    PathSettings.of(settings.with(
                            Settings.REFERENCE_SAMPLE, Optional.ofNullable(gfaSettings.referenceSample()))),
                    new GfaWriter(gfaSettings, new OrderedWriter(Output.to(graph), workers)),
                    workers,
                    ProgressListener.SILENT);
            if (settings.get(Settings.KEEP_TEXT)) {
                build.listSkippedTo(Output.to(skipped));
            }
            report = build.run(Warnings.to(warnings::add));
        }
        skippedList = skipped.toString(UTF_8);
        return graph.toString(UTF_8);
    }

    ParsedGraph graph() {
        ParsedGraph graph = new ParsedGraph(text());
        assertThat(report.segments()).isEqualTo(graph.segments.size());
        assertThat(report.links()).isEqualTo(graph.links.size());
        return graph;
    }
}
