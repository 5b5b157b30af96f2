package lcpan.graph.internal.variants.callers;

import lcpan.core.internal.io.text.Bytes;
import lcpan.graph.internal.variants.vcf.InfoKey;
import lcpan.graph.internal.variants.vcf.InfoValue;
import lcpan.graph.internal.variants.vcf.VcfLine;

/** A reused view of the allele that a {@link Caller} is asked about, with its record. */
public final class StructuralAllele {
    private final VcfLine line;
    private final InfoValue info;
    private String type = "";
    private boolean symbolic;

    public StructuralAllele(VcfLine line) {
        this.line = line;
        info = new InfoValue(line);
    }

    /** Shows a symbolic allele. The type of {@code <DUP:TANDEM>} is DUP. */
    public StructuralAllele ofSymbol(String symbolType) {
        type = symbolType;
        symbolic = true;
        return this;
    }

    /** Shows an insertion (INS) whose REF is a lone N, or a deletion (DEL) whose ALT is. */
    public StructuralAllele ofPlaceholder(String svType) {
        type = svType;
        symbolic = false;
        return this;
    }

    boolean isSymbolic() {
        return symbolic;
    }

    boolean isSymbol(String symbolType) {
        return symbolic && type.equals(symbolType);
    }

    boolean isPlaceholder(String svType) {
        return !symbolic && type.equals(svType);
    }

    /** The n of a symbol such as {@code <CNn>}, or -1 if the type is not this prefix and digits. */
    public long numberAfter(String prefix) {
        long number = type.startsWith(prefix) && type.length() > prefix.length() ? 0 : -1;
        for (int i = prefix.length(); i < type.length() && number >= 0; i++) {
            int digit = type.charAt(i) - '0';
            number = digit < 0 || digit > 9 ? -1 : Math.min(Integer.MAX_VALUE, 10 * number + digit);
        }
        return number;
    }

    int pos() {
        return line.pos();
    }

    boolean idStartsWith(String prefix) {
        return Bytes.startsWith(line.text, line.start(VcfLine.ID), line.end(VcfLine.ID), prefix);
    }

    boolean recordHasAlt(String alt) {
        return ("," + line.string(VcfLine.ALT) + ",").contains("," + alt + ",");
    }

    /** Whether the INFO key has a value that is not a dot. */
    boolean has(InfoKey key) {
        return length(key) > 0;
    }

    /** The length of the key's value, or 0 if it has none. */
    int length(InfoKey key) {
        return info.find(key) && !info.is(".") ? info.end() - info.start() : 0;
    }

    /** The key's value, or -1 if it is no whole number from 0 up. */
    long number(InfoKey key) {
        return info.find(key) ? info.number() : -1;
    }

    boolean startsWith(InfoKey key, String prefix) {
        return info.find(key) && Bytes.startsWith(line.text, info.start(), info.end(), prefix);
    }

    /** Whether it is an {@code <INS>} with SVINSSEQ, and with an END that may mark replaced bases. */
    boolean isInsertionWithRange() {
        return isSymbol("INS") && has(InfoKey.SVINSSEQ) && number(InfoKey.END) > pos();
    }
}
