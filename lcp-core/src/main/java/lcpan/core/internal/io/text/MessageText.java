package lcpan.core.internal.io.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** Formats users' text and numbers for messages. */
public final class MessageText {
    private static final int LONGEST = 60;

    private MessageText() {}

    /** In quotes, cut short if long, and with no character that a terminal would obey or hide. */
    public static String quoted(String text) {
        return "'" + escaped(text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text) + "'";
    }

    public static String quoted(byte[] text, int from, int to) {
        return quoted(Bytes.string(text, from, from + Math.min(to - from, 4 * LONGEST + 1)));
    }

    public static String escaped(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\t') {
                shown.append("\\t");
            } else if (c != ' ' && isInvisible(c)) {
                shown.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }

    /** Whether a character is white space, a control or a formatting mark. */
    public static boolean isInvisible(int c) {
        return Character.isISOControl(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    /** A count with commas, in any locale. */
    public static String count(long value) {
        StringBuilder digits = new StringBuilder(Long.toString(value));
        for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** A count and its noun, which takes an s unless the count is 1. */
    public static String count(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** The first few of some names, quoted. */
    public static String some(Collection<String> names) {
        int most = 5;
        List<String> shown = new ArrayList<>();
        for (Iterator<String> each = names.iterator(); each.hasNext() && shown.size() < most; ) {
            shown.add(quoted(each.next()));
        }
        return String.join(", ", shown) + (names.size() > most ? " and " + count(names.size() - most) + " more" : "");
    }
}
