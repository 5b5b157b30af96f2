package lcpan.graph.internal.pipeline.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** GFA text read back. Reading fails unless it is well formed: ids in order, no link twice, paths along links. */
final class ParsedGraph {
    private static final Pattern WALK_STEP = Pattern.compile("([<>])(\\d+)");

    final List<String> segments = new ArrayList<>();

    /** Each as its two sides, as in [1+, 2-]. */
    final Set<List<String>> links = new HashSet<>();

    /** What each path spells, by name; a W line's fields are joined with spaces. */
    final Map<String, String> paths = new LinkedHashMap<>();

    ParsedGraph(String text) {
        assertThat(text).startsWith("H\tVN:Z:1.").endsWith("\n");
        text.lines().skip(1).forEach(line -> read(line.split("\t", -1)));
    }

    private void read(String[] f) {
        switch (f[0]) {
            case "S" -> {
                require(f[1].equals(Integer.toString(segments.size() + 1)) && f[2].matches("[ACGTN]+"), f);
                segments.add(f[2]);
            }
            case "L" -> {
                boolean known = Math.max(Integer.parseInt(f[1]), Integer.parseInt(f[3])) <= segments.size();
                require(known && f[5].equals("0M") && links.add(List.of(f[1] + f[2], f[3] + f[4])), f);
            }
            case "P" -> require(f[3].equals("*") && paths.put(f[1], spell(List.of(f[2].split(",", -1)))) == null, f);
            default -> {
                List<String> steps = WALK_STEP
                        .matcher(f[6])
                        .results()
                        .map(m -> m.group(2) + (m.group(1).equals(">") ? "+" : "-"))
                        .toList();
                require(
                        f[0].equals("W")
                                && paths.put(String.join(" ", Arrays.copyOfRange(f, 1, 6)), spell(steps)) == null,
                        f);
            }
        }
    }

    private static void require(boolean holds, String... what) {
        if (!holds) {
            throw new AssertionError("not well formed: " + Arrays.toString(what));
        }
    }

    private String spell(List<String> steps) {
        StringBuilder bases = new StringBuilder();
        for (int i = 0; i < steps.size(); i++) {
            String step = steps.get(i);
            require(i == 0 || isLinked(steps.get(i - 1), step), "no link leads to", step);
            String segment = segments.get(Integer.parseInt(step.substring(0, step.length() - 1)) - 1);
            bases.append(step.endsWith("+") ? segment : NaiveEdit.reverseComplement(segment));
        }
        return bases.toString();
    }

    private boolean isLinked(String from, String to) {
        return links.contains(List.of(from, to)) || links.contains(List.of(flip(to), flip(from)));
    }

    private static String flip(String side) {
        return side.substring(0, side.length() - 1) + (side.endsWith("+") ? "-" : "+");
    }

    /** What each forward walk from the first segment to the last spells, one entry for each walk. */
    List<String> walks() {
        List<String> spelled = new ArrayList<>();
        walk("1+", "", spelled);
        return spelled;
    }

    private void walk(String side, String before, List<String> spelled) {
        String bases = before + spell(List.of(side));
        if (side.equals(segments.size() + "+")) {
            spelled.add(bases);
        }
        links.stream().filter(link -> link.get(0).equals(side)).forEach(link -> walk(link.get(1), bases, spelled));
    }
}
