package lcpan.graph.internal.format.gbz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lcpan.core.internal.concurrent.Interrupts;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.ByteList;
import lcpan.graph.internal.primitive.NumberReader;

/** Writes the structures of simple-sds. All are made of <em>elements</em>, which are little-endian 64-bit words. */
final class SdsOutput {
    private final Output output;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 20).order(ByteOrder.LITTLE_ENDIAN);

    /** The bits of a raw bitvector that do not yet fill an element. */
    private long bits;

    private int bitCount;

    SdsOutput(Output output) {
        this.output = output;
    }

    SdsOutput element(long value) {
        if (buffer.remaining() < Long.BYTES) {
            flush();
        }
        buffer.putLong(value);
        return this;
    }

    /** Two 32-bit fields in one element. */
    SdsOutput pair(int first, int second) {
        return element(Integer.toUnsignedLong(first) | ((long) second << 32));
    }

    void flush() {
        Interrupts.check();
        output.write(buffer.flip());
        buffer.clear();
    }

    void byteVector(long length, Iterable<byte[]> arrays) {
        element(length);
        for (byte[] array : arrays) {
            put(array);
        }
        put(new byte[(int) -length & 7]);
    }

    /** Bytes as they are. The caller sees to it that they come to whole elements. */
    void put(byte[] array) {
        for (int at = 0; at < array.length; ) {
            if (!buffer.hasRemaining()) {
                flush();
            }
            int length = Math.min(buffer.remaining(), array.length - at);
            buffer.put(array, at, length);
            at += length;
        }
    }

    /** Starts a raw bitvector. Exactly so many bits must follow, and then {@link #endBits}. */
    private void beginBits(long length) {
        element(length).element((length + 63) >>> 6);
    }

    /** Starts an integer vector, whose items follow as {@link #bits}. */
    void beginIntegers(long count, int width) {
        element(count).element(width).beginBits(count * width);
    }

    /** Adds 1 to 63 bits. The higher bits of {@code value} must be zero. */
    void bits(long value, int width) {
        bits |= value << bitCount;
        bitCount += width;
        if (bitCount >= Long.SIZE) {
            element(bits);
            bitCount -= Long.SIZE;
            bits = value >>> (width - bitCount);
        }
    }

    private void zeros(long count) {
        for (long left = count; left > 0; left -= 32) {
            bits(0, (int) Math.min(left, 32));
        }
    }

    void endBits() {
        if (bitCount > 0) {
            element(bits);
        }
        bits = 0;
        bitCount = 0;
    }

    /** The bits that an integer vector needs for the numbers below {@code count}. */
    static int widthFor(long count) {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, count - 1));
    }

    /**
     * A sparse (Elias-Fano) bitvector of the offsets at which some items start, if they stand end to end.
     *
     * @param universe the length of the bitvector, which is more than the last offset
     * @param count the number of items
     * @param lengths their lengths, in the byte code
     */
    void offsets(long universe, long count, Iterable<byte[]> lengths) {
        // This width of the low parts makes the two halves smallest together.
        int width = count == 0
                ? 1
                : (int) Math.max(
                        1, Math.round(StrictMath.log(StrictMath.log(2) * universe / count) / StrictMath.log(2)));
        long buckets = (universe + (1L << width) - 1) >>> width;
        element(universe).element(count).beginBits(count + buckets);
        NumberReader reader = new NumberReader(lengths.iterator());
        long bucket = 0;
        for (long i = 0, offset = 0; i < count; i++, offset += reader.nextVarInt()) {
            long skipped = (offset >>> width) - bucket;
            bucket += skipped;
            if (skipped < 32) {
                bits(1L << skipped, (int) skipped + 1);
            } else {
                zeros(skipped);
                bits(1, 1);
            }
        }
        zeros(buckets - bucket);
        endBits();
        // The three optional structures for rank and select are left out.
        element(0).element(0).element(0);
        beginIntegers(count, width);
        reader = new NumberReader(lengths.iterator());
        for (long i = 0, offset = 0; i < count; i++, offset += reader.nextVarInt()) {
            bits(offset & ~(-1L << width), width);
        }
        endBits();
    }

    /** A string array: the offsets, the distinct bytes, and each byte as its index among those. */
    void strings(List<String> strings) {
        ByteList text = new ByteList();
        ByteList lengths = new ByteList();
        long lastStart = -1;
        for (String string : strings) {
            byte[] bytes = string.getBytes(UTF_8);
            lastStart = text.size();
            text.append(bytes);
            lengths.appendVarInt(bytes.length);
        }
        offsets(lastStart + 1, strings.size(), List.of(lengths.toArray()));
        BitSet used = new BitSet();
        for (int i = 0; i < text.size(); i++) {
            used.set(Byte.toUnsignedInt(text.bytes()[i]));
        }
        int[] codes = alphabet(used);
        int width = widthFor(used.cardinality());
        beginIntegers(text.size(), width);
        for (int i = 0; i < text.size(); i++) {
            bits(codes[Byte.toUnsignedInt(text.bytes()[i])], width);
        }
        endBits();
    }

    /** Writes the alphabet of a string array, and returns the code of each byte. */
    int[] alphabet(BitSet used) {
        int[] codes = new int[256];
        byte[] letters = new byte[used.cardinality()];
        for (int letter = used.nextSetBit(0), code = 0; letter >= 0; letter = used.nextSetBit(letter + 1), code++) {
            letters[code] = (byte) letter;
            codes[letter] = code;
        }
        byteVector(letters.length, List.of(letters));
        return codes;
    }

    /** A string array, and then the strings' numbers in the order of their bytes. */
    void dictionary(List<String> strings) {
        strings(strings);
        List<byte[]> bytes =
                strings.stream().map(string -> string.getBytes(UTF_8)).toList();
        int width = widthFor(strings.size());
        beginIntegers(strings.size(), width);
        IntStream.range(0, strings.size())
                .boxed()
                .sorted(Comparator.comparing(bytes::get, Arrays::compareUnsigned))
                .forEachOrdered(number -> bits(number, width));
        endBits();
    }
}
