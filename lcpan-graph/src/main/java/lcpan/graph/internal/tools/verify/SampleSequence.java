package lcpan.graph.internal.tools.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.primitive.PagedLongs;

/**
 * What one haplotype of a sample spells over one range of a target. It holds no bases, only a list of sources that take
 * turns: the reference up to the first edit, that edit, the reference up to the next edit, and so on. So even sources
 * are reference, and odd ones are edits.
 */
final class SampleSequence {
    private final Target target;
    private final Target.Range range;
    private final int[] edits;

    /** Where each source ends on the haplotype. */
    private final long[] ends;

    private SampleSequence(Target target, Target.Range range, int[] edits) {
        this.target = target;
        this.range = range;
        this.edits = edits;
        ends = new long[2 * edits.length + 1];
        long end = 0;
        for (int source = 0; source < ends.length; source++) {
            boolean isReferenceLength = source % 2 == 0 || target.edits().isInversion(edits[source / 2]);
            end += isReferenceLength
                    ? referenceBound(source + 1) - referenceBound(source)
                    : target.edits().sequenceLength(edits[source / 2]);
            ends[source] = end;
        }
    }

    /** One sequence for each of the target's ranges, given a haplotype's edits in order of position. */
    static List<SampleSequence> of(Target target, int[] edits) {
        List<SampleSequence> sequences = new ArrayList<>();
        int next = 0;
        for (Target.Range range : target.ranges()) {
            int first = next;
            while (next < edits.length && target.edits().start(edits[next]) <= range.to()) {
                next++;
            }
            sequences.add(new SampleSequence(target, range, Arrays.copyOfRange(edits, first, next)));
        }
        return sequences;
    }

    long length() {
        return ends[ends.length - 1];
    }

    /** Where on the target a source starts, which is also where the one before it ends. */
    private int referenceBound(int source) {
        if (source == 0 || source == ends.length) {
            return source == 0 ? range.from() : range.to();
        }
        int edit = edits[(source - 1) / 2];
        return source % 2 == 1 ? target.edits().start(edit) : target.edits().end(edit);
    }

    private OrientedRange bases(int source) {
        return source % 2 == 1
                ? target.replacement(edits[source / 2])
                : OrientedRange.forward(target.region().bases(), referenceBound(source), referenceBound(source + 1));
    }

    /**
     * Compares steps with this sequence from an offset on, and describes the first letter that differs. Steps past the
     * end are not compared. Any thread may call this.
     */
    Optional<String> firstDifference(Segments segments, PagedLongs handles, long offset) {
        int found = Arrays.binarySearch(ends, offset);
        int source = found >= 0 ? found : ~found;
        if (source == ends.length) {
            return Optional.empty();
        }
        OrientedRange expected = bases(source);
        long position = offset;
        for (int step = 0; step < handles.size(); step++) {
            OrientedRange spelled = segments.bases((int) handles.get(step));
            for (int done = 0; done < spelled.length() && position < length(); ) {
                while (position == ends[source]) {
                    expected = bases(++source);
                }
                int left = (int) (ends[source] - position);
                int at = expected.length() - left;
                int count = Math.min(left, spelled.length() - done);
                int same = spelled.agreement(done, expected, at, count);
                if (same < count) {
                    return Optional.of("has " + spelled.letter(done + same) + " as base "
                            + MessageText.count(position + same + 1) + ", where its genotypes give "
                            + expected.letter(at + same) + origin(source, at + same));
                }
                done += count;
                position += count;
            }
        }
        return Optional.empty();
    }

    private String origin(int source, int offset) {
        int start = referenceBound(source);
        return source % 2 == 1
                ? " (the ALT at " + target.place(start, referenceBound(source + 1)) + ")"
                : " (the reference at " + target.place(start + offset, start + offset) + ")";
    }
}
