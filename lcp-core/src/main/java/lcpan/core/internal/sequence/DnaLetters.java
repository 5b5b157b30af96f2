package lcpan.core.internal.sequence;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;

/** What each byte of text means as DNA. Case does not matter, and U reads as T. */
public final class DnaLetters {
    /** The code of N. The codes below it are those of A, C, G and T. */
    public static final int N = 4;

    /** The code of X and of the other IUPAC letters, such as R. They are read as N. */
    public static final int AMBIGUOUS = 5;

    public static final int NOT_DNA = 6;

    private static final byte[] CODES = new byte[256];

    static {
        Arrays.fill(CODES, (byte) NOT_DNA);
        String[] lettersByCode = {"A", "C", "G", "TU", "N", "RYSWKMBDHVX"};
        for (int code = 0; code < lettersByCode.length; code++) {
            for (byte letter : lettersByCode[code].getBytes(US_ASCII)) {
                CODES[letter] = (byte) code;
                CODES[Character.toLowerCase(letter)] = (byte) code;
            }
        }
    }

    private DnaLetters() {}

    public static int code(byte letter) {
        return CODES[letter & 0xFF];
    }
}
