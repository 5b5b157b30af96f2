package lcpan.graph.internal.variants.alleles;

import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.primitive.ShortDna;
import lcpan.graph.internal.variants.callers.Reading;
import lcpan.graph.internal.variants.callers.StructuralAllele;
import lcpan.graph.internal.variants.records.AlleleKind;
import lcpan.graph.internal.variants.records.Caveat;
import lcpan.graph.internal.variants.records.RecordWriter;
import lcpan.graph.internal.variants.vcf.InfoKey;
import lcpan.graph.internal.variants.vcf.InfoValue;
import lcpan.graph.internal.variants.vcf.VcfLine;
import org.jspecify.annotations.Nullable;

/**
 * Reads symbolic alleles such as {@code <DEL>}. A new symbol is a case of {@link #addBySymbol}. A caller's own use of
 * one comes from the file's {@code Dialect}, as a {@link Reading}.
 */
final class SymbolicAlleles {
    private final VcfLine line;
    private final AlleleRules rules;
    private final InfoValue info;
    private final SymbolicEnds ends;
    private final TandemRepeats repeats;
    private final StructuralAllele allele;

    /** The current record's POS, and which of how many ALTs is being read. */
    private int pos;

    private int index;
    private int count;
    private Reading reading = Reading.STANDARD;

    SymbolicAlleles(VcfLine line, AlleleRules rules) {
        this.line = line;
        this.rules = rules;
        info = new InfoValue(line);
        ends = new SymbolicEnds(line, rules);
        repeats = new TandemRepeats(line);
        allele = new StructuralAllele(line);
    }

    /** {@code name} is the symbol without its brackets. A subtype, after a colon, has its parent's meaning. */
    void parse(int recordPos, String name, int altIndex, int altCount, RecordWriter out) {
        pos = recordPos;
        index = altIndex;
        count = altCount;
        if (line.has(VcfLine.INFO)) {
            line.requireUnquoted(VcfLine.INFO);
        }
        int colon = name.indexOf(':');
        String type = colon < 0 ? name : name.substring(0, colon);
        reading = rules.dialect().read(allele.ofSymbol(type));
        if (rules.dialect().isInDoubt(allele)) {
            out.markTwoReadings();
        }
        switch (reading) {
            case INSERTS_SEQ -> addInsertion(out);
            case SEQ_REPLACES_TO_END -> addSubstitutionBySeq(out);
            case FROM_ORSTART_TO_POS ->
                out.addRange(AlleleKind.INVERSION, (int) number(InfoKey.ORSTART), pos, 0, ShortDna.EMPTY);
            case NO_EDIT -> out.addSkipped(SkipReason.UNSUPPORTED_SYMBOL);
            default -> addBySymbol(name, type, out);
        }
    }

    private void addBySymbol(String name, String type, RecordWriter out) {
        switch (type) {
            case "INS" -> addInsertion(out);
            case "DEL" -> addWithJunctionBases(0, out);
            case "DUP" -> addDuplication(name, out);
            case "INV" -> addInversion(out);
            case "CNV" -> addCopyNumberVariant(name, out);
            default -> addNumbered(out);
        }
    }

    /** Adds an allele whose range POS, END and SVLEN give. */
    private void addRange(AlleleKind kind, long copies, long sequence, RecordWriter out) {
        out.addRange(kind, pos - reading.posExcess, ends.read(pos, reading, index, count), copies, sequence);
    }

    private long number(InfoKey key) {
        return info.find(key) ? info.number() : -1;
    }

    /** Bases at a junction come with the record of one junction only, which does not tell what the other is like. */
    private void addInversion(RecordWriter out) {
        if (findJunctionBases()) {
            out.setCaveat(Caveat.JUNCTION_BASES_LOST);
        }
        addRange(AlleleKind.INVERSION, 0, ShortDna.EMPTY, out);
    }

    /** SVLEN is then the net change in length, and so gives no end. */
    private void addSubstitutionBySeq(RecordWriter out) {
        long sequence = findBases(InfoKey.SEQ) ? foundBases(out) : ShortDna.NONE;
        if (sequence == ShortDna.NONE) {
            out.addSkipped(SkipReason.NO_SEQUENCE);
        } else {
            out.addRange(AlleleKind.COPIES, pos, (int) Math.max(0, number(InfoKey.END)), 0, sequence);
        }
    }

    private static boolean isOfType(String name, String type) {
        return name.equals(type) || name.startsWith(type + ":");
    }

    private void addInsertion(RecordWriter out) {
        long sequence = findBases(InfoKey.SEQ) ? foundBases(out) : ShortDna.NONE;
        if (sequence == ShortDna.NONE && findBases(InfoKey.SVINSSEQ)) {
            sequence = foundBases(out);
            int end = endOfReplaced(info.end() - info.start());
            if (sequence != ShortDna.NONE && end > pos) {
                out.addRange(AlleleKind.COPIES, pos, end, 0, sequence);
                return;
            }
        }
        PackedDna named = sequence == ShortDna.NONE ? namedInsertion() : null;
        if (named != null) {
            sequence = out.sequence(named);
        }
        if (sequence == ShortDna.NONE) {
            out.addSkipped(SkipReason.NO_SEQUENCE);
        } else {
            out.addReplacement(1 - reading.posExcess, 0, sequence);
        }
    }

    /**
     * Some callers' insertions replace the bases up to END, and others put END past POS with no such meaning. So END
     * counts if the caller is known for that, or if SVLEN is the net change in length. Returns that END, or else POS.
     */
    private int endOfReplaced(int insertedLength) {
        long end = number(InfoKey.END);
        long netChange = insertedLength - (end - pos);
        boolean svlenIsNetChange = info.findItem(InfoKey.SVLEN, index)
                && info.magnitude() == Math.abs(netChange)
                && info.isNegative() == (netChange < 0);
        return end > pos && (reading == Reading.REPLACES_TO_END || svlenIsNetChange) ? (int) end : pos;
    }

    /** The FASTA entry that is named by the whole ID, or else by one of the IDs that it lists. */
    private @Nullable PackedDna namedInsertion() {
        line.requireUnquoted(VcfLine.ID);
        String ids = line.string(VcfLine.ID).strip();
        PackedDna found = rules.insertions().get(ids);
        for (String id : ids.split(";", -1)) {
            found = found == null ? rules.insertions().get(id) : found;
        }
        return found;
    }

    /** Finds this ALT's value of a key, which has either one value for each ALT or one for all. */
    private boolean findBases(InfoKey key) {
        return (info.findItem(key, index) || info.find(key)) && info.start() < info.end() && !info.is(".");
    }

    private long foundBases(RecordWriter out) {
        return out.sequence(line.text, info.start(), info.end());
    }

    private void addDuplication(String name, RecordWriter out) {
        // SyRI marks with DupType the copies, gained or lost, that lie elsewhere in the other genome.
        if (isOfType(name, "DUP:INT") || isOfType(name, "DUP:DISPERSED") || info.find(InfoKey.DUP_TYPE)) {
            out.addSkipped(SkipReason.UNSUPPORTED_SYMBOL);
        } else {
            addWithJunctionBases(2, out);
        }
    }

    /** The new bases at a junction are SVINSSEQ to Manta, and INSSEQ to sawfish. */
    private boolean findJunctionBases() {
        return findBases(InfoKey.SVINSSEQ) || findBases(InfoKey.INSSEQ);
    }

    private void addWithJunctionBases(int copies, RecordWriter out) {
        long sequence = findJunctionBases() ? foundBases(out) : ShortDna.EMPTY;
        if (sequence == ShortDna.NONE) {
            out.addSkipped(SkipReason.NO_SEQUENCE);
        } else {
            addRange(AlleleKind.COPIES, copies, sequence, out);
        }
    }

    private void addCopyNumberVariant(String name, RecordWriter out) {
        if (isOfType(name, "CNV:TR") && repeats.readListed(index)) {
            // VCF 4.4 gives SVLEN=1 to a repeat that the reference lacks, which is inserted after POS.
            boolean novel = info.findItem(InfoKey.SVLEN, index) && info.magnitude() == 1;
            addRepeats(novel, out);
            return;
        }
        // Before VCF 4.4, CN is the number of copies in the sample and not in the allele.
        double copies = rules.fromVersion44() && info.findItem(InfoKey.COPY_NUMBER, index) ? info.decimal() : -1;
        addCopies(copies == Math.rint(copies) ? (long) copies : -1, out);
    }

    /**
     * The 1000 Genomes Project writes {@code <CN3>} for three copies, and ExpansionHunter {@code <STR5>} for five
     * repeats.
     */
    private void addNumbered(RecordWriter out) {
        long units = allele.numberAfter("STR");
        if (units >= 0 && repeats.readUnit(units)) {
            addRepeats(false, out);
        } else {
            addCopies(allele.numberAfter("CN"), out);
        }
    }

    /** A negative number of copies is unknown. */
    private void addCopies(long copies, RecordWriter out) {
        if (copies < 0 || copies == 1) {
            out.addSkipped(copies < 0 ? SkipReason.UNSUPPORTED_SYMBOL : SkipReason.SAME_AS_REF);
        } else {
            addRange(AlleleKind.COPIES, copies, ShortDna.EMPTY, out);
        }
    }

    private void addRepeats(boolean inserted, RecordWriter out) {
        if (repeats.isTooLong()) {
            out.addSkipped(SkipReason.DUPLICATION_TOO_LONG);
        } else if (inserted) {
            PackedDna bases = repeats.bases();
            if (bases.length() == 0) {
                out.addSkipped(SkipReason.SAME_AS_REF);
            } else {
                out.addReplacement(1, 0, out.sequence(bases));
            }
        } else {
            addRange(AlleleKind.REPEATS, 0, out.sequence(repeats.bases()), out);
        }
    }
}
