package lcpan.graph.internal.pipeline.edit;

import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.variants.records.RecordCursor;

/**
 * The new adjacency that a breakend describes, between two places of one contig. Both mates give an equal one.
 *
 * @param event a number that the breakends of one INFO EVENT share, or 0
 * @param inserted the bases between the two places, in the direction of the haplotype
 */
record Junction(int start, int end, int event, DnaRange inserted) implements Comparable<Junction> {
    static Junction of(RecordCursor breakend) {
        return new Junction(
                breakend.rangeStart(), breakend.junctionEnd(), breakend.event(), breakend.bases(breakend.sequence()));
    }

    boolean sharesEventWith(Junction other) {
        return event != 0 && event == other.event;
    }

    @Override
    public int compareTo(Junction other) {
        if (start != other.start || end != other.end) {
            return start != other.start ? start - other.start : end - other.end;
        }
        int byBases = inserted.compareTo(other.inserted);
        return byBases != 0 ? byBases : event - other.event;
    }
}
