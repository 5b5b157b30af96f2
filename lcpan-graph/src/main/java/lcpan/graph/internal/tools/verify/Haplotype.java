package lcpan.graph.internal.tools.verify;

import java.util.List;

/**
 * What a reference path would spell with [start, end) replaced. Its positions equal the target's up to the start.
 *
 * @param replacement slices that follow one another
 */
record Haplotype(ReferencePath path, int start, int end, List<Slice> replacement) {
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

    /** Whether {@code bases} stand at a position. */
    boolean has(Slice bases, long position) {
        long pieceStart = 0;
        int done = 0;
        for (int i = 0; i < pieceCount() && done < bases.length(); i++) {
            Slice piece = piece(i);
            long offset = position + done - pieceStart;
            if (offset < piece.length()) {
                int count = (int) Math.min(bases.length() - done, piece.length() - offset);
                if (bases.agreement(done, piece, (int) offset, count) < count) {
                    return false;
                }
                done += count;
            }
            pieceStart += piece.length();
        }
        return done == bases.length();
    }

    char letter(long position) {
        long offset = position;
        int index = 0;
        while (offset >= piece(index).length()) {
            offset -= piece(index++).length();
        }
        return piece(index).letter((int) offset);
    }

    /** The leftmost start at which the same change can be written. In a repeat, that is before its own. */
    int leftmostStart() {
        Slice reference = Slice.forward(path.targetBases(), 0, end);
        long mine = replacementEnd();
        int theirs = end;
        while (Math.min(mine, theirs) > path.start() && letter(mine - 1) == reference.letter(theirs - 1)) {
            mine--;
            theirs--;
        }
        return (int) Math.min(start, Math.min(mine, theirs));
    }

    private int pieceCount() {
        return replacement.size() + 2;
    }

    private Slice piece(int index) {
        if (index == 0) {
            return Slice.forward(path.targetBases(), 0, start);
        }
        return index <= replacement.size()
                ? replacement.get(index - 1)
                : Slice.forward(path.targetBases(), end, path.end());
    }
}
