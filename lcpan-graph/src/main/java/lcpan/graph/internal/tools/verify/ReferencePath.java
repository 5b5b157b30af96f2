package lcpan.graph.internal.tools.verify;

import java.util.Optional;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.internal.format.gfa.read.PathName;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.primitive.PagedLongs;

/**
 * Steps that claim to spell a range of a target. Each is one long: its position on the target, above its handle.
 */
final class ReferencePath {
    private static final int STEPS_IN_A_TASK = 1 << 16;
    private static final int BIN_BITS = 7;

    private final Segments segments;
    private final Target target;
    private final PackedDna bases;
    private final long claimedStart;
    private final long claimedEnd;
    private final long line;
    private final PagedLongs steps = new PagedLongs();
    private long position;
    private boolean lacksSegment;

    /** For each bin of positions, the step that holds its first. */
    private int[] bins = {};

    ReferencePath(Segments segments, Target target, PathName range, long line) {
        Region region = target.region();
        this.segments = segments;
        this.target = target;
        this.bases = region.bases();
        this.claimedStart = range.start() - region.offset();
        this.claimedEnd = (range.end() == PathName.OPEN ? region.contigLength() : range.end()) - region.offset();
        this.line = line;
        this.position = claimedStart;
    }

    void add(int handle) {
        if (handle == Segments.NO_HANDLE) {
            lacksSegment = true;
            return;
        }
        if (position < bases.length()) {
            steps.add((position << 32) | handle);
        }
        position += segments.bases(handle).length();
    }

    /** Compares the path with its contig, and prepares {@link #stepAt}. */
    void check(Findings findings, Workers workers) {
        findings.count(Check.SPELLING, 1);
        fault(workers)
                .ifPresent(fault -> findings.fail(
                        Check.SPELLING, line, () -> "the path of " + target.place(claimedStart, claimedEnd) + fault));
        if (fitsItsRange()) {
            bins = new int[((end() - start()) >> BIN_BITS) + 1];
            for (int bin = 0, step = 0; bin < bins.length; bin++) {
                step = stepFrom(step, start() + (bin << BIN_BITS));
                bins[bin] = step;
            }
        }
    }

    private Optional<String> fault(Workers workers) {
        if (!isWithinTarget()) {
            return Optional.of(" does not lie within " + target.place(0, bases.length())
                    + ". Give the FASTA and the regions that the graph was built from.");
        }
        if (lacksSegment) {
            return Optional.of(" names a segment that does not exist");
        }
        Optional<String> difference =
                workers
                        .map(steps.size() / STEPS_IN_A_TASK + 1, task -> firstDifference(task * STEPS_IN_A_TASK))
                        .stream()
                        .flatMap(Optional::stream)
                        .findFirst();
        if (position == claimedEnd) {
            return difference;
        }
        return Optional.of(" spells " + MessageText.count(position - claimedStart, "base") + ", not "
                + MessageText.count(claimedEnd - claimedStart)
                + difference.map(first -> ", and" + first).orElse(""));
    }

    private Optional<String> firstDifference(int firstStep) {
        OrientedRange expected = OrientedRange.forward(bases, 0, bases.length());
        for (int step = firstStep; step < Math.min(steps.size(), firstStep + STEPS_IN_A_TASK); step++) {
            OrientedRange spelled = segments.bases(handle(step));
            int at = position(step);
            int count = Math.min(spelled.length(), bases.length() - at);
            int same = spelled.agreement(0, expected, at, count);
            if (same < count) {
                return Optional.of(
                        " has " + spelled.letter(same) + " at " + target.place(at + same, at + same) + " (step "
                                + MessageText.count(step + 1) + "), where the FASTA has " + expected.letter(at + same));
            }
        }
        return Optional.empty();
    }

    private boolean isWithinTarget() {
        return 0 <= claimedStart && claimedStart < claimedEnd && claimedEnd <= bases.length();
    }

    long claimedStart() {
        return claimedStart;
    }

    long claimedEnd() {
        return claimedEnd;
    }

    /** Whether the steps have the right length in all, so that their positions mean something. */
    boolean fitsItsRange() {
        return isWithinTarget() && !lacksSegment && position == claimedEnd;
    }

    /** The bases of the whole target. */
    PackedDna targetBases() {
        return bases;
    }

    int start() {
        return (int) claimedStart;
    }

    int end() {
        return (int) position;
    }

    int stepCount() {
        return steps.size();
    }

    int handle(int step) {
        return (int) steps.get(step);
    }

    int position(int step) {
        return step == steps.size() ? end() : (int) (steps.get(step) >>> 32);
    }

    /** The step that holds a position; for the path's end, the number of steps. */
    int stepAt(int at) {
        return stepFrom(bins[(at - start()) >> BIN_BITS], at);
    }

    private int stepFrom(int earlier, int at) {
        int step = earlier;
        while (step < steps.size() && position(step + 1) <= at) {
            step++;
        }
        return step;
    }
}
