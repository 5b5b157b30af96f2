package lcpan.graph.internal.variants.records;

import java.nio.ByteBuffer;
import java.util.Arrays;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.TextBuffer;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.primitive.ShortDna;
import lcpan.graph.internal.variants.genotypes.GenotypeWriter;
import lcpan.graph.internal.variants.spill.SpillStore;
import lcpan.graph.internal.variants.vcf.VcfLine;
import org.jspecify.annotations.Nullable;

/**
 * Collects the records that one block has for one contig, in a few longs each. {@link RecordCursor} reads them back.
 *
 * <pre>
 * head      POS (32 bits) | lines before it in the block (24) | SNP, REF_CHECKED, and a SNP's two bases (8)
 * then, unless it is a SNP:
 *           REF's length (32) | number of ALTs (32)
 *           REF, as a sequence
 * and for each ALT, by its kind in the lowest 3 bits:
 *           start after POS - 1 (30) | length replaced (30) | REPLACEMENT      the sequence
 *           DELETION, DUPLICATION or INVERSION                                 first end to try (32) | second (32)
 *           SKIPPED                                                            the reason
 * sequence  a {@link ShortDna}, or start in the batch's long bases (32) | length (30) | 01
 * </pre>
 */
@SuppressWarnings("EnumOrdinal") // The words never leave the process.
public final class RecordWriter {
    static final int SNP = 0x80;
    static final int REF_CHECKED = 0x40;
    static final int KIND_BITS = 3;
    static final int LENGTH_BITS = 30;

    /** ID, REF and ALT are cut to this many bytes in the list of skipped alleles. */
    private static final int LONGEST_TEXT = 100;

    public final Route route;
    public final @Nullable GenotypeWriter genotypes;

    private final String contig;
    private final LongList words = new LongList();
    private final PackedDnaBuilder longBases = new PackedDnaBuilder();
    private final @Nullable TextBuffer texts;
    private float[] frequencies = {};
    private int frequencyCount;
    private int records;
    private int alleles;
    private long ambiguousInRefs;

    public RecordWriter(String contig, Route route, boolean keepText, @Nullable GenotypeWriter genotypes) {
        this.contig = contig;
        this.route = route;
        this.texts = keepText ? new TextBuffer() : null;
        this.genotypes = genotypes;
    }

    public int alleles() {
        return alleles;
    }

    /** How many letters of ALT alleles became N. */
    public long ambiguousLetters() {
        return longBases.ambiguousLetters() - ambiguousInRefs;
    }

    private static long head(VcfLine line, int pos) {
        return ((long) pos << 32) | ((long) line.linesBefore << 8);
    }

    public void addSnp(VcfLine line, int pos, int ref, int alt) {
        words.add(head(line, pos) | SNP | REF_CHECKED | (ref << 2) | alt);
        records++;
        alleles++;
    }

    /** Starts a record, whose ALTs must follow. {@code ref} is {@link ShortDna#NONE} if it is not to be checked. */
    public void addRecord(VcfLine line, int pos, long ref, int altCount) {
        words.add(head(line, pos) | (ref == ShortDna.NONE ? 0 : REF_CHECKED));
        words.add(((long) (line.end(VcfLine.REF) - line.start(VcfLine.REF)) << 32) | altCount);
        words.add(ref);
        records++;
        alleles += altCount;
    }

    public void addReplacement(int offset, int length, long sequence) {
        words.add(((((long) offset << LENGTH_BITS) | length) << KIND_BITS) | AlleleKind.REPLACEMENT.ordinal());
        words.add(sequence);
    }

    public void addRange(AlleleKind kind, int firstEnd, int secondEnd) {
        words.add(kind.ordinal());
        words.add(((long) firstEnd << 32) | secondEnd);
    }

    public void addSkipped(SkipReason reason) {
        words.add(AlleleKind.SKIPPED.ordinal());
        words.add(reason.ordinal());
    }

    /** Gives the next allele its frequency. Either every allele of a batch gets one, or none does. */
    public void addFrequency(float frequency) {
        if (frequencyCount == frequencies.length) {
            frequencies = Arrays.copyOf(frequencies, 2 * frequencyCount + 8);
        }
        frequencies[frequencyCount++] = frequency;
    }

    /** Packs text as a sequence, or gives {@link ShortDna#NONE} if it is not DNA. */
    public long sequence(byte[] text, int from, int to) {
        long word = ShortDna.of(text, from, to);
        if (word != ShortDna.NONE) {
            return word;
        }
        int start = longBases.length();
        return longBases.append(text, from, to) == to ? longSequenceFrom(start) : ShortDna.NONE;
    }

    public long ref(byte[] text, int from, int to) {
        long before = longBases.ambiguousLetters();
        long word = sequence(text, from, to);
        ambiguousInRefs += longBases.ambiguousLetters() - before;
        return word;
    }

    public long sequence(PackedDna dna) {
        int start = longBases.length();
        if (dna.length() > (1 << LENGTH_BITS) - 1 - start) {
            throw new OutOfMemoryError("neighbouring records insert more than 1 Gb");
        }
        longBases.append(dna, 0, dna.length());
        return longSequenceFrom(start);
    }

    private long longSequenceFrom(int start) {
        return ((long) start << 32) | ((long) (longBases.length() - start) << 2) | 1;
    }

    /** Keeps an allele's ID, REF and ALT, if they are wanted. */
    public void addText(VcfLine line, int altStart, int altEnd) {
        if (texts != null) {
            addText(texts, line.text, line.start(VcfLine.ID), line.end(VcfLine.ID))
                    .append('\t');
            addText(texts, line.text, line.start(VcfLine.REF), line.end(VcfLine.REF))
                    .append('\t');
            addText(texts, line.text, altStart, altEnd).append('\n');
        }
    }

    private static TextBuffer addText(TextBuffer out, byte[] text, int from, int to) {
        return to - from > LONGEST_TEXT
                ? out.append(text, from, from + LONGEST_TEXT).append("...")
                : out.append(text, from, to);
    }

    /** Stores the records, or gives null if there are none. */
    public @Nullable RecordBatch finish(Input input, SpillStore store) {
        if (records == 0) {
            return null;
        }
        PackedDna bases = longBases.build();
        int textBytes = texts == null ? 0 : texts.size();
        ByteBuffer bytes = SpillStore.allocate((long) Long.BYTES * words.size()
                + (long) Float.BYTES * frequencyCount
                + bases.serializedBytes()
                + textBytes);
        words.writeTo(bytes);
        bytes.asFloatBuffer().put(frequencies, 0, frequencyCount);
        bytes.position(bytes.position() + Float.BYTES * frequencyCount);
        bases.writeTo(bytes);
        if (texts != null) {
            bytes.put(texts.bytes(), 0, textBytes);
        }
        RecordBatch.Sizes sizes =
                new RecordBatch.Sizes(records, alleles, words.size(), frequencyCount, bytes.capacity());
        return new RecordBatch(
                input,
                contig,
                route.key(),
                sizes,
                store.put(bytes),
                genotypes == null ? null : genotypes.finish(store));
    }
}
