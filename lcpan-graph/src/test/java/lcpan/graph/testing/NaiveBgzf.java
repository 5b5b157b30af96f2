package lcpan.graph.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** A BGZF file with blocks of any size, written from the SAM specification, that knows its virtual offsets. */
public final class NaiveBgzf {
    private final LittleEndian file = new LittleEndian();

    /** The address of each block, and the offset of its text. Empty blocks are listed too. */
    private final List<int[]> blocks = new ArrayList<>();

    private int textSize;

    /** Blocks of one size, at compression level 0, so that a test can find text in the file. */
    public static NaiveBgzf of(byte[] text, int blockSize) {
        NaiveBgzf bgzf = new NaiveBgzf();
        for (int at = 0; at < text.length; at += blockSize) {
            bgzf.add(Arrays.copyOfRange(text, at, Math.min(text.length, at + blockSize)), 0);
        }
        return bgzf.add(new byte[0], 1);
    }

    /** Shards as cat joins them: blocks of random sizes, many of which end at one of {@code cuts}, and empty ones. */
    public static NaiveBgzf ofShards(byte[] text, List<Integer> cuts, Random random) {
        NaiveBgzf bgzf = new NaiveBgzf();
        TreeSet<Integer> ends = new TreeSet<>(cuts);
        int largest =
                Math.min(65_000, Math.max(2, text.length / List.of(1, 10, 300).get(random.nextInt(3))));
        for (int at = 0; at < text.length; ) {
            for (int empty = random.nextInt(8) - 4; empty > 0 && at > 0; empty--) {
                bgzf.add(new byte[0], 1);
            }
            int end = Math.min(text.length, at + 1 + random.nextInt(largest));
            Integer cut = ends.floor(end);
            end = cut != null && cut > at && random.nextBoolean() ? cut : end;
            bgzf.add(Arrays.copyOfRange(text, at, end), random.nextInt(8) == 0 ? 1 : 0);
            at = end;
        }
        return bgzf.add(new byte[0], 1);
    }

    /** Appends one block. */
    public NaiveBgzf add(byte[] text, int level) {
        Deflater deflater = new Deflater(level, true);
        deflater.setInput(text);
        deflater.finish();
        byte[] deflated = new byte[text.length + 100];
        int size = deflater.deflate(deflated);
        deflater.end();
        CRC32 checksum = new CRC32();
        checksum.update(text);
        blocks.add(new int[] {file.size(), textSize});
        file.put(1, 31, 139, 8, 4, 0, 0, 0, 0, 0, 255, 6, 0, 'B', 'C', 2, 0).put(2, size + 25);
        file.put(Arrays.copyOf(deflated, size)).put(4, checksum.getValue(), text.length);
        textSize += text.length;
        return this;
    }

    public byte[] toBytes() {
        return file.toBytes();
    }

    /**
     * A place between two blocks has several virtual offsets, and indexers differ. This gives the first or the last.
     */
    public long virtualOffset(int textOffset, boolean first) {
        int[] holder = blocks.get(0);
        for (int[] block : blocks) {
            if (block[1] < textOffset || (block[1] == textOffset && !first)) {
                holder = block;
            }
        }
        return ((long) holder[0] << 16) | (textOffset - holder[1]);
    }

    public byte[] gzi() {
        LittleEndian gzi = new LittleEndian().put(8, blocks.size() - 1);
        blocks.stream().skip(1).forEach(block -> gzi.put(8, block[0], block[1]));
        return gzi.toBytes();
    }
}
