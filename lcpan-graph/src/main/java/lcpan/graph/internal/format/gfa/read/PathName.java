package lcpan.graph.internal.format.gfa.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a P or W line is called, and which range of its sequence it claims to be.
 *
 * @param name a P line's name, or a W line's SAMPLE#HAPLOTYPE#SEQUENCE. A W line with no sample gives only SEQUENCE.
 * @param start where the path starts on that sequence, from 0
 * @param end where it ends, or {@link #OPEN} if the line does not say
 * @param form how the line states the range
 */
public record PathName(String name, long start, long end, Form form) {
    public static final long OPEN = Long.MAX_VALUE;

    /** The ways to state a range. */
    public enum Form {
        /** No range is stated, so the path is the whole sequence. */
        WHOLE,
        /** Both ends are known, as from a W line or vg's {@code c[10-20]}. */
        EXACT,
        /** Only the start is known, as from vg's {@code c[10]}. */
        START_ONLY,
        /**
         * lcpan writes the bases [10, 20) as {@code c:11-20}, and odgi as {@code c:10-20}. The range is read lcpan's
         * way until {@link PathName#withLength} shows otherwise.
         */
        COLON
    }

    private static final Pattern COLON_RANGE = Pattern.compile("(.+):([0-9]{1,18})-([0-9]{1,18})");
    private static final Pattern BRACKET_RANGE = Pattern.compile("(.+)\\[([0-9]{1,18})(?:-([0-9]{1,18}))?]");
    private static final Pattern PHASE_BLOCK = Pattern.compile("(.+)#([0-9]{1,18})");
    private static final Pattern PAN_SN = Pattern.compile("([^#]+)#(?:([0-9]{1,9})#)?(.+)");

    public static PathName whole(String name) {
        return new PathName(name, 0, OPEN, Form.WHOLE);
    }

    /** A range from 0, whose end may be {@link #OPEN}. */
    public static PathName range(String name, long start, long end) {
        return new PathName(name, start, end, end == OPEN ? Form.START_ONLY : Form.EXACT);
    }

    /** Takes a range off the end of the name, if it has one and the line itself gives no start past 0. */
    public PathName withRangeFromName() {
        if (start > 0) {
            return this;
        }
        Matcher colon = COLON_RANGE.matcher(name);
        if (colon.matches()) {
            long first = Long.parseLong(colon.group(2));
            long last = Long.parseLong(colon.group(3));
            if (first > last || last == 0) {
                return this;
            }
            return first == 0
                    ? range(colon.group(1), 0, last)
                    : new PathName(colon.group(1), first - 1, last, Form.COLON);
        }
        Matcher bracket = BRACKET_RANGE.matcher(name);
        if (!bracket.matches()) {
            return this;
        }
        long bracketEnd = bracket.group(3) == null ? OPEN : Long.parseLong(bracket.group(3));
        return range(bracket.group(1), Long.parseLong(bracket.group(2)), bracketEnd);
    }

    /** Takes off the number that vg puts after a haplotype's name, as in {@code HG002#1#chr20#0}. It is the start. */
    public PathName withoutPhaseBlock() {
        Matcher block = PHASE_BLOCK.matcher(name);
        if (!block.matches()) {
            return this;
        }
        long blockStart = Long.parseLong(block.group(2));
        return form == Form.WHOLE && blockStart > 0
                ? range(block.group(1), blockStart, OPEN)
                : new PathName(block.group(1), start, end, form);
    }

    /** Settles what the name left open, given how many bases the path spells. */
    public PathName withLength(long bases) {
        return switch (form) {
            case WHOLE, EXACT -> this;
            case START_ONLY -> range(name, start, start + bases);
            case COLON -> range(name, bases == end - start - 1 ? latestStart() : start, end);
        };
    }

    /** A start that lies in the range, however its name turns out to be meant. */
    public long latestStart() {
        return form == Form.COLON && end - start > 1 ? start + 1 : start;
    }

    /** The sample of SAMPLE#HAPLOTYPE#SEQUENCE or SAMPLE#SEQUENCE. It is empty for any other name. */
    public String sample() {
        Matcher fields = PAN_SN.matcher(name);
        return fields.matches() ? fields.group(1) : "";
    }

    /** The haplotype of SAMPLE#HAPLOTYPE#SEQUENCE. It is 0 for any other name. */
    public int haplotype() {
        Matcher fields = PAN_SN.matcher(name);
        return fields.matches() && fields.group(2) != null ? Integer.parseInt(fields.group(2)) : 0;
    }

    public PathName withoutSample() {
        Matcher fields = PAN_SN.matcher(name);
        return fields.matches() ? new PathName(fields.group(3), start, end, form) : this;
    }

    /** Whether this is one of the paths in which vg keeps each allele of a VCF. They belong to no contig. */
    public boolean isAllelePath() {
        return name.startsWith("_alt_");
    }
}
