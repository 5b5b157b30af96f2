package lcpan.graph.internal.pipeline.edit;

import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.ShortDna;
import lcpan.graph.internal.variants.records.AlleleKind;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.RecordCursor;
import org.jspecify.annotations.Nullable;

/** The edits of one batch of records, in the records' order and in the region's own positions. */
final class BatchEdits {
    private static final int LONGEST_DUPLICATION = 1_000_000;

    final Edits edits;
    final AlleleTally tally = new AlleleTally();

    /** For each allele, its index in {@link #edits} or -1. Empty unless the batch has genotypes. */
    final int[] editOfAllele;

    /** For each edit, the frequency of its allele. Empty unless the batch has frequencies. */
    final float[] frequencies;

    private final Region region;
    private final boolean skipMasked;

    BatchEdits(Region region, RecordBatch batch, boolean skipMasked) {
        this.region = region;
        this.skipMasked = skipMasked;
        edits = new Edits(batch.sizes().alleles());
        editOfAllele = new int[batch.genotypes() == null ? 0 : batch.sizes().alleles()];
        frequencies = new float[batch.sizes().frequencies()];
        tally.count(batch);
        RefCheck refCheck = new RefCheck(region);
        for (RecordCursor cursor = batch.read(); cursor.nextRecord(); ) {
            addRecord(cursor, refCheck);
        }
    }

    private void addRecord(RecordCursor cursor, RefCheck refCheck) {
        boolean matches = !cursor.isSpelled() || refCheck.matches(cursor);
        if (!matches && tally.wantsMismatches()) {
            tally.addMismatch(refCheck.describe(cursor));
        }
        while (cursor.nextAllele()) {
            SkipReason skipped = matches ? addAllele(cursor) : SkipReason.REF_MISMATCH;
            if (skipped != null) {
                tally.skip(cursor, skipped);
            } else if (frequencies.length > 0) {
                frequencies[edits.size() - 1] = cursor.frequency();
            }
            if (editOfAllele.length > 0) {
                editOfAllele[cursor.alleleNumber()] = skipped == null ? edits.size() - 1 : -1;
            }
        }
    }

    /** Adds the allele's edit, or says why there is none. */
    private @Nullable SkipReason addAllele(RecordCursor allele) {
        AlleleKind kind = allele.kind();
        if (kind != AlleleKind.REPLACEMENT) {
            return kind == AlleleKind.SKIPPED ? allele.skipReason() : addSymbolic(allele, kind);
        }
        SkipReason outside = outside(allele.start(), allele.end());
        if (outside == null) {
            int start = (int) allele.start() - region.offset();
            int end = (int) allele.end() - region.offset();
            if (ShortDna.isShort(allele.sequence())) {
                edits.add(start, end, allele.sequence());
            } else {
                edits.add(start, end, allele.bases(allele.sequence()));
            }
        }
        return outside;
    }

    private @Nullable SkipReason addSymbolic(RecordCursor allele, AlleleKind kind) {
        int contigEnd = allele.symbolicEnd(region.contigLength());
        if (contigEnd < 0) {
            return SkipReason.NO_END;
        }
        boolean duplication = kind == AlleleKind.DUPLICATION;
        if (duplication && contigEnd - allele.pos() > LONGEST_DUPLICATION) {
            return SkipReason.DUPLICATION_TOO_LONG;
        }
        SkipReason outside = outside(allele.pos(), contigEnd);
        if (outside != null) {
            return outside;
        }
        int start = allele.pos() - region.offset();
        int end = contigEnd - region.offset();
        if (duplication) {
            edits.add(start, start, new DnaRange(region.bases(), start, end));
        } else {
            edits.add(start, end, kind == AlleleKind.DELETION ? ShortDna.EMPTY : Edits.INVERSION);
        }
        return null;
    }

    private @Nullable SkipReason outside(long start, long end) {
        if (start < region.offset() || end > region.end()) {
            return start < 0 || end > region.contigLength() ? SkipReason.OUTSIDE_CONTIG : SkipReason.OUTSIDE_REGION;
        }
        return skipMasked && !isWithinRun((int) start - region.offset(), (int) end - region.offset())
                ? SkipReason.MASKED
                : null;
    }

    private boolean isWithinRun(int start, int end) {
        PackedDna bases = region.bases();
        return bases.runEnd(start) >= Math.max(end, start + 1)
                || (start == end && start > 0 && !bases.isGap(start - 1));
    }
}
