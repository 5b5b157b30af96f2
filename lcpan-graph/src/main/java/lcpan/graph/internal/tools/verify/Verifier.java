package lcpan.graph.internal.tools.verify;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.Warnings;
import lcpan.graph.internal.pipeline.source.Sources;
import lcpan.graph.internal.settings.Settings;

/** Runs every check on a graph. */
public final class Verifier {
    /**
     * What is required of the graph.
     *
     * @param referenceSample the sample whose paths are the reference, or empty to choose among those that the header
     * names
     * @param skipMasked whether runs of N, and the alleles that reach into them, may be missing
     * @param pairs whether adjacent alleles must combine
     * @param allSamples whether a path of a sample that is in no VCF is a failure
     */
    public record Rules(String referenceSample, boolean skipMasked, boolean pairs, boolean allSamples) {}

    /**
     * How one check went.
     *
     * @param key its name in TSV and JSON
     * @param claim what it holds the graph to, in words
     * @param firstFailures at most ten, each with its place
     */
    public record Outcome(String key, String claim, long checked, long failed, List<String> firstFailures) {}

    /**
     * How all checks went.
     *
     * @param unplacedAlleles the alleles that could not be checked, because a check of their reference path failed
     */
    public record Report(List<Outcome> outcomes, long unplacedAlleles) {
        public long failed() {
            return outcomes.stream().mapToLong(Outcome::failed).sum();
        }
    }

    private final Rules rules;
    private final Workers workers;
    private final Findings findings = new Findings();

    private Verifier(Rules rules, Workers workers) {
        this.rules = rules;
        this.workers = workers;
    }

    /**
     * Checks a graph, and the paths of the samples that the settings name. It throws only for input that cannot be
     * read: a wrong graph gives a report that has failures.
     */
    public static Report verify(
            Input gfa, Settings settings, Rules rules, ProgressListener progress, Warnings warnings) {
        Findings findings;
        try (Workers workers = new Workers(settings.get(Settings.THREADS))) {
            findings = find(gfa, settings, rules, workers, progress, warnings);
        }
        if (settings.get(Settings.SAMPLES).wantsAny() && findings.checked(Check.SAMPLE_PATHS) == 0) {
            warnings.accept("no sample has a GT call here, so no sample path was checked.");
        }
        List<Outcome> outcomes = Stream.of(Check.values())
                .map(check -> new Outcome(
                        check.key(),
                        check.claim(),
                        findings.checked(check),
                        findings.failed(check),
                        findings.failures(check)))
                .toList();
        return new Report(outcomes, findings.unplacedAlleles());
    }

    static Findings find(
            Input gfa, Settings settings, Rules rules, Workers workers, ProgressListener progress, Warnings warnings) {
        gfa.requireReadable();
        try (Sources opened = new Sources(settings, workers, warnings);
                GraphFile file = new GraphFile(gfa, settings.temporaryFolder(), workers, progress)) {
            Reference reference = new Reference(
                    opened, settings.get(Settings.REGIONS).isEmpty(), rules.skipMasked(), workers, progress);
            Verifier verifier = new Verifier(rules, workers);
            Graph graph = GraphLoader.load(file, reference, verifier.findings, workers, warnings);
            verifier.checkLines(file, graph, reference, opened.samples().names());
            verifier.checkTargets(graph, reference.targets());
            return verifier.findings;
        }
    }

    private void checkLines(GraphFile file, Graph graph, Reference reference, List<String> samples) {
        LinkCheck.run(file, graph, findings);
        ReferenceSamples referenceSamples = new ReferenceSamples(reference, graph, rules.referenceSample());
        SampleCheck sampleCheck =
                new SampleCheck(graph, reference, referenceSamples, samples, rules.allSamples(), findings, workers);
        new PathCheck(graph, referenceSamples, sampleCheck, findings, workers).run(file);
        sampleCheck.finish();
        referenceSamples.keepBestFitting();
        RankCheck.run(file, graph, reference, findings, workers);
    }

    private void checkTargets(Graph graph, List<Target> targets) {
        List<ReferencePath> paths =
                targets.stream().flatMap(target -> target.paths().stream()).toList();
        paths.forEach(path -> path.check(findings));
        AlleleCheck alleles = new AlleleCheck(graph, paths, rules.pairs(), findings, workers);
        for (Target target : targets) {
            checkTarget(target, alleles);
        }
        alleles.finish();
    }

    private void checkTarget(Target target, AlleleCheck alleles) {
        Deque<ReferencePath> paths = target.paths().stream()
                .sorted(Comparator.comparingLong(ReferencePath::claimedStart))
                .collect(Collectors.toCollection(ArrayDeque::new));
        for (Target.Range range : target.ranges()) {
            checkRange(target, range.from(), range.to(), paths, alleles);
        }
    }

    /** Ranges come in order, so a path that ends too early for this one is of no use to a later one either. */
    private void checkRange(Target target, int from, int to, Deque<ReferencePath> paths, AlleleCheck alleles) {
        while (!paths.isEmpty() && paths.element().claimedEnd() < to) {
            paths.remove();
        }
        Optional<ReferencePath> path = Optional.ofNullable(paths.peek()).filter(first -> first.claimedStart() <= from);
        findings.count(Check.COVERAGE, 1);
        if (path.isEmpty()) {
            findings.fail(
                    Check.COVERAGE,
                    Findings.NO_LINE,
                    () -> "no reference path covers " + target.place(from, to)
                            + (target.paths().isEmpty()
                                    ? ". Does the graph need --ref-sample or --region?"
                                    : " whole. Was the graph built with --skip-masked or --region?"));
        }
        int firstEdit = target.edits().firstFrom(from);
        int editsEnd = target.edits().firstFrom(to + 1);
        if (path.isPresent() && path.get().fitsItsRange()) {
            alleles.submit(target, path.get(), firstEdit, editsEnd);
        } else {
            findings.countUnplacedAlleles(editsEnd - firstEdit);
        }
    }
}
