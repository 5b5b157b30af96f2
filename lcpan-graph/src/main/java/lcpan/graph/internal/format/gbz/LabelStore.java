package lcpan.graph.internal.format.gbz;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.graph.internal.primitive.NumberReader;
import lcpan.graph.internal.variants.spill.SpillStore;

/** The labels of all nodes, kept at two bits a base until they are written as one string array. */
final class LabelStore {
    private static final String BASES = "ACGT";
    private static final int LEAST_STORED_BASES = 1 << 18;

    private final Spool lengths;
    private final Spool packed;
    private final PackedDnaBuilder pending = new PackedDnaBuilder();
    private final BitSet letters = new BitSet();
    private long bases;
    private byte[] lastLengths = {};

    LabelStore(SpillStore store) {
        lengths = new Spool(store);
        packed = new Spool(store);
    }

    void addEmpty(int count) {
        lengths.add(new byte[count]);
    }

    void add(NodeLabels.Block block) {
        lengths.add(block.lengths());
        lastLengths = block.lengths();
        PackedDna dna = block.bases();
        bases += dna.length();
        noteLetters(dna);
        if (pending.length() == 0 && dna.length() >= LEAST_STORED_BASES) {
            store(dna);
            return;
        }
        pending.append(dna, 0, dna.length());
        if (pending.length() >= LEAST_STORED_BASES) {
            store(pending.build());
        }
    }

    /** The alphabet must have exactly the letters that occur. Real DNA shows all four bases at once. */
    private void noteLetters(PackedDna dna) {
        if (dna.runEnd(0) < dna.length()) {
            letters.set('N');
        }
        for (int at = dna.runStart(0);
                at < dna.length() && letters.cardinality() < BASES.length() + (letters.get('N') ? 1 : 0);
                at = dna.runStart(at + 1)) {
            letters.set(dna.letter(at));
        }
    }

    private void store(PackedDna dna) {
        byte[] bytes = new byte[dna.serializedBytes()];
        dna.writeTo(ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()));
        packed.add(bytes);
    }

    /** {@code count} is the number of labels, of which the last is not empty. */
    void writeTo(SdsOutput out, long count) {
        store(pending.build());
        out.offsets(bases - lastLength() + 1, count, lengths);
        int[] codes = out.alphabet(letters);
        int width = SdsOutput.widthFor(letters.cardinality());
        out.beginIntegers(bases, width);
        long[] codesOfFour = new long[256];
        for (int four = 0; four < codesOfFour.length; four++) {
            for (int i = 0; i < 4; i++) {
                codesOfFour[four] |= (long) codes[BASES.charAt((four >>> (6 - 2 * i)) & 3)] << (width * i);
            }
        }
        for (byte[] array : packed) {
            for (ByteBuffer bytes = ByteBuffer.wrap(array).order(ByteOrder.nativeOrder()); bytes.hasRemaining(); ) {
                writeBases(PackedDna.readFrom(bytes), codes, codesOfFour, width, out);
            }
        }
        out.endBits();
    }

    private long lastLength() {
        int start = lastLengths.length - 1;
        while (start > 0 && lastLengths[start - 1] < 0) {
            start--;
        }
        return new NumberReader(List.of(Arrays.copyOfRange(lastLengths, start, lastLengths.length))
                        .iterator())
                .nextVarInt();
    }

    private static void writeBases(PackedDna dna, int[] codes, long[] codesOfFour, int width, SdsOutput out) {
        int at = 0;
        while (at < dna.length()) {
            for (int runStart = dna.runStart(at); at < runStart; at++) {
                out.bits(codes['N'], width);
            }
            int runEnd = dna.runEnd(at);
            for (; at + 16 <= runEnd; at += 16) {
                long window = dna.window(at);
                long sixteen = codesOfFour[(int) (window >>> 56)]
                        | (codesOfFour[(int) (window >>> 48) & 0xFF] << (4 * width))
                        | (codesOfFour[(int) (window >>> 40) & 0xFF] << (8 * width))
                        | (codesOfFour[(int) (window >>> 32) & 0xFF] << (12 * width));
                out.bits(sixteen, 16 * width);
            }
            for (; at < runEnd; at++) {
                out.bits(codes[BASES.charAt(dna.code(at))], width);
            }
        }
    }
}
