package lcpan.graph.internal.format.gbz;

import lcpan.core.internal.io.text.ByteList;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.layout.Strand;
import lcpan.graph.internal.primitive.LongList;

/**
 * Makes the BWT records of one strand of a stretch.
 *
 * <p>A record lists the visits to a node, ordered by the node that each came from, with ties in the order that they had
 * there. Segment ids are in topological order, so a sweep along them finds each node's list complete when it gets
 * there: the lists of the nodes before it, joined. This is Durbin's positional BWT on a graph. Nothing is ever inserted
 * or sorted. A segment without a branch costs O(1), and any other O(paths).
 */
final class Sweep {
    final StrandRecords records;

    /** How many edges lead from one segment to another. */
    long links;

    private final Stretch stretch;
    private final SegmentTable table;
    private final RegionPaths paths;
    private final Edits edits;
    private final boolean reverse;
    private final int step;
    private final byte[] shapes;

    /** The GBWT's number for the stretch's segment 0 on this strand. */
    private final long firstNode;

    private final PathSteps steps;
    private final Strand strand;
    private final Arrivals arrivals;
    private final ByteList out;
    private final AlleleSplit split;

    private int[] successors = {};
    private final LongList targets = new LongList();

    Sweep(Stretch stretch, SegmentTable table, boolean reverse) {
        this.stretch = stretch;
        this.table = table;
        this.reverse = reverse;
        paths = stretch.paths;
        edits = paths.layout.edits();
        step = reverse ? -1 : 1;
        shapes = reverse ? table.shapesBefore : table.shapesAfter;
        firstNode = 2 * (paths.firstId + stretch.firstSegment) + (reverse ? 1 : 0);
        steps = new PathSteps(paths, reverse);
        strand = steps.strand;
        arrivals = new Arrivals(table.visits, reverse);
        records = new StrandRecords(stretch.segments, reverse);
        out = records.bytes;
        split = new AlleleSplit(paths.carriers);
    }

    Sweep run() {
        int segment = reverse ? stretch.segments - 1 : 0;
        startPaths(segment);
        for (; isInStretch(segment); segment += step) {
            Arrivals.Visits visits = arrivals.take(segment);
            if (visits == null) {
                records.begin(0, 0);
            } else {
                segment = passShapes(visits, segment);
                if (!isInStretch(segment)) {
                    break;
                }
                arrivals.advanceTo(segment);
                leave(visits, segment);
            }
            records.end(segment);
        }
        return this;
    }

    private boolean isInStretch(int segment) {
        return segment >= 0 && segment < shapes.length;
    }

    private void startPaths(int firstSegment) {
        Stretch.Starts starts = stretch.starts(reverse);
        for (int column : starts.entering) {
            arrivals.addStart(firstSegment, column);
        }
        for (int i = 0; i < starts.inside.size(); i++) {
            int index = (int) starts.inside.get(i);
            int first = inStretch(steps.next(paths.path(index), reverse ? paths.end(index) : paths.start(index), true));
            arrivals.addStart(first, paths.path(index));
            paths.firstNodes[2 * index + (reverse ? 1 : 0)] = node(first);
        }
    }

    /** The stretch's number for a segment of the layout. */
    private int inStretch(long segment) {
        return segment == Strand.END ? Strand.END : (int) segment - stretch.firstSegment;
    }

    /** The GBWT's number for a segment on this strand. Node 0 is where every path ends. */
    private long node(int segment) {
        return segment == Strand.END ? 0 : firstNode + 2L * segment;
    }

    /** Takes a list through the simple shapes that follow one another, and returns the segment where they end. */
    private int passShapes(Arrivals.Visits visits, int first) {
        int segment = first;
        while (isInStretch(segment) && shapes[segment] != SegmentTable.OTHER) {
            byte shape = shapes[segment];
            if (shape == SegmentTable.PLAIN) {
                putOneEdge(segment, segment + step, 0, visits.size);
            } else if (!passSite(visits, segment, shape)) {
                break;
            }
            segment += step * SegmentTable.width(shape);
        }
        return segment;
    }

    /** Writes the records of a site, up to where its two ways meet. Returns false if all paths go one way. */
    private boolean passSite(Arrivals.Visits visits, int entry, byte shape) {
        int exit = entry + step * SegmentTable.width(shape);
        int left = Math.min(entry, exit);
        int taking = split.find(visits, table.editAfter(left, shape));
        if (taking == 0 || taking == visits.size) {
            return false;
        }
        // The inner way is through the segment after the left end. The other is through the next, or straight on.
        long innerFlip = shape == SegmentTable.INSERTION ? 0 : -1;
        int inner = shape == SegmentTable.INSERTION ? taking : visits.size - taking;
        int other = visits.size - inner;
        if (shape == SegmentTable.SUBSTITUTION) {
            putTwoEdges(entry, left + 1, 0, ~innerFlip, visits.size);
            putOneEdge(entry + step, exit, reverse ? inner : 0, reverse ? other : inner);
            putOneEdge(exit - step, exit, reverse ? 0 : inner, reverse ? inner : other);
            split.moveToFront(visits, innerFlip, inner);
        } else if (reverse) {
            putTwoEdges(entry, exit, inner, innerFlip, visits.size);
            putOneEdge(left + 1, exit, 0, inner);
            split.moveToFront(visits, innerFlip, inner);
        } else {
            putTwoEdges(entry, left + 1, 0, ~innerFlip, visits.size);
            putOneEdge(left + 1, exit, other, inner);
            split.moveToFront(visits, ~innerFlip, other);
        }
        return true;
    }

    /** The target may be the neighbouring stretch's. */
    private void putOneEdge(int segment, int target, int rank, int count) {
        records.begin(1, 1);
        out.putVarInt(firstNode + 2L * target);
        out.putVarInt(rank);
        RunCode.put(out, 0, count, 1);
        records.end(segment);
        links++;
    }

    /** The visits that {@code flip} picks go to the segment after {@code low}, and are the first there. */
    private void putTwoEdges(int segment, int low, int lowRank, long flip, int count) {
        records.begin(2, count);
        out.putVarInt(node(low));
        out.putVarInt(lowRank);
        out.putVarInt(node(low + 1) - node(low));
        out.putVarInt(0);
        split.putRuns(flip, out);
        records.end(segment);
        links += 2;
    }

    /** Writes the record of any visited segment. */
    private void leave(Arrivals.Visits visits, int segment) {
        int place = table.places[segment];
        if (place >= 0) {
            chooseAt(visits, reverse ? place : paths.layout.cuts().next(place + 1), true);
        } else if (isInStretch(segment + step) && table.places[segment + step] == place) {
            allTo(visits, segment + step);
        } else {
            chooseAt(visits, strand.exit(~place), !edits.isInsertion(~place));
        }
    }

    private void chooseAt(Arrivals.Visits visits, int cut, boolean mayInsert) {
        strand.moveTo(cut);
        int first = strand.firstChoice(mayInsert);
        if (visits.hasShortPath || strand.endChoice() - first > 1) {
            branchManyWays(visits, cut, mayInsert);
        } else if (strand.endChoice() == first) {
            allTo(visits, inStretch(strand.reference()));
        } else if (!branchTwoWays(visits, strand.edit(first))) {
            branchManyWays(visits, cut, mayInsert);
        }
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

    /** A site with one edit beside the reference. Returns false if the edit leads to more than one segment. */
    private boolean branchTwoWays(Arrivals.Visits visits, int edit) {
        int reference = inStretch(strand.reference());
        int allele;
        if (edits.isDeletion(edit)) {
            strand.moveTo(strand.exit(edit));
            allele = strand.endChoice() == strand.firstChoice(true) ? inStretch(strand.reference()) : Strand.END;
        } else {
            allele = inStretch(strand.firstSegment(edit));
        }
        if (allele == Strand.END || reference == Strand.END) {
            return false;
        }
        int taking = split.find(visits, edit);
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
        split.putRuns(flip, out);
        arrivals.release(visits);
        links += 2;
        return true;
    }

    /** Moves on the visits that take the edit, or with a {@code flip} of -1 the others. Returns the edge's rank. */
    private int moveSome(Arrivals.Visits visits, long flip, int segment, int count) {
        Arrivals.Visits target = arrivals.at(segment);
        int rank = arrivals.reserve(target, count);
        split.copy(visits.paths, flip, target.paths, rank);
        return rank;
    }

    /** Any site: each path is followed on its own. */
    private void branchManyWays(Arrivals.Visits visits, int cut, boolean mayInsert) {
        if (successors.length < visits.size) {
            successors = new int[visits.paths.length];
        }
        targets.clear();
        for (int i = 0; i < visits.size; i++) {
            successors[i] = inStretch(steps.next(visits.paths[i], cut, mayInsert));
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
}
