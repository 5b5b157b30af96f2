package lcpan.graph.internal.variants.records;

import java.nio.ByteBuffer;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.ShortDna;
import lcpan.graph.internal.variants.vcf.VcfLine;
import org.jspecify.annotations.Nullable;

/** Steps through a batch's records, and through each record's ALT alleles. {@link RecordWriter} gives the layout. */
@SuppressWarnings("EnumOrdinal") // The words never leave the process.
public final class RecordCursor {
    private static final AlleleKind[] KINDS = AlleleKind.values();
    private static final RecordRole[] ROLES = RecordRole.values();
    private static final SkipReason[] REASONS = SkipReason.values();
    private static final Caveat[] CAVEATS = Caveat.values();
    private static final FrequencySource[] FREQUENCY_SOURCES = FrequencySource.values();
    private static final int MARKS = RecordWriter.CAVEAT_MASK | RecordWriter.TWO_READINGS;
    private static final int KIND_MASK = (1 << RecordWriter.KIND_BITS) - 1;
    private static final int LENGTH_MASK = (1 << RecordWriter.LENGTH_BITS) - 1;

    /** The first word of an allele that replaces the one base at POS. */
    private static final long SNP_ALLELE = (1L << RecordWriter.KIND_BITS) | AlleleKind.REPLACEMENT.ordinal();

    private final RecordBatch batch;
    private final long[] words;
    private final float[] frequencies;
    private final byte[] frequencySources;
    private final byte[] levels;
    private final PackedDna longBases;
    private final ByteBuffer texts;
    private int next;
    private long head;
    private long ref;
    private int refLength;
    private int allelesLeft;
    private int alleleNumber = -1;
    private int textsPassed;
    private long allele;
    private long sequence;
    private long ends;

    RecordCursor(RecordBatch batch, ByteBuffer bytes) {
        this.batch = batch;
        words = new long[batch.sizes().words()];
        bytes.asLongBuffer().get(words);
        frequencies = new float[batch.sizes().frequencies()];
        bytes.position(Long.BYTES * words.length).asFloatBuffer().get(frequencies);
        levels = new byte[batch.sizes().levels()];
        frequencySources = new byte[frequencies.length];
        bytes.position(bytes.position() + Float.BYTES * frequencies.length)
                .get(frequencySources)
                .get(levels);
        longBases = words.length == 0 ? PackedDna.of("") : PackedDna.readFrom(bytes);
        texts = bytes;
    }

    /** Moves to the next record. All of this one's alleles must have been passed. */
    public boolean nextRecord() {
        if (next == words.length) {
            return false;
        }
        head = words[next++];
        if ((head & RecordWriter.SNP) != 0) {
            ref = ShortDna.withLength(head << 60, 1);
            refLength = 1;
            allelesLeft = 1;
        } else {
            refLength = (int) (words[next] >>> 32);
            allelesLeft = (int) words[next++];
            ref = words[next++];
        }
        return true;
    }

    public boolean nextAllele() {
        if (allelesLeft == 0) {
            return false;
        }
        allelesLeft--;
        alleleNumber++;
        if ((head & RecordWriter.SNP) != 0) {
            allele = SNP_ALLELE;
            sequence = ShortDna.withLength(head << 62, 1);
        } else {
            allele = words[next++];
            if (((int) allele & KIND_MASK) > AlleleKind.SKIPPED.ordinal()) {
                ends = words[next++];
            }
            sequence = words[next++];
        }
        return true;
    }

    public RecordBatch batch() {
        return batch;
    }

    /** POS, from 1. */
    public int pos() {
        return (int) (head >>> 32);
    }

    /** POS as written, for messages. */
    public long longPos() {
        return pos() == VcfLine.PAST_ANY_CONTIG ? ref : pos();
    }

    /** The record's CHROM and POS, for messages. */
    public String place() {
        return batch.contig() + ":" + longPos();
    }

    /** The same with the file's name, for a problem that the file as a whole has. */
    public String placeInFile() {
        return place() + " in " + batch.input().name();
    }

    public RecordRole role() {
        return ROLES[((int) head >>> RecordWriter.ROLE_SHIFT) & 3];
    }

    public long line() {
        return batch.firstLine() + ((int) head >>> 8);
    }

    /** Whether the record spells an ALT, so that its REF must match the reference. */
    public boolean isSpelled() {
        return (head & RecordWriter.REF_CHECKED) != 0;
    }

    /** Whether REF is DNA that can be compared with the reference. */
    public boolean hasRef() {
        return ref != ShortDna.NONE && pos() != VcfLine.PAST_ANY_CONTIG;
    }

    /** Whether the record has a caveat or two readings. Few records do. */
    public boolean isMarked() {
        return (head & RecordWriter.SNP) == 0 && (head & MARKS) != 0;
    }

    public Caveat caveat() {
        return isMarked() ? CAVEATS[(int) head & RecordWriter.CAVEAT_MASK] : Caveat.NONE;
    }

    /** Whether REF, and the deletion of it, may start one base after POS. */
    public boolean refMayFollowPos() {
        return caveat() == Caveat.REF_MAY_FOLLOW_POS || caveat() == Caveat.REF_MAY_LIE_ELSEWHERE;
    }

    /** See {@link RecordWriter#markTwoReadings}. */
    public boolean hasTwoReadings() {
        return isMarked() && (head & RecordWriter.TWO_READINGS) != 0;
    }

    public int refLength() {
        return refLength;
    }

    /** REF: a {@link ShortDna}, or else a word for {@link #bases}. */
    public long ref() {
        return ref;
    }

    public DnaRange bases(long word) {
        if (ShortDna.isShort(word)) {
            return DnaRange.of(ShortDna.unpack(word));
        }
        int from = (int) (word >>> 32);
        return new DnaRange(longBases, from, from + ((int) word >>> 2));
    }

    /** The allele's number within the batch, from 0. */
    public int alleleNumber() {
        return alleleNumber;
    }

    /** The allele's frequency, if the batch kept them. */
    public float frequency() {
        return frequencies[alleleNumber];
    }

    /** Where the frequencies of the allele's record come from, if the batch kept them. */
    public FrequencySource frequencySource() {
        return FREQUENCY_SOURCES[frequencySources[alleleNumber]];
    }

    /** The record's nesting level (INFO LV), or -1 if it has none or the batch kept none. */
    public int level() {
        return levels.length == 0 ? -1 : (levels[alleleNumber] & 0xFF) - 1;
    }

    public AlleleKind kind() {
        return KINDS[(int) allele & KIND_MASK];
    }

    /** Where a replacement starts, from 0. A telomere's record may put that outside the contig. */
    public long start() {
        return pos() - 1L + (allele >>> (RecordWriter.KIND_BITS + RecordWriter.LENGTH_BITS));
    }

    public long end() {
        return start() + ((allele >>> RecordWriter.KIND_BITS) & LENGTH_MASK);
    }

    /** The bases that the allele puts in: a {@link ShortDna}, or else a word for {@link #bases}. */
    public long sequence() {
        return sequence;
    }

    /** Where the range of a symbolic allele or a breakend starts, from 0. */
    public int rangeStart() {
        return (int) (allele >>> 32);
    }

    public Ends rangeEnds() {
        return new Ends((int) (ends >>> 32), (int) ends, (allele & RecordWriter.END_FIRST) != 0);
    }

    /** Where the range of a breakend's junction ends. */
    public int junctionEnd() {
        return (int) (ends >>> 32);
    }

    /** A number that the breakends of one INFO EVENT share, or 0. */
    public int event() {
        return (int) ends;
    }

    /** How many times an allele of the kind {@link AlleleKind#COPIES} has its range. */
    public int copies() {
        return (int) allele >>> (RecordWriter.KIND_BITS + 1);
    }

    public SkipReason skipReason() {
        return REASONS[(int) sequence];
    }

    /** The allele's ID, REF and ALT with tabs between, if the batch kept them. At most once for each allele. */
    public @Nullable String text() {
        if (!texts.hasRemaining()) {
            return null;
        }
        int from = 0;
        int to = texts.arrayOffset() + texts.position() - 1;
        for (; textsPassed <= alleleNumber; textsPassed++) {
            from = to + 1;
            to = Bytes.indexOf(texts.array(), from, texts.array().length, '\n');
        }
        texts.position(to + 1 - texts.arrayOffset());
        return Bytes.string(texts.array(), from, to);
    }
}
