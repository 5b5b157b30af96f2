package lcpan.graph.internal.tools.verify;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.internal.pipeline.source.SourceSettings;

/** Runs every check on a graph. */
public final class Verifier {
    /**
     * What the graph is held to.
     *
     * @param referenceSample the sample whose paths are the reference, or empty for the one that the header names
     * @param skipMasked whether runs of N, and the alleles that reach into them, may be missing
     * @param pairs whether adjacent alleles must combine
     */
    public record Rules(String referenceSample, boolean skipMasked, boolean pairs) {}

    private final Rules rules;
    private final Workers workers;
    private final Findings findings = new Findings();

    private Verifier(Rules rules, Workers workers) {
        this.rules = rules;
        this.workers = workers;
    }

    /** Throws only for input that cannot be read. A wrong graph gives findings that have failures. */
    public static Findings verify(
            Input gfa,
            SourceSettings sources,
            Rules rules,
            Workers workers,
            ProgressListener progress,
            Consumer<String> warnings) {
        gfa.requireReadable();
        Reference reference = new Reference(sources, rules.skipMasked(), workers, progress, warnings);
        Verifier verifier = new Verifier(rules, workers);
        try (GraphFile file = new GraphFile(gfa, sources.temporaryFolder, workers, progress)) {
            verifier.checkTargets(verifier.checkLines(file, reference), reference.targets());
        }
        return verifier.findings;
    }

    private Graph checkLines(GraphFile file, Reference reference) {
        Graph graph = GraphLoader.load(file, findings, workers);
        String sample = rules.referenceSample().isEmpty() ? graph.referenceSample() : rules.referenceSample();
        LinkCheck.run(file, graph, findings);
        PathCheck.run(file, graph, reference, sample, findings);
        RankCheck.run(file, graph, reference, findings);
        return graph;
    }

    private void checkTargets(Graph graph, List<Target> targets) {
        List<ReferencePath> paths =
                targets.stream().flatMap(target -> target.paths().stream()).toList();
        paths.forEach(path -> path.check(findings, workers));
        AlleleCheck alleles = new AlleleCheck(graph, paths, rules.pairs(), findings, workers);
        for (Target target : targets) {
            checkTarget(target, alleles);
        }
        alleles.finish();
    }

    private void checkTarget(Target target, AlleleCheck alleles) {
        PackedDna bases = target.region().bases();
        Deque<ReferencePath> paths = target.paths().stream()
                .sorted(Comparator.comparingLong(ReferencePath::claimedStart))
                .collect(Collectors.toCollection(ArrayDeque::new));
        if (rules.skipMasked()) {
            for (int from = bases.runStart(0); from < bases.length(); from = bases.runStart(bases.runEnd(from))) {
                checkRange(target, from, bases.runEnd(from), paths, alleles);
            }
        } else {
            checkRange(target, 0, bases.length(), paths, alleles);
        }
    }

    /** Ranges come in order, so a path that ends too early for this one is dropped for good. */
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
