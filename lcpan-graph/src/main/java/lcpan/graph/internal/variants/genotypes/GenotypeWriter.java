package lcpan.graph.internal.variants.genotypes;

import java.nio.ByteBuffer;
import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.io.text.TextBuffer;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.variants.spill.SpillStore;
import lcpan.graph.internal.variants.vcf.VcfLine;

/** Decodes the GT fields of one batch's records, and turns them from record order into sample order. */
public final class GenotypeWriter {
    private static final int HOMOZYGOUS_REFERENCE = (int) TextBuffer.word("0|0\t");
    private static final int MOST_HAPLOTYPES = 1 << 10;

    private final SampleColumns columns;
    private final boolean acceptUnphased;
    private final int[] ploidy;
    private final int[] called;

    /** A slot in the high half, and an allele's number in the batch in the low; one entry after it, the haplotype. */
    private final LongList altCalls = new LongList();

    private int records;
    private int firstAllele;
    private int altCount;

    public GenotypeWriter(SampleColumns columns, boolean acceptUnphased) {
        this.columns = columns;
        this.acceptUnphased = acceptUnphased;
        ploidy = new int[columns.slots];
        called = new int[columns.slots];
    }

    /** Reads a record whose ALTs have the numbers from {@code from} up to {@code to} in the batch. */
    public void add(VcfLine line, int from, int to) {
        byte[] text = line.text;
        firstAllele = from;
        altCount = to - from;
        records++;
        int formatStart = line.end(VcfLine.INFO) + 1;
        int at = formatStart > line.end() ? line.end() : Bytes.fieldEnd(text, formatStart);
        int gtIndex = formatStart > at ? -1 : gtIndex(line, formatStart, at);
        int[] slots = columns.slotOfColumn;
        for (int column = 0; column < slots.length; column++) {
            if (text[at] != '\t') {
                throw wrongColumns(line, "only " + column);
            }
            int slot = slots[column];
            int start = at + 1;
            if (slot >= 0 && gtIndex == 0 && (int) Bytes.word(text, start) == HOMOZYGOUS_REFERENCE) {
                ploidy[slot] = Math.max(ploidy[slot], 2);
                called[slot] += 2;
                at = start + 3;
                continue;
            }
            at = Bytes.fieldEnd(text, start);
            if (slot >= 0 && gtIndex >= 0) {
                for (int i = 0; i < gtIndex && start <= at; i++) {
                    start = Bytes.indexOf(text, start, at, ':') + 1;
                }
                if (start <= at) {
                    addCall(line, column, start, Bytes.indexOf(text, start, at, ':'));
                }
            }
        }
        if (!VcfLine.isBlank(text, at, line.end())) {
            throw wrongColumns(line, "more");
        }
    }

    private LineProblem wrongColumns(VcfLine line, String found) {
        return line.problem("the #CHROM line names " + MessageText.count(columns.names.size(), "sample")
                + ", but this record has " + found + ". Check that the line is whole.");
    }

    private static int gtIndex(VcfLine line, int from, int to) {
        int index = 0;
        for (int at = from; at < to; index++) {
            int end = Bytes.indexOf(line.text, at, to, ':');
            if (Bytes.equals(line.text, at, end, "GT")) {
                return index;
            }
            if (line.text[at] == '"' || line.text[at] == ' ' || line.text[end - 1] == ' ') {
                throw line.problem(
                        "FORMAT " + MessageText.quoted(line.text, from, to) + " has quotes or spaces. Remove them.");
            }
            at = end + 1;
        }
        return -1;
    }

    private void addCall(VcfLine line, int column, int from, int fieldEnd) {
        byte[] text = line.text;
        int slot = columns.slotOfColumn[column];
        int to = fieldEnd;
        while (to > from && text[to - 1] == ' ') {
            to--;
        }
        int haplotype = 0;
        long firstCalled = 0;
        boolean heterozygous = false;
        boolean unphased = false;
        // VCF 4.4 allows a phase sign before the first allele too.
        for (int at = isPhaseSign(text[from]) ? from + 1 : from; at <= to; haplotype++) {
            int end = at;
            while (end < to && !isPhaseSign(text[end])) {
                end++;
            }
            boolean missing = end - at == 1 && text[at] == '.';
            long allele = missing ? 0 : line.number(at, end);
            if (allele < 0 || allele > altCount || haplotype == MOST_HAPLOTYPES) {
                throw badCall(
                        line,
                        column,
                        from,
                        to,
                        "is no call of this record's " + MessageText.count(altCount + 1, "allele")
                                + ". Correct it, or write '.'.");
            }
            called[slot] += missing ? 0 : 1;
            if (allele > 0) {
                altCalls.add(((long) slot << 32) | (firstAllele + allele - 1));
                altCalls.add(haplotype);
            }
            firstCalled = haplotype == 0 ? allele : firstCalled;
            heterozygous |= allele != firstCalled;
            unphased |= end < to && text[end] == '/';
            at = end + 1;
        }
        if (heterozygous && unphased && !acceptUnphased) {
            throw badCall(
                    line,
                    column,
                    from,
                    to,
                    "is heterozygous and unphased. Phase the VCF, or use GraphBuilder.acceptUnphased.");
        }
        ploidy[slot] = Math.max(ploidy[slot], haplotype);
    }

    private static boolean isPhaseSign(byte value) {
        return value == '|' || value == '/';
    }

    private LineProblem badCall(VcfLine line, int column, int from, int to, String problem) {
        return line.problem("the genotype " + MessageText.quoted(line.text, from, to) + " of "
                + MessageText.quoted(columns.names.get(column)) + " at " + line.string(VcfLine.CHROM) + ":" + line.pos()
                + " "
                + problem);
    }

    /** Stores the calls as {@link Genotypes} describes. */
    public Genotypes finish(SpillStore store) {
        int[] next = new int[columns.slots + 1];
        next[0] = Genotypes.HEADER_BYTES * columns.slots;
        for (int i = 0; i < altCalls.size(); i += 2) {
            next[(int) (altCalls.get(i) >>> 32) + 1] += Genotypes.CALL_BYTES;
        }
        for (int slot = 0; slot < columns.slots; slot++) {
            next[slot + 1] += next[slot];
        }
        ByteBuffer bytes = SpillStore.allocate(next[columns.slots]);
        for (int slot = 0; slot < columns.slots; slot++) {
            bytes.putInt(next[slot]).putInt(next[slot + 1]).putInt(ploidy[slot]).putInt(called[slot]);
        }
        for (int i = 0; i < altCalls.size(); i += 2) {
            int slot = (int) (altCalls.get(i) >>> 32);
            bytes.putInt(next[slot], (int) altCalls.get(i))
                    .putShort(next[slot] + Integer.BYTES, (short) altCalls.get(i + 1));
            next[slot] += Genotypes.CALL_BYTES;
        }
        return new Genotypes(columns, records, store.put(bytes));
    }
}
