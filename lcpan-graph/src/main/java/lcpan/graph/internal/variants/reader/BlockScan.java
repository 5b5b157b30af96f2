package lcpan.graph.internal.variants.reader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.variants.alleles.AlleleFrequencies;
import lcpan.graph.internal.variants.alleles.AlleleParser;
import lcpan.graph.internal.variants.genotypes.GenotypeWriter;
import lcpan.graph.internal.variants.genotypes.SampleColumns;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.RecordWriter;
import lcpan.graph.internal.variants.records.Route;
import lcpan.graph.internal.variants.vcf.VcfLine;
import org.jspecify.annotations.Nullable;

/** One block of VCF lines, split into columns and sorted into a batch for each contig. */
final class BlockScan {
    final List<RecordBatch> batches = new ArrayList<>();
    final List<String> contigs = new ArrayList<>();
    int lines;
    long ambiguousLetters;

    BlockScan(VcfFile file, byte[] text, int from, int to) {
        Map<String, RecordWriter[]> writersByContig = new LinkedHashMap<>();
        scan(file, new VcfLine(text, file.header().fixedColumns()), from, to, writersByContig);
        contigs.addAll(writersByContig.keySet());
        for (RecordWriter[] writers : writersByContig.values()) {
            for (RecordWriter writer : writers) {
                ambiguousLetters += writer.ambiguousLetters();
                RecordBatch batch = writer.finish(file.input(), file.store());
                if (batch != null) {
                    batches.add(batch);
                }
            }
        }
    }

    private void scan(VcfFile file, VcfLine line, int from, int to, Map<String, RecordWriter[]> writersByContig) {
        byte[] text = line.text;
        AlleleParser alleles = new AlleleParser(line, file.settings().insertions());
        AlleleFrequencies frequencies = file.settings().keepFrequencies() ? new AlleleFrequencies(line) : null;
        boolean passOnly = file.settings().passOnly();
        RecordWriter[] writers = {};
        int nameStart = from;
        int nameEnd = -1;
        for (int at = from; at < to; at = Bytes.nextLine(text, line.end(), to), line.linesBefore++) {
            if (!line.split(at)) {
                checkComment(file, line);
                continue;
            }
            if (nameEnd < 0 || !Arrays.equals(text, at, line.end(VcfLine.CHROM), text, nameStart, nameEnd)) {
                nameStart = at;
                nameEnd = line.end(VcfLine.CHROM);
                writers =
                        writersByContig.computeIfAbsent(line.string(VcfLine.CHROM), name -> writers(file, line, name));
            }
            add(line, writers, alleles, frequencies, passOnly);
        }
        lines = line.linesBefore;
    }

    private static void add(
            VcfLine line,
            RecordWriter[] writers,
            AlleleParser alleles,
            @Nullable AlleleFrequencies frequencies,
            boolean passOnly) {
        int pos = line.pos();
        for (RecordWriter writer : writers) {
            if (writer.route.takes(pos, line.end(VcfLine.REF) - line.start(VcfLine.REF))) {
                boolean filtered = passOnly && line.isFiltered();
                int firstAllele = writer.alleles();
                alleles.parse(pos, filtered, writer);
                if (frequencies != null) {
                    frequencies.parse(writer.alleles() - firstAllele, writer);
                }
                if (writer.genotypes != null && !filtered) {
                    writer.genotypes.add(line, firstAllele, writer.alleles());
                }
            }
        }
    }

    private static void checkComment(VcfFile file, VcfLine line) {
        if (file.samples() != null
                && file.header().isContradictedBy(Bytes.string(line.text, line.start(0), line.end()))) {
            throw line.problem("this #CHROM line names other samples than the first. Give each VCF with its own -v.");
        }
    }

    private static RecordWriter[] writers(VcfFile file, VcfLine line, String contig) {
        boolean plain = !contig.isEmpty();
        for (int i = 0; i < contig.length(); i++) {
            plain &= !MessageText.isInvisible(contig.charAt(i));
        }
        if (!plain) {
            throw line.problem(
                    "CHROM " + MessageText.quoted(contig) + " is empty, or holds a space or a hidden character."
                            + " Write the contig's name alone, and then a tab.");
        }
        List<Route> routes = file.routing().apply(contig);
        RecordWriter[] writers = new RecordWriter[routes.size()];
        SampleColumns samples = file.samples();
        for (int i = 0; i < writers.length; i++) {
            GenotypeWriter genotypes = samples == null
                    ? null
                    : new GenotypeWriter(samples, file.settings().acceptUnphased());
            writers[i] = new RecordWriter(contig, routes.get(i), file.settings().keepText(), genotypes);
        }
        return writers;
    }
}
