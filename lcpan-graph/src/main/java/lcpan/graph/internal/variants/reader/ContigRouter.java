package lcpan.graph.internal.variants.reader;

import java.util.ArrayList;
import java.util.List;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.alleles.RecordReach;
import lcpan.graph.internal.variants.genotypes.GenotypeWriter;
import lcpan.graph.internal.variants.genotypes.SampleColumns;
import lcpan.graph.internal.variants.records.RecordRole;
import lcpan.graph.internal.variants.records.RecordWriter;
import lcpan.graph.internal.variants.records.Route;
import org.jspecify.annotations.Nullable;

/** Sends the records that one block has for one contig to the routes that take them. */
final class ContigRouter {
    private final VcfFile file;
    private final String contig;
    private final List<Route> routes;

    /** By route. Of many ranges, a block has records for few, so each writer is made on first use. */
    private final @Nullable RecordWriter[] writers;

    /** The only writer, if the whole contig is built. */
    private final @Nullable RecordWriter whole;

    ContigRouter(VcfFile file, String contig) {
        this.file = file;
        this.contig = contig;
        routes = file.routing().apply(contig);
        writers = new RecordWriter[routes.size()];
        whole = routes.size() == 1 && routes.get(0).takesAll() ? writer(0) : null;
    }

    void add(int pos, RecordParser parser, RecordReach reach) {
        if (whole != null) {
            parser.parse(pos, RecordRole.HOME, whole);
        } else if (!routes.isEmpty() && pos - 1 <= routes.get(routes.size() - 1).to()) {
            addToRanges(pos, parser, reach);
        }
    }

    /** A record goes to each range that it overlaps or touches. The first that it overlaps is its home. */
    private void addToRanges(int pos, RecordParser parser, RecordReach reach) {
        reach.read(pos);
        int home = homeOf(pos, reach);
        int margin = reach.hasJunction() ? Route.BREAKEND_MARGIN : 0;
        for (int i = firstEndingAfter(reach.start() - 1 - margin);
                i < routes.size() && routes.get(i).start() <= reach.end() + margin;
                i++) {
            if (isIndexedFor(routes.get(i), pos, reach)) {
                parser.parse(
                        pos,
                        home < 0 ? RecordRole.NEIGHBOUR : i == home ? RecordRole.HOME : RecordRole.GUEST,
                        writer(i));
            }
        }
    }

    /** The first route that the record overlaps and that an index would find it for, or -1. */
    private int homeOf(int pos, RecordReach reach) {
        for (int i = firstEndingAfter(reach.start());
                i < routes.size() && routes.get(i).start() < reach.end();
                i++) {
            if (isIndexedFor(routes.get(i), pos, reach)) {
                return i;
            }
        }
        return -1;
    }

    /** Whether an index would find the record for this route. If not, it is left out without an index too. */
    private static boolean isIndexedFor(Route route, int pos, RecordReach reach) {
        return pos - 1 <= route.to() && (pos - 1 >= route.from() || reach.indexedEnd(pos) > route.start());
    }

    private int firstEndingAfter(long position) {
        int low = 0;
        for (int high = routes.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (routes.get(middle).end() <= position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private RecordWriter writer(int route) {
        RecordWriter writer = writers[route];
        if (writer == null) {
            SampleColumns samples = file.samples();
            GenotypeWriter genotypes = samples == null
                    ? null
                    : new GenotypeWriter(samples, file.settings().get(Settings.ACCEPT_UNPHASED));
            writer = new RecordWriter(contig, routes.get(route), file.settings().get(Settings.KEEP_TEXT), genotypes);
            writers[route] = writer;
        }
        return writer;
    }

    /** The writers that were used. */
    List<RecordWriter> writers() {
        List<RecordWriter> used = new ArrayList<>();
        for (RecordWriter writer : writers) {
            if (writer != null) {
                used.add(writer);
            }
        }
        return used;
    }
}
