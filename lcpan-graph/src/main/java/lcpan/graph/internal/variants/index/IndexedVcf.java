package lcpan.graph.internal.variants.index;

import htsjdk.samtools.util.BlockCompressedFilePointerUtil;
import htsjdk.samtools.util.BlockCompressedInputStream;
import htsjdk.tribble.index.tabix.TabixIndex;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import lcpan.core.internal.io.input.Indexes;
import lcpan.core.internal.io.input.Input;
import lcpan.graph.internal.variants.records.Route;

/**
 * The parts of a bgzipped VCF that some routes can take, found by htsjdk through its .tbi.
 *
 * @param excerpt the header and those parts, as text
 * @param contigs all the contigs that the file has records for
 */
public record IndexedVcf(Input excerpt, List<String> contigs) {
    /** A .tbi knows no position beyond this. */
    private static final int LAST_POSITION = 1 << 29;

    /** Nothing if there is no index that can be trusted. */
    public static Optional<IndexedVcf> open(
            Input vcf, Function<String, List<Route>> routing, Consumer<String> warnings) {
        Optional<Path> tbi = Indexes.beside(vcf, ".tbi", warnings);
        if (tbi.isEmpty()) {
            return Optional.empty();
        }
        Path file = vcf.file().orElseThrow();
        try {
            if (BlockCompressedInputStream.checkTermination(file)
                    != BlockCompressedInputStream.FileTermination.HAS_TERMINATOR_BLOCK) {
                // Reading the whole file will say what is wrong with it.
                return Optional.empty();
            }
            TabixIndex index = new TabixIndex(tbi.get());
            Excerpt excerpt = new Excerpt(file, wantedParts(index, routing));
            return Optional.of(new IndexedVcf(Input.ofExcerpt(vcf.name(), excerpt), index.getSequenceNames()));
        } catch (IOException | RuntimeException e) {
            Indexes.distrust(tbi.get(), "cannot be read", warnings);
            return Optional.empty();
        }
    }

    /** The virtual file offset at which each part starts, and that at which it ends. Parts may overlap. */
    private static NavigableMap<Long, Long> wantedParts(TabixIndex index, Function<String, List<Route>> routing) {
        NavigableMap<Long, Long> parts = new TreeMap<>();
        for (String contig : index.getSequenceNames()) {
            for (Route route : routing.apply(contig)) {
                int from = Math.min(Math.max(1, route.from()), LAST_POSITION);
                int to = Math.min(route.to(), LAST_POSITION - 1) + 1;
                for (htsjdk.tribble.index.Block part : index.getBlocks(contig, from, to)) {
                    parts.merge(part.getStartPosition(), part.getEndPosition(), Math::max);
                }
            }
        }
        return parts;
    }

    /** The header, and then each byte of the parts once. */
    private static final class Excerpt extends InputStream {
        private final BlockCompressedInputStream file;
        private final NavigableMap<Long, Long> parts;
        private long partEnd;

        Excerpt(Path path, NavigableMap<Long, Long> parts) throws IOException {
            this.file = new BlockCompressedInputStream(path);
            this.parts = parts;
            file.setCheckCrcs(true);
            for (String line = file.readLine(); line != null && line.startsWith("#"); line = file.readLine()) {
                partEnd = file.getFilePointer();
            }
            file.seek(0);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] target, int at, int length) throws IOException {
            try {
                return reachWantedByte() ? file.read(target, at, Math.min(length, wantedInThisBlock())) : -1;
            } catch (RuntimeException e) {
                throw new IOException("it is corrupt, or its .tbi is of another file. Run tabix on it again.", e);
            }
        }

        private boolean reachWantedByte() throws IOException {
            while (file.getFilePointer() >= partEnd) {
                Map.Entry<Long, Long> part = parts.pollFirstEntry();
                if (part == null) {
                    return false;
                }
                if (part.getKey() > file.getFilePointer()) {
                    file.seek(part.getKey());
                }
                partEnd = part.getValue();
            }
            return true;
        }

        private int wantedInThisBlock() throws IOException {
            long here = file.getFilePointer();
            return BlockCompressedFilePointerUtil.getBlockAddress(here)
                            == BlockCompressedFilePointerUtil.getBlockAddress(partEnd)
                    ? (int) (partEnd - here)
                    : Math.max(1, file.available());
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}
