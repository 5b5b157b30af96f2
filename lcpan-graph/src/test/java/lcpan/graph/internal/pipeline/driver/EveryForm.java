package lcpan.graph.internal.pipeline.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.variant.vcf.VCFFileReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import lcpan.graph.GraphBuilder;
import lcpan.graph.GraphSummary;
import lcpan.graph.testing.NaiveIndex;

/**
 * One build of the contig c, which must come out the same from a VCF, from a BCF, from each behind an index, through
 * htsjdk as the parser, and from htsjdk's objects.
 */
record EveryForm(Map<String, String> paths, GraphSummary summary) {
    private static final Pattern INFO_KEY = Pattern.compile("[\t;](\\w+)=");
    private static final Set<String> INTEGERS = Set.of("END", "ORSTART", "AC", "AN");
    private static final Set<String> FLOATS = Set.of("SVLEN", "AF");

    static EveryForm build(Path folder, String bases, String vcf, UnaryOperator<GraphBuilder> options)
            throws IOException {
        Path fasta = Files.writeString(folder.resolve("ref.fa"), ">c\n" + bases + "\n");
        String declared = withDeclarations(vcf);
        Path text = Files.writeString(folder.resolve("calls.vcf"), declared);
        EveryForm plain = of(options.apply(new GraphBuilder(fasta).addVcf(text)));
        plain.assertEquals(options.apply(new GraphBuilder(fasta).addVcf(text).validateWithHtsjdk(true)), "htsjdk");
        try (VCFFileReader reader = new VCFFileReader(text, false)) {
            plain.assertEquals(options.apply(new GraphBuilder(fasta).addVariants(reader)), "objects");
        }
        for (NaiveIndex.Kind kind : List.of(NaiveIndex.Kind.VCF_TBI, NaiveIndex.Kind.BCF_CSI)) {
            Path file = new NaiveIndex(declared, kind, new Random(1)).writeTo(folder.resolve(kind.name()));
            plain.assertEquals(
                    options.apply(new GraphBuilder(fasta).addVcf(file).addRegion("c")), kind.name());
        }
        return plain;
    }

    private static String withDeclarations(String vcf) {
        StringBuilder lines = new StringBuilder("##contig=<ID=c>\n");
        for (String key : List.of("GT", "PSL")) {
            lines.append("##FORMAT=<ID=" + key + ",Number=1,Type=String,Description=\"\">\n");
        }
        for (String key : new TreeSet<>(
                INFO_KEY.matcher(vcf).results().map(key -> key.group(1)).toList())) {
            String type = INTEGERS.contains(key) ? "Integer" : FLOATS.contains(key) ? "Float" : "String";
            lines.append("##INFO=<ID=" + key + ",Number=.,Type=" + type + ",Description=\"\">\n");
        }
        return vcf.replace("#CHROM", lines + "#CHROM");
    }

    private static EveryForm of(GraphBuilder builder) {
        ByteArrayOutputStream graph = new ByteArrayOutputStream();
        GraphSummary summary = builder.writeTo(graph);
        return new EveryForm(new ParsedGraph(graph.toString(UTF_8)).paths, summary);
    }

    private void assertEquals(GraphBuilder builder, String form) {
        assertThat(of(builder).outcome()).as(form).isEqualTo(outcome());
    }

    private List<Object> outcome() {
        return List.of(
                paths,
                List.copyOf(summary.callers().values()),
                summary.ambiguousRecords(),
                summary.frequencySources(),
                summary.skippedAlleles(),
                summary.warnings().size());
    }
}
