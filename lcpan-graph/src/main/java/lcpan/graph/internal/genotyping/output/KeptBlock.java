package lcpan.graph.internal.genotyping.output;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.Bytes;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.pipeline.edit.RegionEdits;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.records.RecordCursor;
import lcpan.graph.internal.variants.records.RecordRole;
import lcpan.graph.internal.variants.spill.SpillStore;
import lcpan.graph.internal.variants.spill.Stored;
import lcpan.graph.internal.variants.vcf.VcfLine;
import org.jspecify.annotations.Nullable;

/**
 * One block of the input's lines: their eight fixed columns, the edits of their alleles, and each sample's calls. All
 * of it stays in a {@link SpillStore} until it is written.
 */
final class KeptBlock {
    /**
     * The alleles that one region has of this block's records. For each record there is its line in the block and its
     * number of ALTs, and then for each ALT what {@link RegionEdits.Calls#editOf} says.
     */
    private record Alleles(RegionIndex region, Stored stored, int ints) {}

    /** Text in the store. */
    record Text(Stored stored, int bytes) {
        static Text of(ByteList text, SpillStore store) {
            // Searches read whole words past the end.
            return new Text(
                    store.put(ByteBuffer.wrap(Arrays.copyOf(text.bytes(), text.size() + ByteList.SLACK))), text.size());
        }

        byte[] read() {
            return stored.readArray(bytes + ByteList.SLACK);
        }
    }

    /** The records of a block, by line. A line that no region has a record for has no region and no edits. */
    @SuppressWarnings("ArrayRecordComponent") // Lines are never compared.
    record Lines(byte[] text, @Nullable RegionIndex[] regions, int[][] altEdits) {}

    /** For each sample so far, a line of text with its column for each record that is written. */
    final List<Text> columns = new ArrayList<>();

    final boolean hasAlleleCounts;

    /** One line for each of the input's, which is empty if that was no record. */
    private final Text text;

    private final int lineCount;
    private final List<Alleles> alleles = new ArrayList<>(1);

    KeptBlock(byte[] lines, int from, int to, UsedNames used, SpillStore store) {
        ByteList kept = new ByteList(new byte[Math.min(to - from, 1 << 20) + 2 * ByteList.SLACK]);
        int[] starts = new int[VcfLine.INFO + 2];
        int count = 0;
        for (int at = from; at < to; count++) {
            int end = appendFixedColumns(lines, at, kept, starts);
            if (kept.size() > starts[0]) {
                used.addRecord(kept.bytes(), starts);
            }
            kept.append('\n');
            at = Bytes.nextLine(lines, Bytes.isLineEnd(lines[end]) ? end : Bytes.lineEnd(lines, end), to);
        }
        lineCount = count;
        hasAlleleCounts = used.hasAlleleCounts();
        text = Text.of(kept, store);
    }

    /** Copies a line's first eight columns without the spaces around them, and returns how far it has read. */
    private static int appendFixedColumns(byte[] lines, int from, ByteList kept, int[] starts) {
        starts[0] = kept.size();
        int first = from;
        while (lines[first] == ' ' || lines[first] == '\t') {
            first++;
        }
        if (lines[first] == '#' || Bytes.isLineEnd(lines[first])) {
            return first;
        }
        int end = from - 1;
        for (int column = 0; column <= VcfLine.INFO; column++) {
            int start = column == 0 || lines[end] == '\t' ? end + 1 : end;
            end = column == VcfLine.INFO ? Bytes.longFieldEnd(lines, start) : Bytes.fieldEnd(lines, start);
            appendStripped(lines, start, end, column == 0 ? kept : kept.append('\t'));
            starts[column + 1] = kept.size() + 1;
        }
        return end;
    }

    private static void appendStripped(byte[] lines, int from, int to, ByteList kept) {
        int start = from;
        int end = to;
        while (start < end && lines[start] == ' ') {
            start++;
        }
        while (start < end && lines[end - 1] == ' ') {
            end--;
        }
        if (start == end) {
            kept.append('.');
        } else {
            kept.append(lines, start, end);
        }
    }

    /** Notes the edits of a batch that was made of this block. A record that only lies beside a range is left out. */
    void addAlleles(RegionIndex region, RegionEdits.Calls edits, SpillStore store) {
        RecordBatch batch = edits.batch();
        int[] ints = new int[2 * batch.sizes().records() + batch.sizes().alleles()];
        int size = 0;
        for (RecordCursor record = batch.read(); record.nextRecord(); ) {
            if (size + 2 > ints.length) {
                ints = Arrays.copyOf(ints, 2 * size + 2);
            }
            int head = size;
            size += 2;
            boolean belongs = record.role() == RecordRole.HOME;
            while (record.nextAllele()) {
                ints[size++] = edits.editOf(record.alleleNumber());
                belongs |= edits.isCountedHere(record.alleleNumber());
            }
            ints[head] = (int) (record.line() - batch.firstLine());
            ints[head + 1] = size - head - 2;
            size = belongs ? size : head;
        }
        ByteBuffer bytes = SpillStore.allocate((long) Integer.BYTES * size);
        bytes.asIntBuffer().put(ints, 0, size);
        Alleles added = new Alleles(region, store.put(bytes), size);
        synchronized (alleles) {
            alleles.add(added);
        }
    }

    Text text() {
        return text;
    }

    int textBytes() {
        return text.bytes();
    }

    Lines read() {
        Lines lines = new Lines(text.read(), new RegionIndex[lineCount], new int[lineCount][]);
        for (Alleles part : alleles) {
            IntBuffer ints = part.stored().read(0, Integer.BYTES * part.ints()).asIntBuffer();
            while (ints.hasRemaining()) {
                int line = ints.get();
                int[] edits = new int[ints.get()];
                for (int alt = 0; alt < edits.length; alt++) {
                    edits[alt] = ints.get();
                }
                if (lines.regions()[line] == null || Arrays.stream(edits).anyMatch(edit -> edit >= 0)) {
                    lines.regions()[line] = part.region();
                    lines.altEdits()[line] = edits;
                }
            }
        }
        return lines;
    }
}
