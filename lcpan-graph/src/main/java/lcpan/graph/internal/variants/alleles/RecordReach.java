package lcpan.graph.internal.variants.alleles;

import lcpan.core.internal.io.text.Bytes;
import lcpan.graph.internal.variants.callers.Reading;
import lcpan.graph.internal.variants.vcf.InfoKey;
import lcpan.graph.internal.variants.vcf.InfoValue;
import lcpan.graph.internal.variants.vcf.VcfLine;

/** Tells how far along its contig a record reaches, before its alleles are parsed. */
public final class RecordReach {
    private final VcfLine line;
    private final boolean breakendsWanted;
    private final InfoValue info;
    private final SymbolicEnds ends;
    private final Breakends breakends;
    private long start;
    private long end;
    private boolean hasJunction;

    public RecordReach(VcfLine line, AlleleRules rules) {
        this.line = line;
        breakendsWanted = rules.breakends();
        info = new InfoValue(line);
        ends = new SymbolicEnds(line, rules);
        breakends = new Breakends(line);
    }

    /** Finds the range that holds the current record's REF, its symbolic alleles and the mates of its breakends. */
    public void read(int pos) {
        byte[] text = line.text;
        int altsEnd = line.end(VcfLine.ALT);
        start = pos - 1L;
        end = refEnd(pos);
        hasJunction = false;
        for (int from = line.start(VcfLine.ALT), index = 0; from < altsEnd; index++) {
            int to = Bytes.indexOf(text, from, altsEnd, ',');
            if (text[from] == ' ' || text[to - 1] == ' ') {
                throw line.malformed(VcfLine.ALT, from, to, "an allele. Remove the spaces.");
            }
            if (text[from] == '<' && !Bytes.startsWith(text, from, to, "<INS")) {
                int count = to < altsEnd ? index + 2 : index + 1;
                end = Math.max(
                        end, ends.read(pos, Reading.STANDARD, index, count).choose(pos, Integer.MAX_VALUE));
            } else if (breakendsWanted && from < to && breakends.read(pos, from, to)) {
                hasJunction = true;
                start = Math.min(start, breakends.mate() - 1);
                end = Math.max(end, breakends.mate());
            }
            from = to + 1;
        }
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
    }

    /** Whether the record has a breakend that may give an edit. */
    public boolean hasJunction() {
        return hasJunction;
    }

    /** The end that every index knows: END, or else that of REF. */
    public long indexedEnd(int pos) {
        long written = info.find(InfoKey.END) ? line.number(info.start(), info.end()) : -1;
        return written >= pos ? written : refEnd(pos);
    }

    private long refEnd(int pos) {
        return pos - 1L + line.length(VcfLine.REF);
    }
}
