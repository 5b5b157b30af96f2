package lcpan.graph.internal.variants.records;

import java.nio.ByteBuffer;
import java.util.Arrays;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.ByteList;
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
 * head      POS (32 bits) | lines before it in the block (24) | SNP, REF_CHECKED (2) | role (2)
 *           | a SNP's two bases, or else TWO_READINGS and a {@link Caveat} (4)
 * then, unless it is a SNP:
 *           REF's length (32) | number of ALTs (32)
 *           REF as a sequence, or POS itself if the head cannot hold it
 * and for each ALT, by its kind in the lowest 3 bits:
 *           start after POS - 1 (30) | length replaced (30) | REPLACEMENT; then the sequence
 *           SKIPPED; then the reason
 *           start (32) | copies (28) | END_FIRST | any other kind; then two ends to try (32 each), or a
 *           breakend's end and event; then a sequence
 * sequence  a {@link ShortDna}, or start in the batch's long bases (32) | length (30) | 01
 * </pre>
 */
@SuppressWarnings("EnumOrdinal") // The words never leave the process.
public final class RecordWriter {
    static final int SNP = 0x80;
    static final int REF_CHECKED = 0x40;
    static final int ROLE_SHIFT = 4;
    static final int CAVEAT_MASK = 7;
    static final int TWO_READINGS = 8;
    static final int KIND_BITS = 3;
    static final int END_FIRST = 1 << KIND_BITS;
    static final int MOST_COPIES = (1 << 28) - 1;
    static final int LENGTH_BITS = 30;

    /** ID, REF and ALT are cut to this many bytes in the list of skipped alleles. */
    private static final int LONGEST_TEXT = 100;

    /** A nesting level is kept in one byte, in which 0 stands for none. */
    private static final int DEEPEST_LEVEL = 254;

    private final Route route;
    public final @Nullable GenotypeWriter genotypes;

    private final String contig;
    private final LongList words = new LongList();
    private final PackedDnaBuilder longBases = new PackedDnaBuilder();
    private final @Nullable ByteList texts;
    private float[] frequencies = {};
    private byte[] frequencySources = {};
    private int frequencyCount;
    private byte[] levels = {};
    private int roleBits;
    private boolean hasJunctions;

    /** Where the head of the last record that is no SNP stands among the words. */
    private int headIndex;

    private int records;
    private int alleles;
    private long uncountedAmbiguous;

    public RecordWriter(String contig, Route route, boolean keepText, @Nullable GenotypeWriter genotypes) {
        this.contig = contig;
        this.route = route;
        this.texts = keepText ? new ByteList() : null;
        this.genotypes = genotypes;
    }

    public int alleles() {
        return alleles;
    }

    /** How many letters of ALT alleles became N. */
    public long ambiguousLetters() {
        return longBases.ambiguousLetters() - uncountedAmbiguous;
    }

    /** Sets the role of the records that follow. */
    public void setRole(RecordRole role) {
        roleBits = role.ordinal() << ROLE_SHIFT;
    }

    private long head(VcfLine line, int pos) {
        return ((long) pos << 32) | ((long) line.linesBefore << 8) | roleBits;
    }

    public void addSnp(VcfLine line, int pos, int ref, int alt) {
        words.add(head(line, pos) | SNP | REF_CHECKED | (ref << 2) | alt);
        records++;
        alleles++;
    }

    /** Starts a record whose REF must match the reference. Its ALTs must follow. */
    public void addSpelledRecord(VcfLine line, int pos, long ref, int altCount) {
        addRecord(line, head(line, pos) | REF_CHECKED, ref, altCount);
    }

    /** Starts a record whose wrong REF would only be warned of. With {@link ShortDna#NONE}, it is not compared. */
    public void addUnspelledRecord(VcfLine line, int pos, long ref, int altCount) {
        addRecord(line, head(line, pos), pos == VcfLine.PAST_ANY_CONTIG ? line.longPos() : ref, altCount);
    }

    private void addRecord(VcfLine line, long head, long ref, int altCount) {
        headIndex = words.size();
        words.add(head);
        words.add(((long) line.length(VcfLine.REF) << 32) | altCount);
        words.add(ref);
        records++;
        alleles += altCount;
    }

    public void addReplacement(int offset, int length, long sequence) {
        words.add(((((long) offset << LENGTH_BITS) | length) << KIND_BITS) | AlleleKind.REPLACEMENT.ordinal());
        words.add(sequence);
    }

    /** Adds an allele whose end is chosen once the contig's length is known. */
    public void addRange(AlleleKind kind, int start, Ends ends, long copies, long sequence) {
        long count = Math.min(copies, MOST_COPIES);
        words.add(
                ((long) start << 32) | (count << (KIND_BITS + 1)) | (ends.endFirst() ? END_FIRST : 0) | kind.ordinal());
        words.add(((long) ends.first() << 32) | ends.second());
        words.add(sequence);
    }

    /** Adds an allele whose range is known exactly. */
    public void addRange(AlleleKind kind, int start, int end, long copies, long sequence) {
        addRange(kind, start, new Ends(end, 0, false), copies, sequence);
    }

    /** Adds a breakend's junction. The breakends of one INFO EVENT have the same {@code event}, and 0 is for none. */
    public void addJunction(AlleleKind kind, int start, int end, int copies, int event, long sequence) {
        addRange(kind, start, new Ends(end, event & Integer.MAX_VALUE, false), copies, sequence);
        hasJunctions = true;
    }

    public void setCaveat(Caveat caveat) {
        words.set(headIndex, (words.get(headIndex) & ~CAVEAT_MASK) | caveat.ordinal());
    }

    /** Puts a sequence in place of the current record's REF, as {@link Caveat#TAKEN_AS_PADDED} describes. */
    public void replaceRef(long ref) {
        words.set(headIndex + 2, ref);
    }

    /** Notes that the current record could also be read in another way, and that its caller is not known. */
    public void markTwoReadings() {
        words.set(headIndex, words.get(headIndex) | TWO_READINGS);
    }

    public void addSkipped(SkipReason reason) {
        words.add(AlleleKind.SKIPPED.ordinal());
        words.add(reason.ordinal());
    }

    /** Gives the next allele its frequency. Either every allele of a batch gets one, or none does. */
    public void addFrequency(float frequency, FrequencySource source) {
        if (frequencyCount == frequencies.length) {
            frequencies = Arrays.copyOf(frequencies, 2 * frequencyCount + 8);
            frequencySources = Arrays.copyOf(frequencySources, frequencies.length);
        }
        frequencySources[frequencyCount] = (byte) source.ordinal();
        frequencies[frequencyCount++] = frequency;
    }

    /** Gives a nesting level (INFO LV) to the alleles from {@code firstAllele} on. */
    public void setLevel(int firstAllele, long level) {
        if (levels.length < alleles) {
            levels = Arrays.copyOf(levels, 2 * alleles);
        }
        Arrays.fill(levels, firstAllele, alleles, (byte) (Math.min(level, DEEPEST_LEVEL) + 1));
    }

    /** Packs text as a sequence, or gives {@link ShortDna#NONE} if it is not DNA. */
    public long sequence(byte[] text, int from, int to) {
        return pack(text, from, to, roleBits == 0);
    }

    private long pack(byte[] text, int from, int to, boolean countAmbiguous) {
        long word = ShortDna.of(text, from, to);
        if (word != ShortDna.NONE) {
            return word;
        }
        int start = longBases.length();
        long ambiguousBefore = longBases.ambiguousLetters();
        boolean isDna = longBases.append(text, from, to) == to;
        if (!isDna || !countAmbiguous) {
            uncountedAmbiguous += longBases.ambiguousLetters() - ambiguousBefore;
        }
        return isDna ? longSequenceFrom(start) : ShortDna.NONE;
    }

    /** Like {@link #sequence}, for letters that do not go into the graph. */
    public long ref(byte[] text, int from, int to) {
        return pack(text, from, to, false);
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

    private static ByteList addText(ByteList out, byte[] text, int from, int to) {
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
        int levelCount = levels.length == 0 ? 0 : alleles;
        int textBytes = texts == null ? 0 : texts.size();
        ByteBuffer bytes = SpillStore.allocate((long) Long.BYTES * words.size()
                + (Float.BYTES + 1L) * frequencyCount
                + levelCount
                + bases.serializedBytes()
                + textBytes);
        words.writeTo(bytes);
        bytes.asFloatBuffer().put(frequencies, 0, frequencyCount);
        bytes.position(bytes.position() + Float.BYTES * frequencyCount);
        bytes.put(frequencySources, 0, frequencyCount);
        bytes.put(Arrays.copyOf(levels, levelCount));
        bases.writeTo(bytes);
        if (texts != null) {
            bytes.put(texts.bytes(), 0, textBytes);
        }
        RecordBatch.Sizes sizes = new RecordBatch.Sizes(
                records, alleles, words.size(), frequencyCount, levelCount, hasJunctions, bytes.capacity());
        return new RecordBatch(
                input, contig, route, sizes, store.put(bytes), genotypes == null ? null : genotypes.finish(store));
    }
}
