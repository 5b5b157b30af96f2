package lcpan.graph.internal.pipeline.region;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import lcpan.core.LcpException;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.graph.internal.format.bgzf.Indexes;
import lcpan.graph.internal.format.bgzf.UnusableIndexException;
import org.jspecify.annotations.Nullable;

/**
 * Ranges of a FASTA file, read through its .fai and, for bgzip, its .gzi.
 *
 * <p>An index may be of another file, so its claims are tested against the text: that a contig's header stands just
 * before its first letter, that the next header follows its last letter, and that its lines end where they should.
 */
final class IndexedFasta {
    private static final int LETTERS_PER_TASK = 1 << 20;

    /** Each test may inflate blocks, so in a file of many scaffolds only about this many unwanted ones are tested. */
    private static final int CONTIGS_SAMPLED = 32;

    /** More text than this between two contigs is tested too, since it may be a contig that the index leaves out. */
    private static final int USUAL_HEADER_BYTES = 1 << 10;

    /** Line ends are also tested in this many letters before a range, and at both ends of its contig. */
    private static final int LETTERS_TESTED = 1 << 12;

    private record Letters(PackedDna bases, long ambiguous) {}

    private final Input fasta;
    private final List<FaiEntry> entries;
    private final @Nullable GziIndex gzi;
    private final FastaText text;
    private final Workers workers;
    private final Map<String, Integer> lengths = new LinkedHashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final BitSet tested = new BitSet();
    private long ambiguousLetters;

    private IndexedFasta(Input fasta, List<FaiEntry> entries, @Nullable GziIndex gzi, FastaText text, Workers workers) {
        this.fasta = fasta;
        this.entries = entries;
        this.gzi = gzi;
        this.text = text;
        this.workers = workers;
        for (FaiEntry entry : entries) {
            numbers.put(entry.name(), lengths.size());
            lengths.put(entry.name(), entry.length());
        }
    }

    /** The result of {@code work}, or nothing if there is no index or if it fails a test at any point of the work. */
    static <T> Optional<T> with(
            Input fasta, Workers workers, Consumer<String> warnings, Function<IndexedFasta, T> work) {
        Optional<Path> fai = Indexes.beside(fasta, ".fai", warnings);
        if (fai.isEmpty()) {
            return Optional.empty();
        }
        boolean compressed = Indexes.isCompressed(fasta);
        Optional<Path> gziFile = compressed ? Indexes.beside(fasta, ".gzi", warnings) : Optional.empty();
        if (compressed && gziFile.isEmpty()) {
            return Optional.empty();
        }
        String suspect = gziFile.map(Path::toString).orElse("");
        try {
            GziIndex gzi = compressed ? GziIndex.read(gziFile.get()) : null;
            suspect = fai.get().toString();
            List<FaiEntry> entries = FaiEntry.readAll(fai.get());
            suspect += compressed ? " or its .gzi" : "";
            try (FastaText text = new FastaText(fasta, gzi)) {
                return Optional.of(new IndexedFasta(fasta, entries, gzi, text, workers).run(work));
            }
        } catch (UnusableIndexException e) {
            Indexes.passOver(suspect, String.valueOf(e.getMessage()), warnings);
            return Optional.empty();
        } catch (IOException e) {
            throw fasta.unreadable(e);
        }
    }

    private <T> T run(Function<IndexedFasta, T> work) throws IOException {
        testContigs(entries.size() / CONTIGS_SAMPLED + 1);
        try {
            return work.apply(this);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (LcpException e) {
            // An error such as "no such contig" stands only if the index is right about every contig.
            testContigs(1);
            throw e;
        }
    }

    private void testContigs(int sampleEvery) throws IOException {
        for (int i = 0; i < entries.size(); i++) {
            if (i % sampleEvery == 0 || entries.get(i).offset() - endBefore(i) > USUAL_HEADER_BYTES) {
                testStart(i);
            }
        }
        testStart(entries.size());
    }

    /** Tests what lies between contig {@code i}, or after the last one the end of the file, and the contig before. */
    private void testStart(int i) throws IOException {
        if (i < entries.size()) {
            text.requireHeader(endBefore(i), entries.get(i));
        } else {
            text.requireEnd(entries.get(i - 1));
        }
    }

    private long endBefore(int i) {
        return i == 0 ? 0 : entries.get(i - 1).end();
    }

    /** The contigs that are not empty, in order. */
    Map<String, Integer> lengths() {
        return lengths;
    }

    /** How many letters of the ranges that were read became N. */
    long ambiguousLetters() {
        return ambiguousLetters;
    }

    /** Reads a range, on all threads if it is long. */
    PackedDna read(String contig, int from, int to) {
        int number = Objects.requireNonNull(numbers.get(contig));
        FaiEntry entry = entries.get(number);
        try {
            testWholeContig(number);
            testLinesBefore(entry, from);
            testLinesBefore(entry, (int) Math.min(entry.length(), (long) to + LETTERS_TESTED));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        PackedDnaBuilder range = new PackedDnaBuilder();
        range.reserve(to - from);
        Consumer<Letters> join = letters -> {
            range.append(letters.bases(), 0, letters.bases().length());
            ambiguousLetters += letters.ambiguous();
        };
        TaskQueue<Letters> reads = new TaskQueue<>(workers);
        for (long at = from; at < to; at += LETTERS_PER_TASK) {
            int start = (int) at;
            int end = (int) Math.min(to, at + LETTERS_PER_TASK);
            reads.add(LETTERS_PER_TASK, () -> readLetters(entry, start, end), join);
        }
        reads.drain(join);
        return range.build();
    }

    private void testWholeContig(int number) throws IOException {
        if (!tested.get(number)) {
            FaiEntry entry = entries.get(number);
            testStart(number);
            testLinesBefore(entry, Math.min(entry.length(), LETTERS_TESTED));
            testLinesBefore(entry, entry.length());
            testStart(number + 1);
            tested.set(number);
        }
    }

    private void testLinesBefore(FaiEntry entry, int position) throws IOException {
        text.readLetters(entry, Math.max(0, position - LETTERS_TESTED), position, new PackedDnaBuilder());
    }

    private Letters readLetters(FaiEntry entry, int from, int to) {
        try (FastaText own = new FastaText(fasta, gzi)) {
            PackedDnaBuilder letters = new PackedDnaBuilder();
            letters.reserve(to - from);
            own.readLetters(entry, from, to, letters);
            return new Letters(letters.build(), letters.ambiguousLetters());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
