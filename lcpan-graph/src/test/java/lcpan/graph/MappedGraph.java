package lcpan.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.Output;
import lcpan.graph.internal.format.gfa.write.GfaSettings;
import lcpan.graph.internal.format.gfa.write.GfaWriter;
import lcpan.graph.internal.format.output.PathSettings;
import lcpan.graph.internal.pipeline.driver.Build;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.settings.Settings;
import lcpan.testing.RandomDna;

/**
 * A built graph as its GFA shows it, and exact reads on it as a mapper would write them. It shares no code with them.
 */
final class MappedGraph {
    static final int READ = 150;

    private record Segment(String bases, String stableName, int stableOffset) {}

    /** How a path is written. */
    enum Style {
        IDS,
        STABLE
    }

    private final Map<String, Segment> segments = new LinkedHashMap<>();
    private final Map<String, List<String>> links = new HashMap<>();
    private int reads;

    /** With {@code gbz}, the builder's graph has the ids of a GBZ. */
    MappedGraph(GraphBuilder builder) {
        Settings settings = builder.settings();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        new Build(
                        settings,
                        LayoutSettings.of(settings),
                        PathSettings.of(settings.with(Settings.GBZ, false).with(Settings.COVER, Optional.of(0))),
                        new GfaWriter(
                                new GfaSettings(true, false, null), new OrderedWriter(Output.to(text), Workers.NONE)),
                        Workers.NONE,
                        ProgressListener.SILENT)
                .run(warning -> {});
        for (String line : text.toString(UTF_8).lines().toList()) {
            String[] fields = line.split("\t");
            if (fields[0].equals("S")) {
                segments.put(
                        fields[1],
                        new Segment(fields[2], fields[3].substring(5), Integer.parseInt(fields[4].substring(5))));
            } else if (fields[0].equals("L")) {
                links.computeIfAbsent((fields[2].equals("+") ? ">" : "<") + fields[1], side -> new ArrayList<>())
                        .add((fields[4].equals("+") ? ">" : "<") + fields[3]);
            }
        }
    }

    private static String flipped(String side) {
        return (side.startsWith(">") ? "<" : ">") + side.substring(1);
    }

    private String spell(String side) {
        String bases = segments.get(side.substring(1)).bases();
        return side.startsWith(">") ? bases : RandomDna.reverseComplement(bases);
    }

    /** A walk that spells a haplotype, from the reference segment at an offset of a contig. */
    List<String> walkOf(String contig, int offset, String haplotype) {
        record Visit(String side, int end, Visit before) {}
        String first = segments.entrySet().stream()
                .filter(each -> each.getValue().stableName().equals(contig)
                        && each.getValue().stableOffset() == offset)
                .map(each -> ">" + each.getKey())
                .findFirst()
                .orElseThrow();
        Deque<Visit> open =
                new ArrayDeque<>(List.of(new Visit(first, spell(first).length(), null)));
        Set<String> met = new HashSet<>();
        while (open.peek().end() < haplotype.length()) {
            Visit visit = open.pop();
            List<String> next = new ArrayList<>(links.getOrDefault(visit.side(), List.of()));
            if (visit.side().startsWith("<")) {
                links.forEach((from, to) ->
                        next.addAll(to.contains(flipped(visit.side())) ? List.of(flipped(from)) : List.of()));
            }
            for (String side : next) {
                if (haplotype.startsWith(spell(side), visit.end()) && met.add(side + " " + visit.end())) {
                    open.push(new Visit(side, visit.end() + spell(side).length(), visit));
                }
            }
        }
        List<String> walk = new ArrayList<>();
        for (Visit visit = open.peek(); visit != null; visit = visit.before()) {
            walk.add(0, visit.side());
        }
        return walk;
    }

    /** A read every so many bases of a walk, on alternate strands. */
    List<String> reads(List<String> walk, int every, Style style) {
        int length = walk.stream().mapToInt(side -> spell(side).length()).sum();
        List<String> lines = new ArrayList<>();
        for (int start = 0; start + READ <= length; start += every) {
            lines.add(read("r" + reads++, walk, start, READ, reads % 2 == 0, style));
        }
        return lines;
    }

    String read(String name, List<String> walk, int start, int length, boolean reversed, Style style) {
        List<String> steps = new ArrayList<>();
        int from = -1;
        int at = 0;
        for (int i = 0; at < start + length; i++) {
            int end = at + segments.get(walk.get(i).substring(1)).bases().length();
            if (end > start) {
                from = from < 0 ? at : from;
                steps.add(reversed ? 0 : steps.size(), reversed ? flipped(walk.get(i)) : walk.get(i));
            }
            at = end;
        }
        int offset = reversed ? at - start - length : start - from;
        String path = steps.stream()
                .map(side -> style == Style.IDS ? side : stable(side))
                .collect(Collectors.joining());
        return Stream.of(
                        name,
                        length,
                        0,
                        length,
                        "+",
                        path,
                        at - from,
                        offset,
                        offset + length,
                        length,
                        length,
                        60,
                        "cs:Z::" + length)
                .map(Object::toString)
                .collect(Collectors.joining("\t"));
    }

    private String stable(String side) {
        Segment segment = segments.get(side.substring(1));
        return side.charAt(0) + segment.stableName() + ":" + segment.stableOffset() + "-"
                + (segment.stableOffset() + segment.bases().length());
    }
}
