package lcpan.graph.internal.tools.verify;

import java.util.List;

/**
 * What a reference path would spell if [start, end) were replaced. Up to the start, its positions are the target's.
 *
 * @param replacement the new bases: those of one allele, or of two that follow one another
 */
record Haplotype(ReferencePath path, int start, int end, List<OrientedRange> replacement) {
    /** The position after the replacement. */
    long replacementEnd() {
        long position = start;
        for (int i = 0; i < replacement.size(); i++) {
            position += replacement.get(i).length();
        }
        return position;
    }

    /** The position after the last letter. */
    long limit() {
        return replacementEnd() + path.end() - end;
    }

    /** Whether the haplotype spells {@code bases} from a position on. */
    boolean has(OrientedRange bases, long position) {
        long rangeStart = 0;
        int done = 0;
        for (int i = 0; i < rangeCount() && done < bases.length(); i++) {
            OrientedRange range = range(i);
            long offset = position + done - rangeStart;
            if (offset < range.length()) {
                int count = (int) Math.min(bases.length() - done, range.length() - offset);
                if (bases.agreement(done, range, (int) offset, count) < count) {
                    return false;
                }
                done += count;
            }
            rangeStart += range.length();
        }
        return done == bases.length();
    }

    char letter(long position) {
        long offset = position;
        int index = 0;
        while (offset >= range(index).length()) {
            offset -= range(index++).length();
        }
        return range(index).letter((int) offset);
    }

    /** The leftmost start at which the same change can be written. In a repeat, that may be before {@code start}. */
    int leftmostStart() {
        OrientedRange reference = OrientedRange.forward(path.targetBases(), 0, end);
        long mine = replacementEnd();
        int theirs = end;
        while (Math.min(mine, theirs) > path.start() && letter(mine - 1) == reference.letter(theirs - 1)) {
            mine--;
            theirs--;
        }
        return (int) Math.min(start, Math.min(mine, theirs));
    }

    private int rangeCount() {
        return replacement.size() + 2;
    }

    private OrientedRange range(int index) {
        if (index == 0) {
            return OrientedRange.forward(path.targetBases(), 0, start);
        }
        return index <= replacement.size()
                ? replacement.get(index - 1)
                : OrientedRange.forward(path.targetBases(), end, path.end());
    }
}
