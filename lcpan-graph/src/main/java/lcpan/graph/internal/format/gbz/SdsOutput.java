package lcpan.graph.internal.format.gbz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lcpan.core.internal.concurrent.Interrupts;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.ByteList;
import lcpan.graph.internal.primitive.NumberReader;

/** Writes the structures of simple-sds. All are made of <em>elements</em>, which are little-endian 64-bit words. */
final class SdsOutput {
    /**
     * The lengths of some items that stand end to end.
     *
     * @param varInts gives the lengths, to any thread
     * @param count how many they are
     * @param sum all of them together
     */
    record Lengths(Supplier<byte[]> varInts, int count, long sum) {
        static Lengths of(int... lengths) {
            ByteList varInts = new ByteList();
            Arrays.stream(lengths).forEach(varInts::appendVarInt);
            return new Lengths(
                    varInts::toArray,
                    lengths.length,
                    Arrays.stream(lengths).asLongStream().sum());
        }

        static long sum(List<Lengths> pieces) {
            return pieces.stream().mapToLong(Lengths::sum).sum();
        }

        /** Where each item starts, from the first one's start. */
        int[] starts() {
            int[] starts = new int[count];
            byte[] bytes = varInts.get();
            NumberReader reader = new NumberReader(List.of(bytes).iterator());
            // Nearly always, every length is one byte.
            boolean allShort = bytes.length == count;
            for (int i = 1; i < count; i++) {
                starts[i] = starts[i - 1] + (allShort ? bytes[i - 1] : (int) reader.nextVarInt());
            }
            return starts;
        }

        /** The last of them. There must be one. */
        long last() {
            return sum - starts()[count - 1];
        }
    }

    private static final int BUFFER_BYTES = 1 << 20;

    /** So many pieces in work keep the one writing thread busy, and more would only take memory. */
    private static final int PIECES_AHEAD = 12;

    private final Output output;
    private final Workers workers;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    // The current bitvector lacks so many bits, and these of it do not yet fill an element.
    private long missingBits;
    private long pendingBits;
    private int pendingCount;

    /** The workers make the pieces of long structures. */
    SdsOutput(Output output, Workers workers) {
        this.output = output;
        this.workers = workers;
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

    void byteVector(long length, int pieces, IntFunction<byte[]> piece) {
        element(length);
        inOrder(pieces, piece, this::put);
        put(new byte[(int) -length & 7]);
    }

    private <T> void inOrder(int pieces, IntFunction<T> piece, Consumer<T> writer) {
        TaskQueue<T> queue = new TaskQueue<>(pieces > 1 ? workers : Workers.NONE);
        for (int next = 0; next < pieces; next++) {
            int index = next;
            if (index >= PIECES_AHEAD || queue.isFull()) {
                writer.accept(queue.take());
            }
            queue.add(BUFFER_BYTES, () -> piece.apply(index));
        }
        queue.drain(writer);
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

    /** A raw bitvector. The pieces are cut short, or followed by zeros, to give the length. */
    private void bitVector(long length, int pieces, IntFunction<PackedBits> piece) {
        element(length).element((length + 63) >>> 6);
        missingBits = length;
        inOrder(pieces, piece, this::append);
        append(new PackedBits(missingBits));
        if (pendingCount > 0) {
            element(pendingBits);
        }
        pendingBits = 0;
        pendingCount = 0;
    }

    /** Any bits that are cut off must be zero. */
    private void append(PackedBits piece) {
        long length = Math.min(piece.length(), missingBits);
        missingBits -= length;
        int elements = (int) ((pendingCount + length) >>> 6);
        for (int i = 0; i < elements; i++) {
            element(pendingBits | (piece.word(i) << pendingCount));
            pendingBits = piece.word(i) >>> 1 >>> ~pendingCount;
        }
        pendingBits |= piece.word(elements) << pendingCount;
        pendingCount = (int) (pendingCount + length) & 63;
    }

    /** An integer vector, whose items are in the pieces. */
    void integers(long count, int width, int pieces, IntFunction<PackedBits> piece) {
        element(count).element(width).bitVector(count * width, pieces, piece);
    }

    private void integers(int[] items, int width) {
        integers(items.length, width, 1, only -> PackedBits.of(items, 0, width));
    }

    /** The bits that an integer vector needs for the numbers below {@code count}. */
    static int widthFor(long count) {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, count - 1));
    }

    /**
     * A sparse (Elias-Fano) bitvector of the offsets at which some items start, if they stand end to end.
     *
     * @param universe the length of the bitvector, which is more than the last offset
     * @param pieces the items' lengths
     */
    void offsets(long universe, List<Lengths> pieces) {
        long count = pieces.stream().mapToLong(Lengths::count).sum();
        long[] starts = new long[pieces.size()];
        for (int i = 1; i < starts.length; i++) {
            starts[i] = starts[i - 1] + pieces.get(i - 1).sum();
        }
        // This width of the low parts makes the two halves smallest together.
        int width = count == 0
                ? 1
                : (int) Math.max(
                        1, Math.round(StrictMath.log(StrictMath.log(2) * universe / count) / StrictMath.log(2)));
        long buckets = (universe + (1L << width) - 1) >>> width;
        element(universe).element(count);
        bitVector(count + buckets, starts.length, i -> highParts(pieces.get(i), starts[i], width));
        // The three optional structures for rank and select are left out.
        element(0).element(0).element(0);
        integers(count, width, starts.length, i -> PackedBits.of(pieces.get(i).starts(), starts[i], width));
    }

    /** Each item has a 1, and then a 0 for each step by which the next item's high part is larger. */
    private static PackedBits highParts(Lengths lengths, long start, int width) {
        long offset = start & ~(-1L << width);
        PackedBits bits = new PackedBits(lengths.count() + ((offset + lengths.sum()) >>> width));
        int[] starts = lengths.starts();
        for (int i = 0; i < starts.length; i++) {
            bits.set(i + ((offset + starts[i]) >>> width));
        }
        return bits;
    }

    /** A string array: the offsets, the distinct bytes, and each byte as its index among those. */
    void strings(List<String> strings) {
        Lengths lengths = Lengths.of(strings.stream()
                .mapToInt(string -> string.getBytes(UTF_8).length)
                .toArray());
        offsets(strings.isEmpty() ? 0 : lengths.sum() - lengths.last() + 1, List.of(lengths));
        byte[] text = String.join("", strings).getBytes(UTF_8);
        int[] letters = IntStream.range(0, text.length)
                .map(i -> Byte.toUnsignedInt(text[i]))
                .toArray();
        BitSet used = new BitSet();
        Arrays.stream(letters).forEach(used::set);
        int[] codes = alphabet(used);
        integers(Arrays.stream(letters).map(letter -> codes[letter]).toArray(), widthFor(used.cardinality()));
    }

    /** Writes the alphabet of a string array, and returns the code of each byte. */
    int[] alphabet(BitSet used) {
        int[] codes = new int[256];
        byte[] letters = new byte[used.cardinality()];
        for (int letter = used.nextSetBit(0), code = 0; letter >= 0; letter = used.nextSetBit(letter + 1), code++) {
            letters[code] = (byte) letter;
            codes[letter] = code;
        }
        byteVector(letters.length, 1, only -> letters);
        return codes;
    }

    /** A string array, and then the strings' numbers in the order of their bytes. */
    void dictionary(List<String> strings) {
        strings(strings);
        List<byte[]> bytes =
                strings.stream().map(string -> string.getBytes(UTF_8)).toList();
        int[] order = IntStream.range(0, strings.size())
                .boxed()
                .sorted(Comparator.comparing(bytes::get, Arrays::compareUnsigned))
                .mapToInt(number -> number)
                .toArray();
        integers(order, widthFor(strings.size()));
    }
}
