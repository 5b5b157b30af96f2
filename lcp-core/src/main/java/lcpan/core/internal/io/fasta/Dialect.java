package lcpan.core.internal.io.fasta;

import java.util.HexFormat;

/** What a reader expects, which decides its advice on a byte that is no letter. */
enum Dialect {
    REFERENCE("is not a DNA letter. Remove it, or replace it with N."),
    DNA_RECORDS("is not a DNA letter. For protein, use Alphabet.PROTEIN; else remove it, or replace it with N."),
    OTHER_RECORDS("is not a letter. Remove it, or list it for Alphabet.of.");

    private final String advice;

    Dialect(String advice) {
        this.advice = advice;
    }

    String strayByte(byte value) {
        if (value == '>') {
            return "'>' stands inside a line. Start each header on a line of its own.";
        }
        String shown = value > ' ' && value < 0x7F
                ? "'" + (char) value + "'"
                : "the byte 0x" + HexFormat.of().toHexDigits(value);
        return shown + " " + advice;
    }
}
