package lcpan.graph.internal.variants.bcf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.Decimal;
import lcpan.core.internal.io.text.MessageText;

/** Spells BCF's values as VCF text, for one block of decoded records. */
final class VcfText {
    private static final int MISSING_FLOAT = 0x7F800001;
    private static final int END_OF_FLOATS = 0x7F800002;
    private static final int LARGEST = Integer.MAX_VALUE - 2 * ByteList.SLACK;

    /** A float that needs more decimal places than this is written with an exponent. */
    private static final int MOST_DECIMALS = 9;

    final ByteList text;

    VcfText(byte[] buffer) {
        text = new ByteList(buffer);
    }

    void reserve(long more) {
        if (text.size() + more > LARGEST) {
            throw new DamagedRecordException("it would be more than 2 GB of text");
        }
        text.reserve((int) more);
    }

    void append(char ascii) {
        text.append(ascii);
    }

    void append(byte[] word) {
        reserve(word.length);
        text.append(word);
    }

    void appendNumber(long number) {
        if (number < 0) {
            append('-');
        }
        reserve(Decimal.LONGEST);
        text.append(Math.abs(number));
    }

    /**
     * Appends one sample's vector, or with sample 0 the only one, as a list with commas. An empty one is a dot.
     * {@code separator} is what ends this value in the line, so a string may not hold it.
     */
    void appendVector(TypedVector vector, int sample, char separator) {
        int first = sample * vector.length;
        int before = text.size();
        if (vector.type == TypedVector.CHARACTER) {
            appendString(vector.bytes, vector.start + first, vector.length, separator);
        } else {
            boolean isFloat = vector.type == TypedVector.FLOAT;
            for (int i = first; i < first + vector.length; i++) {
                int value = isFloat ? vector.bits(i) : vector.integer(i);
                if (value == (isFloat ? END_OF_FLOATS : TypedVector.END_OF_VECTOR)) {
                    break;
                }
                if (i > first) {
                    append(',');
                }
                appendElement(value, isFloat);
            }
        }
        if (text.size() == before) {
            append('.');
        }
    }

    void appendElement(int value, boolean isFloat) {
        if (value == (isFloat ? MISSING_FLOAT : TypedVector.MISSING)) {
            append('.');
        } else if (isFloat) {
            appendFloat(Float.intBitsToFloat(value));
        } else {
            appendNumber(value);
        }
    }

    /** A tab, a line end or the separator inside a string would make other fields of it, so it is refused. */
    private void appendString(byte[] source, int from, int paddedLength, char separator) {
        int length = paddedLength;
        while (length > 0 && source[from + length - 1] == 0) {
            length--;
        }
        reserve(length);
        int start = text.size();
        int end = start + length;
        byte[] bytes = text.append(source, from, from + length).bytes();
        bytes[end] = '\t';
        if (Bytes.fieldEnd(bytes, start) < end || Bytes.indexOf(bytes, start, end, separator) < end) {
            throw new DamagedRecordException(
                    "the value " + MessageText.quoted(bytes, start, end) + " holds a character that separates fields");
        }
    }

    /** Writes the fewest decimals that give the same float, so that a copy number of 3 stays a whole number. */
    private void appendFloat(float value) {
        long scale = 1;
        for (int decimals = 0; decimals <= MOST_DECIMALS && value >= 0 && value < 1e9f; decimals++, scale *= 10) {
            long digits = Math.round((double) value * scale);
            if ((float) ((double) digits / scale) == value) {
                appendNumber(digits / scale);
                if (decimals > 0) {
                    // A leading 1 keeps the zeros of a fraction such as .005, and then gives way to the point.
                    int point = text.size();
                    appendNumber(scale + digits % scale);
                    text.bytes()[point] = '.';
                }
                return;
            }
        }
        append(Float.toString(value).getBytes(US_ASCII));
    }
}
