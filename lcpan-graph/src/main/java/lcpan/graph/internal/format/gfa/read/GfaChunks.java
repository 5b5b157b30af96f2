package lcpan.graph.internal.format.gfa.read;

import java.util.Arrays;
import java.util.Objects;
import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.LineBlocks;
import lcpan.core.internal.io.text.ByteList;
import org.jspecify.annotations.Nullable;

/**
 * Turns blocks of text into chunks that can each be parsed alone. A long path is cut between two steps, and any other
 * long line is joined.
 */
final class GfaChunks {
    private static final byte[] NOTHING = {};

    private final LineBlocks blocks;
    private GfaChunk.@Nullable OpenPath open;

    /**
     * The end of the chunk before, which may be incomplete: its last step with the separator, or an overlap's digits.
     */
    private byte[] carried = NOTHING;

    GfaChunks(LineBlocks blocks) {
        this.blocks = blocks;
    }

    @Nullable
    GfaChunk next() {
        Block block = blocks.next();
        if (block == null) {
            return null;
        }
        GfaChunk chunk = afterCarried(block);
        open = null;
        carried = NOTHING;
        if (!chunk.endsMidLine()) {
            return chunk;
        }
        GfaLine last = new GfaLine(chunk);
        last.skipToLast();
        return last.isPath() ? cut(chunk, last) : joined(chunk);
    }

    private GfaChunk afterCarried(Block block) {
        byte[] text = block.bytes();
        int from = block.from() - carried.length;
        int to = block.to();
        if (from < 0) {
            from = 0;
            to = carried.length + block.length();
            text = new byte[to + Block.PADDING];
            System.arraycopy(block.bytes(), block.from(), text, carried.length, block.length() + 1);
        }
        System.arraycopy(carried, 0, text, from, carried.length);
        return new GfaChunk(text, from, to, open, block.endsMidLine(), block::release);
    }

    private GfaChunk cut(GfaChunk chunk, GfaLine path) {
        GfaChunk.Field field = path.lastField();
        open = new GfaChunk.OpenPath(path.type(), path.pathName(), field);
        if (field == GfaChunk.Field.TAGS) {
            return chunk;
        }
        int cut = field == GfaChunk.Field.STEPS ? path.steps().lastSeparator() : path.lastDigitsFrom();
        carried = Arrays.copyOfRange(chunk.text(), cut, chunk.to());
        chunk.text()[cut] = '\n';
        return new GfaChunk(chunk.text(), chunk.from(), cut, chunk.resumed(), true, chunk.release());
    }

    private GfaChunk joined(GfaChunk first) {
        ByteList whole = new ByteList().append(first.text(), first.from(), first.to());
        first.release().run();
        for (boolean more = true; more; ) {
            Block block = Objects.requireNonNull(blocks.next());
            whole.append(block.bytes(), block.from(), block.to());
            more = block.endsMidLine();
            block.release();
        }
        whole.reserve(Block.PADDING);
        return new GfaChunk(whole.bytes(), 0, whole.size(), first.resumed(), false, () -> {});
    }
}
