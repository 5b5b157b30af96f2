package lcpan.graph.internal.pipeline.region;

import htsjdk.samtools.reference.BlockCompressedIndexedFastaSequenceFile;
import htsjdk.samtools.reference.FastaSequenceIndex;
import htsjdk.samtools.reference.FastaSequenceIndexEntry;
import htsjdk.samtools.reference.IndexedFastaSequenceFile;
import htsjdk.samtools.reference.ReferenceSequenceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import lcpan.core.LcpException;
import lcpan.core.internal.io.input.Indexes;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.core.internal.sequence.Sequence;

/** Ranges of a FASTA file, read by htsjdk through its .fai and, for bgzip, its .gzi. */
final class IndexedFasta {
    private static final int BASES_PER_READ = 1 << 22;

    private final ReferenceSequenceFile file;
    private final Map<String, Integer> lengths = new LinkedHashMap<>();
    private final PackedDnaBuilder builder = new PackedDnaBuilder();

    private IndexedFasta(ReferenceSequenceFile file, FastaSequenceIndex index) {
        this.file = file;
        for (FastaSequenceIndexEntry entry : index) {
            if (entry.getSize() > Sequence.MAX_LENGTH) {
                throw new IllegalStateException("a contig is over the limit");
            }
            if (entry.getSize() > 0) {
                lengths.put(entry.getContig(), (int) entry.getSize());
            }
        }
    }

    /** The result of {@code work}, or nothing if there is no index that can be trusted. */
    static <T> Optional<T> with(Input fasta, Consumer<String> warnings, Function<IndexedFasta, T> work) {
        Optional<Path> fai = Indexes.beside(fasta, ".fai", warnings);
        if (fai.isEmpty()) {
            return Optional.empty();
        }
        boolean compressed = Indexes.isCompressed(fasta);
        if (compressed && Indexes.beside(fasta, ".gzi", warnings).isEmpty()) {
            return Optional.empty();
        }
        Path path = fasta.file().orElseThrow();
        try {
            FastaSequenceIndex index = new FastaSequenceIndex(fai.get());
            try (ReferenceSequenceFile file = compressed
                    ? new BlockCompressedIndexedFastaSequenceFile(path, index)
                    : new IndexedFastaSequenceFile(path, index)) {
                if (!compressed) {
                    requireFit(path, index);
                }
                return Optional.of(work.apply(new IndexedFasta(file, index)));
            }
        } catch (LcpException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            Indexes.distrust(fai.get(), "does not fit its file", warnings);
            return Optional.empty();
        }
    }

    /** An index of another file, with a newer date, shows in where it puts the last contig. */
    private static void requireFit(Path fasta, FastaSequenceIndex index) throws IOException {
        long end = 0;
        for (FastaSequenceIndexEntry entry : index) {
            long lines = entry.getSize() / Math.max(1, entry.getBasesPerLine());
            end = entry.getLocation() + entry.getSize() + lines * (entry.getBytesPerLine() - entry.getBasesPerLine());
        }
        int trailingBlanks = 16;
        if (Math.abs(Files.size(fasta) - end) > trailingBlanks) {
            throw new IOException("the sizes differ");
        }
    }

    /** The contigs that are not empty, in order. */
    Map<String, Integer> lengths() {
        return lengths;
    }

    long ambiguousLetters() {
        return builder.ambiguousLetters();
    }

    PackedDna read(String contig, int from, int to) {
        builder.reserve(to - from);
        for (long at = from; at < to; at += BASES_PER_READ) {
            long end = Math.min(to, at + BASES_PER_READ);
            byte[] text = file.getSubsequenceAt(contig, at + 1, end).getBases();
            if (builder.append(text, 0, text.length) != end - at) {
                throw new IllegalStateException("the index points at text that is not DNA");
            }
        }
        return builder.build();
    }
}
