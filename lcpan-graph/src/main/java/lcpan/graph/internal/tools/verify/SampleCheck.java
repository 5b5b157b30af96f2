package lcpan.graph.internal.tools.verify;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gfa.read.PathName;
import org.jspecify.annotations.Nullable;

/**
 * Compares each sample path with the sequence that its genotypes give, and finds the paths that are missing or
 * unexpected. Paths are compared a chunk at a time, on all threads, as they are read.
 */
final class SampleCheck {
    /** The made-up sample whose paths cover every edit. It has no genotypes. */
    private static final String COVER = "cover";

    /** The state of one path's comparison. Only the reading thread changes it. */
    private static final class Comparison {
        final SampleSequence expected;
        final long line;
        long bases;
        boolean lacksSegment;
        Optional<String> difference = Optional.empty();

        Comparison(SampleSequence expected, long line) {
            this.expected = expected;
            this.line = line;
        }
    }

    private record Compared(Comparison comparison, PathChunk path, Optional<String> difference) {}

    private final Graph graph;
    private final Reference reference;
    private final ReferenceSamples referenceSamples;
    private final List<String> samples;
    private final boolean allSamples;
    private final Findings findings;
    private final Map<String, Integer> sampleNumbers = new HashMap<>();
    private final ExpectedPaths expectedPaths;
    private final TaskQueue<Compared> tasks;
    private @Nullable Comparison current;

    /** With {@code allSamples}, a path of any sample but these, the reference samples and the cover is unexpected. */
    SampleCheck(
            Graph graph,
            Reference reference,
            ReferenceSamples referenceSamples,
            List<String> samples,
            boolean allSamples,
            Findings findings,
            Workers workers) {
        this.graph = graph;
        this.reference = reference;
        this.referenceSamples = referenceSamples;
        this.samples = samples;
        this.allSamples = allSamples;
        this.findings = findings;
        this.expectedPaths = new ExpectedPaths(reference);
        this.tasks = new TaskQueue<>(workers);
        samples.forEach(sample -> sampleNumbers.put(sample, sampleNumbers.size()));
    }

    /** Whether a path is one that the genotypes must account for. Any thread may ask. */
    boolean isChosen(PathName path) {
        String sample = samples.isEmpty() ? "" : path.sample();
        if (sample.isEmpty() || reference.onContig(path) != null) {
            return false;
        }
        boolean isReference = referenceSamples.contains(sample);
        return sampleNumbers.containsKey(sample)
                ? !isReference || path.haplotype() > 0
                : allSamples && !isReference && !sample.equals(COVER);
    }

    /** Takes the chunks of all paths, in the order of the file. */
    void add(PathChunk path, long line) {
        if (path.isFirst) {
            current = isChosen(path.name) ? start(path, line) : null;
        }
        Comparison comparison = current;
        if (comparison == null) {
            return;
        }
        long offset = comparison.bases;
        comparison.bases += path.bases;
        comparison.lacksSegment |= path.lacksSegment;
        boolean isSettled = comparison.lacksSegment || comparison.difference.isPresent();
        tasks.add(
                (long) Long.BYTES * path.handles.size(),
                () -> new Compared(
                        comparison,
                        path,
                        isSettled
                                ? Optional.empty()
                                : comparison.expected.firstDifference(graph.segments(), path.handles, offset)),
                this::report);
    }

    /** Returns null for a path that has nothing to be compared with. */
    private @Nullable Comparison start(PathChunk path, long line) {
        PathName range = reference.onContigAfterSample(path.name);
        String sample = path.name.sample();
        Integer number = sampleNumbers.get(sample);
        // Some tools number a sample's haplotypes from 0.
        boolean fromZero = graph.samplesWithHaplotypeZero().contains(sample) && !referenceSamples.contains(sample);
        int haplotype = path.name.haplotype() + (fromZero ? 1 : 0);
        ExpectedPaths.Expected expected =
                range == null || number == null ? null : expectedPaths.find(range, number, haplotype);
        if (expected == null) {
            if (reference.isWhole() || (range != null && isInRegions(range))) {
                failUnexpected(
                        path,
                        line,
                        range == null
                                ? "is on no contig of the FASTA"
                                : number == null
                                        ? "is of a sample that no VCF has"
                                        : "is of a haplotype that has no calls there");
            }
            return null;
        }
        if (expected.line != Findings.NO_LINE) {
            failUnexpected(
                    path,
                    line,
                    "is a second path of its haplotype on " + expected.place() + ", after line " + expected.line);
            return null;
        }
        expected.line = line;
        return new Comparison(expectedPaths.sequenceOf(expected), line);
    }

    /** The middle decides, since a haplotype's own positions may reach a little into the next region. */
    private boolean isInRegions(PathName range) {
        long middle = ExpectedPaths.middle(range);
        return reference.overlapping(
                        range.end() == PathName.OPEN ? range : PathName.range(range.name(), middle, middle + 1))
                != null;
    }

    private void failUnexpected(PathChunk path, long line, String fault) {
        findings.count(Check.SAMPLE_PATHS, 1);
        findings.fail(Check.SAMPLE_PATHS, line, () -> path.shown() + " " + fault);
    }

    private void report(Compared compared) {
        Comparison comparison = compared.comparison();
        comparison.difference = comparison.difference.or(compared::difference);
        if (compared.path().isLast) {
            findings.count(Check.SAMPLE_SPELLING, 1);
            fault(comparison, compared.path())
                    .ifPresent(fault -> findings.fail(
                            Check.SAMPLE_SPELLING,
                            comparison.line,
                            () -> compared.path().shown() + " " + fault));
        }
    }

    private static Optional<String> fault(Comparison comparison, PathChunk path) {
        if (comparison.lacksSegment) {
            return Optional.of("names a segment that does not exist");
        }
        String spells = "spells " + MessageText.count(comparison.bases, "base");
        if (comparison.bases != comparison.expected.length()) {
            return Optional.of(spells + ", not " + MessageText.count(comparison.expected.length())
                    + comparison.difference.map(first -> ", and " + first).orElse(""));
        }
        long stated = path.name.end() - path.name.start();
        if (path.name.form() == PathName.Form.EXACT && stated != comparison.bases) {
            return Optional.of(spells + ", but its start and end are " + MessageText.count(stated) + " apart");
        }
        return comparison.difference;
    }

    /** Waits for the comparisons, and reports the paths that the graph lacks. */
    void finish() {
        tasks.drain(this::report);
        for (String contig : reference.contigs()) {
            for (int sample = 0; sample < samples.size(); sample++) {
                expectedPaths.on(contig, sample).forEach(paths -> paths.forEach(this::checkPresent));
            }
        }
    }

    private void checkPresent(ExpectedPaths.Expected path) {
        findings.count(Check.SAMPLE_PATHS, 1);
        if (path.line == Findings.NO_LINE) {
            findings.fail(
                    Check.SAMPLE_PATHS,
                    Findings.NO_LINE,
                    () -> "haplotype " + path.haplotype + " of " + MessageText.quoted(samples.get(path.sample))
                            + " has no path on " + path.place());
        }
    }
}
