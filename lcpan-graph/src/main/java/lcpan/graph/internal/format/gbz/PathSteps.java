package lcpan.graph.internal.format.gbz;

import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.layout.Strand;

/** Follows single paths along one strand. One instance serves one thread. */
final class PathSteps {
    final Strand strand;
    private final RegionPaths paths;
    private final Edits edits;
    private final boolean reverse;
    private int cut;

    PathSteps(RegionPaths paths, boolean reverse) {
        this.paths = paths;
        this.reverse = reverse;
        edits = paths.layout.edits();
        strand = Strand.of(paths.layout, reverse);
    }

    /** The next segment of a path that stands at a cut, past any deletions that it takes, or {@link Strand#END}. */
    long next(int path, int from, boolean mayInsert) {
        cut = from;
        int edit = choice(path, mayInsert);
        while (edit >= 0 && edits.isDeletion(edit)) {
            cut = strand.exit(edit);
            edit = choice(path, true);
        }
        if (edit >= 0) {
            return strand.firstSegment(edit);
        }
        return path < 0 && endsHere(paths.shortPaths.get(~path)) ? Strand.END : strand.reference();
    }

    /** The cut at which the segment that was found last is entered. */
    int cut() {
        return cut;
    }

    private boolean endsHere(Walk walk) {
        return cut == (reverse ? walk.start() : walk.end());
    }

    /** The edit that a path enters at the cut, or -1. */
    private int choice(int path, boolean mayInsert) {
        strand.moveTo(cut);
        if (path < 0) {
            int edit = paths.shortPaths.get(~path).edit(0);
            return strand.entry(edit) == cut && (mayInsert || !edits.isInsertion(edit)) ? edit : -1;
        }
        for (int choice = strand.firstChoice(mayInsert); choice < strand.endChoice(); choice++) {
            if (paths.carriers.takes(path, strand.edit(choice))) {
                return strand.edit(choice);
            }
        }
        return -1;
    }
}
