package lcpan.graph.internal.genotyping.output;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcpan.core.internal.io.text.Bytes;
import lcpan.graph.internal.variants.vcf.VcfLine;

/** The contigs, filters and INFO keys that records use, in the order met. The header must define each. */
final class UsedNames {
    final Set<String> contigs = new LinkedHashSet<>();
    final Set<String> filters = new LinkedHashSet<>();

    /** Each key, and whether it has a value. */
    final Map<String, Boolean> infoKeys = new LinkedHashMap<>();

    /** Short names that were met, as words, so that the same few need not become strings on every line. */
    private final long[] recent = new long[256];

    /**
     * Notes the names of a record whose columns start at {@code starts}. The entry after INFO's is one past its end.
     */
    void addRecord(byte[] text, int[] starts) {
        int contigEnd = starts[VcfLine.POS] - 1;
        if (isNew(text, starts[VcfLine.CHROM], contigEnd, VcfLine.CHROM)) {
            contigs.add(Bytes.string(text, starts[VcfLine.CHROM], contigEnd));
        }
        int filterEnd = starts[VcfLine.INFO] - 1;
        if (isNew(text, starts[VcfLine.FILTER], filterEnd, VcfLine.FILTER)) {
            filters.addAll(List.of(
                    Bytes.string(text, starts[VcfLine.FILTER], filterEnd).split(";", -1)));
            filters.removeAll(List.of("", ".", "PASS"));
        }
        int end = starts[VcfLine.INFO + 1] - 1;
        for (int from = starts[VcfLine.INFO]; from < end; ) {
            int to = Bytes.indexOf(text, from, end, ';');
            int keyEnd = Bytes.indexOf(text, from, to, '=');
            if (keyEnd > from
                    && text[from] != '.'
                    && isNew(text, from, keyEnd, keyEnd < to ? VcfLine.INFO : VcfLine.ID)) {
                infoKeys.merge(Bytes.string(text, from, keyEnd), keyEnd < to, Boolean::logicalOr);
            }
            from = to + 1;
        }
    }

    private boolean isNew(byte[] text, int from, int to, int kind) {
        long hash = kind + 1L;
        for (int at = from; at < to; at += Long.BYTES) {
            long word = Bytes.word(text, at) << (Byte.SIZE * Math.max(0, at + Long.BYTES - to));
            hash = (Long.rotateLeft(hash, 23) ^ word) * 0x9E3779B97F4A7C15L;
        }
        int slot = (int) (hash >>> 56);
        boolean isNew = recent[slot] != hash;
        recent[slot] = hash;
        return isNew;
    }

    void addAll(UsedNames others) {
        contigs.addAll(others.contigs);
        filters.addAll(others.filters);
        others.infoKeys.forEach((key, hasValue) -> infoKeys.merge(key, hasValue, Boolean::logicalOr));
    }

    /** Whether a record has AC or AN, which are counted again. */
    boolean hasAlleleCounts() {
        return infoKeys.containsKey("AC") || infoKeys.containsKey("AN");
    }
}
