package lcpan.graph.internal.format.gaf;

import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;

/**
 * One line of a GAF: a reused view of its text. The twelve fixed columns are those of doc/rGFA.md in lh3/gfatools.
 * Offsets along the path, and the tags that give differences, run in the path's direction on either strand.
 */
public final class GafLine {
    /** The mapping quality of an alignment whose mapper gave none. */
    public static final int UNKNOWN_QUALITY = 255;

    /** What a line holds. */
    public enum Kind {
        /** An empty line or a header line. */
        NO_READ,
        UNALIGNED,
        SECONDARY,
        PRIMARY
    }

    private static final String[] COLUMNS = {
        "read name",
        "read length",
        "read start",
        "read end",
        "strand",
        "path",
        "path length",
        "path start",
        "path end",
        "matches",
        "alignment length",
        "mapping quality"
    };
    private static final int PATH = 5;
    private static final int PATH_LENGTH = 6;
    private static final int PATH_START = 7;
    private static final int PATH_END = 8;
    private static final int MATCHES = 9;
    private static final int ALIGNMENT_LENGTH = 10;
    private static final int QUALITY = 11;

    private static final int TAG_BYTES = "cs:Z:".length();
    private static final long TAG_MASK = (1L << (Byte.SIZE * TAG_BYTES)) - 1;
    private static final long CS = ByteList.word("cs:Z:");
    private static final long DS = ByteList.word("ds:Z:");
    private static final long CIGAR = ByteList.word("cg:Z:");
    private static final long TYPE = ByteList.word("tp:A:");

    public final byte[] text;

    /** How many lines of the piece come before this one. */
    public int linesBefore;

    /** Where each column starts. The entry after the last is one past its end. */
    private final int[] starts = new int[COLUMNS.length + 1];

    private Kind kind = Kind.NO_READ;
    private int end;
    private int differences;
    private boolean differencesHaveBases;

    public GafLine(byte[] text) {
        this.text = text;
    }

    /** Where a read's name ends without the /1 or /2 that tells mates apart. */
    static int endOfName(byte[] text, int from, int to) {
        return to - from > 2 && text[to - 2] == '/' && (text[to - 1] == '1' || text[to - 1] == '2') ? to - 2 : to;
    }

    /** Moves to the line at {@code from}. */
    public void split(int from) {
        kind = splitAndClassify(from);
    }

    public Kind kind() {
        return kind;
    }

    private Kind splitAndClassify(int from) {
        starts[0] = from;
        int at = Bytes.fieldEnd(text, from);
        int columns = 1;
        for (; columns < COLUMNS.length && text[at] == '\t'; columns++) {
            starts[columns] = at + 1;
            at = Bytes.fieldEnd(text, at + 1);
        }
        starts[columns] = at + 1;
        boolean secondary = readTags(at);
        if (end - from > ReadBlocks.LONGEST_LINE) {
            throw problem("the line is longer than the limit of 256 MB. Split the read.");
        }
        if (columns < COLUMNS.length) {
            return kindOfShortLine(columns);
        }
        if (text[starts[PATH]] == '*') {
            return Kind.UNALIGNED;
        }
        return secondary ? Kind.SECONDARY : Kind.PRIMARY;
    }

    /** Finds the differences and the line's end. Returns whether the alignment is marked as secondary. */
    private boolean readTags(int from) {
        boolean secondary = false;
        differences = -1;
        differencesHaveBases = false;
        int at = from;
        while (text[at] == '\t') {
            long tag = Bytes.word(text, at + 1) & TAG_MASK;
            int value = at + 1 + TAG_BYTES;
            if (tag == CS || tag == DS || (tag == CIGAR && differences < 0)) {
                differences = value;
                differencesHaveBases = tag != CIGAR;
            } else if (tag == TYPE) {
                secondary = text[value] == 'S' || text[value] == 'i';
            }
            at = Bytes.longFieldEnd(text, at + 1);
        }
        end = at;
        return secondary;
    }

    private Kind kindOfShortLine(int columns) {
        int from = starts[0];
        if (text[from] == '@' || Bytes.string(text, from, end).isBlank()) {
            return Kind.NO_READ;
        }
        throw problem(shown() + " has " + MessageText.count(columns, "column") + " of the 12 that GAF needs. "
                + (columns == 1
                        ? "Give the mapper's GAF (vg giraffe -o gaf), and not reads or GAM."
                        : "Is the file cut short, or a tab missing?"));
    }

    public int start() {
        return starts[0];
    }

    /** Where the name that both mates share ends. */
    public int endOfName() {
        return endOfName(text, starts[0], starts[1] - 1);
    }

    public int end() {
        return end;
    }

    public int pathFrom() {
        return starts[PATH];
    }

    public int pathTo() {
        return starts[PATH + 1] - 1;
    }

    public int pathLength() {
        return number(PATH_LENGTH);
    }

    public int pathStart() {
        return number(PATH_START);
    }

    public int pathEnd() {
        return number(PATH_END);
    }

    public int matches() {
        return number(MATCHES);
    }

    public int alignmentLength() {
        return number(ALIGNMENT_LENGTH);
    }

    public int mappingQuality() {
        return text[starts[QUALITY]] == '*' ? UNKNOWN_QUALITY : number(QUALITY);
    }

    /** Where the value of the cs, ds or cg tag starts, or -1 if there is none. */
    int differences() {
        return differences;
    }

    boolean differencesHaveBases() {
        return differencesHaveBases;
    }

    private int number(int column) {
        int from = starts[column];
        int digits = starts[column + 1] - 1 - from;
        long value = digits >= 1 && digits <= Long.BYTES ? Bytes.digits(text, from, digits) : -1;
        return value >= 0 ? (int) value : unusualNumber(column);
    }

    private int unusualNumber(int column) {
        String field =
                Bytes.string(text, starts[column], starts[column + 1] - 1).strip();
        if (!field.matches("[0-9]{1,10}") || Long.parseLong(field) > Integer.MAX_VALUE) {
            throw problem("the " + COLUMNS[column] + " in column " + (column + 1) + ", " + MessageText.quoted(field)
                    + ", is no whole number below 2^31. Is this GAF, as the mapper wrote it?");
        }
        return Integer.parseInt(field);
    }

    /** The start of the line, for a message. */
    public String shown() {
        return MessageText.quoted(text, starts[0], end);
    }

    public LineProblem problem(String problem) {
        return new LineProblem(linesBefore, problem);
    }
}
