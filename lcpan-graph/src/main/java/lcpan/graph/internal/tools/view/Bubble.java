package lcpan.graph.internal.tools.view;

/**
 * An edit, as it is drawn.
 *
 * @param start its start in the contig, perhaps before the locus
 * @param end its end, perhaps after the locus
 * @param label its sequence, abridged if long, or what it does
 */
record Bubble(int start, int end, Kind kind, String label) {
    /** The colours can be told apart with the common kinds of colour blindness. */
    enum Kind {
        SNP("SNP", "#d55e00", true),
        SUBSTITUTION("substitution", "#b0508f", true),
        INSERTION("insertion", "#008a63", true),
        DELETION("deletion", "#0072b2", false),
        INVERSION("inversion", "#8a6d00", false);

        final String title;
        final String colour;

        /** Edits with a sequence are drawn above the reference, and the others below. */
        final boolean hasSequence;

        Kind(String title, String colour, boolean hasSequence) {
            this.title = title;
            this.colour = colour;
            this.hasSequence = hasSequence;
        }
    }
}
