package lcpan.graph;

/**
 * Receives a graph without any text, on the thread that called {@link GraphBuilder#visit}. The order is that of the
 * GFA: ids ascend from 1, and a segment comes before each link and path that names it.
 *
 * <p>A <em>step</em> is a segment's id, which is negated where the segment is read as its reverse complement.
 */
public interface GraphVisitor {
    /**
     * Takes a segment.
     *
     * @param id its id
     * @param bases its bases, in upper case
     * @param isReference whether it is a part of the reference, and not of an allele
     */
    default void segment(long id, String bases, boolean isReference) {}

    /**
     * Takes a link.
     *
     * @param from the step that it leaves
     * @param to the step that it enters
     */
    default void link(long from, long to) {}

    /**
     * Takes a path.
     *
     * @param name its name on a P line, such as {@code chr20} or {@code HG002#1#chr20}
     * @param steps its steps, in an array that the visitor may keep
     */
    default void path(String name, long[] steps) {}
}
