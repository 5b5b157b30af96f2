package lcpan.core.internal.io.fasta;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lcpan.core.Alphabet;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineBlocks;
import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.sequence.GapList;
import lcpan.core.internal.sequence.LettersBuilder;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.core.internal.sequence.Sequence;
import lcpan.core.internal.sequence.SequenceBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Reads FASTA or FASTQ record by record. Blocks are packed on all threads, and joined on the calling one.
 *
 * @param <S> the kind of sequence
 */
public final class FastaReader<S extends Sequence> {
    private final Input input;
    private final Workers workers;
    private final Dialect dialect;
    private final Supplier<? extends SequenceBuilder<S>> newBuilder;
    private final Map<String, Long> headerLines = new HashMap<>();
    private final List<S> chunks = new ArrayList<>();
    private final GapList ambiguousInContig = new GapList();
    private String name = "";
    private long length;
    private long line = 1;
    private long contigs;
    private long ambiguousLetters;

    /** Follows the records of FASTQ on the calling thread, since no block shows where in a record it begins. */
    private @Nullable FastqScanner fastq;

    private FastaReader(
            Input input, Supplier<? extends SequenceBuilder<S>> newBuilder, Dialect dialect, Workers workers) {
        this.dialect = dialect;
        this.input = input;
        this.newBuilder = newBuilder;
        this.workers = workers;
    }

    /** Reads a reference: FASTA of DNA, in which no name may repeat. */
    public static FastaReader<PackedDna> ofDna(Input input, Workers workers) {
        return new FastaReader<>(input, PackedDnaBuilder::new, Dialect.REFERENCE, workers);
    }

    /** Reads FASTA or FASTQ in any alphabet. Names may repeat, so memory does not grow with the number of records. */
    public static FastaReader<?> ofRecords(Input input, Alphabet alphabet, Workers workers) {
        if (alphabet.equals(Alphabet.DNA)) {
            return new FastaReader<>(input, PackedDnaBuilder::new, Dialect.DNA_RECORDS, workers);
        }
        return new FastaReader<>(input, () -> new LettersBuilder(alphabet), Dialect.OTHER_RECORDS, workers);
    }

    /** Hands each record that is not empty to {@code consumer}, in order and on the calling thread. */
    public void read(ProgressListener progress, Consumer<? super Contig<S>> consumer) {
        TaskQueue<FastaBlock<S>> packing = new TaskQueue<>(workers);
        Consumer<FastaBlock<S>> inOrder = packed -> join(packed, consumer);
        try (LineBlocks blocks = LineBlocks.open(input, LineBlocks.LongLines.SPLIT, workers, progress)) {
            boolean started = false;
            for (Block next = blocks.next(); next != null; next = blocks.next()) {
                Block block = next;
                started = started || startsWithHeader(block);
                FastqScanner start = fastq == null ? null : fastq.skip(block);
                packing.add(block.length(), () -> new FastaBlock<>(block, newBuilder.get(), dialect, start), inOrder);
            }
            packing.drain(inOrder);
        } catch (LineProblem problem) {
            throw problem.in(input, line);
        }
        if (fastq != null && fastq.isInsideRecord()) {
            throw input.error(
                    line - 1,
                    "the file ends inside the read " + MessageText.quoted(name) + ". Check that it is complete.");
        }
        finishContig(consumer);
        if (contigs == 0) {
            throw input.error("there is no sequence in this " + (fastq == null ? "FASTA" : "FASTQ")
                    + " file. Check that it is complete.");
        }
    }

    /** How many letters such as R or Y were read as N. */
    public long ambiguousLetters() {
        return ambiguousLetters;
    }

    /** How many of those lie in [from, to) of the DNA contig that the consumer is being given. */
    public long ambiguousLettersIn(int from, int to) {
        return ambiguousInContig.countWithin(from, to);
    }

    /** Checks that the text starts with a header, which tells FASTA from FASTQ. Returns false for a blank block. */
    private boolean startsWithHeader(Block block) {
        byte[] text = block.bytes();
        int at = block.from();
        while (at < block.to() && Character.isWhitespace(text[at])) {
            at++;
        }
        if (at == block.to() || text[at] == '>') {
            return at < block.to();
        }
        if (dialect != Dialect.REFERENCE) {
            if (text[at] != '@') {
                throw input.error("FASTA starts with '>' and FASTQ with '@', but this starts with "
                        + MessageText.quoted(text, at, Bytes.lineEnd(text, at))
                        + ". Remove what comes before the first record, or add a name.");
            }
            fastq = new FastqScanner();
            return true;
        }
        if (Bytes.startsWith(text, at, block.to(), "##") || Bytes.startsWith(text, at, block.to(), "#CHROM")) {
            throw input.error("this looks like a VCF, where FASTA is expected. Are the two swapped?");
        }
        throw input.error("FASTA starts with '>' and a name, but this starts with "
                + MessageText.quoted(text, at, Bytes.lineEnd(text, at))
                + ". Remove what comes before the first '>', or add a name.");
    }

    private void join(FastaBlock<S> block, Consumer<? super Contig<S>> consumer) {
        for (FastaBlock.Entry<S> entry : block.entries) {
            String header = entry.name();
            if (header != null) {
                finishContig(consumer);
                startContig(header, line + entry.linesBefore());
            }
            add(entry.letters(), entry.ambiguousBounds());
        }
        line += block.lines;
        ambiguousLetters += block.ambiguousLetters;
    }

    private void startContig(String header, long headerLine) {
        Long earlier = dialect != Dialect.REFERENCE ? null : headerLines.putIfAbsent(header, headerLine);
        if (earlier != null) {
            throw input.error(
                    headerLine,
                    "the name " + MessageText.quoted(header) + " was used on line " + earlier
                            + " too. Give each sequence its own name, up to the first space.");
        }
        name = header;
    }

    private void add(S letters, int[] ambiguousBounds) {
        length += letters.length();
        if (length > Sequence.MAX_LENGTH) {
            throw input.error(MessageText.quoted(name) + " is longer than the limit of "
                    + MessageText.count(Sequence.MAX_LENGTH) + " bases. Split it into parts.");
        }
        int offset = (int) length - letters.length();
        for (int i = 0; i < ambiguousBounds.length; i += 2) {
            ambiguousInContig.add(offset + ambiguousBounds[i], offset + ambiguousBounds[i + 1]);
        }
        // A contig too large for the heap is still read to its end, to tell whether more heap would help.
        if (!fitsHeap()) {
            chunks.clear();
        } else if (letters.length() > 0) {
            chunks.add(letters);
        }
    }

    /** Joining the chunks of a contig needs its packed bases in memory twice, which is half a byte for each. */
    private boolean fitsHeap() {
        return length / 2 < Runtime.getRuntime().maxMemory();
    }

    private void finishContig(Consumer<? super Contig<S>> consumer) {
        if (!fitsHeap()) {
            throw new OutOfMemoryError(MessageText.quoted(name) + " has " + MessageText.count(length) + " bases");
        }
        if (length > 0) {
            S sequence = chunks.size() == 1 ? chunks.get(0) : joinChunks();
            chunks.clear();
            length = 0;
            contigs++;
            consumer.accept(new Contig<>(name, sequence));
            ambiguousInContig.clear();
        }
    }

    private S joinChunks() {
        SequenceBuilder<S> whole = newBuilder.get();
        whole.reserve((int) length);
        List<Runnable> copies = new ArrayList<>();
        for (S chunk : chunks) {
            copies.add(whole.appendLater(chunk));
        }
        workers.forEach(copies.size(), chunk -> copies.get(chunk).run());
        return whole.build();
    }
}
