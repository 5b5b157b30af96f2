package lcpan.graph.internal.tools.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gfa.read.GfaLine;
import org.jspecify.annotations.Nullable;

/** The H lines of the merged graph, which are those of the first graph that has any. */
final class Headers {
    /** An H line as it is written, its tags other than RS, and the reference samples in its RS tag. */
    record Header(String text, Set<String> otherTags, Set<String> referenceSamples) {
        static Header of(GfaLine line) {
            String text = Bytes.string(line.text(), line.from(), line.to());
            Set<String> otherTags = Stream.of(text.split("\t", -1))
                    .filter(tag -> !tag.startsWith("RS:Z:"))
                    .collect(Collectors.toSet());
            return new Header(text, otherTags, Set.copyOf(line.referenceSamples()));
        }

        /** vg lists reference samples in no fixed order, and leaves out those that have no path on a contig. */
        boolean canStandFor(Header other) {
            return otherTags.equals(other.otherTags)
                    && referenceSamples.containsAll(other.referenceSamples)
                    && referenceSamples.isEmpty() == other.referenceSamples.isEmpty();
        }
    }

    private final List<Header> written = new ArrayList<>();
    private @Nullable Input firstGraph;

    /** Returns whether the header is new, and so must be written. */
    boolean add(Input graph, Header header) {
        if (firstGraph == null) {
            firstGraph = graph;
        }
        if (written.stream().anyMatch(known -> known.canStandFor(header))) {
            return false;
        }
        if (!firstGraph.equals(graph)) {
            throw graph.error("its header is " + MessageText.quoted(header.text()) + ", but " + firstGraph.name()
                    + " has "
                    + MessageText.some(written.stream().map(Header::text).toList())
                    + ". Build the graphs with the same options.");
        }
        return written.add(header);
    }
}
