package lcpan.graph.internal.pipeline.edit;

import java.util.Arrays;
import java.util.List;
import lcpan.core.internal.concurrent.Workers;
import lcpan.graph.internal.primitive.LongList;

/** Sorts edits and drops repeats, on all threads. Input that is nearly in order, as most is, takes linear time. */
final class EditSorter {
    private static final int EDITS_PER_BUCKET = 1 << 14;
    private static final int SAMPLE_STEP = 1 << 8;

    /** Insertion sort gives up after this many moves for each edit. */
    private static final int MOVES_PER_EDIT = 4;

    /** A range of the merged list that is in order. Dropped repeats leave a gap after it. */
    private record Bucket(int from, int to) {}

    private EditSorter() {}

    /** Merges sorted lists. Each bucket of positions takes its share of every list, so that none waits for another. */
    static Edits merge(List<Edits> lists, Workers workers) {
        if (lists.size() == 1) {
            return lists.get(0);
        }
        LongList bounds = bucketBounds(lists);
        Edits all = Edits.roomFor(lists);
        List<Bucket> buckets =
                workers.map(bounds.size() - 1, i -> fill(all, lists, (int) bounds.get(i), (int) bounds.get(i + 1)));
        int size = 0;
        for (Bucket bucket : buckets) {
            if (bucket.from() > size) {
                all.move(bucket.from(), size, bucket.to() - bucket.from());
            }
            size += bucket.to() - bucket.from();
        }
        all.truncate(size);
        return all;
    }

    private static LongList bucketBounds(List<Edits> lists) {
        LongList sample = new LongList();
        for (Edits list : lists) {
            for (int i = 0; i < list.size(); i += SAMPLE_STEP) {
                sample.add(list.start(i));
            }
        }
        sample.sortDistinct();
        LongList bounds = new LongList();
        bounds.add(0);
        for (int i = EDITS_PER_BUCKET / SAMPLE_STEP; i < sample.size(); i += EDITS_PER_BUCKET / SAMPLE_STEP) {
            bounds.add(sample.get(i));
        }
        bounds.add(Integer.MAX_VALUE);
        return bounds;
    }

    private static Bucket fill(Edits all, List<Edits> lists, int fromPosition, int toPosition) {
        int from = 0;
        for (Edits list : lists) {
            from += list.firstFrom(fromPosition);
        }
        int to = from;
        for (Edits list : lists) {
            int first = list.firstFrom(fromPosition);
            int count = list.firstFrom(toPosition) - first;
            all.copyFrom(list, first, to, count);
            to += count;
        }
        return new Bucket(from, sort(all, from, to));
    }

    static Edits sort(Edits edits) {
        edits.truncate(sort(edits, 0, edits.size()));
        return edits;
    }

    /** Sorts a range in place and drops its repeats. Returns its new end. */
    private static int sort(Edits edits, int from, int to) {
        int end = insertionSort(edits, from, to, (long) MOVES_PER_EDIT * (to - from));
        if (end < 0) {
            permute(edits, from, sortedOrder(edits, from, to));
            end = insertionSort(edits, from, to, Long.MAX_VALUE);
        }
        return end;
    }

    /** Like {@link #sort}, but returns -1, with every edit still there, if it needs more than so many moves. */
    private static int insertionSort(Edits edits, int from, int to, long mostMoves) {
        long movesLeft = mostMoves;
        boolean repeats = false;
        for (int edit = from + 1; edit < to; edit++) {
            if (edits.start(edit - 1) < edits.start(edit)) {
                continue;
            }
            int at = edit;
            for (; at > from && edits.compare(at - 1, edits, at) > 0; at--) {
                edits.swap(at - 1, at);
            }
            repeats |= at > from && edits.compare(at - 1, edits, at) == 0;
            movesLeft -= edit - at;
            if (movesLeft < 0) {
                return -1;
            }
        }
        return repeats ? dropRepeats(edits, from, to) : to;
    }

    private static int dropRepeats(Edits edits, int from, int to) {
        int end = from + 1;
        for (int edit = from + 1; edit < to; edit++) {
            if (edits.compare(end - 1, edits, edit) != 0) {
                edits.swap(end++, edit);
            } else {
                edits.absorb(end - 1, edit);
            }
        }
        return end;
    }

    /**
     * The order of the edits. Sorting by start alone is quick, so only edits with equal starts are compared in full.
     */
    private static int[] sortedOrder(Edits edits, int from, int to) {
        long[] keys = new long[to - from];
        Arrays.setAll(keys, i -> ((long) edits.start(from + i) << 32) | (from + i));
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        Arrays.setAll(order, i -> (int) keys[i]);
        for (int first = 0, end = 1; end <= order.length; end++) {
            if (end < order.length && edits.start(order[end]) == edits.start(order[first])) {
                continue;
            }
            if (end - first > 1) {
                Integer[] group = Arrays.stream(order, first, end).boxed().toArray(Integer[]::new);
                Arrays.sort(group, (a, b) -> edits.compare(a, edits, b));
                for (int i = 0; i < group.length; i++) {
                    order[first + i] = group[i];
                }
            }
            first = end;
        }
        return order;
    }

    /** Puts the edit {@code order[i]} at {@code from + i}, by following each cycle once. */
    private static void permute(Edits edits, int from, int[] order) {
        for (int i = 0; i < order.length; i++) {
            int at = i;
            while (order[at] != from + i) {
                int next = order[at] - from;
                edits.swap(from + at, from + next);
                order[at] = from + at;
                at = next;
            }
            order[at] = from + at;
        }
    }
}
