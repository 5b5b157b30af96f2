package lcpan.graph.internal.tools.verify;

import java.util.Optional;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gfa.read.GfaLine;

/**
 * The overlaps of a P line, or of one chunk of it. Paths are spelled without overlaps, so each must be zero. Old
 * versions of vg listed the length of each step in that field instead, and that passes too.
 */
final class PathOverlaps {
    private static final long NO_LENGTH = -1;

    private final LengthList stepLengths = new LengthList();
    private final LengthList listedLengths = new LengthList();
    private String firstNonZero = "";

    /** Reads the overlaps that lie in this chunk of a line. */
    void read(GfaLine line) {
        byte[] text = line.text();
        int end = line.overlapsTo();
        for (int at = line.overlapsFrom(); at < end; at++) {
            int from = at;
            boolean isZero = true;
            while (at < end && text[at] >= '0' && text[at] <= '9') {
                isZero &= text[at++] == '0';
            }
            if (at > from) {
                listedLengths.add(text[at] == 'M' ? GfaLine.number(text, from, at) : NO_LENGTH);
            }
            // In GFA 1.2, a number before J is the length of a jump.
            if (!isZero && text[at] != 'J' && firstNonZero.isEmpty()) {
                firstNonZero = MessageText.quoted(text, from, Math.min(at + 1, end));
            }
        }
    }

    void addStep(int bases) {
        stepLengths.add(bases);
    }

    /** Adds the next chunk of the same line. */
    void addAll(PathOverlaps later) {
        stepLengths.addAll(later.stepLengths);
        listedLengths.addAll(later.listedLengths);
        firstNonZero = firstNonZero.isEmpty() ? later.firstNonZero : firstNonZero;
    }

    /** Once the line is whole: its first true overlap, in quotes. */
    Optional<String> first() {
        return firstNonZero.isEmpty() || listedLengths.isSameAs(stepLengths)
                ? Optional.empty()
                : Optional.of(firstNonZero);
    }
}
