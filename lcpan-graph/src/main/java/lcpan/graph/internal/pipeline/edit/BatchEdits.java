package lcpan.graph.internal.pipeline.edit;

import java.util.EnumSet;
import java.util.Set;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.pipeline.edit.AlleleTally.Doubt;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.primitive.ShortDna;
import lcpan.graph.internal.variants.alleles.AlleleRules;
import lcpan.graph.internal.variants.genotypes.Genotypes;
import lcpan.graph.internal.variants.genotypes.SampleColumns;
import lcpan.graph.internal.variants.records.AlleleKind;
import lcpan.graph.internal.variants.records.Caveat;
import lcpan.graph.internal.variants.records.Ends;
import lcpan.graph.internal.variants.records.FrequencySource;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.RecordCursor;
import lcpan.graph.internal.variants.records.RecordRole;
import lcpan.graph.internal.variants.records.Route;
import org.jspecify.annotations.Nullable;

/** The edits of one batch of records, in the records' order and in the region's own positions. */
final class BatchEdits {
    /** An outcome that is neither an edit's index nor one of the codes of {@link RegionEdits.Calls}. */
    private static final int COUNTED_HERE = Integer.MIN_VALUE;

    final Edits edits;
    final AlleleTally tally = new AlleleTally();

    /** For each edit, the frequency of its allele. Empty unless the batch has frequencies. */
    final float[] frequencies;

    /** Null unless the batch has genotypes, or tracks its alleles. */
    final RegionEdits.@Nullable Calls calls;

    private final Region region;
    private final Route route;
    private final boolean wholeContig;
    private final boolean skipMasked;
    private final RegionJunctions junctions;
    private final RefCheck refCheck;

    /** Whether the chosen samples are enough to count frequencies in only together with those of other files. */
    private final boolean inSmallFile;

    /** The current allele's range, in the contig's positions. */
    private long start;

    private long end;

    /** The inversion that the current allele is a junction of, if it is one. */
    private @Nullable BreakendInversion inversion;

    /** The current record's doubts. They are tallied only if this region counts one of its alleles. */
    private final Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);

    private boolean anyDoubt;

    private long lastLineWithFrequency = -1;

    BatchEdits(
            Region region,
            RecordBatch batch,
            boolean skipMasked,
            RegionJunctions junctions,
            Set<SampleColumns> smallFiles) {
        this.region = region;
        this.skipMasked = skipMasked;
        this.junctions = junctions;
        route = batch.route();
        wholeContig = route.takesAll();
        refCheck = new RefCheck(region);
        edits = new Edits(batch.sizes().alleles());
        frequencies = new float[batch.sizes().frequencies()];
        Genotypes genotypes = batch.genotypes();
        inSmallFile = genotypes != null && smallFiles.contains(genotypes.columns());
        calls = batch.genotypes() != null || batch.tracksAlleles() ? new RegionEdits.Calls(batch) : null;
        for (RecordCursor cursor = batch.read(); cursor.nextRecord(); ) {
            addRecord(cursor);
        }
    }

    private void addRecord(RecordCursor cursor) {
        int shift = 0;
        boolean matches;
        if (cursor.isMarked()) {
            shift = cursor.refMayFollowPos() && refFollowsPos(cursor) ? 1 : 0;
            matches = checkMarked(cursor, shift);
        } else {
            matches = isUsable(cursor, 0);
        }
        int counted = 0;
        while (cursor.nextAllele()) {
            SkipReason unplaced = locate(cursor);
            int edit = wholeContig ? COUNTED_HERE : outcomeElsewhere(cursor, unplaced == null);
            if (edit == COUNTED_HERE) {
                counted++;
                edit = settle(
                        cursor, !matches ? SkipReason.REF_MISMATCH : unplaced != null ? unplaced : add(cursor, shift));
            }
            if (calls != null) {
                calls.set(cursor, edit);
            }
        }
        RecordRole role = cursor.role();
        tally.count(role == RecordRole.HOME || (role == RecordRole.NEIGHBOUR && counted > 0) ? 1 : 0, counted);
        if (anyDoubt) {
            tallyDoubts(cursor, counted > 0);
        }
    }

    private boolean isUsable(RecordCursor record, int shift) {
        return (record.isSpelled() && refCheck.matches(record, shift)) || isUsableAnyway(record);
    }

    /** Like {@link #isUsable}, and notes the doubts that the record was marked for. */
    private boolean checkMarked(RecordCursor record, int shift) {
        Caveat caveat = record.caveat();
        doubtIf(record.hasTwoReadings(), Doubt.TWO_READINGS);
        doubtIf(caveat == Caveat.JUNCTION_BASES_LOST, Doubt.INVERSION_SIMPLIFIED);
        if (caveat == Caveat.TAKEN_AS_PADDED || caveat == Caveat.TAKEN_AS_UNPADDED) {
            doubtIf(refCheck.matches(record, 0) == (caveat == Caveat.TAKEN_AS_UNPADDED), Doubt.TWO_READINGS);
            return true;
        }
        if (caveat == Caveat.REF_MAY_LIE_ELSEWHERE) {
            boolean matches = refCheck.matches(record, shift);
            doubtIf(!matches, Doubt.DELETED_REF_ELSEWHERE);
            return matches;
        }
        return isUsable(record, shift);
    }

    private void doubtIf(boolean holds, Doubt doubt) {
        if (holds) {
            doubts.add(doubt);
            anyDoubt = true;
        }
    }

    private void tallyDoubts(RecordCursor record, boolean countedHere) {
        if (countedHere) {
            for (Doubt doubt : doubts) {
                tally.doubt(doubt, doubt == Doubt.TWO_READINGS ? record::placeInFile : record::place);
            }
        }
        doubts.clear();
        anyDoubt = false;
    }

    /** Where a range's boundary hides some of REF, the position at which all of it can be compared is preferred. */
    private boolean refFollowsPos(RecordCursor record) {
        long after = record.pos();
        boolean onlyAfterIsInside = after == region.offset() && after > 0;
        return (onlyAfterIsInside || !refCheck.matches(record, 0)) && refCheck.matches(record, 1);
    }

    /** A wrong REF rules out a spelled record. For any other it only casts doubt on the assembly. */
    private boolean isUsableAnyway(RecordCursor record) {
        if (record.isSpelled()) {
            if (tally.wantsMismatches()) {
                tally.addMismatch(refCheck.describe(record));
            }
            return false;
        }
        if (record.hasRef() && record.role() == RecordRole.HOME && !refCheck.matches(record, 0)) {
            tally.doubt(Doubt.UNSPELLED_REF_DIFFERS, () -> refCheck.describe(record));
        }
        return true;
    }

    /** Sets the allele's range, or says why it has none. */
    private @Nullable SkipReason locate(RecordCursor allele) {
        AlleleKind kind = allele.kind();
        if (kind != AlleleKind.REPLACEMENT) {
            return kind == AlleleKind.SKIPPED ? allele.skipReason() : locateSymbolic(allele, kind);
        }
        start = allele.start();
        end = allele.end();
        return null;
    }

    private @Nullable SkipReason locateSymbolic(RecordCursor allele, AlleleKind kind) {
        inversion = null;
        if (kind == AlleleKind.INVERSION_ENTRY || kind == AlleleKind.INVERSION_EXIT) {
            return locateInversion(allele);
        }
        Ends ends = allele.rangeEnds();
        start = allele.rangeStart();
        end = ends.choose(start, region.contigLength());
        doubtIf(ends.overrulesSvlen(start, region.contigLength()), Doubt.END_AGAINST_SVLEN);
        doubtIf(kind == AlleleKind.JUMP && junctions.isPartOfMove(allele), Doubt.PART_OF_MOVE);
        if (end < 0) {
            return SkipReason.NO_END;
        }
        return (allele.copies() - 1) * (end - start) > AlleleRules.LONGEST_COPIED
                ? SkipReason.DUPLICATION_TOO_LONG
                : null;
    }

    private @Nullable SkipReason locateInversion(RecordCursor breakend) {
        inversion = junctions.inversionOf(breakend);
        if (inversion == null) {
            return SkipReason.BREAKEND;
        }
        start = inversion.start();
        end = inversion.end();
        doubtIf(inversion.isSimplified(), Doubt.INVERSION_SIMPLIFIED);
        return null;
    }

    /**
     * An allele is counted by the range that holds it, or else by its record's home. Returns {@link #COUNTED_HERE} if
     * that is this range, and otherwise what {@link RegionEdits.Calls} should say of the allele.
     */
    private int outcomeElsewhere(RecordCursor allele, boolean hasRange) {
        Route.Holder holder = hasRange ? route.holderOf(start, end) : Route.Holder.NONE;
        if (holder == Route.Holder.NONE && hasRange && allele.refMayFollowPos()) {
            holder = route.holderOf(start + 1, end + 1);
        }
        if (holder == Route.Holder.NONE) {
            return allele.role() == RecordRole.HOME ? COUNTED_HERE : RegionEdits.Calls.SKIPPED_ELSEWHERE;
        }
        return holder == Route.Holder.THIS_RANGE ? COUNTED_HERE : RegionEdits.Calls.BUILT_ELSEWHERE;
    }

    /** Adds the edit of the allele that was located, {@code shift} bases on, or says why there is none. */
    private @Nullable SkipReason add(RecordCursor allele, int shift) {
        SkipReason outside = outside(start + shift, end + shift);
        if (outside != null) {
            return outside;
        }
        int from = (int) start + shift - region.offset();
        int to = (int) end + shift - region.offset();
        if (allele.kind() != AlleleKind.REPLACEMENT) {
            return addSymbolic(allele, from, to);
        }
        if (ShortDna.isShort(allele.sequence())) {
            edits.add(from, to, allele.sequence());
        } else {
            edits.add(from, to, allele.bases(allele.sequence()));
        }
        return null;
    }

    private @Nullable SkipReason addSymbolic(RecordCursor allele, int from, int to) {
        if (inversion == null) {
            return SymbolicEdits.add(allele, region.bases(), from, to, edits);
        }
        inversion.addTo(edits, region);
        return null;
    }

    /** Notes what became of an allele, and returns the index of its edit or {@link RegionEdits.Calls#SKIPPED}. */
    private int settle(RecordCursor allele, @Nullable SkipReason skipped) {
        if (skipped != null) {
            tally.skip(allele, skipped);
            return RegionEdits.Calls.SKIPPED;
        }
        if (frequencies.length > 0) {
            keepFrequency(allele);
        }
        return edits.size() - 1;
    }

    /** An edit that is left with 0 gets the frequency among the samples' walks, when the cover is made. */
    private void keepFrequency(RecordCursor allele) {
        boolean byWalks = inSmallFile && allele.frequencySource() != FrequencySource.KEY;
        frequencies[edits.size() - 1] = byWalks ? 0 : allele.frequency();
        if (allele.line() != lastLineWithFrequency) {
            lastLineWithFrequency = allele.line();
            tally.countFrequency(byWalks ? FrequencySource.SAMPLES : allele.frequencySource());
        }
    }

    private @Nullable SkipReason outside(long from, long to) {
        // An insertion at a range's start belongs to the range before it.
        if (from < region.offset() || to > region.end() || (to == region.offset() && to > 0)) {
            return from < 0 || to > region.contigLength() ? SkipReason.OUTSIDE_CONTIG : SkipReason.OUTSIDE_REGION;
        }
        return skipMasked && !isWithinRun((int) from - region.offset(), (int) to - region.offset())
                ? SkipReason.MASKED
                : null;
    }

    /** An insertion may also stand just after a run. */
    private boolean isWithinRun(int from, int to) {
        PackedDna bases = region.bases();
        return bases.runEnd(from) >= Math.max(to, from + 1) || (from == to && from > 0 && !bases.isGap(from - 1));
    }
}
