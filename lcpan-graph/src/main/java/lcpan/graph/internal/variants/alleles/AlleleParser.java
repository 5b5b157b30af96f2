package lcpan.graph.internal.variants.alleles;

import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.sequence.DnaLetters;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.primitive.ShortDna;
import lcpan.graph.internal.variants.records.RecordWriter;
import lcpan.graph.internal.variants.vcf.VcfLine;
import org.jspecify.annotations.Nullable;

/**
 * Reads a record's REF and ALT. It trims spelled alleles to their edits itself, and hands the rare kinds to
 * {@link SymbolicAlleles}, {@link Breakends} and {@link Placeholders}.
 */
public final class AlleleParser {
    private final VcfLine line;
    private final byte[] text;
    private final SymbolicAlleles symbolic;
    private final Placeholders placeholders;
    private final @Nullable Breakends breakends;
    private final LongList altEnds = new LongList();

    public AlleleParser(VcfLine line, AlleleRules rules) {
        this.line = line;
        this.text = line.text;
        this.symbolic = new SymbolicAlleles(line, rules);
        this.placeholders = new Placeholders(line, rules.dialect());
        this.breakends = rules.breakends() ? new Breakends(line) : null;
    }

    public void parse(int pos, boolean filtered, RecordWriter out) {
        int ref = line.start(VcfLine.REF);
        int alt = line.start(VcfLine.ALT);
        if (alt - ref == 2 && line.end(VcfLine.ALT) - alt == 1 && !filtered && pos != VcfLine.PAST_ANY_CONTIG) {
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
        SkipReason skipAll = reasonToSkipAll(pos, filtered, count);
        if (skipAll != null || !anySpelled) {
            out.addUnspelledRecord(line, pos, refIfDna(skipAll == null, out), count);
        } else {
            out.addSpelledRecord(line, pos, ref(out), count);
        }
        for (int index = 0, from = line.start(VcfLine.ALT); index < count; index++) {
            int to = (int) altEnds.get(index);
            out.addText(line, from, to);
            if (skipAll != null) {
                out.addSkipped(skipAll);
            } else if (!looksSpelled(from, to)) {
                parseUnspelled(pos, from, to, index, count, out);
            } else if (!placeholders.add(from, to, index, out)) {
                trim(from, to, out);
            }
            from = to + 1;
        }
    }

    private @Nullable SkipReason reasonToSkipAll(int pos, boolean filtered, int altCount) {
        if (filtered || pos == VcfLine.PAST_ANY_CONTIG) {
            return filtered ? SkipReason.FILTERED : SkipReason.OUTSIDE_CONTIG;
        }
        boolean singleLetters = line.length(VcfLine.REF) + line.length(VcfLine.ALT) == 2 * altCount;
        return singleLetters && isIndelOfArray() ? SkipReason.UNSUPPORTED_SYMBOL : null;
    }

    /**
     * A genotyping array writes I and D for an indel's longer and shorter allele, and spells neither. D alone is an
     * IUPAC code.
     */
    private boolean isIndelOfArray() {
        byte ref = text[line.start(VcfLine.REF)];
        boolean anyI = ref == 'I';
        for (int at = line.start(VcfLine.ALT); at < line.end(VcfLine.ALT); at++) {
            if (text[at] != 'I' && text[at] != 'D' && text[at] != ',') {
                return false;
            }
            anyI |= text[at] == 'I';
        }
        return anyI;
    }

    /** The REF of a record that spells no ALT need not be DNA. Spaces are refused, since its length is used. */
    private long refIfDna(boolean wanted, RecordWriter out) {
        int from = line.start(VcfLine.REF);
        int to = line.end(VcfLine.REF);
        if (text[from] == ' ' || text[to - 1] == ' ') {
            throw line.malformed(VcfLine.REF, from, to, "DNA. Remove the spaces.");
        }
        return wanted ? out.ref(text, from, to) : ShortDna.NONE;
    }

    /** Every allele that is not spelled has a bracket, a dot or a star at one of its ends. */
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
    private void trim(int from, int to, RecordWriter out) {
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
        if (first == '*' || (first == '.' && to - from == 1)) {
            out.addSkipped(first == '*' ? SkipReason.SPANNING_DELETION : SkipReason.NO_ALT);
        } else if (first == '<' && last == '>') {
            symbolic.parse(pos, Bytes.string(text, from + 1, to - 1), index, count, out);
        } else if (isBreakendSign(first) || isBreakendSign(last)) {
            if (breakends != null && breakends.read(pos, from, to)) {
                breakends.add(pos, out);
            } else {
                out.addSkipped(SkipReason.BREAKEND);
            }
        } else if (isDna(first) && last == '>' && Bytes.indexOf(text, from, to, '<') < to) {
            // An ALT such as C<ctg1> inserts a contig of an assembly that we do not have.
            out.addSkipped(SkipReason.UNSUPPORTED_SYMBOL);
        } else {
            throw noAllele(from, to);
        }
    }

    private static boolean isBreakendSign(byte value) {
        return Breakends.isBracket(value) || value == '.';
    }

    private LineProblem noAllele(int from, int to) {
        return line.malformed(
                VcfLine.ALT,
                from,
                to,
                "an allele. Write bases, <SYMBOL>, a breakend, '*' or '.'; a deletion keeps the base before it.");
    }
}
