package lcpan.graph.internal.variants.alleles;

import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.primitive.ShortDna;
import lcpan.graph.internal.variants.records.AlleleKind;
import lcpan.graph.internal.variants.records.RecordWriter;
import lcpan.graph.internal.variants.vcf.InfoKey;
import lcpan.graph.internal.variants.vcf.InfoValue;
import lcpan.graph.internal.variants.vcf.VcfLine;
import org.jspecify.annotations.Nullable;

/**
 * Reads symbolic alleles such as {@code <DEL>}. A new symbol, or a caller's own use of one, is a case of {@link
 * #parse}.
 */
final class SymbolicAlleles {
    private final VcfLine line;
    private final AlleleRules rules;
    private final InfoValue info;
    private final SymbolicEnds ends;
    private final TandemRepeats repeats;

    /** The current record's POS, and which of how many ALTs is being read. */
    private int pos;

    private int index;
    private int count;

    SymbolicAlleles(VcfLine line, AlleleRules rules) {
        this.line = line;
        this.rules = rules;
        info = new InfoValue(line);
        ends = new SymbolicEnds(line, rules);
        repeats = new TandemRepeats(line);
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
        switch (type) {
            case "INS" -> addInsertion(out);
            case "DEL" -> addWithJunctionBases(0, out);
            case "DUP" -> addDuplication(name, out);
            case "INV" -> out.addRange(AlleleKind.INVERSION, pos, ends.read(pos, index, count), 0, ShortDna.EMPTY);
            case "CNV" -> addCopyNumberVariant(name, out);
            default -> addNumbered(type, out);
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
            out.addReplacement(1, 0, sequence);
        }
    }

    /**
     * INSurVeyor's insertions replace the bases up to END. Other callers put END past POS with no such meaning, so it
     * is taken only where SVLEN is the net change in length. Returns that END, or else POS.
     */
    private int endOfReplaced(int insertedLength) {
        long end = info.find(InfoKey.END) ? info.number() : -1;
        boolean isNetChange = end > pos
                && info.findItem(InfoKey.SVLEN, index)
                && info.is(Long.toString(insertedLength - (end - pos)));
        return isNetChange ? (int) end : pos;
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

    /** Manta gives as SVINSSEQ the bases that stand at the junction of a deletion or a duplication. */
    private void addWithJunctionBases(int copies, RecordWriter out) {
        long sequence = findBases(InfoKey.SVINSSEQ) ? foundBases(out) : ShortDna.EMPTY;
        if (sequence == ShortDna.NONE) {
            out.addSkipped(SkipReason.NO_SEQUENCE);
        } else {
            out.addRange(AlleleKind.COPIES, pos, ends.read(pos, index, count), copies, sequence);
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
    private void addNumbered(String type, RecordWriter out) {
        long units = numberAfter("STR", type);
        if (units >= 0 && repeats.readUnit(units)) {
            addRepeats(false, out);
        } else {
            addCopies(numberAfter("CN", type), out);
        }
    }

    /** The number that follows a prefix, or -1 if the type is anything else. */
    private static long numberAfter(String prefix, String type) {
        long number = type.startsWith(prefix) && type.length() > prefix.length() ? 0 : -1;
        for (int i = prefix.length(); i < type.length() && number >= 0; i++) {
            int digit = type.charAt(i) - '0';
            number = digit < 0 || digit > 9 ? -1 : Math.min(Integer.MAX_VALUE, 10 * number + digit);
        }
        return number;
    }

    /** A negative number of copies is unknown. */
    private void addCopies(long copies, RecordWriter out) {
        if (copies < 0 || copies == 1) {
            out.addSkipped(copies < 0 ? SkipReason.UNSUPPORTED_SYMBOL : SkipReason.SAME_AS_REF);
        } else {
            out.addRange(AlleleKind.COPIES, pos, ends.read(pos, index, count), copies, ShortDna.EMPTY);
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
            out.addRange(AlleleKind.REPEATS, pos, ends.read(pos, index, count), 0, out.sequence(repeats.bases()));
        }
    }
}
