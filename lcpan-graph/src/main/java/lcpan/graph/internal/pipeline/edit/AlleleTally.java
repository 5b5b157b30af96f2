package lcpan.graph.internal.pipeline.edit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.variants.records.FrequencySource;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.RecordCursor;

/** What became of the ALT alleles: each was used, or skipped for one reason. Tallies are joined in input order. */
public final class AlleleTally {
    public static final String LISTING_HEADER = "#contig\tpos\tid\tref\talt\treason\tfile\tline\n";

    static final int MISMATCHES_SHOWN = 10;

    /** The alleles skipped for one reason. */
    public record Skipped(long count, String firstPlace) {
        private Skipped plus(long more) {
            return new Skipped(count + more, firstPlace);
        }
    }

    /** Why a record may not mean what it was taken for. Each kind becomes a warning. */
    public enum Doubt {
        UNSPELLED_REF_DIFFERS,
        END_AGAINST_SVLEN,
        TWO_READINGS,
        DELETED_REF_ELSEWHERE,
        INVERSION_SIMPLIFIED,
        PART_OF_MOVE
    }

    /** The records that are in one kind of doubt. */
    public record Doubted(long count, String example) {
        private Doubted plus(long more) {
            return new Doubted(count + more, example);
        }
    }

    private final Map<Doubt, Doubted> doubts = new EnumMap<>(Doubt.class);
    private final Map<SkipReason, Skipped> skipped = new EnumMap<>(SkipReason.class);
    private final List<String> mismatches = new ArrayList<>();
    private final StringBuilder listing = new StringBuilder(0);
    private final long[] recordsByFrequencySource = new long[FrequencySource.values().length];
    private long records;
    private long alleles;

    /** Counts every allele of a batch as skipped. */
    public void skipAll(RecordBatch batch, SkipReason reason) {
        count(batch.sizes().records(), batch.sizes().alleles());
        for (RecordCursor cursor = batch.read(); cursor.nextRecord(); ) {
            while (cursor.nextAllele()) {
                skip(cursor, reason);
            }
        }
    }

    void count(int moreRecords, int moreAlleles) {
        records += moreRecords;
        alleles += moreAlleles;
    }

    @SuppressWarnings("EnumOrdinal") // A map would box a count for each record.
    void countFrequency(FrequencySource source) {
        recordsByFrequencySource[source.ordinal()]++;
    }

    void doubt(Doubt doubt, Supplier<String> example) {
        Doubted before = doubts.get(doubt);
        doubts.put(doubt, before == null ? new Doubted(1, example.get()) : before.plus(1));
    }

    void skip(RecordCursor allele, SkipReason reason) {
        RecordBatch batch = allele.batch();
        Skipped before = skipped.get(reason);
        skipped.put(reason, before == null ? new Skipped(1, allele.place()) : before.plus(1));
        String text = allele.text();
        if (text != null) {
            listing.append(batch.contig())
                    .append('\t')
                    .append(allele.longPos())
                    .append('\t')
                    .append(text)
                    .append('\t');
            listing.append(reason.key())
                    .append('\t')
                    .append(batch.input().name())
                    .append('\t');
            listing.append(batch.input().number(allele.line())).append('\n');
        }
    }

    public boolean wantsMismatches() {
        return mismatches.size() < MISMATCHES_SHOWN;
    }

    void addMismatch(String description) {
        if (wantsMismatches()) {
            mismatches.add(description);
        }
    }

    public void add(AlleleTally later) {
        records += later.records;
        alleles += later.alleles;
        for (int i = 0; i < recordsByFrequencySource.length; i++) {
            recordsByFrequencySource[i] += later.recordsByFrequencySource[i];
        }
        for (Map.Entry<SkipReason, Skipped> more : later.skipped.entrySet()) {
            skipped.merge(more.getKey(), more.getValue(), (first, second) -> first.plus(second.count()));
        }
        for (Map.Entry<Doubt, Doubted> more : later.doubts.entrySet()) {
            doubts.merge(more.getKey(), more.getValue(), (first, second) -> first.plus(second.count()));
        }
        for (String mismatch : later.mismatches) {
            addMismatch(mismatch);
        }
        listing.append(later.listing);
    }

    /** The lines for the list of skipped alleles that were added since the last call. */
    public String takeListing() {
        String lines = listing.toString();
        listing.setLength(0);
        return lines;
    }

    public long records() {
        return records;
    }

    public long alleles() {
        return alleles;
    }

    public long used() {
        long used = alleles;
        for (Skipped some : skipped.values()) {
            used -= some.count();
        }
        return used;
    }

    /** The records with a used allele, under each source of frequencies that occurred. Empty unless those are kept. */
    public Map<FrequencySource, Long> frequencySources() {
        Map<FrequencySource, Long> counts = new EnumMap<>(FrequencySource.class);
        FrequencySource[] sources = FrequencySource.values();
        for (int i = 0; i < sources.length; i++) {
            if (recordsByFrequencySource[i] > 0) {
                counts.put(sources[i], recordsByFrequencySource[i]);
            }
        }
        return counts;
    }

    /** The doubts that arose. */
    public Map<Doubt, Doubted> doubts() {
        return doubts;
    }

    /** The skipped alleles, under each reason that occurred. */
    public Map<SkipReason, Skipped> skipped() {
        return skipped;
    }

    /** The first few records whose REF differs from the reference, described. */
    public List<String> mismatches() {
        return mismatches;
    }
}
