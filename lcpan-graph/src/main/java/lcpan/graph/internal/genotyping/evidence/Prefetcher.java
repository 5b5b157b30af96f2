package lcpan.graph.internal.genotyping.evidence;

import java.util.Objects;
import lcpan.graph.internal.format.gaf.GafLine;
import lcpan.graph.internal.genotyping.index.GraphIndex;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.genotyping.index.Sites;
import org.jspecify.annotations.Nullable;

/**
 * Brings what the next few alignments will look up into the processor's cache. Reads come in random order, so each
 * waits for memory three times in a row. Here the waits of many reads overlap. This changes the time and nothing else.
 */
final class Prefetcher {
    static final int LINES = 32;

    private final GraphIndex graph;
    private final Evidence evidence;
    private final @Nullable RegionIndex[] regions = new RegionIndex[LINES];

    /** For each line: its first segment, then that segment's position, and then an edit near it. */
    private final int[] places = new int[LINES];

    /** What was read. It is kept only so that the compiler cannot leave the reading out. */
    int sum;

    Prefetcher(GraphIndex graph, Evidence evidence) {
        this.graph = graph;
        this.evidence = evidence;
    }

    void fetch(GafLine[] lines, int count) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            long id = lines[i].kind() == GafLine.Kind.PRIMARY ? Steps.firstId(lines[i]) : 0;
            if (id >= 1 && id <= graph.segmentCount()) {
                RegionIndex region = graph.regionWith(id);
                regions[found] = region;
                places[found++] = (int) (id - region.firstId());
            }
        }
        for (int i = 0; i < found; i++) {
            places[i] = region(i).segments().position(places[i]);
        }
        for (int i = 0; i < found; i++) {
            places[i] = region(i).sites().editNear(places[i]);
        }
        for (int i = 0; i < found; i++) {
            Sites sites = region(i).sites();
            int edit = places[i];
            if (edit < sites.edits().size()) {
                sum += sites.edits().start(edit)
                        + sites.edits().end(edit)
                        + (int) sites.edits().shortSequence(edit);
                sum += (sites.isPlain(edit) ? 1 : 0) + evidence.readsFor(region(i), edit);
            }
        }
    }

    private RegionIndex region(int index) {
        return Objects.requireNonNull(regions[index]);
    }
}
