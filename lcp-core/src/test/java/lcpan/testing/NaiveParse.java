package lcpan.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import lcpan.core.Rule;
import lcpan.core.internal.rules.Bitstream;
import lcpan.core.internal.rules.Labels;

/** The parse as its definition reads, on strings and lists. The tests hold every fast form equal to it. */
public final class NaiveParse {
    private NaiveParse() {}

    /** The symbols that a rule matches, from {@code first} up to {@code end}. */
    public record Match(int first, int end, Rule rule) {}

    /** A core of a sequence. */
    public record Core(int start, int end, Rule rule, String bits, long label) {}

    public static List<Match> rules(long[] s) {
        List<Match> cores = new ArrayList<>();
        for (int i = 0; i + 2 < s.length; i++) {
            Match core = coreAt(s, i);
            if (core != null) {
                int covered = cores.isEmpty() ? i : cores.get(cores.size() - 1).end();
                if (covered < i) {
                    cores.add(new Match(covered - 1, i + 1, Rule.SSEQ));
                }
                cores.add(core);
            }
        }
        return cores;
    }

    private static Match coreAt(long[] s, int i) {
        if (s[i] != s[i + 1] && s[i + 1] == s[i + 2]) {
            int j = i + 3;
            while (j < s.length && s[j] == s[i + 1]) {
                j++;
            }
            return j < s.length ? new Match(i, j + 1, Rule.RINT) : null;
        }
        if (s[i] > s[i + 1] && s[i + 1] < s[i + 2]) {
            return new Match(i, i + 3, Rule.LMIN);
        }
        boolean peak = s[i] < s[i + 1] && s[i + 1] > s[i + 2];
        boolean inside = i > 0 && i + 3 < s.length;
        return peak && inside && s[i - 1] <= s[i] && s[i + 2] >= s[i + 3] ? new Match(i, i + 3, Rule.LMAX) : null;
    }

    public static long dctCode(String left, String right) {
        int t = 0;
        while (t < Math.min(left.length(), right.length())
                && left.charAt(left.length() - 1 - t) == right.charAt(right.length() - 1 - t)) {
            t++;
        }
        return 2L * t + (t < right.length() ? right.charAt(right.length() - 1 - t) - '0' : 0);
    }

    public static String binary(long value, int leastWidth) {
        String digits = Long.toBinaryString(value);
        return "0".repeat(Math.max(0, leastWidth - digits.length())) + digits;
    }

    public static long[] codes(String bases) {
        return bases.chars().mapToLong("ACGT"::indexOf).toArray();
    }

    /** The cores of one run of A, C, G and T, with one DCT round. */
    public static List<Core> parse(String run, int level) {
        return levels(codes(run), 2, level, 1).get(level - 1);
    }

    /** The cores of one run, for each level from 1. */
    public static List<List<Core>> levels(long[] letters, int bitsPerLetter, int topLevel, int rounds) {
        List<Core> cores = new ArrayList<>();
        for (Match match : rules(letters)) {
            String bits = join(letters, match, bitsPerLetter);
            long label = bits.length() <= 62 ? Long.parseLong("1" + bits, 2) : Labels.ofLong(Bitstream.of(bits));
            cores.add(new Core(match.first(), match.end(), match.rule(), bits, label));
        }
        List<List<Core>> levels = new ArrayList<>(List.of(cores));
        while (levels.size() < topLevel) {
            levels.add(deepen(levels.get(levels.size() - 1), rounds));
        }
        return levels;
    }

    private static List<Core> deepen(List<Core> below, int rounds) {
        List<String> streams = below.stream().map(Core::bits).toList();
        long[] codes = {};
        for (int round = 0; round < rounds; round++) {
            codes = new long[Math.max(0, streams.size() - 1)];
            for (int i = 0; i < codes.length; i++) {
                codes[i] = dctCode(streams.get(i), streams.get(i + 1));
            }
            streams = Arrays.stream(codes).mapToObj(code -> binary(code, 2)).toList();
        }
        List<Core> cores = new ArrayList<>();
        for (Match match : rules(codes)) {
            List<Core> members = below.subList(match.first() + rounds, match.end() + rounds);
            long[] labels = members.stream().mapToLong(Core::label).toArray();
            cores.add(new Core(
                    below.get(match.first()).start(),
                    members.get(members.size() - 1).end(),
                    match.rule(),
                    join(codes, match, 2),
                    Labels.ofMembers(labels, 0, labels.length)));
        }
        return cores;
    }

    private static String join(long[] symbols, Match match, int leastWidth) {
        return Arrays.stream(symbols, match.first(), match.end())
                .mapToObj(symbol -> binary(symbol, leastWidth))
                .collect(Collectors.joining());
    }
}
