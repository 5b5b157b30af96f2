package lcpan.dct.internal.jobs;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcpan.core.Alphabet;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineBlocks;
import lcpan.core.internal.io.text.MessageText;

/** Reads an alphabet: on each line a letter, its code, and optionally the code of its complement. */
public final class AlphabetFile {
    private static final Pattern ENTRY =
            Pattern.compile("\"?(?<letter>\\S)\"?~\"?(?<code>\\d+)\"?(?:~\"?(?<complement>\\d+)\"?)?(?:~(?:#.*)?)?"
                    .replace("~", "[\\h,;]+"));

    /** Whether a line is a comment, or an empty row of a spreadsheet. */
    private static final Pattern IGNORED = Pattern.compile("#.*|[\\h,;]*");

    private final Input input;
    private final Map<Character, Integer> codes = new HashMap<>();
    private final Map<Integer, Integer> complements = new HashMap<>();
    private int line;

    private AlphabetFile(Input input) {
        this.input = input;
    }

    public static Alphabet read(Input input) {
        AlphabetFile file = new AlphabetFile(input);
        LineBlocks.readAll(input).forEach(file::add);
        try {
            return Alphabet.of(file.codes, file.complements);
        } catch (IllegalArgumentException e) {
            throw input.error(e.getMessage() + ". Write a line such as 'A 0 3' for each letter.");
        }
    }

    private void add(String text) {
        line++;
        if (IGNORED.matcher(text.strip()).matches()) {
            return;
        }
        Matcher entry = ENTRY.matcher(text.strip());
        if (!entry.matches()) {
            throw input.error(
                    line,
                    MessageText.quoted(text) + " is not a letter, its code and optionally its complement's code."
                            + " Write it as in 'A 0 3', or start it with '#'.");
        }
        String letter = entry.group("letter");
        if (!letter.matches("[!-~&&[^>]]")) {
            throw input.error(
                    line, MessageText.quoted(letter) + " cannot be a letter. Use visible ASCII other than '>'.");
        }
        int code = code(entry.group("code"));
        if (codes.getOrDefault(letter.charAt(0), code) != code) {
            throw input.error(
                    line, MessageText.quoted(letter) + " has another code on an earlier line. Keep one of them.");
        }
        codes.put(letter.charAt(0), code);
        if (entry.group("complement") != null) {
            int complement = code(entry.group("complement"));
            if (complements.computeIfAbsent(code, absent -> complement) != complement) {
                throw input.error(
                        line,
                        "the code " + code
                                + " has another complement on an earlier line."
                                + " Give letters that share a code the same complement.");
            }
        }
    }

    private int code(String digits) {
        if (Double.parseDouble(digits) > Alphabet.MAX_CODE) {
            throw input.error(
                    line,
                    "the code " + MessageText.quoted(digits) + " is too large. Use 0 to " + Alphabet.MAX_CODE + ".");
        }
        return Integer.parseInt(digits);
    }
}
