package lcpan.graph.internal.tools.verify;

import java.util.List;
import java.util.function.Consumer;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.graph.internal.pipeline.edit.Edits;

/** Looks for the walk of each allele, and of each two alleles of which one starts where the other ends. */
final class AlleleCheck {
    private static final int EDITS_IN_A_TASK = 1 << 13;
    private static final int TASK_BYTES = 1 << 12;

    private final Graph graph;
    private final FirstSteps firstSteps;
    private final boolean pairs;
    private final TaskQueue<Findings> tasks;
    private final Consumer<Findings> inOrder;

    AlleleCheck(Graph graph, List<ReferencePath> paths, boolean pairs, Findings findings, Workers workers) {
        this.graph = graph;
        this.firstSteps = new FirstSteps(graph, paths);
        this.pairs = pairs;
        this.tasks = new TaskQueue<>(workers);
        this.inOrder = found -> findings.add(found, 0);
    }

    /** Checks the edits with indexes in [from, to), which lie on the path. */
    void submit(Target target, ReferencePath path, int from, int to) {
        for (int first = from; first < to; first += EDITS_IN_A_TASK) {
            int taskFrom = first;
            int taskTo = Math.min(to, first + EDITS_IN_A_TASK);
            tasks.add(TASK_BYTES, () -> check(target, path, taskFrom, taskTo), inOrder);
        }
    }

    void finish() {
        tasks.drain(inOrder);
    }

    private Findings check(Target target, ReferencePath path, int from, int to) {
        Findings found = new Findings();
        WalkSearch search = new WalkSearch(graph, firstSteps);
        Edits edits = target.edits();
        for (int i = from; i < to; i++) {
            int edit = i;
            Haplotype alone =
                    new Haplotype(path, edits.start(edit), edits.end(edit), List.of(target.replacement(edit)));
            if (!search.spells(alone)) {
                found.fail(Check.ALLELES, Findings.NO_LINE, () -> "no walk spells " + shown(target, edit));
            }
            if (pairs) {
                checkPairs(target, edit, alone, search, found);
            }
        }
        found.count(Check.ALLELES, to - from);
        return found;
    }

    private static void checkPairs(Target target, int edit, Haplotype alone, WalkSearch search, Findings found) {
        Edits edits = target.edits();
        int joint = alone.end();
        int following = edit + 1;
        // Most edits end before the next one starts, which saves the search.
        if (following < edits.size() && edits.start(following) < joint) {
            following = edits.firstFrom(joint);
        }
        for (; following < edits.size() && edits.start(following) == joint; following++) {
            int next = following;
            // Two insertions at one place exclude each other.
            if (edits.isInsertion(edit) && edits.isInsertion(next)) {
                continue;
            }
            found.count(Check.PAIRS, 1);
            List<OrientedRange> both = List.of(alone.replacement().get(0), target.replacement(next));
            if (!search.spells(new Haplotype(alone.path(), alone.start(), edits.end(next), both))) {
                found.fail(
                        Check.PAIRS,
                        Findings.NO_LINE,
                        () -> "no walk spells " + shown(target, edit) + " and then " + shown(target, next));
            }
        }
    }

    private static String shown(Target target, int edit) {
        Edits edits = target.edits();
        String place = target.place(edits.start(edit), edits.end(edit));
        if (edits.isInsertion(edit)) {
            return "the insertion of " + target.replacement(edit).shown() + " before " + place;
        }
        if (edits.hasSequence(edit)) {
            return target.replacement(edit).shown() + " in place of " + place;
        }
        return (edits.isInversion(edit) ? "the inversion of " : "the deletion of ") + place;
    }
}
