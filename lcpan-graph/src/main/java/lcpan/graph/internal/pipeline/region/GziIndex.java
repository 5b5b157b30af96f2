package lcpan.graph.internal.pipeline.region;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import lcpan.graph.internal.format.bgzf.BgzfFile;
import lcpan.graph.internal.format.bgzf.Indexes;
import lcpan.graph.internal.format.bgzf.UnusableIndexException;

/**
 * A .gzi, which lists where each block of a bgzipped file starts, both in the file and in its inflated text. It is a
 * count and then those pairs, all in 64 bits. The first block, at 0 in both, is left out.
 */
final class GziIndex {
    private static final int PAIR_BYTES = 2 * Long.BYTES;

    /** A virtual offset has 48 bits for the address of a block. */
    private static final long LARGEST_ADDRESS = (1L << 47) - 1;

    private final long[] addresses;
    private final long[] textOffsets;

    private GziIndex(int blocks) {
        addresses = new long[blocks];
        textOffsets = new long[blocks];
    }

    static GziIndex read(Path gzi) throws UnusableIndexException {
        ByteBuffer bytes;
        try (InputStream file = new FileInputStream(gzi.toFile())) {
            bytes = ByteBuffer.wrap(Indexes.readAll(file)).order(ByteOrder.LITTLE_ENDIAN);
        } catch (IOException e) {
            throw UnusableIndexException.damaged();
        }
        int pairs = bytes.limit() / PAIR_BYTES;
        UnusableIndexException.requireWellFormed(bytes.limit() % PAIR_BYTES == Long.BYTES && bytes.getLong() == pairs);
        GziIndex index = new GziIndex(pairs + 1);
        for (int block = 1; block <= pairs; block++) {
            index.addresses[block] = bytes.getLong();
            index.textOffsets[block] = bytes.getLong();
            UnusableIndexException.requireWellFormed(index.addresses[block] >= index.addresses[block - 1]
                    && index.addresses[block] <= LARGEST_ADDRESS
                    && index.textOffsets[block] >= index.textOffsets[block - 1]);
        }
        return index;
    }

    /** Moves to an offset in the text. A .gzi has no checksum, so the entry used is tested against the one before. */
    void seek(BgzfFile file, long textOffset) throws IOException {
        int found = Arrays.binarySearch(textOffsets, textOffset);
        int block = found >= 0 ? found : ~found - 1;
        int previous = Math.max(0, block - 1);
        file.seek(BgzfFile.startOfBlock(addresses[previous]));
        skip(file, textOffsets[block] - textOffsets[previous]);
        long reached = file.position();
        file.seek(BgzfFile.startOfBlock(addresses[block]));
        UnusableIndexException.requireFit(file.position() == reached);
        skip(file, textOffset - textOffsets[block]);
    }

    private static void skip(BgzfFile file, long bytes) throws IOException {
        UnusableIndexException.requireFit(file.skip(bytes) == bytes);
    }
}
