package lcpan.graph.internal.format.gfa.read;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** The ranges of the W lines met so far. GFA does not allow those of one haplotype and sequence to overlap. */
public final class WalkRanges {
    /** For each SAMPLE#HAPLOTYPE#SEQUENCE, the ends of its ranges by their starts. */
    private final Map<String, TreeMap<Long, Long>> ranges = new HashMap<>();

    /** Adds a range, unless it overlaps an earlier one. That one is then returned. */
    public Optional<PathName> add(PathName walk) {
        if (walk.end() <= walk.start()) {
            return Optional.empty();
        }
        TreeMap<Long, Long> known = ranges.computeIfAbsent(walk.name(), name -> new TreeMap<>());
        Map.Entry<Long, Long> before = known.lowerEntry(walk.end());
        if (before != null && before.getValue() > walk.start()) {
            return Optional.of(PathName.range(walk.name(), before.getKey(), before.getValue()));
        }
        known.put(walk.start(), walk.end());
        return Optional.empty();
    }

    /** Adds a range of the same length right after all those of its name, of which there must be one. */
    public PathName addAtEnd(PathName walk) {
        TreeMap<Long, Long> known = Objects.requireNonNull(ranges.get(walk.name()));
        long start = known.lastEntry().getValue();
        long end = start + walk.end() - walk.start();
        known.put(start, end);
        return PathName.range(walk.name(), start, end);
    }
}
