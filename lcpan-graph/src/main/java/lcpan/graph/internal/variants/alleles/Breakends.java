package lcpan.graph.internal.variants.alleles;

import java.util.Arrays;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.primitive.ShortDna;
import lcpan.graph.internal.variants.records.AlleleKind;
import lcpan.graph.internal.variants.records.RecordWriter;
import lcpan.graph.internal.variants.vcf.InfoKey;
import lcpan.graph.internal.variants.vcf.InfoValue;
import lcpan.graph.internal.variants.vcf.VcfLine;

/**
 * Reads a breakend whose mate is on the same contig. In VCF's notation, t is REF with any inserted bases, and p is the
 * mate's position.
 *
 * <pre>
 * t[p[   the haplotype leaves the reference after REF, and goes on at p
 * ]p]t   it leaves the reference after p, and goes on at REF
 * t]p]   it turns onto the reverse strand, as on entering an inversion
 * [p[t   it turns back onto the forward strand, as on leaving an inversion
 * </pre>
 */
final class Breakends {
    private final VcfLine line;
    private final byte[] text;
    private final InfoValue event;

    private long mate;
    private boolean inverts;
    private boolean refFirst;

    /**
     * The junction's two ends, as positions between bases. Unless it inverts, it leaves at one and goes on at the
     * other.
     */
    private long leaves;

    private long resumes;

    /** Where the inserted bases stand in the text. */
    private int insertedFrom;

    private int insertedTo;

    Breakends(VcfLine line) {
        this.line = line;
        this.text = line.text;
        this.event = new InfoValue(line);
    }

    static boolean isBracket(byte value) {
        return value == '[' || value == ']';
    }

    /** Reads the ALT in [from, to). Returns false for a single breakend, a mate on another contig, or odd text. */
    boolean read(int pos, int from, int to) {
        refFirst = !isBracket(text[from]);
        byte bracket = text[refFirst ? to - 1 : from];
        if (!isBracket(bracket)) {
            return false;
        }
        int open = Bytes.indexOf(text, from, to, (char) bracket);
        int close = refFirst ? to - 1 : Bytes.indexOf(text, from + 1, to, (char) bracket);
        mate = mateOnThisContig(open + 1, close);
        int refLength = line.length(VcfLine.REF);
        insertedFrom = refFirst ? from + refLength : close + 1;
        insertedTo = refFirst ? open : to - refLength;
        long here = refFirst ? pos - 1L + refLength : pos - 1L;
        long there = bracket == '[' ? mate - 1 : mate;
        inverts = refFirst == (bracket == ']');
        leaves = refFirst ? here : there;
        resumes = refFirst ? there : here;
        // At a telomere, a dot stands for REF, and the junction has only one side in the contig.
        boolean hasRef = insertedFrom <= insertedTo && text[refFirst ? from : to - 1] != '.';
        return mate >= 0 && hasRef && start() >= 0 && end() < Integer.MAX_VALUE;
    }

    /** The position in {@code CHROM:POS}, or -1 if CHROM is not the record's. */
    private long mateOnThisContig(int from, int to) {
        int colon = from + line.length(VcfLine.CHROM);
        boolean sameContig = colon < to
                && text[colon] == ':'
                && Arrays.equals(text, from, colon, text, line.start(VcfLine.CHROM), line.end(VcfLine.CHROM));
        return sameContig ? line.number(colon + 1, to) : -1;
    }

    private long start() {
        return Math.min(leaves, resumes);
    }

    private long end() {
        return Math.max(leaves, resumes);
    }

    /** The mate's POS. */
    long mate() {
        return mate;
    }

    /** Adds the junction that was read. */
    void add(int pos, RecordWriter out) {
        // Of an inversion's junction, the second mate in the haplotype's direction spells the other strand.
        boolean reversed = inverts && leaves > resumes;
        long inserted = reversed ? insertedOnOtherStrand(out) : out.sequence(text, insertedFrom, insertedTo);
        if (inserted == ShortDna.NONE || (inverts && leaves == resumes)) {
            out.addSkipped(SkipReason.BREAKEND);
        } else if (inverts) {
            AlleleKind kind = refFirst ? AlleleKind.INVERSION_ENTRY : AlleleKind.INVERSION_EXIT;
            out.addJunction(kind, (int) start(), (int) end(), 0, event(), inserted);
        } else if (leaves != resumes) {
            out.addJunction(AlleleKind.JUMP, (int) start(), (int) end(), leaves < resumes ? 0 : 2, 0, inserted);
        } else if (inserted != ShortDna.EMPTY) {
            out.addReplacement((int) (leaves - (pos - 1)), 0, inserted);
        } else {
            out.addSkipped(SkipReason.SAME_AS_REF);
        }
    }

    private long insertedOnOtherStrand(RecordWriter out) {
        PackedDnaBuilder written = new PackedDnaBuilder();
        if (written.append(text, insertedFrom, insertedTo) < insertedTo) {
            return ShortDna.NONE;
        }
        PackedDnaBuilder reversed = new PackedDnaBuilder();
        reversed.appendReverseComplement(written.build(), 0, insertedTo - insertedFrom);
        return out.sequence(reversed.build());
    }

    /** A hash of INFO EVENT. It only has to tell apart the events that lie within a thousand bases. */
    private int event() {
        return event.find(InfoKey.EVENT) && !event.is(".")
                ? Bytes.string(text, event.start(), event.end()).hashCode()
                : 0;
    }
}
