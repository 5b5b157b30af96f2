package lcpan.graph.internal.variants.alleles;

import lcpan.core.internal.sequence.DnaLetters;
import lcpan.graph.internal.variants.vcf.InfoKey;
import lcpan.graph.internal.variants.vcf.InfoValue;
import lcpan.graph.internal.variants.vcf.VcfLine;

/**
 * Reads the records in which a lone N stands for no base, or for a padding base that the caller did not look up.
 * Sniffles writes an insertion as REF {@code N} and a deletion as ALT {@code N}. SVLEN tells whether the other allele
 * starts with a padding base.
 */
final class Placeholders {
    private final VcfLine line;
    private final InfoValue info;

    Placeholders(VcfLine line) {
        this.line = line;
        info = new InfoValue(line);
    }

    private boolean isN(int at) {
        return DnaLetters.code(line.text[at]) == DnaLetters.N;
    }

    boolean isLoneN(int from, int to) {
        return to - from == 1 && isN(from);
    }

    private boolean isOfType(String type) {
        return info.find(InfoKey.SVTYPE) && info.is(type);
    }

    private long svLength(int altIndex) {
        return info.findItem(InfoKey.SVLEN, altIndex) ? info.magnitude() : -1;
    }

    /**
     * For an ALT whose REF is a lone N: where its inserted bases start in the text, or -1 if it is no such insertion.
     */
    int insertedFrom(int from, int to, int altIndex) {
        if (isN(from) || !isOfType("INS")) {
            return -1;
        }
        return to - from > 1 && svLength(altIndex) == to - from - 1 ? from + 1 : from;
    }

    /** For an ALT that is a lone N: how many padding bases REF has, or -1 if it is no such deletion. */
    int paddingOfDeletion(int altIndex) {
        int refLength = line.length(VcfLine.REF);
        if (!isOfType("DEL")) {
            return -1;
        }
        long length = svLength(altIndex);
        if (isN(line.start(VcfLine.REF)) && length != refLength) {
            // Both alleles start with N, as they do in any VCF whose padding base is N.
            return -1;
        }
        return refLength > 1 && length == refLength - 1 ? 1 : 0;
    }
}
