package lcpan.graph.internal.variants.alleles;

import lcpan.core.internal.sequence.DnaLetters;
import lcpan.graph.internal.primitive.ShortDna;
import lcpan.graph.internal.variants.callers.Dialect;
import lcpan.graph.internal.variants.callers.Reading;
import lcpan.graph.internal.variants.callers.StructuralAllele;
import lcpan.graph.internal.variants.records.Caveat;
import lcpan.graph.internal.variants.records.RecordWriter;
import lcpan.graph.internal.variants.vcf.InfoKey;
import lcpan.graph.internal.variants.vcf.InfoValue;
import lcpan.graph.internal.variants.vcf.VcfLine;

/**
 * Reads the records in which a lone N stands for no base, or for a padding base that the caller did not look up: an
 * insertion with REF {@code N}, and a deletion with ALT {@code N}. Unless the caller is known never to pad, SVLEN tells
 * whether the other allele starts with a padding base.
 */
final class Placeholders {
    private final VcfLine line;
    private final Dialect dialect;
    private final InfoValue info;
    private final StructuralAllele allele;

    Placeholders(VcfLine line, Dialect dialect) {
        this.line = line;
        this.dialect = dialect;
        info = new InfoValue(line);
        allele = new StructuralAllele(line);
    }

    private boolean isN(int at) {
        return DnaLetters.code(line.text[at]) == DnaLetters.N;
    }

    private boolean isLoneN(int from, int to) {
        return to - from == 1 && isN(from);
    }

    /** Adds the spelled ALT in [from, to) if it or REF is a placeholder, and returns whether it did. */
    boolean add(int from, int to, int altIndex, RecordWriter out) {
        return (isLoneN(line.start(VcfLine.REF), line.end(VcfLine.REF)) && addInsertion(from, to, altIndex, out))
                || (isLoneN(from, to) && addDeletion(altIndex, out));
    }

    private boolean addInsertion(int from, int to, int altIndex, RecordWriter out) {
        if (!isOfType("INS")) {
            return false;
        }
        Reading reading = read("INS", out);
        long svLength = svLength(altIndex);
        boolean neverPads = reading == Reading.FROM_POS_BEFORE_END;
        if (isN(from) && !neverPads && (reading == Reading.STANDARD || svLength != to - from)) {
            // Both alleles start with N, as they do in any VCF whose padding base is N.
            return false;
        }
        boolean padded = reading == Reading.STANDARD && to - from > 1 && svLength == to - from - 1;
        long sequence = out.sequence(line.text, padded ? from + 1 : from, to);
        if (sequence == ShortDna.NONE) {
            return false;
        }
        if (!dialect.isKnown() && svLength != to - from && to - from > 1) {
            if (isOnlyAlt(to - from)) {
                out.setCaveat(padded ? Caveat.TAKEN_AS_PADDED : Caveat.TAKEN_AS_UNPADDED);
                out.replaceRef(out.ref(line.text, from, from + 1));
            } else {
                out.markTwoReadings();
            }
        }
        out.addReplacement(1 - reading.posExcess, 0, sequence);
        return true;
    }

    private boolean addDeletion(int altIndex, RecordWriter out) {
        int refLength = line.length(VcfLine.REF);
        if (!isOfType("DEL")) {
            return false;
        }
        Reading reading = read("DEL", out);
        long svLength = svLength(altIndex);
        if (isN(line.start(VcfLine.REF)) && svLength != refLength && reading != Reading.UNPADDED_NEAR_POS) {
            // This N is a true padding base, which both alleles start with.
            return false;
        }
        int padding = reading == Reading.STANDARD && refLength > 1 && svLength == refLength - 1 ? 1 : 0;
        if (padding == 0 && isOnlyAlt(1)) {
            out.setCaveat(
                    reading == Reading.UNPADDED_NEAR_POS ? Caveat.REF_MAY_LIE_ELSEWHERE : Caveat.REF_MAY_FOLLOW_POS);
        }
        long length = svLength < 0 && info.find(InfoKey.END) ? info.number() - line.pos() : svLength;
        if (!dialect.isKnown() && padding == 0 && refLength > 1 && length != refLength) {
            out.markTwoReadings();
        }
        out.addReplacement(padding, refLength - padding, ShortDna.EMPTY);
        return true;
    }

    private Reading read(String type, RecordWriter out) {
        if (dialect.isInDoubt(allele.ofPlaceholder(type))) {
            out.markTwoReadings();
        }
        return dialect.read(allele);
    }

    private boolean isOnlyAlt(int altLength) {
        return line.length(VcfLine.ALT) == altLength;
    }

    private boolean isOfType(String type) {
        return info.find(InfoKey.SVTYPE) && info.is(type);
    }

    private long svLength(int altIndex) {
        return info.findItem(InfoKey.SVLEN, altIndex) ? info.magnitude() : -1;
    }
}
