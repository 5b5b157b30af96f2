package lcpan.graph.internal.pipeline.region;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A contig or a range of one, as a user names it.
 *
 * @param contig the name as written
 * @param start the range's first base, from 0
 * @param end the range's end
 * @param isRange false for a whole contig
 */
public record RegionRequest(String contig, long start, long end, boolean isRange) {
    private static final Pattern RANGE = Pattern.compile("(.+):(\\d[\\d,]{0,17})-(\\d[\\d,]{0,17})");

    /** What {@code text} may mean, in order of preference: a contig's own name may look like a range. */
    static List<RegionRequest> readings(String text) {
        RegionRequest whole = new RegionRequest(text, 0, Long.MAX_VALUE, false);
        Matcher range = RANGE.matcher(text);
        return range.matches()
                ? List.of(
                        whole,
                        new RegionRequest(range.group(1), number(range.group(2)) - 1, number(range.group(3)), true))
                : List.of(whole);
    }

    /** The first reading of {@code text} that names one of the contigs, under that contig's own name. */
    static Optional<RegionRequest> find(String text, Set<String> contigs) {
        for (RegionRequest reading : readings(text)) {
            Optional<String> contig = ContigAliases.find(reading.contig, contigs);
            if (contig.isPresent()) {
                return Optional.of(new RegionRequest(contig.get(), reading.start, reading.end, reading.isRange));
            }
        }
        return Optional.empty();
    }

    private static long number(String digits) {
        return Long.parseLong(digits.replace(",", ""));
    }

    /** The range with {@code margin} more bases on each side. */
    RegionRequest widened(int margin) {
        return isRange ? new RegionRequest(contig, Math.max(0, start - margin), end + margin, true) : this;
    }

    @Override
    public String toString() {
        return isRange ? contig + ":" + (start + 1) + "-" + end : contig;
    }
}
