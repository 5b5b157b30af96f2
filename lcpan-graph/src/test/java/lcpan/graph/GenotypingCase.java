package lcpan.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcpan.testing.RandomDna;

/** One contig, named c, with variants that a test spells out, and the files of a genotyping of it. */
final class GenotypingCase {
    /** An allele that replaces [start, end) of the reference. */
    record Change(int start, int end, String bases) {}

    /** One record of the output, with the fields of its first sample. */
    record Row(List<String> columns) {
        String field(int sample, int index) {
            return columns.get(9 + sample).split(":")[index];
        }

        String genotype() {
            return field(0, 0);
        }

        int quality() {
            return Integer.parseInt(field(0, 1));
        }

        String depths() {
            return field(0, 3);
        }
    }

    final String reference;
    final List<String> warnings = new ArrayList<>();
    final List<String> records = new ArrayList<>();
    String header = "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n";
    UnaryOperator<GraphBuilder> layout = UnaryOperator.identity();

    private final Path folder;
    private int files;

    GenotypingCase(Path folder, String reference) {
        this.folder = folder;
        this.reference = reference;
    }

    Path file(String text) {
        return file(text.getBytes(UTF_8));
    }

    Path file(byte[] bytes) {
        try {
            return Files.write(folder.resolve("file" + files++), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Change snp(int position) {
        return new Change(
                position, position + 1, String.valueOf("CGTA".charAt("ACGT".indexOf(reference.charAt(position)))));
    }

    Change inversion(int start, int end) {
        return new Change(start, end, RandomDna.reverseComplement(reference.substring(start, end)));
    }

    /** Adds one record that spells these alleles, with a padding base. */
    void add(Change... alleles) {
        int start = Stream.of(alleles).mapToInt(Change::start).min().orElseThrow() - 1;
        int end = Stream.of(alleles).mapToInt(Change::end).max().orElseThrow();
        add(
                start + 1,
                reference.substring(start, end),
                Stream.of(alleles)
                        .map(alt -> reference.substring(start, alt.start())
                                + alt.bases()
                                + reference.substring(alt.end(), end))
                        .collect(Collectors.joining(",")),
                ".");
    }

    void addSymbolic(String alt, int start, int end) {
        add(start, reference.substring(start - 1, start), alt, "END=" + end);
    }

    void add(int pos, String ref, String alt, String info) {
        records.add(String.join("\t", "c", String.valueOf(pos), ".", ref, alt, ".", ".", info));
    }

    GraphBuilder builder() {
        return layout.apply(new GraphBuilder(file(">c\n" + reference + "\n"))
                .addVcf(file(header + String.join("\n", records) + "\n"))
                .threads(1)
                .onWarning(warnings::add));
    }

    /** The reference with some changes, which are in order and do not overlap. */
    String haplotype(List<Change> changes) {
        StringBuilder bases = new StringBuilder(reference);
        for (int i = changes.size() - 1; i >= 0; i--) {
            bases.replace(
                    changes.get(i).start(), changes.get(i).end(), changes.get(i).bases());
        }
        return bases.toString();
    }

    /** Fifteen-fold exact reads of each haplotype. */
    @SafeVarargs
    final List<String> readsOf(List<Change>... haplotypes) {
        MappedGraph graph = new MappedGraph(builder());
        List<String> lines = new ArrayList<>();
        for (List<Change> changes : haplotypes) {
            lines.addAll(graph.reads(graph.walkOf("c", 0, haplotype(changes)), 10, MappedGraph.Style.IDS));
        }
        return lines;
    }

    Genotyper genotyper(List<String> gaf) {
        return new Genotyper(builder()).addAlignments("S", file(String.join("\n", gaf) + "\n"));
    }

    static String text(Genotyper genotyper) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        genotyper.writeTo(out);
        return out.toString(UTF_8);
    }

    static List<Row> rows(Genotyper genotyper) {
        return text(genotyper)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> new Row(List.of(line.split("\t"))))
                .toList();
    }

    List<Row> call(List<String> gaf) {
        return rows(genotyper(gaf));
    }

    List<String> genotypes(List<String> gaf) {
        return call(gaf).stream().map(Row::genotype).toList();
    }
}
