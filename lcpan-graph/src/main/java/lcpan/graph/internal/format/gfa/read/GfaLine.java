package lcpan.graph.internal.format.gfa.read;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;
import org.jspecify.annotations.Nullable;

/** A cursor over the lines of one chunk. Fields are offsets into {@link #text}, and field 0 is the line's type. */
public final class GfaLine {
    /** The type of comments and blank lines. */
    public static final char COMMENT = '#';

    public static final int SEGMENT_NAME = 1;
    public static final int SEQUENCE = 2;
    public static final int SOURCE = 1;
    public static final int TARGET = 3;
    public static final int OVERLAP = 5;
    public static final int WALK_START = 4;
    public static final int WALK_END = 5;

    private static final int PATH_STEPS = 2;
    private static final int WALK_STEPS = 6;
    private static final int MOST_DIGITS = 18;
    private static final int NO_OVERLAPS = -1;

    /** What vg and gbwtgraph write as the sample of a walk that has none. */
    private static final Set<String> NO_SAMPLE = Set.of("*", "_gbwt_ref");

    private final GfaChunk chunk;
    private final byte[] text;
    private final int[] fieldEnds = new int[WALK_STEPS + 1];
    private final Steps steps;
    private int next;
    private int linesBefore = -1;
    private char type;
    private int from;
    private int to;
    private int fixedFieldsEnd;

    /** Where a P line's overlaps start, or {@link #NO_OVERLAPS}. */
    private int overlapsFrom;

    private @Nullable PathName pathName;

    GfaLine(GfaChunk chunk) {
        this.chunk = chunk;
        this.text = chunk.text();
        this.next = chunk.from();
        this.steps = new Steps(this, text);
    }

    /** Moves to the next line, or returns false. */
    public boolean next() {
        if (next >= chunk.to()) {
            return false;
        }
        from = next;
        linesBefore++;
        GfaChunk.OpenPath resumed = chunk.resumed();
        if (linesBefore == 0 && resumed != null) {
            type = resumed.type();
            pathName = resumed.name();
            fixedFieldsEnd = resumed.field() == GfaChunk.Field.STEPS ? Bytes.fieldEnd(text, from) : from;
            steps.reset(type, from, fixedFieldsEnd, true);
            overlapsFrom = switch (resumed.field()) {
                case STEPS -> overlapsAfterSteps();
                case OVERLAPS -> from;
                case TAGS -> NO_OVERLAPS;
            };
        } else {
            startLine();
        }
        to = text[fixedFieldsEnd] == '\n' ? fixedFieldsEnd : Bytes.lineEnd(text, fixedFieldsEnd);
        next = Bytes.nextLine(text, to, chunk.to());
        return true;
    }

    private void startLine() {
        byte first = text[from];
        if (first == COMMENT || Bytes.isLineEnd(first)) {
            type = COMMENT;
            fixedFieldsEnd = from;
            return;
        }
        boolean isLetter = (first >= 'A' && first <= 'Z') || (first >= 'a' && first <= 'z');
        if (!isLetter || (text[from + 1] != '\t' && !Bytes.isLineEnd(text[from + 1]))) {
            throw problem("a GFA line starts with a letter and a tab, but this is "
                    + MessageText.quoted(text, from, Bytes.lineEnd(text, from)) + ". Check that the file is GFA.");
        }
        type = (char) first;
        fixedFieldsEnd = from + 1;
        fieldEnds[0] = fixedFieldsEnd;
        switch (type) {
            case 'S' -> split(SEQUENCE, "a name and a sequence");
            case 'L' -> split(OVERLAP, "two segments with their strands, and an overlap");
            case 'C', 'J' -> split(TARGET + 1, "two segments with their strands");
            case 'P' -> startPath();
            case 'W' -> startWalk();
            case 'H' -> requireVersion1();
            default -> {}
        }
    }

    private void split(int lastField, String needs) {
        int end = fixedFieldsEnd;
        for (int field = 1; field <= lastField; field++) {
            int start = end + 1;
            end = text[end] == '\t' ? Bytes.fieldEnd(text, start) : start;
            // Only a path may have an empty field: its steps, where the allele that it stands for is a deletion.
            if (end == start && !(isPath() && field == lastField && hasNoSteps(start))) {
                throw problem("this " + type + " line needs " + needs
                        + ", with tabs between them. Check that the file is complete.");
            }
            fieldEnds[field] = end;
        }
        fixedFieldsEnd = end;
    }

    /** Tells a path with no steps from a line that was cut short where its steps would start. */
    private boolean hasNoSteps(int stepsFrom) {
        if (text[stepsFrom - 1] != '\t') {
            return false;
        }
        return type == 'P' ? text[stepsFrom] == '\t' : string(WALK_START).equals(string(WALK_END));
    }

    private void startPath() {
        split(PATH_STEPS, "a name and steps");
        pathName = PathName.whole(string(1));
        startSteps(PATH_STEPS);
    }

    private void startWalk() {
        split(WALK_STEPS, "a sample, a haplotype, a sequence, a start, an end and steps");
        String name = NO_SAMPLE.contains(string(1)) ? string(3) : string(1) + '#' + string(2) + '#' + string(3);
        long start = position(WALK_START, 0);
        long end = position(WALK_END, PathName.OPEN);
        pathName = start == 0 && end == PathName.OPEN ? PathName.whole(name) : PathName.range(name, start, end);
        startSteps(WALK_STEPS);
    }

    private void startSteps(int field) {
        steps.reset(type, is(field, "*") ? fixedFieldsEnd : from(field), fixedFieldsEnd, false);
        overlapsFrom = overlapsAfterSteps();
    }

    private int overlapsAfterSteps() {
        return type == 'P' && text[fixedFieldsEnd] == '\t' ? fixedFieldsEnd + 1 : NO_OVERLAPS;
    }

    private long position(int field, long ifMissing) {
        long position = is(field, "*") ? ifMissing : number(text, from(field), to(field));
        if (position < 0) {
            throw problem("a walk's start and end are numbers or '*', not " + quoted(field) + ". Correct the line.");
        }
        return position;
    }

    private void requireVersion1() {
        int version = tag("VN:Z:");
        if (version >= 0 && text[version] == '2') {
            throw problem("this is GFA 2. Convert it to GFA 1.");
        }
    }

    void skipToLast() {
        boolean more = true;
        while (more) {
            more = next();
        }
    }

    /** The value of up to 18 digits, or -1 for any other text. */
    public static long number(byte[] text, int from, int to) {
        if (from == to || to - from > MOST_DIGITS) {
            return -1;
        }
        long value = 0;
        for (int at = from; at < to; at++) {
            int digit = text[at] - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    public byte[] text() {
        return text;
    }

    public char type() {
        return type;
    }

    /** How many of the chunk's lines come before this one. */
    public int linesBefore() {
        return linesBefore;
    }

    public int from() {
        return from;
    }

    public int from(int field) {
        return fieldEnds[field - 1] + 1;
    }

    public int to() {
        return to;
    }

    public int to(int field) {
        return fieldEnds[field];
    }

    public boolean is(int field, String value) {
        return Bytes.equals(text, from(field), to(field), value);
    }

    public String quoted(int field) {
        return MessageText.quoted(text, from(field), to(field));
    }

    private String string(int field) {
        return Bytes.string(text, from(field), to(field));
    }

    /** The key of the segment that a field names. {@link SegmentNames} explains keys. */
    public long key(int field) {
        return SegmentNames.key(text, from(field), to(field));
    }

    /** Whether a link's {@link #SOURCE} or {@link #TARGET} is on the reverse strand. */
    public boolean isReverse(int field) {
        int strand = from(field + 1);
        if (to(field + 1) != strand + 1 || (text[strand] != '+' && text[strand] != '-')) {
            throw problem("a strand is '+' or '-', not " + quoted(field + 1) + ". Correct the line.");
        }
        return text[strand] == '-';
    }

    /** Where the value of the tag with a prefix such as {@code SN:Z:} starts, or -1. */
    public int tag(String prefix) {
        for (int at = fixedFieldsEnd; text[at] == '\t'; at = Bytes.fieldEnd(text, at + 1)) {
            if (Bytes.startsWith(text, at + 1, chunk.to(), prefix)) {
                return at + 1 + prefix.length();
            }
        }
        return -1;
    }

    /** A tag's value, or -1 if it is missing, negative or no number. */
    public long numberTag(String prefix) {
        int value = tag(prefix);
        return value < 0 ? -1 : number(text, value, Bytes.fieldEnd(text, value));
    }

    /** A tag's value, or the empty string. */
    public String stringTag(String prefix) {
        int value = tag(prefix);
        return value < 0 ? "" : Bytes.string(text, value, Bytes.fieldEnd(text, value));
    }

    /** The reference samples that a header names. */
    public List<String> referenceSamples() {
        return Stream.of(stringTag("RS:Z:").split(" ", -1))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** A segment's length, by its LN tag if the sequence is left out. */
    public long segmentLength() {
        return is(SEQUENCE, "*") ? Math.max(0, numberTag("LN:i:")) : to(SEQUENCE) - from(SEQUENCE);
    }

    public boolean isPath() {
        return type == 'P' || type == 'W';
    }

    public PathName pathName() {
        return Objects.requireNonNull(pathName);
    }

    /** The steps of a path that lie in this chunk. */
    public Steps steps() {
        return steps;
    }

    /** Whether this is the rest of a path that began in an earlier chunk. */
    public boolean isResumed() {
        return linesBefore == 0 && chunk.resumed() != null;
    }

    /** Whether this is a path that goes on in the next chunk. */
    public boolean isUnfinished() {
        return chunk.endsMidLine() && to == chunk.to();
    }

    /** Where a P line's overlaps in this chunk start. They end at the same offset if there are none. */
    public int overlapsFrom() {
        return overlapsFrom;
    }

    public int overlapsTo() {
        return overlapsFrom == NO_OVERLAPS ? NO_OVERLAPS : Bytes.fieldEnd(text, overlapsFrom);
    }

    /** Whether a W line starts here, and has numbers for both ends of its range. */
    public boolean startsWalkWithRange() {
        return type == 'W' && !isResumed() && !is(WALK_START, "*") && !is(WALK_END, "*");
    }

    /** The field of a path in which this chunk's text of it ends. */
    GfaChunk.Field lastField() {
        if (overlapsFrom != NO_OVERLAPS) {
            return Bytes.fieldEnd(text, overlapsFrom) == to ? GfaChunk.Field.OVERLAPS : GfaChunk.Field.TAGS;
        }
        return fixedFieldsEnd < to ? GfaChunk.Field.TAGS : GfaChunk.Field.STEPS;
    }

    /** Where the number at the end of the line starts. It is the line's end if there is no number. */
    int lastDigitsFrom() {
        int at = to;
        while (at > Math.max(from, to - MOST_DIGITS) && isDigit(text[at - 1])) {
            at--;
        }
        return at;
    }

    private static boolean isDigit(byte value) {
        return value >= '0' && value <= '9';
    }

    public LineProblem problem(String problem) {
        return new LineProblem(linesBefore, problem);
    }
}
