package lcpan.graph.internal.pipeline.driver;

import java.util.Collection;
import java.util.Comparator;

/** An edit on strings. A null sequence inverts the range. */
record NaiveEdit(int start, int end, String sequence) {
    static final Comparator<NaiveEdit> ORDER = Comparator.comparingInt(NaiveEdit::start)
            .thenComparingInt(NaiveEdit::end)
            .thenComparing(NaiveEdit::sequence, Comparator.nullsFirst(Comparator.naturalOrder()));

    /** The edit of a spelled allele, or null. */
    static NaiveEdit spelled(int pos, String fullRef, String fullAlt) {
        int start = pos - 1;
        String ref = fullRef;
        String alt = fullAlt;
        if (ref.charAt(0) == alt.charAt(0)) {
            start++;
            ref = ref.substring(1);
            alt = alt.substring(1);
        }
        while (!ref.isEmpty() && alt.endsWith(ref.substring(ref.length() - 1))) {
            ref = ref.substring(0, ref.length() - 1);
            alt = alt.substring(0, alt.length() - 1);
        }
        while (!ref.isEmpty() && alt.startsWith(ref.substring(0, 1))) {
            start++;
            ref = ref.substring(1);
            alt = alt.substring(1);
        }
        return ref.isEmpty() && alt.isEmpty() ? null : new NaiveEdit(start, start + ref.length(), alt);
    }

    static String reverseComplement(String bases) {
        StringBuilder other = new StringBuilder();
        bases.chars().forEach(base -> other.append("TGCAN".charAt("ACGTN".indexOf(base))));
        return other.reverse().toString();
    }

    /** The reference with edits that do not overlap. */
    static String apply(String reference, Collection<NaiveEdit> edits) {
        StringBuilder bases = new StringBuilder(reference);
        edits.stream()
                .sorted(ORDER.reversed())
                .forEach(edit -> bases.replace(edit.start, edit.end, edit.spell(reference)));
        return bases.toString();
    }

    String spell(String reference) {
        return sequence == null ? reverseComplement(reference.substring(start, end)) : sequence;
    }

    boolean hasSequence() {
        return sequence != null && !sequence.isEmpty();
    }

    boolean overlaps(NaiveEdit other) {
        return (start < other.end && other.start < end) || (start == other.end && end == other.start);
    }
}
