package lcpan.dct.internal.analysis.compare;

import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineBlocks;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.sequence.DnaLetters;
import lcpan.dct.internal.analysis.sketch.KmerSet;
import lcpan.dct.internal.analysis.sketch.Kmers;
import org.jspecify.annotations.Nullable;

/** Reads a set of k-mers, one on each line. Further columns, comments and FASTA headers are passed over. */
public final class KmerFile {
    private final Input input;
    private KmerSet.@Nullable Builder kmers;
    private long line;

    private KmerFile(Input input) {
        this.input = input;
    }

    public static KmerSet read(Input input, Workers workers, ProgressListener progress) {
        KmerFile file = new KmerFile(input);
        try (LineBlocks blocks = LineBlocks.open(input, LineBlocks.LongLines.WHOLE, workers, progress)) {
            for (Block block = blocks.next(); block != null; block = blocks.next()) {
                int at = block.from();
                while (at < block.to()) {
                    int end = Bytes.lineEnd(block.bytes(), at);
                    file.add(block.bytes(), at, end);
                    at = Bytes.nextLine(block.bytes(), end, block.to());
                }
                block.release();
            }
        }
        if (file.kmers == null) {
            throw input.error("there is no k-mer in this file. Write one on each line.");
        }
        return file.kmers.build();
    }

    private void add(byte[] text, int from, int to) {
        line++;
        int start = from;
        while (start < to && isSeparator(text[start])) {
            start++;
        }
        if (start == to || text[start] == '#' || text[start] == '>') {
            return;
        }
        long kmer = 0;
        int end = start;
        for (; end < to && DnaLetters.code(text[end]) < DnaLetters.N; end++) {
            kmer = (kmer << 2) | DnaLetters.code(text[end]);
        }
        int k = end - start;
        if ((end < to && !isSeparator(text[end])) || k > Kmers.LONGEST) {
            throw input.error(
                    line,
                    MessageText.quoted(text, start, to) + " is no k-mer of up to " + Kmers.LONGEST
                            + " letters from A, C, G and T. Remove the line, or start it with '#'.");
        }
        if (kmers == null) {
            kmers = new KmerSet.Builder(k);
        }
        if (k != kmers.k()) {
            throw input.error(
                    line,
                    "this k-mer has " + MessageText.count(k, "letter") + ", but the first has " + kmers.k()
                            + ". Give k-mers of one length.");
        }
        kmers.add(kmer);
    }

    private static boolean isSeparator(byte value) {
        return value == ' ' || value == '\t' || value == ',' || value == ';' || value == '"';
    }
}
