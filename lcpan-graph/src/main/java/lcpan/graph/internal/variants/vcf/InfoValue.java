package lcpan.graph.internal.variants.vcf;

import lcpan.core.internal.io.text.Bytes;

/**
 * A reused view of one INFO value of the current record. After {@link #find}, it shows the whole value. After
 * {@link #nextItem}, it shows one item of a comma-separated list.
 */
public final class InfoValue {
    /** Further digits of a decimal are too small to matter. */
    private static final long LARGEST_MANTISSA = 1L << 53;

    private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};

    private final VcfLine line;
    private final byte[] text;
    private int start;
    private int end;
    private int nextItemStart;
    private int listEnd;

    public InfoValue(VcfLine line) {
        this.line = line;
        this.text = line.text;
    }

    /** Moves to the first value of the key. Without one, the view is empty and has no items. */
    public boolean find(InfoKey key) {
        if (line.has(VcfLine.INFO)) {
            int infoEnd = line.end(VcfLine.INFO);
            for (int from = line.start(VcfLine.INFO); from < infoEnd; ) {
                int to = Bytes.indexOf(text, from, infoEnd, ';');
                while (text[from] == ' ') {
                    from++;
                }
                if ((Bytes.word(text, from) & key.firstBytesMask) == key.firstBytes
                        && (key.prefix.length() <= Long.BYTES || Bytes.startsWith(text, from, to, key.prefix))) {
                    show(from + key.prefix.length(), to);
                    return true;
                }
                from = to + 1;
            }
        }
        show(0, 0);
        nextItemStart = 1;
        return false;
    }

    private void show(int from, int to) {
        start = from;
        end = to;
        while (end > start && text[end - 1] == ' ') {
            end--;
        }
        nextItemStart = start;
        listEnd = end;
    }

    /** Of dbSNP's {@code STUDY:0.9,0.1|OTHER:0.8,0.2}, shows only the first study's list. Other values stay whole. */
    public void keepFirstStudy() {
        int studyEnd = Bytes.indexOf(text, start, end, '|');
        int colon = Bytes.indexOf(text, start, studyEnd, ':');
        show(colon < studyEnd ? colon + 1 : start, studyEnd);
    }

    /** How many items of the list are still to come. */
    public int itemsLeft() {
        int items = 0;
        for (int at = nextItemStart; at <= listEnd; at = Bytes.indexOf(text, at, listEnd, ',') + 1) {
            items++;
        }
        return items;
    }

    /** Moves to the item of a key's list that has this index, from 0. */
    public boolean findItem(InfoKey key, int index) {
        boolean found = find(key);
        for (int i = 0; i <= index && found; i++) {
            found = nextItem();
        }
        return found;
    }

    /** Moves to the list's first item, or to its next. Past the last, the view is empty. */
    public boolean nextItem() {
        if (nextItemStart > listEnd) {
            start = end;
            return false;
        }
        start = nextItemStart;
        end = Bytes.indexOf(text, start, listEnd, ',');
        nextItemStart = end + 1;
        return true;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public boolean is(String word) {
        return Bytes.equals(text, start, end, word);
    }

    /** The value as a whole number from 0 to the largest int, or else -1. Tools that use floats write 6 as 6.0. */
    public long number() {
        return wholeNumber(start);
    }

    /** Like {@link #number}, but a sign is ignored, since callers disagree on the sign of a deletion's SVLEN. */
    public long magnitude() {
        return wholeNumber(isNegative() || text[start] == '+' ? start + 1 : start);
    }

    public boolean isNegative() {
        return start < end && text[start] == '-';
    }

    private long wholeNumber(int from) {
        long digits = line.number(from, end);
        if (digits >= 0) {
            return digits;
        }
        double decimal = decimal(from);
        return decimal == Math.rint(decimal) && decimal <= Integer.MAX_VALUE ? (long) decimal : -1;
    }

    /** The value as a decimal such as {@code 3}, {@code 0.25} or {@code 1e-05}, or -1 if it is none or negative. */
    public double decimal() {
        return decimal(text[start] == '+' ? start + 1 : start);
    }

    private double decimal(int from) {
        long mantissa = 0;
        int exponent = 0;
        boolean afterPoint = false;
        boolean anyDigit = false;
        int at = from;
        for (; at < end; at++) {
            int digit = text[at] - '0';
            if (digit >= 0 && digit <= 9) {
                anyDigit = true;
                if (mantissa < LARGEST_MANTISSA) {
                    mantissa = 10 * mantissa + digit;
                    exponent -= afterPoint ? 1 : 0;
                } else if (!afterPoint) {
                    exponent++;
                }
            } else if (text[at] == '.' && !afterPoint) {
                afterPoint = true;
            } else {
                break;
            }
        }
        if (!anyDigit) {
            return -1;
        }
        return at == end ? scaled(mantissa, exponent) : withWrittenExponent(mantissa, exponent, at);
    }

    private double withWrittenExponent(long mantissa, int exponent, int letter) {
        boolean negative = text[letter + 1] == '-';
        long written = line.number(negative || text[letter + 1] == '+' ? letter + 2 : letter + 1, end);
        if ((text[letter] != 'e' && text[letter] != 'E') || written < 0) {
            return -1;
        }
        return mantissa == 0 ? 0 : scaled(mantissa, exponent + (negative ? -written : written));
    }

    private static double scaled(long mantissa, long exponent) {
        return exponent <= 0 && -exponent < POWERS_OF_TEN.length
                ? mantissa / POWERS_OF_TEN[(int) -exponent]
                : mantissa * Math.pow(10, (double) exponent);
    }
}
