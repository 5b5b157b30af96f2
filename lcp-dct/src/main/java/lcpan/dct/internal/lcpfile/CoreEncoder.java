package lcpan.dct.internal.lcpfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.stream.IntStream;
import lcpan.core.Alphabet;
import lcpan.core.internal.rules.Bitstream;
import lcpan.core.internal.sequence.Sequence;
import lcpan.dct.internal.parse.CoreBlock;
import lcpan.dct.internal.parse.Dct;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.dct.internal.parse.RunRange;
import lcpan.dct.internal.parse.RunSink;
import org.jspecify.annotations.Nullable;

/** Turns the cores of one level into records of an .lcp file, for a {@link CoreWriter}. */
public final class CoreEncoder implements RunSink {
    /** Stands for the previous start when the range before this one has already written the step to the next core. */
    private static final int STEP_WRITTEN = Integer.MIN_VALUE;

    private final int level;
    private byte[] bytes = new byte[256];
    private int size;
    private int previousStart = STEP_WRITTEN;

    public CoreEncoder(int level) {
        this.level = level;
    }

    static byte[] settings(ParseSettings settings, int level) {
        Alphabet alphabet = settings.alphabet();
        int[] letters = IntStream.rangeClosed('!', '~')
                .filter(letter -> alphabet.code(letter) != Alphabet.NONE)
                .toArray();
        CoreEncoder out = new CoreEncoder(level);
        out.putNumber(level);
        out.putNumber(settings.dctRounds());
        out.putNumber(settings.reverseComplement() ? 1 : 0);
        out.putNumber(letters.length);
        for (int letter : letters) {
            int complement = alphabet.complement(alphabet.code(letter));
            out.putNumber(letter);
            out.putNumber(alphabet.code(letter));
            out.putNumber(complement == Alphabet.NONE ? CoreFormat.NO_COMPLEMENT : complement);
        }
        return out.take();
    }

    /** Returns what was encoded since the last call. */
    public byte[] take() {
        byte[] taken = Arrays.copyOf(bytes, size);
        size = 0;
        return taken;
    }

    @Override
    public void beginSequence(String name, int length, @Nullable Sequence letters) {
        byte[] encoded = name.getBytes(UTF_8);
        putNumber(CoreFormat.SEQUENCE);
        putNumber(encoded.length);
        for (byte value : encoded) {
            putByte(value);
        }
        putNumber(length);
    }

    @Override
    public void beginRun(int start, int end) {
        putNumber(CoreFormat.RUN);
        putNumber(start);
        putNumber(end - start);
        previousStart = start - 1;
    }

    @Override
    public void accept(CoreBlock cores) {
        if (cores.level() != level) {
            return;
        }
        for (int i = 0; i < cores.count(); i++) {
            int start = cores.start(i);
            if (previousStart != STEP_WRITTEN) {
                putNumber(start - previousStart);
            }
            previousStart = start;
            if (level == 1) {
                putBitstream(cores, i);
            } else {
                long length = (long) cores.end(i) - start;
                putNumber((length << CoreFormat.RULE_BITS) | CoreFormat.RULES.indexOf(cores.rule(i)));
                putBitstream(cores, i);
                putBytes(cores.label(i), Long.BYTES);
            }
        }
    }

    @Override
    public void breakRun(RunRange range) {
        putNumber(range.nextStart(level) - previousStart);
        previousStart = STEP_WRITTEN;
    }

    @Override
    public void endRun() {
        putNumber(CoreFormat.END_OF_RUN);
        previousStart = STEP_WRITTEN;
    }

    private void putBitstream(CoreBlock cores, int index) {
        long tail = cores.tail(index);
        if (Dct.tailLength(tail) <= CoreFormat.LONGEST_SHORT_BITSTREAM) {
            putNumber(tail);
            return;
        }
        Bitstream bits = cores.bitstream(index);
        putNumber(CoreFormat.LONG_BITSTREAM);
        putNumber(bits.length());
        for (int word = 0; word < bits.wordCount(); word++) {
            long bitsLeft = bits.length() - (long) word * Long.SIZE;
            putBytes(bits.word(word), (int) Math.min(Long.BYTES, (bitsLeft + 7) / Byte.SIZE));
        }
    }

    private void putNumber(long number) {
        long rest = number;
        for (; rest >= 0x80; rest >>>= 7) {
            putByte((byte) (rest | 0x80));
        }
        putByte((byte) rest);
    }

    private void putBytes(long value, int count) {
        for (int i = 0; i < count; i++) {
            putByte((byte) (value >>> (Byte.SIZE * i)));
        }
    }

    private void putByte(byte value) {
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(Sequence.MAX_LENGTH, 2L * size));
        }
        bytes[size++] = value;
    }
}
