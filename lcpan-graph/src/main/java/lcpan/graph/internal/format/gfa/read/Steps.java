package lcpan.graph.internal.format.gfa.read;

import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.MessageText;

/** A cursor over the steps of a P line ({@code 1+,2-}) or a W line ({@code >1<2}). */
public final class Steps {
    private final GfaLine line;
    private final byte[] text;
    private boolean walk;
    private int at;
    private int to;
    private boolean atSeparator;
    private int nameFrom;
    private int nameTo;
    private boolean reverse;
    private boolean jump;

    Steps(GfaLine line, byte[] text) {
        this.line = line;
        this.text = text;
    }

    void reset(char type, int stepsFrom, int stepsTo, boolean resumed) {
        walk = type == 'W';
        at = stepsFrom;
        to = stepsTo;
        atSeparator = resumed;
        jump = false;
    }

    /** Moves to the next step, or returns false. */
    public boolean next() {
        if (at == to) {
            return false;
        }
        if (walk) {
            nextOfWalk();
        } else {
            nextOfPath();
        }
        return true;
    }

    private void nextOfWalk() {
        int end = at + 1;
        while (end < to && !isArrow(text[end])) {
            end++;
        }
        if (!isArrow(text[at]) || end == at + 1) {
            throw malformed(at);
        }
        reverse = text[at] == '<';
        nameFrom = at + 1;
        nameTo = end;
        at = end;
    }

    private void nextOfPath() {
        if (atSeparator) {
            jump = text[at++] == ';';
        }
        int end = at;
        while (end < to && !isSeparator(end)) {
            end++;
        }
        if (end < at + 2 || !isSign(text[end - 1])) {
            throw malformed(at);
        }
        reverse = text[end - 1] == '-';
        nameFrom = at;
        nameTo = end - 1;
        at = end;
        atSeparator = true;
    }

    /** Where the last step starts, with its separator. */
    int lastSeparator() {
        for (int index = to - 1; index > at; index--) {
            if (walk ? isArrow(text[index]) : isSeparator(index)) {
                return index;
            }
        }
        throw malformed(at);
    }

    /** A segment's name may hold a comma, so only a comma or semicolon after a sign separates steps. */
    private boolean isSeparator(int index) {
        return (text[index] == ',' || text[index] == ';') && isSign(text[index - 1]);
    }

    private static boolean isSign(byte value) {
        return value == '+' || value == '-';
    }

    private static boolean isArrow(byte value) {
        return value == '>' || value == '<';
    }

    private LineProblem malformed(int from) {
        return line.problem("steps are written like " + (walk ? "'>1<2'" : "'1+,2-'") + ", not "
                + MessageText.quoted(text, from, to) + ". Check that the file is complete.");
    }

    public int nameFrom() {
        return nameFrom;
    }

    public int nameTo() {
        return nameTo;
    }

    /** The key of the step's segment. {@link SegmentNames} explains keys. */
    public long key() {
        return SegmentNames.key(text, nameFrom, nameTo);
    }

    public boolean isReverse() {
        return reverse;
    }

    /** Whether the step is reached by a jump of GFA 1.2, and so needs no link. */
    public boolean isJump() {
        return jump;
    }
}
