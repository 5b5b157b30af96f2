package lcpan.graph.internal.variants.vcf;

import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;

/** One record: a reused view of its text, with the offsets of the fixed columns. Fields are parsed on demand. */
public final class VcfLine {
    public static final int CHROM = 0;
    public static final int POS = 1;
    public static final int ID = 2;
    public static final int REF = 3;
    public static final int ALT = 4;
    public static final int FILTER = 6;
    public static final int INFO = 7;

    /** No contig may be this long. */
    public static final int PAST_ANY_CONTIG = Integer.MAX_VALUE;

    public final byte[] text;

    /** How many lines of the block come before this one. */
    public int linesBefore;

    private final int columns;
    private final boolean hasLineNumbers;

    /** Where each column starts. The entry after the last is one past its end. */
    private final int[] starts = new int[INFO + 2];

    private int end;

    /** Without line numbers, as when an index passes over lines, a problem quotes the start of its record. */
    public VcfLine(byte[] text, int columns, boolean hasLineNumbers) {
        this.hasLineNumbers = hasLineNumbers;
        this.text = text;
        this.columns = columns;
    }

    public static boolean isBlank(byte[] text, int from, int to) {
        for (int at = from; at < to; at++) {
            if (text[at] != ' ' && text[at] != '\t') {
                return false;
            }
        }
        return true;
    }

    /** Moves to the line at {@code from}. Returns false if it is blank or a comment. */
    public boolean split(int from) {
        starts[0] = from;
        if (text[from] <= '#' && isNoRecord(from)) {
            return false;
        }
        int at = Bytes.fieldEnd(text, from);
        for (int column = 1; column < columns; column++) {
            if (text[at] != '\t') {
                throw tooFewColumns(column, at);
            }
            starts[column] = at + 1;
            boolean mayBeLong = column == INFO || (column == ALT && text[at + 2] != '\t');
            at = mayBeLong ? Bytes.longFieldEnd(text, at + 1) : Bytes.fieldEnd(text, at + 1);
        }
        starts[columns] = at + 1;
        end = text[at] == '\t' ? Bytes.lineEnd(text, at) : at;
        return true;
    }

    private boolean isNoRecord(int from) {
        end = Bytes.lineEnd(text, from);
        if (text[from] == '"') {
            throw quoted("the line");
        }
        return text[from] == '#' || isBlank(text, from, end);
    }

    private LineProblem tooFewColumns(int found, int lineEnd) {
        return problem(
                MessageText.quoted(text, starts[0], lineEnd) + " has " + MessageText.count(found, "column") + " of the "
                        + columns + " that a record needs. "
                        + (found == 1
                                ? "Separate the columns with tabs, and start any other line with #."
                                : "Is the file cut short, or a tab missing?"));
    }

    public int start(int column) {
        return starts[column];
    }

    public int end(int column) {
        return starts[column + 1] - 1;
    }

    public int length(int column) {
        return end(column) - start(column);
    }

    /** Where the line ends. */
    public int end() {
        return end;
    }

    public boolean has(int column) {
        return column < columns;
    }

    public String string(int column) {
        return Bytes.string(text, start(column), end(column));
    }

    /** POS, or {@link #PAST_ANY_CONTIG} if it is that or more. */
    public int pos() {
        long pos = number(start(POS), end(POS));
        return (int) (pos >= 0 ? pos : Math.min(longPos(), PAST_ANY_CONTIG));
    }

    /** POS as written, even where an int cannot hold it. */
    public long longPos() {
        String digits = string(POS);
        if (!digits.matches("[0-9]{1,18}")) {
            throw malformed(POS, start(POS), end(POS), "a whole number of up to 18 digits. Write it in digits alone.");
        }
        return Long.parseLong(digits);
    }

    /** The number in [from, to), or -1 if that is not digits alone or is more than an int holds. */
    public long number(int from, int to) {
        if (from >= to) {
            return -1;
        }
        int head = ((to - from - 1) & 7) + 1;
        long value = Bytes.digits(text, from, head);
        for (int at = from + head; at < to && value >= 0; at += Long.BYTES) {
            long more = Bytes.digits(text, at, Long.BYTES);
            value = more < 0 || value > Integer.MAX_VALUE ? -1 : 100_000_000 * value + more;
        }
        return value > Integer.MAX_VALUE ? -1 : value;
    }

    public boolean isFiltered() {
        if (!has(FILTER) || Bytes.equals(text, start(FILTER), end(FILTER), "PASS")) {
            return false;
        }
        requireUnquoted(FILTER);
        String filter = string(FILTER).strip();
        return !(filter.equalsIgnoreCase("PASS") || filter.equals(".") || filter.isEmpty());
    }

    public void requireUnquoted(int column) {
        if (text[start(column)] == '"') {
            throw quoted(VcfHeader.FIXED_COLUMNS.get(column));
        }
    }

    /** A problem with the text [from, to) of a column. It reads "ALT '-' is not " and then {@code expected}. */
    public LineProblem malformed(int column, int from, int to, String expected) {
        requireUnquoted(column);
        return problem(
                VcfHeader.FIXED_COLUMNS.get(column) + " " + MessageText.quoted(text, from, to) + " is not " + expected);
    }

    private LineProblem quoted(String what) {
        return problem(what + " is in quotes, as a spreadsheet saves it. Remove the quotes.");
    }

    public LineProblem problem(String problem) {
        return problem(Message.of(problem));
    }

    public LineProblem problem(Message problem) {
        String record = MessageText.quoted(text, starts[0], Bytes.lineEnd(text, starts[0]));
        return new LineProblem(
                linesBefore, hasLineNumbers ? problem : Message.of("in the record ", record, ", ", problem));
    }
}
