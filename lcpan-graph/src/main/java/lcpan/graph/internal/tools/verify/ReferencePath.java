package lcpan.graph.internal.tools.verify;

import java.util.Optional;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.internal.format.gfa.read.PathName;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.primitive.PagedLongs;

/** The steps of a path that claims to spell a range of a target. */
final class ReferencePath {
    private static final int STEPS_IN_A_TASK = 1 << 16;
    private static final int BIN_BITS = 7;

    private final Segments segments;
    private final Target target;
    private final String sample;
    private final PackedDna bases;
    private final long claimedStart;
    private final long claimedEnd;
    private final long line;

    /** Each step is one long, with its offset in the path in the high half and its handle in the low half. */
    private final PagedLongs steps;

    /** How many bases the steps spell. */
    private long length;

    private boolean lacksSegment;
    private final Optional<String> fault;

    /** For each bin of 128 positions, the step that holds the bin's first position. */
    private int[] bins = {};

    /** Compares the path with its contig. It takes over the list of handles, and adds the offsets to it. */
    ReferencePath(Segments segments, ReferenceSamples.Claim claim, PagedLongs handles, long line, Workers workers) {
        this.segments = segments;
        this.target = claim.target();
        this.sample = claim.sample();
        this.bases = target.region().bases();
        this.line = line;
        this.steps = handles;
        for (int step = 0; step < steps.size() && !lacksSegment; step++) {
            int handle = handle(step);
            lacksSegment = handle == Segments.NO_HANDLE;
            // The offset stops growing in a path that is far too long, so that it fits its half.
            steps.set(step, (Math.min(length, bases.length()) << 32) | handle);
            length += lacksSegment ? 0 : segments.length(handle);
        }
        PathName range = claim.range().withLength(length);
        Region region = target.region();
        this.claimedStart = range.start() - region.offset();
        this.claimedEnd = (range.end() == PathName.OPEN ? region.contigLength() : range.end()) - region.offset();
        this.fault = findFault(workers);
    }

    /** Reports whether the path spells its range, and prepares {@link #stepAt}. */
    void check(Findings findings) {
        findings.count(Check.SPELLING, 1);
        fault.ifPresent(text -> findings.fail(
                Check.SPELLING, line, () -> "the path of " + target.place(claimedStart, claimedEnd) + text));
        if (fitsItsRange()) {
            bins = new int[((end() - start()) >> BIN_BITS) + 1];
            for (int bin = 0, step = 0; bin < bins.length; bin++) {
                step = stepFrom(step, start() + (bin << BIN_BITS));
                bins[bin] = step;
            }
        }
    }

    private Optional<String> findFault(Workers workers) {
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
        if (length == claimedEnd - claimedStart) {
            return difference;
        }
        return Optional.of(" spells " + MessageText.count(length, "base") + ", not "
                + MessageText.count(claimedEnd - claimedStart)
                + difference.map(first -> ", and" + first).orElse(""));
    }

    private Optional<String> firstDifference(int firstStep) {
        OrientedRange expected = OrientedRange.forward(bases, 0, bases.length());
        for (int step = firstStep; step < Math.min(steps.size(), firstStep + STEPS_IN_A_TASK); step++) {
            OrientedRange spelled = segments.bases(handle(step));
            int at = (int) Math.min(bases.length(), claimedStart + (steps.get(step) >>> 32));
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

    boolean isRight() {
        return fault.isEmpty();
    }

    /** The path's reference sample. It is empty for a path that is named as its contig. */
    String sample() {
        return sample;
    }

    long claimedStart() {
        return claimedStart;
    }

    long claimedEnd() {
        return claimedEnd;
    }

    /** Whether the steps have the right length in all, so that their positions mean something. */
    boolean fitsItsRange() {
        return isWithinTarget() && !lacksSegment && length == claimedEnd - claimedStart;
    }

    /** The bases of the whole target. */
    PackedDna targetBases() {
        return bases;
    }

    int start() {
        return (int) claimedStart;
    }

    int end() {
        return (int) claimedEnd;
    }

    int stepCount() {
        return steps.size();
    }

    int handle(int step) {
        return (int) steps.get(step);
    }

    int position(int step) {
        return step == steps.size() ? end() : start() + (int) (steps.get(step) >>> 32);
    }

    /** The step that holds a position of the target. For the path's end, it is the number of steps. */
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
