package lcpan.core.internal.io.fasta;

import java.util.HexFormat;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.Setting;

/** What a reader expects, which decides its advice on a byte that is no letter. */
enum Dialect {
    REFERENCE("is not a DNA letter. Remove it, or replace it with N."),
    DNA_RECORDS(
            "is not a DNA letter. For protein, use ",
            new Setting<>("Alphabet", "PROTEIN", false),
            "; else remove it, or replace it with N."),
    OTHER_RECORDS("is not a letter. Remove it, or list it for ", new Setting<>("Alphabet", "of", false), ".");

    @SuppressWarnings("ImmutableEnumChecker") // A message never changes.
    private final Message advice;

    Dialect(Object... advice) {
        this.advice = Message.of(advice);
    }

    Message strayByte(byte value) {
        if (value == '>') {
            return Message.of("'>' stands inside a line. Start each header on a line of its own.");
        }
        String shown = value > ' ' && value < 0x7F
                ? "'" + (char) value + "'"
                : "the byte 0x" + HexFormat.of().toHexDigits(value);
        return Message.of(shown, " ", advice);
    }
}
