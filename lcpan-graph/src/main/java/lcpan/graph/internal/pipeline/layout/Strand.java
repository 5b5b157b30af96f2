package lcpan.graph.internal.pipeline.layout;

import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.primitive.LongList;

/**
 * The graph as the paths of one strand meet it: from left to right, or from right to left. A path that stands at a cut
 * has <em>choices</em>, which are the edits that it can enter there, insertions first. If it takes none, it goes on
 * along the reference. One instance serves one thread.
 */
public abstract sealed class Strand {
    /** In place of a segment, where a path ends. */
    public static final int END = -1;

    final Layout layout;
    final Edits edits;

    /** The choices at the current cut are those from here up to {@link #endChoice}. */
    int firstChoice;

    /** The choices before this one are insertions. */
    int firstReplacement;

    int endChoice;

    long reference;

    private int cut = -1;

    private Strand(Layout layout) {
        this.layout = layout;
        this.edits = layout.edits();
    }

    public static Strand of(Layout layout, boolean reverse) {
        return reverse ? new Reverse(layout) : new Forward(layout);
    }

    public final void moveTo(int newCut) {
        if (newCut != cut) {
            cut = newCut;
            load(newCut);
        }
    }

    /** The first choice at the current cut. A path that has just left an insertion there may not take another. */
    public final int firstChoice(boolean mayInsert) {
        return mayInsert ? firstChoice : firstReplacement;
    }

    public final int endChoice() {
        return endChoice;
    }

    /** The reference segment that leads on from the current cut, or {@link #END}. */
    public final long reference() {
        return reference;
    }

    abstract void load(int newCut);

    /** The edit that a choice stands for. */
    public abstract int edit(int choice);

    /** The cut at which an edit is entered. */
    public abstract int entry(int edit);

    public abstract int exit(int edit);

    /** The segment by which an edit with a sequence is entered. */
    public abstract long firstSegment(int edit);

    /** The first edit that starts at or after a cut. It is mostly at or beside the one that was found last. */
    final int firstEditFrom(int position, int guess) {
        for (int edit = Math.max(0, guess - 1); edit <= Math.min(edits.size(), guess + 1); edit++) {
            if (edit == edits.size() || edits.start(edit) >= position) {
                return edit == 0 || edits.start(edit - 1) < position ? edit : layout.firstEditFrom(position);
            }
        }
        return layout.firstEditFrom(position);
    }

    /** A choice is the index of an edit. */
    private static final class Forward extends Strand {
        Forward(Layout layout) {
            super(layout);
        }

        @Override
        void load(int newCut) {
            firstChoice = firstEditFrom(newCut, endChoice);
            int choice = firstChoice;
            while (choice < edits.size() && edits.end(choice) == newCut) {
                choice++;
            }
            firstReplacement = choice;
            while (choice < edits.size() && edits.start(choice) == newCut) {
                choice++;
            }
            endChoice = choice;
            reference = newCut == layout.componentEnd(layout.componentAt(newCut))
                    ? END
                    : layout.referenceSegmentAt(newCut, firstReplacement);
        }

        @Override
        public int edit(int choice) {
            return choice;
        }

        @Override
        public int entry(int edit) {
            return edits.start(edit);
        }

        @Override
        public int exit(int edit) {
            return edits.end(edit);
        }

        @Override
        public long firstSegment(int edit) {
            return layout.firstSegmentOf(edit);
        }
    }

    /** The choices at a cut are listed anew at each move: the insertions there, and the edits that end there. */
    private static final class Reverse extends Strand {
        private final LongList choices = new LongList();
        private int nearEdit;
        private int far;

        Reverse(Layout layout) {
            super(layout);
        }

        @Override
        void load(int newCut) {
            choices.clear();
            int atCut = firstEditFrom(newCut, nearEdit);
            for (int edit = atCut; edit < edits.size() && edits.end(edit) == newCut; edit++) {
                choices.add(edit);
            }
            firstReplacement = choices.size();
            reference = END;
            if (newCut > layout.componentStart(layout.componentAt(newCut))) {
                int before = layout.cuts().previous(newCut - 1);
                for (nearEdit = atCut; nearEdit > 0 && edits.start(nearEdit - 1) == before; ) {
                    nearEdit--;
                    if (edits.end(nearEdit) == newCut && edits.hasSequence(nearEdit)) {
                        choices.add(nearEdit);
                    }
                }
                reference = layout.referenceSegmentAt(before, nearEdit);
                addFarEdits(newCut);
            }
            endChoice = choices.size();
        }

        private void addFarEdits(int end) {
            boolean stillFirst = (far == layout.farCount() || layout.farEnd(far) >= end)
                    && (far == 0 || layout.farEnd(far - 1) < end);
            far = stillFirst ? far : layout.firstFarEndingFrom(end);
            for (int index = far; layout.farEnd(index) == end; index++) {
                choices.add(layout.farEdit(index));
            }
        }

        @Override
        public int edit(int choice) {
            return (int) choices.get(choice);
        }

        @Override
        public int entry(int edit) {
            return edits.end(edit);
        }

        @Override
        public int exit(int edit) {
            return edits.start(edit);
        }

        @Override
        public long firstSegment(int edit) {
            return layout.firstSegmentOf(edit) + layout.segmentsOf(edit) - 1;
        }
    }
}
