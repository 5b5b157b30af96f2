package lcpan.graph.internal.format.gbz;

import lcpan.core.internal.io.text.ByteList;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.layout.LayoutScan;
import lcpan.graph.internal.pipeline.layout.Strand;
import lcpan.graph.internal.primitive.LongList;

/**
 * Makes the BWT records of one strand of a region.
 *
 * <p>A record lists the visits to a node, ordered by the node that each came from, with ties in the order that they had
 * there. Segment ids are in topological order, so a sweep along them finds each node's list complete when it gets
 * there: the lists of the nodes before it, joined. This is Durbin's positional BWT on a graph. Nothing is ever inserted
 * or sorted. A segment without a branch costs O(1), and any other O(paths).
 */
final class Sweep implements LayoutScan.Visitor {
    final StrandRecords records;

    /** The GBWT node at which each path starts on this strand, by its index in the region. */
    final long[] firstNodes;

    /** How many edges lead from one segment to another. */
    long links;

    private final RegionPaths paths;
    private final Edits edits;
    private final boolean reverse;
    private final Strand strand;
    private final Arrivals arrivals;
    private final ByteList out;
    private final Takers takers;

    private int[] successors = {};
    private final LongList targets = new LongList();

    Sweep(RegionPaths paths, int[] visitCounts, boolean reverse) {
        this.paths = paths;
        this.reverse = reverse;
        edits = paths.layout.edits();
        strand = Strand.of(paths.layout, reverse);
        arrivals = new Arrivals(visitCounts, reverse);
        records = new StrandRecords(visitCounts.length, reverse);
        out = records.bytes;
        takers = new Takers(paths.carriers);
        firstNodes = new long[paths.count()];
    }

    Sweep run() {
        for (int index = 0; index < paths.count(); index++) {
            int first = successor(paths.path(index), reverse ? paths.end(index) : paths.start(index), true);
            arrivals.addStart(first, paths.path(index));
            firstNodes[index] = node(first);
        }
        LayoutScan scan = new LayoutScan(paths.layout, this);
        if (reverse) {
            scan.backwards();
        } else {
            scan.forwards(0, paths.layout.region().length() + 1);
        }
        return this;
    }

    /** The GBWT's number for a segment on this strand. Node 0 is where every path ends. */
    private long node(int segment) {
        return segment == Strand.END ? 0 : 2 * (paths.firstId + segment) + (reverse ? 1 : 0);
    }

    @Override
    public void reference(int segment, int from, int to) {
        leave(segment, reverse ? from : to, true);
    }

    @Override
    public void edit(int edit, int firstSegment, int segments) {
        if (segments == 0) {
            return;
        }
        int step = reverse ? -1 : 1;
        int segment = reverse ? firstSegment + segments - 1 : firstSegment;
        for (int left = segments; left > 1; left--, segment += step) {
            Arrivals.Visits visits = arrivals.take(segment);
            if (visits == null) {
                records.begin(0, 0);
            } else {
                allTo(visits, segment + step);
            }
            records.end(segment);
        }
        leave(segment, strand.exit(edit), !edits.isInsertion(edit));
    }

    /** Writes the record of a segment whose paths then stand at a cut. After an insertion they may not take another. */
    private void leave(int segment, int cut, boolean mayInsert) {
        Arrivals.Visits visits = arrivals.take(segment);
        if (visits == null) {
            records.begin(0, 0);
        } else {
            strand.moveTo(cut);
            int first = strand.firstChoice(mayInsert);
            if (visits.hasShortPath || strand.endChoice() - first > 1) {
                branchManyWays(visits, cut, mayInsert);
            } else if (strand.endChoice() == first) {
                allTo(visits, (int) strand.reference());
            } else if (!branchTwoWays(visits, strand.edit(first))) {
                branchManyWays(visits, cut, mayInsert);
            }
        }
        records.end(segment);
    }

    private void allTo(Arrivals.Visits visits, int target) {
        int count = visits.size;
        records.begin(1, 1);
        out.putVarInt(node(target));
        if (target == Strand.END) {
            out.putVarInt(0);
        } else {
            out.putVarInt(arrivals.moveAll(visits, target));
            links++;
        }
        RunCode.put(out, 0, count, 1);
    }

    /** The usual site, with one edit beside the reference. Returns false if the edit leads to more than one segment. */
    private boolean branchTwoWays(Arrivals.Visits visits, int edit) {
        int reference = (int) strand.reference();
        int allele;
        if (edits.isDeletion(edit)) {
            strand.moveTo(strand.exit(edit));
            allele = strand.endChoice() == strand.firstChoice(true) ? (int) strand.reference() : Strand.END;
        } else {
            allele = (int) strand.firstSegment(edit);
        }
        if (allele == Strand.END || reference == Strand.END) {
            return false;
        }
        int taking = takers.find(visits, edit);
        if (taking == 0 || taking == visits.size) {
            allTo(visits, taking == 0 ? reference : allele);
            return true;
        }
        // Edges are listed by ascending node, and a visit's bit becomes the number of its edge.
        long flip = allele < reference ? -1 : 0;
        int low = Math.min(allele, reference);
        int high = Math.max(allele, reference);
        int toHigh = allele == high ? taking : visits.size - taking;
        records.begin(2, visits.size);
        out.putVarInt(node(low));
        out.putVarInt(moveSome(visits, ~flip, low, visits.size - toHigh));
        out.putVarInt(node(high) - node(low));
        out.putVarInt(moveSome(visits, flip, high, toHigh));
        takers.putRuns(flip, out);
        arrivals.release(visits);
        links += 2;
        return true;
    }

    /** Moves on the visits that take the edit, or with a {@code flip} of -1 the others. Returns the edge's rank. */
    private int moveSome(Arrivals.Visits visits, long flip, int segment, int count) {
        Arrivals.Visits target = arrivals.at(segment);
        int rank = arrivals.reserve(target, count);
        takers.copy(visits.paths, flip, target.paths, rank);
        return rank;
    }

    /** Any site: each path is followed on its own. */
    private void branchManyWays(Arrivals.Visits visits, int cut, boolean mayInsert) {
        if (successors.length < visits.size) {
            successors = new int[visits.paths.length];
        }
        targets.clear();
        for (int i = 0; i < visits.size; i++) {
            successors[i] = successor(visits.paths[i], cut, mayInsert);
            if (i == 0 || successors[i] != successors[i - 1]) {
                targets.add(successors[i]);
            }
        }
        targets.sortDistinct();
        records.begin(targets.size(), visits.size);
        int[] places = new int[targets.size()];
        for (int from = 0, to; from < visits.size; from = to) {
            to = runEnd(from, visits.size);
            places[targets.firstAtLeast(successors[from])] += to - from;
        }
        for (int edge = 0; edge < places.length; edge++) {
            int target = (int) targets.get(edge);
            places[edge] = target == Strand.END ? 0 : arrivals.reserve(arrivals.at(target), places[edge]);
            out.putVarInt(node(target) - (edge == 0 ? 0 : node((int) targets.get(edge - 1))));
            out.putVarInt(places[edge]);
            links += target == Strand.END ? 0 : 1;
        }
        for (int from = 0, to; from < visits.size; from = to) {
            to = runEnd(from, visits.size);
            int edge = targets.firstAtLeast(successors[from]);
            RunCode.put(out, edge, to - from, places.length);
            if (successors[from] != Strand.END) {
                Arrivals.Visits target = arrivals.at(successors[from]);
                for (int i = from; i < to; i++) {
                    target.paths[places[edge]++] = visits.paths[i];
                    target.hasShortPath |= visits.paths[i] < 0;
                }
            }
        }
        arrivals.release(visits);
    }

    private int runEnd(int from, int size) {
        int to = from + 1;
        while (to < size && successors[to] == successors[from]) {
            to++;
        }
        return to;
    }

    /** The next segment of a path that stands at a cut, past any deletions that it takes. */
    private int successor(int path, int from, boolean mayInsert) {
        int cut = from;
        int edit = choice(path, cut, mayInsert);
        while (edit >= 0 && edits.isDeletion(edit)) {
            cut = strand.exit(edit);
            edit = choice(path, cut, true);
        }
        if (edit >= 0) {
            return (int) strand.firstSegment(edit);
        }
        return path < 0
                        && cut
                                == (reverse
                                        ? paths.shortPaths.get(~path).start()
                                        : paths.shortPaths.get(~path).end())
                ? Strand.END
                : (int) strand.reference();
    }

    /** The edit that a path enters at a cut, or -1. */
    private int choice(int path, int cut, boolean mayInsert) {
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
