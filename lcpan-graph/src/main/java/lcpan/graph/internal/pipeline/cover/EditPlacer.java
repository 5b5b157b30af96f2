package lcpan.graph.internal.pipeline.cover;

import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.haplotype.Carriers;
import lcpan.graph.internal.pipeline.layout.Junctions;
import lcpan.graph.internal.primitive.LongList;

/**
 * Puts a range of edits on the cover's paths, from left to right.
 *
 * <p>A read aligns best if some path has all of its alleles together. So the paths that are free at an edit are grouped
 * by their {@link Backgrounds}, and the edit goes where it adds the likeliest combinations. The first path of a group
 * to take it gains that background with the edit, and the last one loses that background without it.
 *
 * <p>Where edits are {@linkplain Crowding crowded}, that would soon make all paths differ, in combinations that nobody
 * has. giraffe follows each different path from each of a read's seeds, and a repeat has many seeds. So there an edit
 * goes on whole groups.
 */
final class EditPlacer {
    /** A background reaches back as far as a short read, or over so many edits if that is less. */
    private static final int BACKGROUND_EDITS = 12;

    /** A crowded edit splits a group only while there are fewer than this. */
    private static final int MOST_CROWDED_GROUPS = 8;

    /** A guide of this many haplotypes shows which combinations are real, so the cover keeps them even in a crowd. */
    private static final int TRUSTED_GUIDE = 20;

    /** Against the guide's haplotypes, what the frequencies predict has the weight of this many. */
    private static final double PRIOR_WEIGHT = 1;

    /** Among picks that gain and lose no combination, this weight keeps each group's share of the edit. */
    private static final double SHARE_WEIGHT = 0.001;

    /** Neighbours whose frequencies differ by less than this part are mostly on the same haplotypes. */
    private static final double LINKED_TOLERANCE = 0.1;

    /** Rarer alleles have equal frequencies by chance. */
    private static final double LEAST_LINKED_FREQUENCY = 0.005;

    private static final double LINKAGE = 0.9;

    private final Edits edits;
    private final float[] frequencies;
    private final Guide guide;
    private final Carriers carriers;
    private final int paths;
    private final double priorPerPath;
    private final long[] allPaths;
    private final Backgrounds backgrounds;

    /** The placed edits that the next one may overlap. */
    private final int[] open;

    private int openCount;
    private final long[] free;

    // By group: its paths, how many of them took the edit, how likely the group is, and the edit's frequency in it.
    private final int[] sizes;
    private final int[] picked;
    private final double[] weights;
    private final double[] shares;

    /** By group, its {@link #value} as a {@link #sortable} number. */
    private final long[] values;

    EditPlacer(Edits edits, float[] frequencies, Guide guide, Carriers carriers, int paths) {
        this.edits = edits;
        this.frequencies = frequencies;
        this.guide = guide;
        this.carriers = carriers;
        this.paths = paths;
        priorPerPath = PRIOR_WEIGHT / paths;
        allPaths = Backgrounds.firstBits(paths);
        backgrounds = new Backgrounds(carriers, guide);
        open = new int[paths];
        free = new long[allPaths.length];
        sizes = new int[paths];
        picked = new int[paths];
        weights = new double[paths];
        shares = new double[paths];
        values = new long[paths];
    }

    /** Returns the edits that fit on no path. */
    LongList place(int from, int to) {
        LongList unplaced = new LongList();
        Crowding crowding = new Crowding(edits, frequencies, from);
        for (int edit = from; edit < to; edit++) {
            if (!place(edit, from, to, guide.haplotypes() < TRUSTED_GUIDE && crowding.isCrowded(edit))) {
                unplaced.add(edit);
            }
        }
        return unplaced;
    }

    private boolean place(int edit, int firstEdit, int endEdit, boolean crowded) {
        int freeCount = findFreePaths(edit);
        if (freeCount == 0) {
            return false;
        }
        double frequency = frequency(edit);
        int room = Math.max(1, freeCount - pathsToSpare(edit, endEdit));
        int share = Math.min(room, Math.max(1, (int) (frequency * paths + 0.5)));
        int oldest = oldestOfBackground(edit, firstEdit);
        int linked = frequency < LEAST_LINKED_FREQUENCY ? -1 : nearestLinked(edit, oldest, frequency);
        if (share == 1 && linked < 0 && guide.haplotypes() == 0 && !crowded) {
            placeOnCommonAlleles(edit, oldest);
        } else {
            backgrounds.group(free, oldest, edit);
            weighGroups(edit, frequency, linked);
            if (crowded) {
                placeOnWholeGroups(edit, share, room);
            } else {
                placeOnSinglePaths(edit, share);
            }
        }
        open[openCount++] = edit;
        return true;
    }

    /** Most edits are rare, and nothing tells their background. The best guess needs no groups. */
    private void placeOnCommonAlleles(int edit, int oldest) {
        backgrounds.keepCommonest(free, oldest, edit);
        takePath(edit, 0, 0);
    }

    private void placeOnSinglePaths(int edit, int share) {
        for (int taken = 0; taken < share; taken++) {
            int group = bestGroup();
            picked[group]++;
            values[group] = sortable(value(group));
            takePath(edit, group, taken);
        }
    }

    /** Comes as near to {@code share} paths as it can, with at least one and at most {@code room}. */
    private void placeOnWholeGroups(int edit, int share, int room) {
        for (int taken = 0; taken < share; ) {
            int group = likeliestWholeGroup();
            int wanted = share - taken;
            int count = sizes[group];
            if (count > wanted && (backgrounds.count() < MOST_CROWDED_GROUPS || (taken == 0 && count > room))) {
                count = wanted;
            } else if (taken > 0 && (count > 2 * wanted || taken + count > room)) {
                return;
            }
            picked[group] = count;
            for (int end = taken + count; taken < end; taken++) {
                takePath(edit, group, taken);
            }
        }
    }

    /**
     * Of equally likely groups, this is the one that has taken the most edits, since the alleles of a crowd mostly come
     * from a few haplotypes that are far from the reference.
     */
    private int likeliestWholeGroup() {
        int best = -1;
        for (int group = 0; group < backgrounds.count(); group++) {
            if (picked[group] == 0 && (best < 0 || isLikelier(group, best))) {
                best = group;
            }
        }
        return best;
    }

    private boolean isLikelier(int group, int other) {
        if (shares[group] != shares[other]) {
            return shares[group] > shares[other];
        }
        int moreEdits = backgrounds.editsTaken(group) - backgrounds.editsTaken(other);
        return moreEdits == 0 ? sizes[group] < sizes[other] : moreEdits > 0;
    }

    private void takePath(int edit, int group, int taken) {
        carriers.flip(backgrounds.removePath(group, scramble(edits.start(edit) + taken)), edit);
    }

    /** Where INFO gives no frequency, that among the guide's haplotypes serves. */
    private double frequency(int edit) {
        return frequencies[edit] > 0 || guide.haplotypes() == 0
                ? frequencies[edit]
                : (double) guide.carriers().count(edit) / guide.haplotypes();
    }

    private int findFreePaths(int edit) {
        int kept = 0;
        for (int i = 0; i < openCount; i++) {
            if (Junctions.overlap(edits, open[i], edit)) {
                open[kept++] = open[i];
            }
        }
        openCount = kept;
        int freeCount = 0;
        for (int word = 0; word < free.length; word++) {
            long bits = allPaths[word];
            for (int i = 0; i < openCount; i++) {
                bits &= ~carriers.word(word, open[i]);
            }
            free[word] = bits;
            freeCount += Long.bitCount(bits);
        }
        return freeCount;
    }

    /** A common deletion leaves some paths free, or every edit inside it would need a short path. */
    private int pathsToSpare(int edit, int endEdit) {
        int spare = 0;
        while (spare <= paths / 8 && edit + spare + 1 < endEdit && Junctions.overlap(edits, edit, edit + spare + 1)) {
            spare++;
        }
        return spare;
    }

    /** The background of an edit is the edits from this one up to it. */
    private int oldestOfBackground(int edit, int firstEdit) {
        int oldest = edit;
        int least = Math.max(firstEdit, edit - BACKGROUND_EDITS);
        while (oldest > least && edits.start(edit) - edits.end(oldest - 1) < Backgrounds.READ_BASES) {
            oldest--;
        }
        return oldest;
    }

    /** The nearest edit of the background that seems linked to this one, or -1. */
    private int nearestLinked(int edit, int oldest, double frequency) {
        double tolerance = LINKED_TOLERANCE * Math.min(frequency, 1 - frequency);
        for (int before = edit - 1; before >= oldest; before--) {
            if (Math.abs(frequency(before) - frequency) < tolerance && !Junctions.overlap(edits, before, edit)) {
                return before;
            }
        }
        return -1;
    }

    private void weighGroups(int edit, double frequency, int linked) {
        // An edit of unknown frequency is taken to be as rare as one that is worth half a path.
        double likely = frequency > 0 ? frequency : 0.5 / paths;
        for (int group = 0; group < backgrounds.count(); group++) {
            double predicted =
                    linked < 0 ? likely : (1 - LINKAGE) * likely + (backgrounds.took(group, linked) ? LINKAGE : 0);
            sizes[group] = backgrounds.paths(group);
            picked[group] = 0;
            double prior = priorPerPath * sizes[group];
            weights[group] = prior;
            shares[group] = predicted;
            if (guide.haplotypes() > 0) {
                weights[group] += backgrounds.haplotypes(group);
                shares[group] = (backgrounds.haplotypesTaking(group, edit) + prior * predicted) / weights[group];
            }
            values[group] = sortable(value(group));
        }
    }

    private int bestGroup() {
        int best = 0;
        long bestValue = Long.MIN_VALUE;
        for (int group = 0; group < backgrounds.count(); group++) {
            // Whole numbers can be compared and chosen without a branch, which would often be mispredicted.
            long value = values[group];
            best = value > bestValue ? group : best;
            bestValue = Math.max(value, bestValue);
        }
        return best;
    }

    /** What it is worth, in haplotypes, to put the edit on one more path of a group. */
    private double value(int group) {
        if (picked[group] == sizes[group]) {
            return Double.NEGATIVE_INFINITY;
        }
        double gained = picked[group] == 0 ? shares[group] : 0;
        double lost = picked[group] == sizes[group] - 1 ? 1 - shares[group] : 0;
        return weights[group] * (gained - lost) + SHARE_WEIGHT * (shares[group] * sizes[group] - picked[group]);
    }

    /** A whole number that sorts as the value does. */
    private static long sortable(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return bits ^ ((bits >> 63) >>> 1);
    }

    /** Spreads neighbouring edits over all the paths. The multiplier is 2^32 over the golden ratio. */
    private static int scramble(int position) {
        return (position * 0x9E3779B9) >>> 12;
    }
}
