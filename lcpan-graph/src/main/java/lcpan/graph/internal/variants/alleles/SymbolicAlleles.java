package lcpan.graph.internal.variants.alleles;

import java.util.Map;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.primitive.ShortDna;
import lcpan.graph.internal.variants.records.AlleleKind;
import lcpan.graph.internal.variants.records.RecordWriter;
import lcpan.graph.internal.variants.vcf.VcfLine;
import org.jspecify.annotations.Nullable;

/** Reads {@code <DEL>}, {@code <INS>}, {@code <DUP>}, {@code <INV>} and the INFO fields that they need. */
final class SymbolicAlleles {
    private final VcfLine line;
    private final Map<String, PackedDna> insertions;

    /** The value that {@link #find} found. */
    private int valueStart;

    private int valueEnd;

    SymbolicAlleles(VcfLine line, Map<String, PackedDna> insertions) {
        this.line = line;
        this.insertions = insertions;
    }

    /** {@code name} is without its brackets; it is ALT number {@code index} of {@code count}. */
    void parse(int pos, String name, int index, int count, RecordWriter out) {
        if (name.equals("INS") || name.startsWith("INS:")) {
            parseInsertion(out);
            return;
        }
        AlleleKind kind = switch (name) {
            case "DEL", "CN0" -> AlleleKind.DELETION;
            case "DUP", "DUP:TANDEM", "CN2" -> AlleleKind.DUPLICATION;
            case "INV" -> AlleleKind.INVERSION;
            default -> name.startsWith("DEL:") ? AlleleKind.DELETION : AlleleKind.SKIPPED;
        };
        if (kind == AlleleKind.SKIPPED) {
            out.addSkipped(SkipReason.UNSUPPORTED_SYMBOL);
            return;
        }
        int byEnd = find("END=") ? (int) Math.max(0, line.number(valueStart, valueEnd)) : 0;
        long byLength = pos + length(index);
        int bySvlen = byLength <= Integer.MAX_VALUE ? (int) byLength : 0;
        // With several ALTs, one END cannot be right for all.
        out.addRange(kind, count == 1 ? byEnd : bySvlen, count == 1 ? bySvlen : byEnd);
    }

    /** The size of an ALT's SVLEN, or 0. */
    private long length(int index) {
        if (!find("SVLEN=")) {
            return 0;
        }
        int from = valueStart;
        for (int i = 0; i < index && from <= valueEnd; i++) {
            from = Bytes.indexOf(line.text, from, valueEnd, ',') + 1;
        }
        if (from >= valueEnd) {
            return 0;
        }
        int digits = line.text[from] == '-' || line.text[from] == '+' ? from + 1 : from;
        return Math.max(0, line.number(digits, Bytes.indexOf(line.text, digits, valueEnd, ',')));
    }

    private void parseInsertion(RecordWriter out) {
        long sequence = ShortDna.NONE;
        if (find("SEQ=") && valueStart < valueEnd) {
            sequence = out.sequence(line.text, valueStart, valueEnd);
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

    /** The entry named by the whole ID, or else by one of a list of them. */
    private @Nullable PackedDna namedInsertion() {
        line.requireUnquoted(VcfLine.ID);
        String ids = line.string(VcfLine.ID).strip();
        PackedDna found = insertions.get(ids);
        for (String id : ids.split(";", -1)) {
            found = found == null ? insertions.get(id) : found;
        }
        return found;
    }

    /** Finds the last INFO field that starts with {@code key}. */
    private boolean find(String key) {
        if (!line.has(VcfLine.INFO)) {
            return false;
        }
        line.requireUnquoted(VcfLine.INFO);
        byte[] text = line.text;
        int end = line.end(VcfLine.INFO);
        boolean found = false;
        for (int from = line.start(VcfLine.INFO); from < end; ) {
            int to = Bytes.indexOf(text, from, end, ';');
            while (from < to && text[from] == ' ') {
                from++;
            }
            if (Bytes.startsWith(text, from, to, key)) {
                found = true;
                valueStart = from + key.length();
                valueEnd = to;
            }
            from = to + 1;
        }
        while (found && valueEnd > valueStart && text[valueEnd - 1] == ' ') {
            valueEnd--;
        }
        return found;
    }
}
