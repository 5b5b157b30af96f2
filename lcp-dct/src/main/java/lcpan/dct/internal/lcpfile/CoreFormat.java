package lcpan.dct.internal.lcpfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import lcpan.core.Rule;
import lcpan.dct.internal.parse.ParseSettings;

/**
 * The constants of the .lcp format, and the size of each of its records.
 *
 * <pre>
 * file     = magic version frame...           the frames' payloads, joined, are the content
 * content  = settings (SEQUENCE name length (RUN start length (step core)... 0)...)... END
 * core     = bitstream                        at level 1
 *          | length×4+rule bitstream label    above it
 * </pre>
 *
 * No byte depends on where a run was cut into ranges. So threads can encode ranges apart, and the size of a file
 * follows from the distributions of its cores.
 */
public final class CoreFormat {
    /** How many bytes tell an .lcp file from text. The rest of the magic number shows a transfer in text mode. */
    public static final int SIGNATURE_BYTES = 4;

    static final byte[] MAGIC = {(byte) 0x89, 'L', 'C', 'P', '\r', '\n', 0x1A, '\n'};
    static final int VERSION = 1;
    static final int PREAMBLE_BYTES = MAGIC.length + Integer.BYTES;
    static final int FRAME_PAYLOAD = 1 << 16;

    static final int END = 0;
    static final int SEQUENCE = 1;
    static final int RUN = 2;
    static final int END_OF_RUN = 0;

    /** Stands in place of a short bitstream, before a long one. */
    static final int LONG_BITSTREAM = 0;

    static final int LONGEST_SHORT_BITSTREAM = 62;
    static final int NO_COMPLEMENT = 127;
    static final int RULE_BITS = 2;

    /** A rule's number in the file is its index here. */
    static final List<Rule> RULES = List.of(Rule.LMIN, Rule.LMAX, Rule.RINT, Rule.SSEQ);

    private CoreFormat() {}

    public static boolean hasSignature(byte[] head) {
        return head.length >= SIGNATURE_BYTES && Arrays.equals(head, 0, SIGNATURE_BYTES, MAGIC, 0, SIGNATURE_BYTES);
    }

    /** The size of a file, given that of its sequences, runs and cores. */
    public static long fileBytes(ParseSettings settings, int level, long recordBytes) {
        long content = CoreEncoder.settings(settings, level).length + recordBytes + numberBytes(END);
        return PREAMBLE_BYTES + content + 2 * Integer.BYTES * (content / FRAME_PAYLOAD + 1);
    }

    public static int sequenceBytes(String name, int length) {
        int nameBytes = name.getBytes(UTF_8).length;
        return numberBytes(SEQUENCE) + numberBytes(nameBytes) + nameBytes + numberBytes(length);
    }

    /** The size of a run, not counting its steps and cores. */
    public static int runBytes(int start, int end) {
        return numberBytes(RUN) + numberBytes(start) + numberBytes(end - start) + numberBytes(END_OF_RUN);
    }

    /** The size of a core, not counting its step and its bitstream. */
    public static int coreBytes(int level, long length) {
        return level == 1 ? 0 : numberBytes(length << RULE_BITS) + Long.BYTES;
    }

    public static long bitstreamBytes(long bitLength) {
        return bitLength <= LONGEST_SHORT_BITSTREAM
                ? numberBytes(1L << bitLength)
                : numberBytes(LONG_BITSTREAM) + numberBytes(bitLength) + (bitLength + 7) / Byte.SIZE;
    }

    public static int numberBytes(long number) {
        return (Long.SIZE - Long.numberOfLeadingZeros(number | 1) + 6) / 7;
    }
}
