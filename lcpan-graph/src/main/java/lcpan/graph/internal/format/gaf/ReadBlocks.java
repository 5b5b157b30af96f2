package lcpan.graph.internal.format.gaf;

import java.util.Arrays;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineBlocks;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * A GAF in pieces that any thread can read. Neighbouring lines of one read or pair always stay in one piece, so the
 * result does not depend on where the file's blocks end.
 */
public final class ReadBlocks implements AutoCloseable {
    public static final int LONGEST_LINE = 256 << 20;

    /**
     * Whole reads, in two parts.
     *
     * @param straddling the lines of the read that began in earlier blocks
     * @param block holds the lines after those, in [from, to)
     */
    public record Piece(ByteList straddling, @Nullable Block block, int from, int to) {}

    private final Input input;
    private final LineBlocks blocks;

    /** The lines of the last read so far, which may go on in the next block. */
    private ByteList held = new ByteList();

    public ReadBlocks(Input input, Workers workers, ProgressListener progress) {
        this.input = input;
        blocks = LineBlocks.open(input, LineBlocks.LongLines.WHOLE, workers, progress);
    }

    /** The next piece, or null at the end. The caller releases its block. */
    public @Nullable Piece next() {
        for (Block block = blocks.next(); block != null; block = blocks.next()) {
            int from = endOfHeldRead(block);
            hold(block, block.from(), from);
            if (from < block.to()) {
                Piece piece = new Piece(held, block, from, startOfLastRead(block, from));
                held = new ByteList();
                hold(block, piece.to(), block.to());
                return piece;
            }
            block.release();
        }
        Piece last = held.size() == 0 ? null : new Piece(held, null, 0, 0);
        held = new ByteList();
        return last;
    }

    private void hold(Block block, int from, int to) {
        if ((long) held.size() + to - from > 4L * LONGEST_LINE) {
            throw input.error("more than 1 GB of lines in a row have one read's name. Give each read its own name.");
        }
        held.append(block.bytes(), from, to);
    }

    private int endOfHeldRead(Block block) {
        byte[] text = block.bytes();
        int at = block.from();
        while (at < block.to()
                && (Bytes.isLineEnd(text[at]) || (held.size() > 0 && isSameRead(held.bytes(), 0, text, at)))) {
            at = Bytes.nextLine(text, Bytes.lineEnd(text, at), block.to());
        }
        return at;
    }

    /** There is a line that is not empty at {@code from}. */
    private static int startOfLastRead(Block block, int from) {
        byte[] text = block.bytes();
        int start = lineBefore(text, block.to(), from);
        while (start > from) {
            int earlier = lineBefore(text, start, from);
            if (!isSameRead(text, earlier, text, start)) {
                break;
            }
            start = earlier;
        }
        return start;
    }

    /** The start of the last line before {@code end} that is not empty. */
    private static int lineBefore(byte[] text, int end, int from) {
        int at = end;
        while (Bytes.isLineEnd(text[at - 1])) {
            at--;
        }
        while (at > from && !Bytes.isLineEnd(text[at - 1])) {
            at--;
        }
        return at;
    }

    private static boolean isSameRead(byte[] one, int oneLine, byte[] other, int otherLine) {
        return Arrays.equals(
                one,
                oneLine,
                GafLine.endOfName(one, oneLine, Bytes.fieldEnd(one, oneLine)),
                other,
                otherLine,
                GafLine.endOfName(other, otherLine, Bytes.fieldEnd(other, otherLine)));
    }

    @Override
    public void close() {
        blocks.close();
    }
}
