package lcpan.core.internal.io.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipException;
import lcpan.core.LcpException;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;
import org.jspecify.annotations.Nullable;

/**
 * An input's text in blocks of whole lines, for any thread to parse. Every block ends with a line end: one is added to
 * a last line that has none.
 */
public final class LineBlocks implements AutoCloseable {
    /** The longest line that is kept whole. */
    private static final int LONGEST_LINE = 1 << 30;

    private static final int LONGEST_UNSPLIT_LINE = 1 << 16;

    /** What to do with a line that is longer than a block. */
    public enum LongLines {
        /** Give it a block of its own size. */
        WHOLE,
        /** Hand it out in several blocks, if it has more than 64 kB. */
        SPLIT
    }

    private final Input input;
    private final InputStream stream;
    private final Decoding source;
    private final LongLines longLines;
    private final ProgressListener progress;

    /** The start of a line whose end has not been read. */
    private final List<byte[]> unfinished = new ArrayList<>();

    private long unfinishedBytes;

    /** Whether the last block that was handed out ended in the middle of a line. */
    private boolean midLine;

    private LineBlocks(
            Input input, InputStream stream, Decoding source, LongLines longLines, ProgressListener progress) {
        this.input = input;
        this.stream = stream;
        this.source = source;
        this.longLines = longLines;
        this.progress = progress;
    }

    /** Opens an input that must be text. */
    public static LineBlocks open(Input input, LongLines longLines, Workers workers, ProgressListener progress) {
        LineBlocks lines = openTextOrBcf(input, longLines, workers, progress);
        if (lines.isBcf()) {
            lines.close();
            throw input.error("this is BCF, where text is expected. Only variants can be given as BCF.");
        }
        return lines;
    }

    /** Opens a file of variants. If it {@link #isBcf}, read it through {@link #bytes}, since it has no lines. */
    public static LineBlocks openTextOrBcf(
            Input input, LongLines longLines, Workers workers, ProgressListener progress) {
        InputStream stream = InputStream.nullInputStream();
        try {
            stream = input.open();
            long size = input.file().isPresent() ? Files.size(input.file().get()) : ProgressListener.UNKNOWN;
            progress.begin(input.name(), size);
            LineBlocks lines =
                    new LineBlocks(input, stream, Decoding.open(input, stream, size, workers), longLines, progress);
            stream = InputStream.nullInputStream();
            return lines;
        } catch (IOException e) {
            throw explain(input, e);
        } finally {
            close(input, stream);
        }
    }

    /** Reads a small file, such as a list of names, whole. */
    public static List<String> readAll(Input input) {
        List<String> lines = new ArrayList<>();
        try (LineBlocks blocks = open(input, LongLines.WHOLE, Workers.NONE, ProgressListener.SILENT)) {
            for (Block block = blocks.next(); block != null; block = blocks.next()) {
                Bytes.string(block.bytes, block.from, block.to).lines().forEach(lines::add);
                block.release();
            }
        }
        return lines;
    }

    public boolean isBcf() {
        return source.isBcf();
    }

    /** The inflated bytes as a stream, to be read in place of the lines. */
    public BlockStream bytes() {
        return new BlockStream(this);
    }

    /** The next block, or null at the end. */
    public @Nullable Block next() {
        for (Block block = read(); block != null; block = read()) {
            int cut = afterLastLineEnd(block);
            if (cut > block.from) {
                return finishLines(block, cut, false);
            }
            if (longLines == LongLines.SPLIT && block.length() > LONGEST_UNSPLIT_LINE) {
                return finishLines(block, block.to - 1, true);
            }
            hold(block.bytes, block.from, block.to);
            block.release();
        }
        if (unfinishedBytes == 0) {
            return null;
        }
        byte[] lineEnd = new byte[Block.PADDING];
        lineEnd[0] = '\n';
        return finishLines(new Block(lineEnd, 0, 1, null), 1, false);
    }

    /** The next block as it comes from the input, which may end anywhere. */
    @Nullable
    Block read() {
        try {
            Block block = source.next();
            if (block != null) {
                progress.advance(block.storedBytes);
            }
            return block;
        } catch (IOException e) {
            throw explain(input, e);
        }
    }

    private static LcpException explain(Input input, IOException failure) {
        if (failure instanceof EOFException) {
            return input.truncated("it ends inside a gzip member");
        }
        return failure instanceof ZipException ? input.corrupt(failure.getMessage()) : input.unreadable(failure);
    }

    private static int afterLastLineEnd(Block block) {
        // A CR at the very end may be half of a CR LF.
        int cut = block.length() > 0 && block.bytes[block.to - 1] == '\r' ? block.to - 1 : block.to;
        return Bytes.afterLastLineEnd(block.bytes, block.from, cut);
    }

    private void hold(byte[] bytes, int from, int to) {
        unfinishedBytes += to - from;
        if (unfinishedBytes > LONGEST_LINE) {
            throw input.error("a line is longer than the limit of 1 GB. Check that the file is text with line ends.");
        }
        // A line that is too long for the heap is dropped but still read to its end. The error can then say whether a
        // larger heap would help, or the line is over the limit anyway.
        if (fitsHeap()) {
            unfinished.add(Arrays.copyOfRange(bytes, from, to));
        } else {
            unfinished.clear();
        }
    }

    private boolean fitsHeap() {
        return unfinishedBytes < Runtime.getRuntime().maxMemory() / 2;
    }

    /** Joins the unfinished line and the block up to {@code cut}. The rest becomes the new unfinished line. */
    private Block finishLines(Block block, int cut, boolean endsMidLine) {
        if (!fitsHeap()) {
            throw new OutOfMemoryError("a line of " + MessageText.count(unfinishedBytes) + " bytes in " + input.name());
        }
        int held = (int) unfinishedBytes;
        Block lines = block;
        int rest = block.to;
        if (held > block.from) {
            int length = held + cut - block.from;
            lines = new Block(new byte[length + Block.PADDING], 0, length, null);
            System.arraycopy(block.bytes, block.from, lines.bytes, held, cut - block.from);
        } else {
            lines.from -= held;
            lines.to = cut;
        }
        int at = lines.from;
        for (byte[] chunk : unfinished) {
            System.arraycopy(chunk, 0, lines.bytes, at, chunk.length);
            at += chunk.length;
        }
        unfinished.clear();
        unfinishedBytes = 0;
        hold(block.bytes, cut, rest);
        if (lines != block) {
            block.release();
        }
        lines.bytes[lines.to] = '\n';
        lines.startsMidLine = midLine;
        lines.endsMidLine = endsMidLine;
        midLine = endsMidLine;
        return lines;
    }

    @Override
    public void close() {
        close(input, stream);
    }

    private static void close(Input input, InputStream stream) {
        try {
            stream.close();
        } catch (IOException e) {
            throw input.unreadable(e);
        }
    }
}
