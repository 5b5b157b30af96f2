package lcpan.dct.internal.lcpfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import lcpan.core.Alphabet;
import lcpan.core.Rule;
import lcpan.core.internal.rules.Bitstream;
import lcpan.core.internal.rules.CoreFinder;
import lcpan.core.internal.rules.Labels;
import lcpan.core.internal.sequence.Sequence;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.CoreList;
import lcpan.dct.internal.parse.Dct;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.dct.internal.parse.RunSink;

/** Streams the cores of an .lcp file in constant memory, and parses them to higher levels on the way. */
public final class CoreReader {
    private static final int BLOCK_SIZE = 1024;
    private static final int LONGEST_NAME = 1 << 30;
    private static final int FEWEST_SYMBOLS = 3;

    private final FrameReader in;
    private final int level;
    private final ParseSettings settings;
    private final int bitsPerLetter;
    private final CoreList block;
    private int sequenceLength;
    private int runEnd;
    private boolean inRun;
    private int previousStart;
    private int previousEnd;

    /** Reads the settings. {@code name} is for messages, and the stream stays the caller's to close. */
    public CoreReader(String name, InputStream stream) {
        in = new FrameReader(name, stream);
        level = in.nextNumber(1, Climber.MAX_LEVEL, "the level");
        settings = readSettings(in);
        bitsPerLetter = settings.alphabet().bitsPerLetter();
        block = new CoreList(level);
    }

    private static ParseSettings readSettings(FrameReader in) {
        int rounds = in.nextNumber(1, ParseSettings.MAX_DCT_ROUNDS, "the number of DCT rounds");
        boolean reverseComplement = in.nextNumber(0, 1, "the strand") == 1;
        Map<Character, Integer> codes = new HashMap<>();
        Map<Integer, Integer> complements = new HashMap<>();
        for (int letters = in.nextNumber(0, '~', "the number of letters"); letters > 0; letters--) {
            char letter = (char) in.nextNumber('!', '~', "a letter");
            int code = in.nextNumber(0, Alphabet.MAX_CODE, "a code");
            int complement = in.nextNumber(0, CoreFormat.NO_COMPLEMENT, "a complement");
            codes.put(letter, code);
            if (complement != CoreFormat.NO_COMPLEMENT) {
                complements.put(code, complement);
            }
        }
        try {
            return new ParseSettings(Alphabet.of(codes, complements), rounds, reverseComplement);
        } catch (IllegalArgumentException e) {
            throw in.damaged(e.getMessage());
        }
    }

    public int level() {
        return level;
    }

    public ParseSettings settings() {
        return settings;
    }

    public long bytesRead() {
        return in.bytesRead();
    }

    /**
     * Reads a little further. The sink gets the saved cores, and those of each level up to the climber's top.
     *
     * @return false at the end of the file
     */
    public boolean advance(Climber climber, RunSink sink) {
        if (inRun) {
            readBlock();
            climber.deepen(block, sink);
            if (!inRun) {
                climber.finish(sink);
                sink.endRun();
            }
            return true;
        }
        int record = in.nextNumber(CoreFormat.END, CoreFormat.RUN, "the kind of a record");
        if (record == CoreFormat.END) {
            in.requireEnd();
            return false;
        }
        if (record == CoreFormat.SEQUENCE) {
            readSequence(sink);
        } else {
            readRun(sink);
            climber.begin();
        }
        return true;
    }

    private void readSequence(RunSink sink) {
        ByteArrayOutputStream name = new ByteArrayOutputStream();
        for (int left = in.nextNumber(1, LONGEST_NAME, "the length of a name"); left > 0; left--) {
            int value = in.nextByte();
            if (value <= ' ') {
                throw in.damaged("a name holds white space");
            }
            name.write(value);
        }
        sequenceLength = in.nextNumber(0, Sequence.MAX_LENGTH, "the length of a sequence");
        runEnd = 0;
        sink.beginSequence(name.toString(UTF_8), sequenceLength, null);
    }

    private void readRun(RunSink sink) {
        int start = in.nextNumber(runEnd, sequenceLength, "the start of a run");
        runEnd = start + in.nextNumber(1, sequenceLength - start, "the length of a run");
        previousStart = start - 1;
        previousEnd = start;
        inRun = true;
        sink.beginRun(start, runEnd);
    }

    private void readBlock() {
        block.clear();
        while (inRun && block.count() < BLOCK_SIZE) {
            int step = in.nextNumber(CoreFormat.END_OF_RUN, runEnd - previousStart, "the step to a core");
            inRun = step != CoreFormat.END_OF_RUN;
            if (inRun) {
                previousStart += step;
                if (level == 1) {
                    readLetterCore();
                } else {
                    readHigherCore();
                }
            }
        }
    }

    /** At level 1 the length, the rule and the label all follow from the bitstream. */
    private void readLetterCore() {
        long marked = in.nextNumber();
        if (marked == CoreFormat.LONG_BITSTREAM) {
            Bitstream bits = readLongBitstream();
            long front = 0;
            for (int i = 1; i <= FEWEST_SYMBOLS * bitsPerLetter; i++) {
                front = (front << 1) | bits.bit(bits.length() - i);
            }
            block.add(previousStart, endAfter(letters(bits.length())), rule(front), Labels.ofLong(bits), bits);
        } else {
            int length = lengthOf(marked);
            int end = endAfter(letters(length));
            Rule rule = rule(marked >>> (length - FEWEST_SYMBOLS * bitsPerLetter));
            block.add(previousStart, end, rule, marked, marked);
        }
    }

    private void readHigherCore() {
        long lengthAndRule = in.nextNumber();
        int end = endAfter(lengthAndRule >>> CoreFormat.RULE_BITS);
        Rule rule = CoreFormat.RULES.get((int) lengthAndRule & ((1 << CoreFormat.RULE_BITS) - 1));
        long marked = in.nextNumber();
        if (marked == CoreFormat.LONG_BITSTREAM) {
            Bitstream bits = readLongBitstream();
            block.add(previousStart, end, rule, in.nextBytes(Long.BYTES), bits);
        } else {
            block.add(previousStart, end, rule, in.nextBytes(Long.BYTES), Dct.tail(marked, lengthOf(marked)));
        }
    }

    private int lengthOf(long markedBits) {
        if (markedBits == 1) {
            throw in.damaged("a bitstream is empty");
        }
        return Long.SIZE - 1 - Long.numberOfLeadingZeros(markedBits);
    }

    private long letters(long bitLength) {
        if (bitLength % bitsPerLetter != 0) {
            throw in.damaged("a bitstream stops inside a letter");
        }
        return bitLength / bitsPerLetter;
    }

    /** The rule of a core whose first three letters are in the lowest bits. */
    private Rule rule(long letters) {
        long mask = (1L << bitsPerLetter) - 1;
        return CoreFinder.rule(
                (letters >>> (2 * bitsPerLetter)) & mask, (letters >>> bitsPerLetter) & mask, letters & mask);
    }

    private int endAfter(long length) {
        long end = previousStart + length;
        if (length < FEWEST_SYMBOLS || end <= previousEnd || end > runEnd) {
            throw in.damaged("a core has a wrong length");
        }
        previousEnd = (int) end;
        return previousEnd;
    }

    private Bitstream readLongBitstream() {
        long length = in.nextNumber();
        if (length <= CoreFormat.LONGEST_SHORT_BITSTREAM) {
            throw in.damaged("a long bitstream is short");
        }
        Bitstream bits = new Bitstream();
        for (long left = length; left > 0; left -= Byte.SIZE) {
            bits.prepend(in.nextByte(), (int) Math.min(left, Byte.SIZE));
        }
        return bits;
    }
}
