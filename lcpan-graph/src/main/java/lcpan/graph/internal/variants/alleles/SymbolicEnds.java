package lcpan.graph.internal.variants.alleles;

import lcpan.graph.internal.variants.callers.Reading;
import lcpan.graph.internal.variants.records.Ends;
import lcpan.graph.internal.variants.vcf.InfoKey;
import lcpan.graph.internal.variants.vcf.InfoValue;
import lcpan.graph.internal.variants.vcf.VcfLine;

/** Reads END and SVLEN. */
final class SymbolicEnds {
    private static final Ends NONE = new Ends(0, 0, false);

    private final InfoValue info;
    private final boolean fromVersion44;

    SymbolicEnds(VcfLine line, AlleleRules rules) {
        info = new InfoValue(line);
        fromVersion44 = rules.fromVersion44();
    }

    /** The ends of ALT number {@code index} of {@code count}. */
    Ends read(int pos, Reading reading, int index, int count) {
        long end = info.find(InfoKey.END) ? info.number() : -1;
        if (end >= 0 && end < pos) {
            // The caller has swapped the two ends, so that POS is not the start, whatever SVLEN says.
            return NONE;
        }
        long length = info.findItem(InfoKey.SVLEN, index) ? info.magnitude() : -1;
        int byEnd = (int) Math.max(0, end - reading.endExcess);
        int start = pos - reading.posExcess;
        int bySvlen = length > 0 && start + length <= Integer.MAX_VALUE ? (int) (start + length) : 0;
        // VCF 4.4 defines the range by SVLEN. In any version, one END cannot be right for several ALTs.
        return fromVersion44 || count > 1 ? new Ends(bySvlen, byEnd, false) : new Ends(byEnd, bySvlen, true);
    }
}
