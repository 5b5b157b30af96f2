package lcpan.graph.internal.variants.genotypes;

import java.nio.ByteBuffer;
import java.util.Arrays;
import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.spill.SpillStore;
import lcpan.graph.internal.variants.vcf.VcfLine;

/** Decodes the GT fields of one batch's records, and turns them from record order into sample order. */
public final class GenotypeWriter {
    private static final int HOMOZYGOUS_REFERENCE = (int) ByteList.word("0|0\t");

    /** The bits in which a phased call of the alleles 0 and 1, with its tab, may differ from that one. */
    private static final int ALLELE_BITS = 0x010001;

    private static final int MOST_HAPLOTYPES = 1 << 10;

    /** The phase set of phased calls that name none. */
    private static final int UNNAMED_PHASE_SET = 0;

    private final SampleColumns columns;
    private final boolean acceptUnphased;
    private final int[] ploidy;
    private final int[] called;

    /** By slot, the phase set that was stored last. Only changes are stored. */
    private final long[] lastPhaseSet;

    /**
     * Two longs for each entry of {@link Genotypes}: the slot and the entry's int in the first, and its short in the
     * second.
     */
    private final LongList entries = new LongList();

    private int records;
    private int firstAllele;
    private int altCount;
    private int phaseSetIndex;
    private int phaseSetListIndex;

    /** 1 if the current record adds to the totals, else 0. */
    private int weight;

    public GenotypeWriter(SampleColumns columns, boolean acceptUnphased) {
        this.columns = columns;
        this.acceptUnphased = acceptUnphased;
        ploidy = new int[columns.slots];
        called = new int[columns.slots];
        lastPhaseSet = new long[columns.slots];
        Arrays.fill(lastPhaseSet, Long.MIN_VALUE);
    }

    /**
     * Reads a record whose ALTs have the numbers from {@code from} up to {@code to} in the batch. A record that goes to
     * several ranges is {@code counted} in one of them.
     */
    public void add(VcfLine line, int from, int to, boolean counted) {
        byte[] text = line.text;
        firstAllele = from;
        altCount = to - from;
        weight = counted ? 1 : 0;
        records += weight;
        int formatStart = line.end(VcfLine.INFO) + 1;
        int at = formatStart > line.end() ? line.end() : Bytes.fieldEnd(text, formatStart);
        requirePlainFormat(line, formatStart, at);
        int gtIndex = indexOfKey(text, formatStart, at, "GT");
        phaseSetIndex = gtIndex < 0 ? -1 : indexOfKey(text, formatStart, at, "PS");
        phaseSetListIndex = gtIndex < 0 ? -1 : indexOfKey(text, formatStart, at, "PSL");
        int twoCalled = 2 * weight;
        int otherBits = altCount > 0 ? ~ALLELE_BITS : -1;
        int[] slots = columns.slotOfColumn;
        for (int column = 0; column < slots.length; column++) {
            if (text[at] != '\t') {
                throw wrongColumns(line, "only " + column);
            }
            int slot = slots[column];
            int start = at + 1;
            int alleles = (int) Bytes.word(text, start) ^ HOMOZYGOUS_REFERENCE;
            if (slot >= 0 && gtIndex == 0 && (alleles & otherBits) == 0) {
                ploidy[slot] = Math.max(ploidy[slot], 2);
                called[slot] += twoCalled;
                if (alleles != 0) {
                    addFirstAlt(slot, alleles);
                }
                at = start + 3;
                continue;
            }
            at = Bytes.fieldEnd(text, start);
            if (slot >= 0 && gtIndex >= 0) {
                int call = subfield(text, start, at, gtIndex);
                if (call <= at && addCall(line, column, call, Bytes.indexOf(text, call, at, ':')) && counted) {
                    addPhaseSet(line, slot, start, at);
                }
            }
        }
        if (!VcfLine.isBlank(text, at, line.end())) {
            throw wrongColumns(line, "more");
        }
    }

    /** Adds 1|0, 0|1 or 1|1, given as {@link #ALLELE_BITS}. With nothing after it, a call names no phase set. */
    private void addFirstAlt(int slot, int alleles) {
        for (int rest = alleles; rest != 0; rest &= rest - 1) {
            addEntry(slot, firstAllele, Integer.numberOfTrailingZeros(rest) / Short.SIZE);
        }
        if (lastPhaseSet[slot] != UNNAMED_PHASE_SET && alleles != ALLELE_BITS && weight > 0) {
            changePhaseSet(slot, UNNAMED_PHASE_SET);
        }
    }

    private void addEntry(int slot, int value, int haplotype) {
        entries.add(((long) slot << 32) | Integer.toUnsignedLong(value));
        entries.add(haplotype);
    }

    private LineProblem wrongColumns(VcfLine line, String found) {
        return line.problem("the #CHROM line names " + MessageText.count(columns.names.size(), "sample")
                + ", but this record has " + found + ". Check that the line is whole.");
    }

    /** Where a sample's subfield starts. That is past {@code to} if the column ends before it. */
    static int subfield(byte[] text, int from, int to, int index) {
        int start = from;
        for (int i = 0; i < index && start <= to; i++) {
            start = Bytes.indexOf(text, start, to, ':') + 1;
        }
        return start;
    }

    /** The index of a key in the FORMAT [from, to), or -1. */
    static int indexOfKey(byte[] text, int from, int to, String key) {
        int index = 0;
        for (int at = from; at < to; index++) {
            int end = Bytes.indexOf(text, at, to, ':');
            if (Bytes.equals(text, at, end, key)) {
                return index;
            }
            at = end + 1;
        }
        return -1;
    }

    private static void requirePlainFormat(VcfLine line, int from, int to) {
        for (int at = from; at < to; at++) {
            if (line.text[at] == '"' || line.text[at] == ' ') {
                throw line.problem(
                        "FORMAT " + MessageText.quoted(line.text, from, to) + " has quotes or spaces. Remove them.");
            }
        }
    }

    /** Returns whether the call is phased and heterozygous, so that its phase set matters. */
    private boolean addCall(VcfLine line, int column, int from, int fieldEnd) {
        byte[] text = line.text;
        int slot = columns.slotOfColumn[column];
        int to = fieldEnd;
        while (to > from && text[to - 1] == ' ') {
            to--;
        }
        int haplotype = 0;
        int present = 0;
        long first = 0;
        long firstUnphased = -1;
        boolean heterozygous = false;
        boolean ambiguous = false;
        // From VCF 4.4 on, the first allele may have a phase sign. Without one, it is unphased if any other allele is.
        boolean unphased = isPhaseSign(text[from]) ? text[from] == '/' : Bytes.indexOf(text, from, to, '/') < to;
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
            present += missing ? 0 : 1;
            if (allele > 0) {
                addEntry(slot, firstAllele + (int) allele - 1, haplotype);
            }
            first = haplotype == 0 ? allele : first;
            heterozygous |= allele != first;
            if (unphased) {
                firstUnphased = firstUnphased < 0 ? allele : firstUnphased;
                ambiguous |= allele != firstUnphased;
            }
            unphased = text[end] == '/';
            at = end + 1;
        }
        if (ambiguous && !acceptUnphased) {
            throw badCall(
                    line,
                    column,
                    from,
                    to,
                    "is heterozygous and unphased. Phase the VCF, or use ",
                    Settings.ACCEPT_UNPHASED,
                    ".");
        }
        // A missing call says nothing of ploidy: merged files have ./. for haploid samples too.
        ploidy[slot] = Math.max(ploidy[slot], present > 0 ? haplotype : 0);
        called[slot] += weight * present;
        return heterozygous && !ambiguous;
    }

    private void addPhaseSet(VcfLine line, int slot, int from, int to) {
        if (phaseSetListIndex >= 0
                && addPhaseSetList(line, slot, subfield(line.text, from, to, phaseSetListIndex), to)) {
            return;
        }
        int start = phaseSetIndex < 0 ? to : subfield(line.text, from, to, phaseSetIndex);
        int phaseSet = start < to ? phaseSet(line, start, Bytes.indexOf(line.text, start, to, ':')) : UNNAMED_PHASE_SET;
        if (phaseSet != lastPhaseSet[slot]) {
            changePhaseSet(slot, phaseSet);
        }
    }

    /** PSL, of VCF 4.4, names a set for each haplotype. Returns whether it named any. */
    private boolean addPhaseSetList(VcfLine line, int slot, int from, int columnEnd) {
        boolean any = false;
        int to = from < columnEnd ? Bytes.indexOf(line.text, from, columnEnd, ':') : from;
        for (int at = from, haplotype = 1; at < to && haplotype <= ploidy[slot]; haplotype++) {
            int end = Bytes.indexOf(line.text, at, to, ',');
            int phaseSet = phaseSet(line, at, end);
            if (phaseSet != UNNAMED_PHASE_SET) {
                addEntry(slot, phaseSet, Genotypes.PHASE_SET - haplotype);
                any = true;
            }
            at = end + 1;
        }
        return any;
    }

    private void changePhaseSet(int slot, int phaseSet) {
        lastPhaseSet[slot] = phaseSet;
        addEntry(slot, phaseSet, Genotypes.PHASE_SET);
    }

    /** PS should be a number. Some files have names such as PATMAT, which become negative numbers. */
    private static int phaseSet(VcfLine line, int from, int to) {
        long number = line.number(from, to);
        if (number >= 0) {
            return (int) number;
        }
        String name = Bytes.string(line.text, from, to).strip();
        return name.isEmpty() || name.equals(".") ? UNNAMED_PHASE_SET : name.hashCode() | Integer.MIN_VALUE;
    }

    private static boolean isPhaseSign(byte value) {
        return value == '|' || value == '/';
    }

    private LineProblem badCall(VcfLine line, int column, int from, int to, Object... problem) {
        return line.problem(Message.of(
                "the genotype " + MessageText.quoted(line.text, from, to) + " of "
                        + MessageText.quoted(columns.names.get(column)) + " at " + line.string(VcfLine.CHROM) + ":"
                        + line.longPos()
                        + " ",
                Message.of(problem)));
    }

    /** Stores the calls as {@link Genotypes} describes. */
    public Genotypes finish(SpillStore store) {
        int[] next = new int[columns.slots + 1];
        next[0] = Genotypes.HEADER_BYTES * columns.slots;
        for (int i = 0; i < entries.size(); i += 2) {
            next[(int) (entries.get(i) >>> 32) + 1] += Genotypes.ENTRY_BYTES;
        }
        for (int slot = 0; slot < columns.slots; slot++) {
            next[slot + 1] += next[slot];
        }
        ByteBuffer bytes = SpillStore.allocate(next[columns.slots]);
        for (int slot = 0; slot < columns.slots; slot++) {
            bytes.putInt(next[slot]).putInt(next[slot + 1]).putInt(ploidy[slot]).putInt(called[slot]);
        }
        for (int i = 0; i < entries.size(); i += 2) {
            int slot = (int) (entries.get(i) >>> 32);
            bytes.putInt(next[slot], (int) entries.get(i))
                    .putShort(next[slot] + Integer.BYTES, (short) entries.get(i + 1));
            next[slot] += Genotypes.ENTRY_BYTES;
        }
        return new Genotypes(columns, records, store.put(bytes));
    }
}
