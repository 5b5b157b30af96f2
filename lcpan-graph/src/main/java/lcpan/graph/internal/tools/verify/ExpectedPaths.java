package lcpan.graph.internal.tools.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import lcpan.graph.internal.format.gfa.read.PathName;
import org.jspecify.annotations.Nullable;

/**
 * The paths that the genotypes call for, and which of them the graph has shown. Sequences are worked out when they are
 * asked for, and only the last sample's are kept, so that memory does not grow with the samples' edits.
 */
final class ExpectedPaths {
    /** One haplotype of a sample, over one range of a target. */
    static final class Expected {
        final Target target;
        final int sample;

        /** Counts from 1. */
        final int haplotype;

        private final int rangeIndex;
        private final long length;

        /** Where a W line starts: at the range's start, or at the end of the haplotype's W line before if later. */
        private final long walkStart;

        /** The line of the path that was taken for this one. */
        long line = Findings.NO_LINE;

        private Expected(
                Target target, int sample, int haplotype, int rangeIndex, long length, long earliestWalkStart) {
            this.target = target;
            this.sample = sample;
            this.haplotype = haplotype;
            this.rangeIndex = rangeIndex;
            this.length = length;
            this.walkStart = Math.max(start(), earliestWalkStart);
        }

        private Target.Range range() {
            return target.ranges().get(rangeIndex);
        }

        private long start() {
            return (long) target.region().offset() + range().from();
        }

        private long end() {
            return (long) target.region().offset() + range().to();
        }

        /** Breaks the tie where a W line starts as one path would on the haplotype, and as another on the reference. */
        private boolean isFreeFor(PathName range) {
            return line == Findings.NO_LINE && length == range.end() - range.start();
        }

        String place() {
            return target.place(range().from(), range().to());
        }
    }

    private record ContigAndSample(String contig, int sample) {}

    private final Reference reference;
    private final Map<ContigAndSample, List<List<Expected>>> known = new HashMap<>();
    private @Nullable Target lastTarget;
    private int lastSample;
    private List<List<SampleSequence>> lastSequences = List.of();

    ExpectedPaths(Reference reference) {
        this.reference = reference;
    }

    /** For each haplotype of a sample, its paths on a contig in order of position. */
    List<List<Expected>> on(String contig, int sample) {
        if (!reference.hasCalls(contig)) {
            return List.of();
        }
        return known.computeIfAbsent(new ContigAndSample(contig, sample), key -> list(contig, sample));
    }

    private List<List<Expected>> list(String contig, int sample) {
        List<List<Expected>> haplotypes = new ArrayList<>();
        for (Target target : reference.targetsOf(contig)) {
            List<List<SampleSequence>> sequences = sequences(target, sample);
            for (int index = 0; index < sequences.size(); index++) {
                if (index == haplotypes.size()) {
                    haplotypes.add(new ArrayList<>(1));
                }
                List<Expected> paths = haplotypes.get(index);
                for (int range = 0; range < target.ranges().size(); range++) {
                    long length = sequences.get(index).get(range).length();
                    // A haplotype that deletes a whole range has no path there.
                    if (length > 0) {
                        paths.add(new Expected(target, sample, index + 1, range, length, lastWalkEnd(paths)));
                    }
                }
            }
        }
        return haplotypes;
    }

    private static long lastWalkEnd(List<Expected> paths) {
        return paths.isEmpty() ? 0 : paths.get(paths.size() - 1).walkStart + paths.get(paths.size() - 1).length;
    }

    SampleSequence sequenceOf(Expected path) {
        return sequences(path.target, path.sample).get(path.haplotype - 1).get(path.rangeIndex);
    }

    /** By haplotype, and then by range. */
    private List<List<SampleSequence>> sequences(Target target, int sample) {
        if (!target.equals(lastTarget) || sample != lastSample) {
            lastSequences = CalledEdits.of(target, sample).stream()
                    .map(edits -> SampleSequence.of(target, edits))
                    .toList();
            lastTarget = target;
            lastSample = sample;
        }
        return lastSequences;
    }

    /**
     * The expected path that a line stands for, or null. A P line's name gives the range on the reference, and a W line
     * gives it on the haplotype. Other tools may count in yet other ways, and then the range's middle decides.
     */
    @Nullable
    Expected find(PathName range, int sample, int haplotype) {
        List<List<Expected>> haplotypes = on(range.name(), sample);
        if (haplotype < 1 || haplotype > haplotypes.size()) {
            return null;
        }
        List<Expected> paths = haplotypes.get(haplotype - 1);
        if (range.form() == PathName.Form.WHOLE && paths.size() == 1) {
            return paths.get(0);
        }
        Expected onReference = lastFrom(paths, Expected::start, range.start());
        boolean startsOnReference = onReference != null && onReference.start() == range.start();
        Expected onHaplotype = lastFrom(paths, path -> path.walkStart, range.start());
        if (range.form() != PathName.Form.COLON
                && onHaplotype != null
                && onHaplotype.walkStart == range.start()
                && (!startsOnReference || onHaplotype.isFreeFor(range))) {
            return onHaplotype;
        }
        if (startsOnReference) {
            return onReference;
        }
        Expected around = lastFrom(paths, Expected::start, middle(range));
        return around != null && middle(range) < around.end() ? around : null;
    }

    /** The middle of a range, or its start if the end is not known. */
    static long middle(PathName range) {
        return range.end() == PathName.OPEN ? range.start() : (range.start() + range.end()) / 2;
    }

    /** The last of the sorted paths that starts at or before a position, or null. */
    private static @Nullable Expected lastFrom(List<Expected> paths, ToLongFunction<Expected> start, long position) {
        int low = 0;
        for (int high = paths.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (start.applyAsLong(paths.get(middle)) <= position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? null : paths.get(low - 1);
    }
}
