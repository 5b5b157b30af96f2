package lcpan.dct.internal.lcpfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.IntStream;
import lcpan.core.Alphabet;
import lcpan.core.internal.io.text.ByteList;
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
    private final ByteList bytes = new ByteList();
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
        out.bytes.appendVarInt(level);
        out.bytes.appendVarInt(settings.dctRounds());
        out.bytes.appendVarInt(settings.reverseComplement() ? 1 : 0);
        out.bytes.appendVarInt(letters.length);
        for (int letter : letters) {
            int complement = alphabet.complement(alphabet.code(letter));
            out.bytes.appendVarInt(letter);
            out.bytes.appendVarInt(alphabet.code(letter));
            out.bytes.appendVarInt(complement == Alphabet.NONE ? CoreFormat.NO_COMPLEMENT : complement);
        }
        return out.take();
    }

    /** Returns what was encoded since the last call. */
    public byte[] take() {
        byte[] taken = bytes.toArray();
        bytes.clear();
        return taken;
    }

    @Override
    public void beginSequence(String name, int length, @Nullable Sequence letters) {
        byte[] encoded = name.getBytes(UTF_8);
        bytes.appendVarInt(CoreFormat.SEQUENCE);
        bytes.appendVarInt(encoded.length);
        bytes.append(encoded);
        bytes.appendVarInt(length);
    }

    @Override
    public void beginRun(int start, int end) {
        bytes.appendVarInt(CoreFormat.RUN);
        bytes.appendVarInt(start);
        bytes.appendVarInt(end - start);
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
                bytes.appendVarInt(start - previousStart);
            }
            previousStart = start;
            if (level == 1) {
                putBitstream(cores, i);
            } else {
                long length = (long) cores.end(i) - start;
                bytes.appendVarInt((length << CoreFormat.RULE_BITS) | CoreFormat.RULES.indexOf(cores.rule(i)));
                putBitstream(cores, i);
                putBytes(cores.label(i), Long.BYTES);
            }
        }
    }

    @Override
    public void breakRun(RunRange range) {
        bytes.appendVarInt(range.nextStart(level) - previousStart);
        previousStart = STEP_WRITTEN;
    }

    @Override
    public void endRun() {
        bytes.appendVarInt(CoreFormat.END_OF_RUN);
        previousStart = STEP_WRITTEN;
    }

    private void putBitstream(CoreBlock cores, int index) {
        long tail = cores.tail(index);
        if (Dct.tailLength(tail) <= CoreFormat.LONGEST_SHORT_BITSTREAM) {
            bytes.appendVarInt(tail);
            return;
        }
        Bitstream bits = cores.bitstream(index);
        bytes.appendVarInt(CoreFormat.LONG_BITSTREAM);
        bytes.appendVarInt(bits.length());
        for (int word = 0; word < bits.wordCount(); word++) {
            long bitsLeft = bits.length() - (long) word * Long.SIZE;
            putBytes(bits.word(word), (int) Math.min(Long.BYTES, (bitsLeft + 7) / Byte.SIZE));
        }
    }

    private void putBytes(long value, int count) {
        bytes.reserve(count);
        bytes.put(value, count);
    }
}
