package lcpan.graph.internal.variants.alleles;

import lcpan.core.internal.io.text.Bytes;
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
    private boolean hasJunction;

    public RecordReach(VcfLine line, AlleleRules rules) {
        this.line = line;
        breakendsWanted = rules.breakends();
        info = new InfoValue(line);
        ends = new SymbolicEnds(line, rules);
        breakends = new Breakends(line);
    }

    /** The farthest end among the current record's REF, its symbolic alleles and its breakends. */
    public long end(int pos) {
        byte[] text = line.text;
        int altsEnd = line.end(VcfLine.ALT);
        long end = refEnd(pos);
        hasJunction = false;
        for (int from = line.start(VcfLine.ALT), index = 0; from < altsEnd; index++) {
            int to = Bytes.indexOf(text, from, altsEnd, ',');
            if (text[from] == ' ' || text[to - 1] == ' ') {
                throw line.malformed(VcfLine.ALT, from, to, "an allele. Remove the spaces.");
            }
            if (text[from] == '<' && !Bytes.startsWith(text, from, to, "<INS")) {
                int count = to < altsEnd ? index + 2 : index + 1;
                end = Math.max(end, ends.read(pos, index, count).choose(pos, Integer.MAX_VALUE));
            } else if (breakendsWanted && from < to && breakends.read(pos, from, to)) {
                hasJunction = true;
                end = Math.max(end, breakends.end());
            }
            from = to + 1;
        }
        return end;
    }

    /** Whether the last call of {@link #end} met a breakend that may give an edit. */
    public boolean hasJunction() {
        return hasJunction;
    }

    /** The end that every index knows: END, or else that of REF. */
    public long indexedEnd(int pos) {
        return info.find(InfoKey.END) && info.number() >= pos ? info.number() : refEnd(pos);
    }

    private long refEnd(int pos) {
        return pos - 1L + line.length(VcfLine.REF);
    }
}
