package lcpan.graph.internal.variants.genotypes;

import java.util.Arrays;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.Bytes;
import lcpan.graph.internal.variants.vcf.InfoKey;
import lcpan.graph.internal.variants.vcf.VcfLine;
import org.jspecify.annotations.Nullable;

/**
 * How often each allele of one record is called. Phase does not matter, and a call that makes no sense counts as
 * missing.
 */
public final class AlleleCounts {
    /** A count of this many haplotypes is trusted more than INFO AF, which merging often leaves stale. */
    public static final int TRUSTED_HAPLOTYPES = 20;

    private static final int PHASED_REFERENCE = (int) ByteList.word("0|0\t");
    private static final int UNPHASED_REFERENCE = (int) ByteList.word("0/0\t");

    /** By allele, with REF first. */
    private long[] counts = {};

    private int altCount;
    private long missing;
    private boolean anyReferenceCall;

    /** What the call that is being added has so far. */
    private boolean callHasRef;

    private boolean callHasAlt;

    /** Starts a record with so many ALTs. */
    public void reset(int alts) {
        altCount = alts;
        if (counts.length <= alts) {
            counts = new long[alts + 1];
        }
        Arrays.fill(counts, 0, alts + 1, 0);
        missing = 0;
        anyReferenceCall = false;
    }

    /** Adds one allele of a sample's call. A missing one is negative. */
    public void add(long allele) {
        if (allele < 0 || allele > altCount) {
            missing++;
        } else {
            counts[(int) allele]++;
            callHasRef |= allele == 0;
            callHasAlt |= allele > 0;
        }
    }

    public void endCall() {
        anyReferenceCall |= callHasRef && !callHasAlt;
        callHasRef = false;
        callHasAlt = false;
    }

    /** Adds the GT fields of a line: those of the chosen samples, or with null those of all. */
    public void addCalls(VcfLine line, @Nullable SampleColumns chosen) {
        if (!line.has(VcfLine.INFO) || line.end(VcfLine.INFO) == line.end()) {
            return;
        }
        byte[] text = line.text;
        int at = Bytes.fieldEnd(text, line.end(VcfLine.INFO) + 1);
        int gtIndex = GenotypeWriter.indexOfKey(text, line.end(VcfLine.INFO) + 1, at, "GT");
        int columns = gtIndex < 0 ? 0 : chosen == null ? Integer.MAX_VALUE : chosen.slotOfColumn.length;
        long referenceCalls = 0;
        for (int column = 0; column < columns && text[at] == '\t'; column++) {
            int start = at + 1;
            int call = (int) Bytes.word(text, start);
            boolean wanted = chosen == null || chosen.slotOfColumn[column] >= 0;
            if (gtIndex == 0 && (call == PHASED_REFERENCE || call == UNPHASED_REFERENCE)) {
                referenceCalls += wanted ? 1 : 0;
                at = start + 3;
                continue;
            }
            at = Bytes.fieldEnd(text, start);
            if (wanted) {
                addCall(line, GenotypeWriter.subfield(text, start, at, gtIndex), at);
            }
        }
        counts[0] += 2 * referenceCalls;
        anyReferenceCall |= referenceCalls > 0;
    }

    private void addCall(VcfLine line, int from, int columnEnd) {
        byte[] text = line.text;
        for (int at = from; at < columnEnd && text[at] != ':'; ) {
            int end = at;
            while (text[end] >= '0' && text[end] <= '9') {
                end++;
            }
            if (end > at || text[at] == '.') {
                add(line.number(at, end));
            }
            at = Math.max(end, at + 1);
        }
        endCall();
    }

    /**
     * The number of haplotypes that were counted. Missing alleles are left out, unless there are only carriers beside
     * them: bcftools merge writes a missing call for each sample whose own file lacks the variant.
     */
    public long haplotypes() {
        long called = 0;
        for (int allele = 0; allele <= altCount; allele++) {
            called += counts[allele];
        }
        return called == 0 || anyReferenceCall ? called : called + missing;
    }

    /** How many haplotypes have the ALT with this index, from 0. */
    public long carriers(int alt) {
        return counts[alt + 1];
    }

    /** The counts as a field of INFO. */
    public String asInfo() {
        StringBuilder field =
                new StringBuilder(InfoKey.GENOTYPE_COUNTS.id()).append('=').append(haplotypes());
        for (int alt = 0; alt < altCount; alt++) {
            field.append(',').append(carriers(alt));
        }
        return field.toString();
    }
}
