package lcpan.graph.internal.pipeline.driver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.testing.NaiveParse;

/** The graph as its definition reads, with maps and strings: the twin of the layout and the renderer. */
final class NaiveGraph {
    final Set<String> lines = new TreeSet<>(List.of("H\tVN:Z:1.0"));

    private final LayoutSettings layoutSettings;
    private final boolean rgfa;
    private int lastId;

    /** By position, as in the definition of the links. */
    private final Map<Integer, List<String>> starts = new HashMap<>();

    private final Map<Integer, List<String>> ends = new HashMap<>();
    private final Map<Integer, List<String[]>> insertions = new HashMap<>();
    private final TreeMap<Integer, Integer> reference = new TreeMap<>();

    NaiveGraph(LayoutSettings layoutSettings, boolean rgfa) {
        this.layoutSettings = layoutSettings;
        this.rgfa = rgfa;
    }

    private TreeSet<Integer> backbone(String bases) {
        TreeSet<Integer> cuts = new TreeSet<>(List.of(0, bases.length()));
        Pattern.compile("[ACGT]+").matcher(bases).results().forEach(run -> {
            List<NaiveParse.Core> cores = NaiveParse.parse(run.group(), layoutSettings.level());
            cuts.addAll(List.of(
                    run.start(),
                    run.end(),
                    run.start() + (cores.isEmpty() ? 0 : cores.get(0).start())));
            cores.forEach(core -> cuts.add(run.start() + core.end()));
        });
        for (int cut = 0; cut < bases.length(); cut = cuts.higher(cut)) {
            cuts.add(Math.min(cuts.higher(cut), cut + layoutSettings.maxSegmentLength()));
        }
        return cuts;
    }

    void addContig(String name, String bases, Collection<NaiveEdit> given) {
        TreeSet<Integer> cuts = backbone(bases);
        Set<NaiveEdit> edits = new TreeSet<>(NaiveEdit.ORDER);
        for (NaiveEdit edit : given) {
            int left = cuts.floor(edit.start());
            int right = cuts.ceiling(edit.end());
            String widened =
                    bases.substring(left, edit.start()) + edit.spell(bases) + bases.substring(edit.end(), right);
            edits.add(layoutSettings.expanded() ? new NaiveEdit(left, right, widened) : edit);
        }
        edits.forEach(edit -> cuts.addAll(List.of(edit.start(), edit.end())));
        List.of(starts, ends, insertions, reference).forEach(Map::clear);
        cuts.forEach(cut -> addSegments(name, bases, cut, cuts.higher(cut), edits));
        edits.stream().filter(edit -> edit.sequence() == null).forEach(edit -> {
            at(starts, edit.start()).add(reference.lowerEntry(edit.end()).getValue() + "\t-");
            at(ends, edit.end()).add(reference.get(edit.start()) + "\t-");
        });
        addLinks(cuts, edits);
        lines.add("P\t" + name + "\t"
                + reference.values().stream().map(id -> id + "+").collect(Collectors.joining(",")) + "\t*");
    }

    private void addSegments(String name, String bases, int cut, Integer next, Set<NaiveEdit> edits) {
        List<NaiveEdit> here = edits.stream()
                .filter(edit -> edit.start() == cut && edit.hasSequence())
                .toList();
        int k = 0;
        for (; k < here.size() && here.get(k).end() == cut; k++) {
            at(insertions, cut).add(chain(here.get(k).sequence(), name + "_" + (cut + 1) + "_" + (k + 1)));
        }
        if (next != null) {
            String side = segment(bases.substring(cut, next), name, cut, 0);
            reference.put(cut, lastId);
            at(starts, cut).add(side);
            at(ends, next).add(side);
        }
        for (; k < here.size(); k++) {
            String[] chain = chain(here.get(k).sequence(), name + "_" + (cut + 1) + "_" + (k + 1));
            at(starts, cut).add(chain[0]);
            at(ends, here.get(k).end()).add(chain[1]);
        }
    }

    private void addLinks(TreeSet<Integer> cuts, Set<NaiveEdit> edits) {
        Map<Integer, Set<String>> leaves = new HashMap<>();
        for (int cut : cuts) {
            Set<String> sources = new HashSet<>(at(ends, cut));
            edits.stream()
                    .filter(edit -> edit.end() == cut && "".equals(edit.sequence()))
                    .forEach(edit -> sources.addAll(leaves.get(edit.start())));
            at(insertions, cut).forEach(chain -> sources.forEach(source -> link(source, chain[0], 1)));
            at(insertions, cut).forEach(chain -> sources.add(chain[1]));
            leaves.put(cut, sources);
            String before = cut == 0 ? "" : reference.lowerEntry(cut).getValue() + "\t+";
            for (String target : at(starts, cut)) {
                sources.forEach(source -> link(
                        source, target, source.equals(before) && target.equals(reference.get(cut) + "\t+") ? 0 : 1));
            }
        }
    }

    private static <T> List<T> at(Map<Integer, List<T>> byPosition, int position) {
        return byPosition.computeIfAbsent(position, key -> new ArrayList<>());
    }

    /** Returns the first side and the last. */
    private String[] chain(String bases, String name) {
        TreeSet<Integer> cuts = backbone(bases);
        List<String> sides = new ArrayList<>();
        for (int cut : cuts.headSet(bases.length())) {
            sides.add(segment(bases.substring(cut, cuts.higher(cut)), name, cut, 1));
        }
        for (int i = 1; i < sides.size(); i++) {
            link(sides.get(i - 1), sides.get(i), 1);
        }
        return new String[] {sides.get(0), sides.get(sides.size() - 1)};
    }

    private String segment(String bases, String name, int offset, int rank) {
        lines.add("S\t" + ++lastId + "\t" + bases
                + (rgfa ? "\tSN:Z:" + name + "\tSO:i:" + offset + "\tSR:i:" + rank : ""));
        return lastId + "\t+";
    }

    private void link(String source, String target, int rank) {
        lines.add("L\t" + source + "\t" + target + "\t0M" + (rgfa ? "\tSR:i:" + rank : ""));
    }
}
