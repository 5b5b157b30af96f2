package lcpan.graph.internal.variants.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import lcpan.graph.internal.format.bgzf.UnusableIndexException;
import lcpan.graph.internal.variants.index.BinningIndex.Chunk;
import lcpan.graph.internal.variants.index.BinningIndex.Contig;
import lcpan.graph.internal.variants.index.RecordProbe.Found;
import lcpan.graph.internal.variants.records.Route;

/**
 * Works out which ranges of a file hold the records of some routes, and tests the index against the file as it goes.
 *
 * <p>An index may be of another file, so it is believed as little as possible. For each route it suggests one record
 * that lies before the route's range and one that lies after it. Both are looked at, and everything between them is
 * read. In a sorted file that cannot miss a record that starts in the range. Only long records that reach into it
 * from further back are found on the word of the index alone.
 */
final class ExcerptPlan {
    /** A route also takes records that only touch its range. */
    private static final int MARGIN = 2;

    /** Each test inflates a block, so in a file of many scaffolds only about this many unwanted ones are tested. */
    private static final int CONTIGS_SAMPLED = 64;

    /** The virtual offset at which each range starts, and that at which it ends. Ranges may overlap. */
    final NavigableMap<Long, Long> ranges = new TreeMap<>();

    /** The names of the contigs that have records, in the order of the file. */
    final List<String> names = new ArrayList<>();

    private final BinningIndex index;
    private final RecordProbe probe;
    private final List<Contig> contigs;

    ExcerptPlan(BinningIndex index, RecordProbe probe, Function<String, List<Route>> routing) throws IOException {
        this.index = index;
        this.probe = probe;
        this.contigs = index.contigs();
        for (Contig contig : contigs) {
            names.add(probe.nameOf(index, contig.number()));
        }
        add(0, probe.firstOffset());
        int sampleEvery = contigs.size() / CONTIGS_SAMPLED + 1;
        for (int i = 0; i < contigs.size(); i++) {
            List<Route> routes = routing.apply(names.get(i));
            if (!routes.isEmpty() || i % sampleEvery == 0) {
                startOfContig(i);
            }
            for (Route route : routes) {
                addRoute(i, route);
            }
        }
        startOfContig(contigs.size());
    }

    /**
     * Tests that contig {@code i}, or after the last one the end of the file, follows straight on the contig before,
     * and returns where. Comment lines between the two are read: they may be a second header, with other samples.
     */
    private long startOfContig(int i) throws IOException {
        long previousEnd = i == 0 ? probe.firstOffset() : contigs.get(i - 1).end();
        long start = probe.at(previousEnd).offset();
        if (i < contigs.size()) {
            UnusableIndexException.requireFit(startOfChunk(i, contigs.get(i).first()) == start);
        } else {
            UnusableIndexException.requireFit(probe.at(start).contig() == null);
        }
        add(probe.normalised(previousEnd), start);
        return start;
    }

    /** Tests that a chunk starts with a record of its contig and its bin, and returns that record's offset. */
    private long startOfChunk(int i, Chunk chunk) throws IOException {
        Found first = probe.at(chunk.start());
        UnusableIndexException.requireFit(names.get(i).equals(first.contig())
                && first.start() >= chunk.binFrom()
                && first.start() < chunk.binTo());
        return first.offset();
    }

    private void addRoute(int i, Route route) throws IOException {
        long reached = Math.max(0, (long) route.from() - MARGIN);
        List<Chunk> chunks = new ArrayList<>();
        long firstReaching = index.readBins(contigs.get(i), reached, chunks);
        long start = recordBefore(i, chunks, reached);
        // A route without an end also takes positions past 2^31, which a .csi can hold.
        long end = recordFrom(i, chunks, route.to() == Integer.MAX_VALUE ? Long.MAX_VALUE : (long) route.to() + MARGIN);
        UnusableIndexException.requireFit(start <= end);
        add(start, end);
        for (Chunk chunk : chunks) {
            if (chunk.start() < start && chunk.end() > firstReaching && chunk.binTo() > reached) {
                add(
                        startOfChunk(i, chunk),
                        Math.min(start, probe.at(chunk.end()).offset()));
            }
        }
    }

    /** The offset of a record that lies shortly before a position of contig {@code i}, or of the file's first. */
    private long recordBefore(int i, List<Chunk> chunks, long position) throws IOException {
        Chunk nearest = null;
        for (Chunk chunk : chunks) {
            if (chunk.binTo() <= position && (nearest == null || chunk.start() > nearest.start())) {
                nearest = chunk;
            }
        }
        if (nearest != null) {
            return startOfChunk(i, nearest);
        }
        return i == 0
                ? probe.firstOffset()
                : startOfChunk(i - 1, contigs.get(i - 1).last());
    }

    /** The offset of a record that lies at or shortly after a position of contig {@code i}, or of the file's end. */
    private long recordFrom(int i, List<Chunk> chunks, long position) throws IOException {
        Chunk nearest = null;
        for (Chunk chunk : chunks) {
            if (chunk.binFrom() >= position && (nearest == null || chunk.start() < nearest.start())) {
                nearest = chunk;
            }
        }
        return nearest != null ? startOfChunk(i, nearest) : startOfContig(i + 1);
    }

    private void add(long start, long end) {
        if (start < end) {
            ranges.put(start, Math.max(end, ranges.getOrDefault(start, end)));
        }
    }
}
