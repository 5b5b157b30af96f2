package lcpan.graph.internal.variants.alleles;

import java.util.Map;
import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.sequence.DnaLetters;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.primitive.ShortDna;
import lcpan.graph.internal.variants.records.RecordWriter;
import lcpan.graph.internal.variants.vcf.VcfLine;

/** Reads a record's REF and ALT: trims spelled alleles to their edits, and sorts out the others. */
public final class AlleleParser {
    private final VcfLine line;
    private final byte[] text;
    private final SymbolicAlleles symbolic;
    private final LongList altEnds = new LongList();

    public AlleleParser(VcfLine line, Map<String, PackedDna> insertions) {
        this.line = line;
        this.text = line.text;
        this.symbolic = new SymbolicAlleles(line, insertions);
    }

    public void parse(int pos, boolean filtered, RecordWriter out) {
        int ref = line.start(VcfLine.REF);
        int alt = line.start(VcfLine.ALT);
        if (alt - ref == 2 && line.end(VcfLine.ALT) - alt == 1 && !filtered) {
            int refCode = DnaLetters.code(text[ref]);
            int altCode = DnaLetters.code(text[alt]);
            if ((refCode | altCode) < DnaLetters.N && refCode != altCode) {
                out.addSnp(line, pos, refCode, altCode);
                out.addText(line, alt, alt + 1);
                return;
            }
        }
        parseAny(pos, filtered, out);
    }

    private void parseAny(int pos, boolean filtered, RecordWriter out) {
        int end = line.end(VcfLine.ALT);
        altEnds.clear();
        boolean anySpelled = false;
        for (int from = line.start(VcfLine.ALT); from <= end; ) {
            int to = Bytes.indexOf(text, from, end, ',');
            anySpelled |= looksSpelled(from, to);
            altEnds.add(to);
            from = to + 1;
        }
        int count = altEnds.size();
        out.addRecord(line, pos, anySpelled && !filtered ? ref(out) : ShortDna.NONE, count);
        for (int index = 0, from = line.start(VcfLine.ALT); index < count; index++) {
            int to = (int) altEnds.get(index);
            out.addText(line, from, to);
            if (filtered) {
                out.addSkipped(SkipReason.FILTERED);
            } else if (looksSpelled(from, to)) {
                parseSpelled(from, to, out);
            } else {
                parseUnspelled(pos, from, to, index, count, out);
            }
            from = to + 1;
        }
    }

    /** Every other kind of allele has a sign at one of its ends. */
    private boolean looksSpelled(int from, int to) {
        return from < to && isDna(text[from]) && isDna(text[to - 1]);
    }

    private static boolean isDna(byte letter) {
        return DnaLetters.code(letter) != DnaLetters.NOT_DNA;
    }

    private long ref(RecordWriter out) {
        int from = line.start(VcfLine.REF);
        int to = line.end(VcfLine.REF);
        long ref = out.ref(text, from, to);
        if (ref == ShortDna.NONE || from == to) {
            throw line.malformed(VcfLine.REF, from, to, "DNA. Write at least one base, as in the FASTA.");
        }
        return ref;
    }

    /** Drops a shared first base, then the common suffix, then the common prefix. */
    private void parseSpelled(int from, int to, RecordWriter out) {
        int refStart = line.start(VcfLine.REF);
        int refEnd = line.end(VcfLine.REF);
        int dropped = same(refStart, from) ? 1 : 0;
        int altEnd = to;
        while (refStart + dropped < refEnd && from + dropped < altEnd && same(refEnd - 1, altEnd - 1)) {
            refEnd--;
            altEnd--;
        }
        while (refStart + dropped < refEnd && from + dropped < altEnd && same(refStart + dropped, from + dropped)) {
            dropped++;
        }
        long sequence = out.sequence(text, from + dropped, altEnd);
        if (sequence == ShortDna.NONE) {
            throw noAllele(from, to);
        }
        int replaced = refEnd - refStart - dropped;
        if (replaced == 0 && sequence == ShortDna.EMPTY) {
            out.addSkipped(SkipReason.SAME_AS_REF);
        } else {
            out.addReplacement(dropped, replaced, sequence);
        }
    }

    /** REF is known to be DNA, so a byte of ALT that is not can match nothing. */
    private boolean same(int inRef, int inAlt) {
        int alt = DnaLetters.code(text[inAlt]);
        return Math.min(DnaLetters.code(text[inRef]), DnaLetters.N)
                == (alt == DnaLetters.AMBIGUOUS ? DnaLetters.N : alt);
    }

    private void parseUnspelled(int pos, int from, int to, int index, int count, RecordWriter out) {
        if (from == to || text[from] == '"' || text[to - 1] == '"' || text[from] == ' ' || text[to - 1] == ' ') {
            throw noAllele(from, to);
        }
        byte first = text[from];
        byte last = text[to - 1];
        if (to - from == 1 && (first == '*' || first == '.')) {
            out.addSkipped(first == '*' ? SkipReason.SPANNING_DELETION : SkipReason.NO_ALT);
        } else if (first == '<' && last == '>') {
            symbolic.parse(pos, Bytes.string(text, from + 1, to - 1), index, count, out);
        } else if (isBreakendSign(first) || isBreakendSign(last)) {
            out.addSkipped(SkipReason.BREAKEND);
        } else if (isDna(first) && last == '>' && Bytes.indexOf(text, from, to, '<') < to) {
            // A base and then the name of an assembled contig to insert.
            out.addSkipped(SkipReason.UNSUPPORTED_SYMBOL);
        } else {
            throw noAllele(from, to);
        }
    }

    private static boolean isBreakendSign(byte value) {
        return value == '[' || value == ']' || value == '.';
    }

    private LineProblem noAllele(int from, int to) {
        return line.malformed(
                VcfLine.ALT,
                from,
                to,
                "an allele. Write bases, <SYMBOL>, a breakend, '*' or '.';" + " a deletion keeps the base before it.");
    }
}
