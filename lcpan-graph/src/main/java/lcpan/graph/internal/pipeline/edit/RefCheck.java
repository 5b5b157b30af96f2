package lcpan.graph.internal.pipeline.edit;

import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.ShortDna;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.RecordCursor;

/** Compares a record's REF with the reference. N on either side matches anything. */
final class RefCheck {
    private static final int LONGEST_SHOWN = 30;

    private final Region region;
    private final PackedDna bases;

    RefCheck(Region region) {
        this.region = region;
        this.bases = region.bases();
    }

    /** Whether REF matches where it starts {@code shift} bases after POS. */
    boolean matches(RecordCursor record, int shift) {
        long from = record.pos() - 1L + shift - region.offset();
        int length = record.refLength();
        boolean inside = from >= 0 && from + length <= bases.length();
        if (inside
                && length <= ShortDna.LONGEST
                && ShortDna.withLength(bases.window((int) from), length) == record.ref()) {
            return true;
        }
        return firstDifference(record, shift) < 0;
    }

    /** The first index in REF that does not match, or -1. Only the bases inside the region can be compared. */
    private int firstDifference(RecordCursor record, int shift) {
        DnaRange ref = record.bases(record.ref());
        for (int i = 0; i < ref.length(); i++) {
            long position = record.pos() - 1L + shift + i;
            if (position >= region.offset() && position < region.end()) {
                int at = (int) position - region.offset();
                if (ref.dna().code(ref.from() + i) != bases.code(at)
                        && !ref.dna().isGap(ref.from() + i)
                        && !bases.isGap(at)) {
                    return i;
                }
            } else if (position > region.contigLength()
                    || (position == region.contigLength() && !ref.dna().isGap(ref.from() + i))) {
                // The N of a telomere's record may stand just past the contig's end, but no other letter may.
                return i;
            }
        }
        return -1;
    }

    /** The place and both sequences, for a record that does not match. */
    String describe(RecordCursor record) {
        RecordBatch batch = record.batch();
        DnaRange ref = record.bases(record.ref());
        int difference = firstDifference(record, 0);
        long start = record.pos() - 1L;
        // A long REF is shown from near its first difference.
        int skip = (int)
                Math.max(difference < LONGEST_SHOWN ? 0 : difference - LONGEST_SHOWN / 2, region.offset() - start);
        String place = batch.input().place(record.line()) + ": " + record.place() + " has REF ";
        if (start + difference >= region.contigLength()) {
            return place + shown(ref, 0) + ", but the contig has only "
                    + MessageText.count(region.contigLength(), "base");
        }
        int from = (int) (start + skip - region.offset());
        DnaRange actual = new DnaRange(bases, from, (int) Math.min(bases.length(), (long) from + ref.length() - skip));
        String before = skip > 0 ? "..." : "";
        return place + before + shown(ref, skip) + ", but the FASTA has " + before + shown(actual, 0);
    }

    private static String shown(DnaRange bases, int skip) {
        int from = bases.from() + skip;
        return bases.to() - from > LONGEST_SHOWN
                ? bases.dna().spell(from, from + LONGEST_SHOWN) + "..."
                : bases.dna().spell(from, bases.to());
    }
}
