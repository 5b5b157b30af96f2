package lcpan.graph.internal.variants.index;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.zip.GZIPInputStream;
import lcpan.core.internal.io.text.Bytes;
import lcpan.graph.internal.format.bgzf.Indexes;
import lcpan.graph.internal.format.bgzf.UnusableIndexException;
import org.jspecify.annotations.Nullable;

/**
 * A .tbi or a .csi, as the tabix and CSIv1 specifications define them.
 *
 * <p>Bin 0 covers all positions of a contig, and each bin is split into eight on the next level. A record belongs to a
 * bin that holds all of its range. A bin lists chunks: ranges of the file, as virtual offsets, that start with one of
 * its records and together hold them all.
 *
 * <p>The bins are read from the index's bytes each time they are needed, so no count that it claims takes memory.
 */
final class BinningIndex {
    private static final int TBI_MAGIC = 0x01494254;
    private static final int CSI_MAGIC = 0x01495343;

    /** A .tbi always has five levels below bin 0, and smallest bins of 2^14 bases. */
    private static final int TBI_DEPTH = 5;

    private static final int TBI_MIN_SHIFT = 14;
    private static final int LARGEST_DEPTH = 10;
    private static final int VCF_PRESET = 2;

    /** The tabix fields between the preset and the names: three columns, the comment sign and lines to skip. */
    private static final int TABIX_COLUMN_BYTES = 5 * Integer.BYTES;

    /** A chunk, with the range of positions that its bin covers. */
    record Chunk(long start, long end, long binFrom, long binTo) {}

    /**
     * A contig that has records.
     *
     * @param number its number among the index's names or, for BCF, in the header's dictionary
     * @param binsAt where in the index its bins start
     * @param first the chunk that starts with its first record
     * @param last the chunk that starts last
     * @param end the virtual offset at which its records end
     */
    record Contig(int number, int binsAt, Chunk first, Chunk last, long end) {}

    private final ByteBuffer bytes;
    private final List<String> names = new ArrayList<>();
    private final List<Contig> contigs = new ArrayList<>();
    private boolean isCsi;
    private int minShift = TBI_MIN_SHIFT;
    private int depth = TBI_DEPTH;

    private BinningIndex(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Reads an index of either kind, which is told from its content, and checks all its counts. */
    static BinningIndex read(Path path) throws UnusableIndexException {
        try (InputStream file = new FileInputStream(path.toFile());
                InputStream inflated = new GZIPInputStream(file, 1 << 16)) {
            BinningIndex index = new BinningIndex(Indexes.readAll(inflated));
            index.readContigs(index.readHeader());
            return index;
        } catch (UnusableIndexException e) {
            throw e;
        } catch (IOException | BufferUnderflowException e) {
            throw UnusableIndexException.damaged();
        }
    }

    /** The contigs that have records, in the order of the file. */
    List<Contig> contigs() {
        return contigs;
    }

    /** The name of a contig, or null if the index holds none, as that of a BCF does not. */
    @Nullable
    String name(int number) {
        return number < names.size() ? names.get(number) : null;
    }

    /** Returns the number of contigs. */
    private int readHeader() throws UnusableIndexException {
        int magic = bytes.getInt();
        isCsi = magic == CSI_MAGIC;
        if (!isCsi) {
            UnusableIndexException.requireWellFormed(magic == TBI_MAGIC);
            int contigCount = count(Integer.BYTES);
            readTabixHeader();
            return contigCount;
        }
        minShift = bytes.getInt();
        depth = bytes.getInt();
        UnusableIndexException.requireWellFormed(
                depth >= 0 && depth <= LARGEST_DEPTH && minShift >= 0 && minShift < Long.SIZE - 1 - 3 * depth);
        // The .csi of a text file keeps the header of a .tbi in its auxiliary data.
        int auxiliaryBytes = count(1);
        int auxiliaryEnd = bytes.position() + auxiliaryBytes;
        if (auxiliaryBytes > 0) {
            readTabixHeader();
        }
        UnusableIndexException.requireWellFormed(bytes.position() <= auxiliaryEnd);
        bytes.position(auxiliaryEnd);
        return count(Integer.BYTES);
    }

    private void readTabixHeader() throws UnusableIndexException {
        if (bytes.getInt() != VCF_PRESET) {
            // Such an index knows where a record starts, but not how far its REF or its END reaches.
            throw new UnusableIndexException("was not made with tabix -p vcf");
        }
        bytes.get(new byte[TABIX_COLUMN_BYTES]);
        int length = count(1);
        int end = bytes.position() + length;
        for (int from = bytes.position(); from < end; ) {
            int to = Bytes.indexOf(bytes.array(), from, end, '\0');
            UnusableIndexException.requireWellFormed(to > from);
            names.add(Bytes.string(bytes.array(), from, to).strip());
            from = to + 1;
        }
        bytes.position(end);
    }

    /** Reads the number of some items, which must have room in the rest of the index. */
    private int count(int leastBytesEach) throws UnusableIndexException {
        int count = bytes.getInt();
        UnusableIndexException.requireWellFormed(count >= 0 && count <= bytes.remaining() / leastBytesEach);
        return count;
    }

    private void readContigs(int count) throws UnusableIndexException {
        List<Chunk> chunks = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            int binsAt = bytes.position();
            chunks.clear();
            readBins(0, chunks);
            if (!chunks.isEmpty()) {
                contigs.add(summarise(number, binsAt, chunks));
            }
        }
        // Only the count of records without a position may follow.
        UnusableIndexException.requireWellFormed(bytes.remaining() == 0 || bytes.remaining() == Long.BYTES);
        contigs.sort(Comparator.comparingLong(contig -> contig.first().start()));
    }

    private static Contig summarise(int number, int binsAt, List<Chunk> chunks) {
        Chunk first = chunks.get(0);
        Chunk last = first;
        long end = 0;
        for (Chunk chunk : chunks) {
            first = chunk.start() < first.start() ? chunk : first;
            last = chunk.start() > last.start() ? chunk : last;
            end = Math.max(end, chunk.end());
        }
        return new Contig(number, binsAt, first, last, end);
    }

    /**
     * Adds all the chunks of a contig to a list. Returns a virtual offset before which no record reaches {@code
     * position}.
     */
    long readBins(Contig contig, long position, List<Chunk> chunks) throws UnusableIndexException {
        bytes.position(contig.binsAt());
        return readBins(position, chunks);
    }

    private long readBins(long position, List<Chunk> chunks) throws UnusableIndexException {
        long firstReaching = 0;
        for (int bins = count(2 * Integer.BYTES); bins > 0; bins--) {
            long bin = Integer.toUnsignedLong(bytes.getInt());
            long firstOverlapping = isCsi ? bytes.getLong() : 0;
            int chunkCount = count(2 * Long.BYTES);
            if (bin >= firstBinOf(depth + 1)) {
                // A pseudo-bin, just past the real ones, holds counts of records in place of chunks.
                UnusableIndexException.requireWellFormed(bin == firstBinOf(depth + 1) + 1);
                bytes.position(bytes.position() + 2 * Long.BYTES * chunkCount);
                continue;
            }
            int level = depth;
            while (bin < firstBinOf(level)) {
                level--;
            }
            long binSize = 1L << (minShift + 3 * (depth - level));
            long binFrom = (bin - firstBinOf(level)) * binSize;
            firstReaching = binFrom <= position ? Math.max(firstReaching, firstOverlapping) : firstReaching;
            for (int i = 0; i < chunkCount; i++) {
                Chunk chunk = new Chunk(bytes.getLong(), bytes.getLong(), binFrom, binFrom + binSize);
                UnusableIndexException.requireWellFormed(
                        firstOverlapping >= 0 && firstOverlapping <= chunk.start() && chunk.start() <= chunk.end());
                chunks.add(chunk);
            }
        }
        return isCsi ? firstReaching : readLinearIndex(position);
    }

    /** A .tbi lists the first record that overlaps each range of 2^14 bases. A .csi has this in its bins. */
    private long readLinearIndex(long position) throws UnusableIndexException {
        int entries = count(Long.BYTES);
        int start = bytes.position();
        bytes.position(start + Long.BYTES * entries);
        int entry = (int) Math.min(position >> TBI_MIN_SHIFT, entries - 1);
        return entry < 0 ? 0 : bytes.getLong(start + Long.BYTES * entry);
    }

    /** The levels above this one have 1 + 8 + 64 + ... bins. */
    private static long firstBinOf(int level) {
        return ((1L << (3 * level)) - 1) / 7;
    }
}
