package lcpan.graph.internal.variants.reader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.variants.alleles.RecordReach;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.RecordWriter;
import lcpan.graph.internal.variants.vcf.StraySpaces;
import lcpan.graph.internal.variants.vcf.VcfLine;
import org.jspecify.annotations.Nullable;

/** One block of VCF lines, split into columns and sorted into a batch for each contig. */
final class BlockScan {
    final List<RecordBatch> batches = new ArrayList<>();
    final List<String> contigs = new ArrayList<>();
    int lines;
    long ambiguousLetters;

    /** What a {@link RecordKeeper} still has to do, in the order of the blocks. */
    @Nullable
    Runnable keeping;

    /** The scanner refuses spaces around a field. Removing them only after a refusal costs clean files nothing. */
    static BlockScan of(VcfFile file, byte[] text, int from, int to) {
        try {
            return new BlockScan(file, text, from, to);
        } catch (LineProblem problem) {
            ByteList clean = StraySpaces.remove(text, from, to);
            return new BlockScan(file, clean.bytes(), 0, clean.size());
        }
    }

    private BlockScan(VcfFile file, byte[] text, int from, int to) {
        Map<String, ContigRouter> routers = new LinkedHashMap<>();
        scan(file, new VcfLine(text, file.header().fixedColumns(), file.input().hasLineNumbers()), from, to, routers);
        contigs.addAll(routers.keySet());
        for (ContigRouter router : routers.values()) {
            for (RecordWriter writer : router.writers()) {
                ambiguousLetters += writer.ambiguousLetters();
                RecordBatch batch = writer.finish(file.input(), file.store());
                if (batch != null) {
                    batches.add(batch);
                }
            }
        }
    }

    private void scan(VcfFile file, VcfLine line, int from, int to, Map<String, ContigRouter> routers) {
        byte[] text = line.text;
        RecordParser parser = new RecordParser(file, line);
        RecordReach reach = new RecordReach(line, file.alleleRules());
        ContigRouter router = null;
        int nameStart = from;
        int nameEnd = from;
        for (int at = from; at < to; at = Bytes.nextLine(text, line.end(), to), line.linesBefore++) {
            if (!line.split(at)) {
                checkComment(file, line);
                continue;
            }
            if (router == null || !Arrays.equals(text, at, line.end(VcfLine.CHROM), text, nameStart, nameEnd)) {
                nameStart = at;
                nameEnd = line.end(VcfLine.CHROM);
                router = routers.computeIfAbsent(line.string(VcfLine.CHROM), name -> newRouter(file, line, name));
            }
            router.add(line.pos(), parser, reach);
        }
        lines = line.linesBefore;
    }

    private static void checkComment(VcfFile file, VcfLine line) {
        if (file.samples() != null
                && file.header().isContradictedBy(Bytes.string(line.text, line.start(0), line.end()))) {
            throw line.problem(
                    "this #CHROM line names other samples than the first. Give each VCF as a file of its own.");
        }
    }

    private static ContigRouter newRouter(VcfFile file, VcfLine line, String contig) {
        boolean plain = !contig.isEmpty();
        for (int i = 0; i < contig.length(); i++) {
            plain &= !MessageText.isInvisible(contig.charAt(i));
        }
        if (!plain) {
            throw line.problem(
                    "CHROM " + MessageText.quoted(contig) + " is empty, or holds a space or a hidden character."
                            + " Write the contig's name alone, and then a tab.");
        }
        return new ContigRouter(file, contig);
    }
}
