package lcpan.graph.internal.format.gaf;

import java.util.Arrays;
import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.sequence.DnaLetters;

/**
 * Where a read differs from the path that it is aligned to, from a cs, ds or cg tag. Each difference replaces a range
 * of the path by bases of the read. They are in order, and one instance is reused.
 */
public final class Differences {
    /** The code of a base that the tag does not give, or that is not A, C, G or T. */
    public static final int UNKNOWN_BASE = DnaLetters.N;

    private static final int FIELDS = 4;

    /** For each: its start on the path, the path's bases in it, the read's bases in it, and where those are spelled. */
    private int[] fields = new int[16 * FIELDS];

    private byte[] text = {};
    private int count;
    private int pathStart;
    private int pathEnd;
    private boolean reversed;

    /** While reading: the place in the text, and that on the path. */
    private int at;

    private long offset;

    public void read(GafLine line) {
        text = line.text;
        count = 0;
        reversed = false;
        pathStart = line.pathStart();
        offset = pathStart;
        at = line.differences();
        if (at >= 0 && line.differencesHaveBases()) {
            readCs(line);
        } else if (at >= 0) {
            readCigar(line);
        }
        // Older giraffe writes a wrong path end after a final clip, so the tag wins.
        pathEnd = offset > pathStart ? (int) Math.min(offset, Integer.MAX_VALUE) : line.pathEnd();
    }

    private void readCs(GafLine line) {
        while (text[at] > ' ') {
            byte operation = text[at++];
            if (operation == ':') {
                offset += number(line);
            } else if (operation == '*' && isLetter(text[at]) && isLetter(text[at + 1])) {
                add(1, 1, at + 1);
                at += 2;
            } else {
                int from = at;
                int letters = letters();
                switch (letters == 0 ? '?' : operation) {
                    case '=' -> offset += letters;
                    case '+' -> add(0, letters, at - from == letters ? from : -1);
                    case '-' -> add(letters, 0, -1);
                    default -> throw damaged(line);
                }
            }
        }
    }

    /** Steps over letters, and counts them. A ds tag puts brackets round those at which a gap could also lie. */
    private int letters() {
        int letters = 0;
        for (; isLetter(text[at]) || text[at] == '[' || text[at] == ']'; at++) {
            letters += isLetter(text[at]) ? 1 : 0;
        }
        return letters;
    }

    private static boolean isLetter(byte value) {
        return (char) ((value | 0x20) - 'a') < 26;
    }

    private void readCigar(GafLine line) {
        while (text[at] > ' ' && text[at] != '*') {
            int length = number(line);
            switch (text[at++]) {
                case '=', 'M' -> offset += length;
                case 'X' -> add(length, length, -1);
                case 'I', 'S' -> add(0, length, -1);
                case 'D', 'N' -> add(length, 0, -1);
                case 'H', 'P' -> {}
                default -> throw damaged(line);
            }
        }
    }

    private int number(GafLine line) {
        int from = at;
        int number = 0;
        for (; text[at] >= '0' && text[at] <= '9'; at++) {
            number = 10 * number + text[at] - '0';
        }
        if (at == from || at - from > 9) {
            throw damaged(line);
        }
        return number;
    }

    private LineProblem damaged(GafLine line) {
        return line.problem("the tag "
                + MessageText.quoted(
                        text, line.differences() - "cs:Z:".length(), Bytes.fieldEnd(text, line.differences()))
                + " cannot be read. Is the file cut short or damaged?");
    }

    private void add(int pathBases, int readBases, int spelledAt) {
        if (FIELDS * count == fields.length) {
            fields = Arrays.copyOf(fields, 2 * fields.length);
        }
        int first = FIELDS * count++;
        fields[first] = (int) offset;
        fields[first + 1] = pathBases;
        fields[first + 2] = readBases;
        fields[first + 3] = spelledAt;
        offset += pathBases;
    }

    /** Turns round to the other strand of a path of this length. */
    public void reverse(int pathLength) {
        reversed = !reversed;
        int oldStart = pathStart;
        pathStart = pathLength - pathEnd;
        pathEnd = pathLength - oldStart;
        for (int first = 0; first < FIELDS * count; first += FIELDS) {
            fields[first] = pathLength - fields[first] - fields[first + 1];
        }
    }

    private int field(int difference, int field) {
        return fields[FIELDS * (reversed ? count - 1 - difference : difference) + field];
    }

    /** Where on the path the alignment starts. */
    public int pathStart() {
        return pathStart;
    }

    public int pathEnd() {
        return pathEnd;
    }

    public int count() {
        return count;
    }

    public int start(int difference) {
        return field(difference, 0);
    }

    public int end(int difference) {
        return field(difference, 0) + field(difference, 1);
    }

    public int readBases(int difference) {
        return field(difference, 2);
    }

    /** How many more bases the read has than the path. It is 0 for mismatches. */
    public int lengthChange(int difference) {
        return field(difference, 2) - field(difference, 1);
    }

    /** The code of one of the read's bases in a difference, or {@link #UNKNOWN_BASE}. */
    public int base(int difference, int index) {
        int spelledAt = field(difference, 3);
        if (spelledAt < 0) {
            return UNKNOWN_BASE;
        }
        int code = DnaLetters.code(text[spelledAt + (reversed ? readBases(difference) - 1 - index : index)]);
        return code >= UNKNOWN_BASE ? UNKNOWN_BASE : reversed ? 3 - code : code;
    }

    /** The first difference that ends after an offset on the path, or {@link #count}. */
    public int firstEndingAfter(int pathOffset) {
        int low = 0;
        for (int high = count; low < high; ) {
            int middle = (low + high) >>> 1;
            if (end(middle) <= pathOffset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
