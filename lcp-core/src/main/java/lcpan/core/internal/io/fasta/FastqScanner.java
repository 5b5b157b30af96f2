package lcpan.core.internal.io.fasta;

import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;

/**
 * Tells what each line of FASTQ is, from block to block. Letters and qualities may be wrapped. A line of qualities may
 * start with {@code @} or {@code +}, so only their number shows where a record ends.
 */
final class FastqScanner {
    /** Gets ranges of a block, each with the number of the block's lines before it. */
    interface Listener {
        default void header(int from, int to, int line) {}

        default void letters(int from, int to, int line) {}
    }

    private enum Expected {
        HEADER,
        LETTERS,
        QUALITIES
    }

    private static final Listener IGNORE_ALL = new Listener() {};

    private Expected expected = Expected.HEADER;
    private long qualitiesDue;

    /** Moves past a block, and returns a copy of this scanner as it was at the block's start. */
    FastqScanner skip(Block block) {
        FastqScanner start = new FastqScanner();
        start.expected = expected;
        start.qualitiesDue = qualitiesDue;
        try {
            scan(block, IGNORE_ALL);
        } catch (LineProblem problem) {
            // The returned scanner meets it again, and reports it in its turn, after any earlier fault.
            expected = Expected.HEADER;
        }
        return start;
    }

    boolean isInsideRecord() {
        return expected != Expected.HEADER;
    }

    /** Returns the number of lines that end in the block. */
    int scan(Block block, Listener listener) {
        byte[] text = block.bytes();
        int lines = 0;
        int at = block.from();
        while (at < block.to()) {
            int lineEnd = Bytes.lineEnd(text, at);
            int end = lineEnd;
            while (end > at && (text[end - 1] == ' ' || text[end - 1] == '\t')) {
                end--;
            }
            if (end > at) {
                take(text, at, expected == Expected.HEADER ? lineEnd : end, lines, listener);
            }
            if (lineEnd == block.to()) {
                break;
            }
            at = Bytes.nextLine(text, lineEnd, block.to());
            lines++;
        }
        return lines;
    }

    private void take(byte[] text, int from, int to, int line, Listener listener) {
        switch (expected) {
            case HEADER -> {
                if (text[from] != '@') {
                    throw new LineProblem(
                            line,
                            "a FASTQ record starts with '@', but here stands " + MessageText.quoted(text, from, to)
                                    + ". Check that the read before it has one quality for each letter.");
                }
                listener.header(from, to, line);
                expected = Expected.LETTERS;
            }
            case LETTERS -> {
                if (text[from] == '+') {
                    expected = qualitiesDue == 0 ? Expected.HEADER : Expected.QUALITIES;
                } else if (text[from] == '@') {
                    throw new LineProblem(
                            line,
                            "the read before this line has no '+' line. If this is SAM, pipe it in from"
                                    + " samtools fastq; else check that the file is whole.");
                } else {
                    listener.letters(from, to, line);
                    qualitiesDue += to - from;
                }
            }
            case QUALITIES -> {
                qualitiesDue -= to - from;
                if (qualitiesDue < 0) {
                    throw new LineProblem(
                            line,
                            "the read that ends here or on the line before does not have one quality for"
                                    + " each letter. Repair it, or remove it.");
                }
                expected = qualitiesDue == 0 ? Expected.HEADER : Expected.QUALITIES;
            }
        }
    }
}
