package lcpan.graph.internal.format.gbz;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.List;
import lcpan.core.internal.sequence.PackedDna;

/** Writes the labels of all nodes as one string array. Its alphabet has exactly the letters that occur. */
final class LabelArray {
    private static final String BASES = "ACGT";

    private final int[] codes;
    private final int width;

    /** The codes of four bases, by the byte in which they are packed. */
    private final long[] codesOfFour = new long[256];

    private LabelArray(int[] codes, int width) {
        this.codes = codes;
        this.width = width;
        for (int four = 0; four < codesOfFour.length; four++) {
            for (int i = 0; i < 4; i++) {
                codesOfFour[four] |= (long) codes[BASES.charAt((four >>> (6 - 2 * i)) & 3)] << (width * i);
            }
        }
    }

    /** The last label is not empty. */
    static void write(List<Part> parts, SdsOutput out) {
        BitSet letters = new BitSet();
        parts.forEach(part -> letters.or(part.letters()));
        List<SdsOutput.Lengths> lengths = parts.stream().map(Part::labelLengths).toList();
        long bases = SdsOutput.Lengths.sum(lengths);
        out.offsets(bases - lengths.get(lengths.size() - 1).last() + 1, lengths);
        LabelArray array = new LabelArray(out.alphabet(letters), SdsOutput.widthFor(letters.cardinality()));
        out.integers(bases, array.width, parts.size(), part -> array.encode(parts.get(part)));
    }

    private PackedBits encode(Part part) {
        PackedDna dna = PackedDna.readFrom(ByteBuffer.wrap(part.bases().get()).order(ByteOrder.nativeOrder()));
        PackedBits out = new PackedBits((long) width * dna.length());
        int at = 0;
        while (at < dna.length()) {
            for (int runStart = dna.runStart(at); at < runStart; at++) {
                out.add(codes['N'], width);
            }
            int runEnd = dna.runEnd(at);
            for (; at + 16 <= runEnd; at += 16) {
                long window = dna.window(at);
                long sixteen = codesOfFour[(int) (window >>> 56)]
                        | (codesOfFour[(int) (window >>> 48) & 0xFF] << (4 * width))
                        | (codesOfFour[(int) (window >>> 40) & 0xFF] << (8 * width))
                        | (codesOfFour[(int) (window >>> 32) & 0xFF] << (12 * width));
                out.add(sixteen, 16 * width);
            }
            for (; at < runEnd; at++) {
                out.add(codes[BASES.charAt(dna.code(at))], width);
            }
        }
        return out;
    }
}
