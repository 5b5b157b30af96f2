package lcpan.graph.internal.format.gfa.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a P or W line is called.
 *
 * @param name a P line's name, or a W line's SAMPLE#HAPLOTYPE#SEQUENCE
 * @param start where the path starts on that sequence
 * @param end where it ends, or {@link #OPEN} if the line does not say
 */
public record PathName(String name, long start, long end) {
    public static final long OPEN = Long.MAX_VALUE;

    private static final Pattern RANGE = Pattern.compile("(.+):([1-9][0-9]{0,17})-([1-9][0-9]{0,17})");
    private static final Pattern PAN_SN = Pattern.compile("([^#]+)#(?:[0-9]+#)?(.+)");

    /** Reads a final {@code :START-END}, 1-based and inclusive, as the range, unless there is a range already. */
    public PathName withRangeFromName() {
        Matcher range = RANGE.matcher(name);
        if (end != OPEN || !range.matches()) {
            return this;
        }
        long first = Long.parseLong(range.group(2));
        long last = Long.parseLong(range.group(3));
        return first <= last ? new PathName(range.group(1), first - 1, last) : this;
    }

    /** The sample of SAMPLE#HAPLOTYPE#SEQUENCE or SAMPLE#SEQUENCE. Empty for another name. */
    public String sample() {
        Matcher parts = PAN_SN.matcher(name);
        return parts.matches() ? parts.group(1) : "";
    }

    public PathName withoutSample() {
        Matcher parts = PAN_SN.matcher(name);
        return parts.matches() ? new PathName(parts.group(2), start, end) : this;
    }
}
