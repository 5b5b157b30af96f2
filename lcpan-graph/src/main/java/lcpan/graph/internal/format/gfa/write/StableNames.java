package lcpan.graph.internal.format.gfa.write;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcpan.core.LcpException;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.primitive.NumberReader;
import lcpan.graph.internal.variants.spill.SpillStore;
import lcpan.graph.internal.variants.spill.Stored;

/**
 * Refuses an rGFA in which an allele and a contig have the same stable name. An allele is named CONTIG_POSITION_K, so
 * the first allele at position 3 of {@code s} would clash with a contig called {@code s_3_1}. Either may be written
 * long before the other is read. So the positions of all named alleles are kept, at about a byte each.
 */
final class StableNames implements AutoCloseable {
    private static final int EDITS_WORTH_A_TASK = 1 << 10;
    private static final Pattern ALLELE_NAME = Pattern.compile("(.+)_([1-9]\\d{0,9})_([1-9]\\d{0,9})");

    /** The positions in the names of a region's alleles, as variable-length differences from one to the next. */
    private record Positions(String contig, Stored stored, int bytes) {}

    /** A contig whose name is that of the k-th allele at a position of another. */
    private record Lookalike(String name, long position, long k) {}

    private final SpillStore store;
    private final TaskQueue<Positions> listings;
    private final Map<String, List<Positions>> positionsByContig = new HashMap<>();
    private final Map<String, List<Lookalike>> lookalikesByContig = new HashMap<>();

    StableNames(SpillStore store, Workers workers) {
        this.listings = new TaskQueue<>(workers);
        this.store = store;
    }

    /** Takes a region. A large one is listed by another thread, so a clash may show only in a later call. */
    void add(Layout layout) {
        String contig = layout.region().contig();
        if (layout.edits().size() >= EDITS_WORTH_A_TASK) {
            listings.add(layout.edits().size(), () -> positionsOf(layout), this::keep);
        } else if (layout.edits().size() > 0) {
            keep(positionsOf(layout));
        }
        Matcher name = ALLELE_NAME.matcher(contig);
        if (name.matches()) {
            Lookalike lookalike = new Lookalike(contig, Long.parseLong(name.group(2)), Long.parseLong(name.group(3)));
            lookalikesByContig
                    .computeIfAbsent(name.group(1), other -> new ArrayList<>(1))
                    .add(lookalike);
            check(name.group(1), List.of(lookalike));
        }
    }

    /** Completes the checks of all that was added. */
    void finish() {
        listings.drain(this::keep);
    }

    private void keep(Positions positions) {
        String contig = positions.contig();
        positionsByContig.computeIfAbsent(contig, name -> new ArrayList<>(1)).add(positions);
        check(contig, lookalikesByContig.getOrDefault(contig, List.of()));
    }

    private Positions positionsOf(Layout layout) {
        Edits edits = layout.edits();
        ByteList steps = new ByteList();
        steps.reserve(edits.size() + edits.size() / 8);
        long last = -1L - layout.region().offset();
        for (int edit = 0; edit < edits.size(); edit++) {
            if (edits.hasSequence(edit)) {
                steps.appendVarInt(edits.start(edit) - last);
                last = edits.start(edit);
            }
        }
        return new Positions(layout.region().contig(), store.put(ByteBuffer.wrap(steps.toArray())), steps.size());
    }

    private void check(String contig, List<Lookalike> lookalikes) {
        for (Lookalike lookalike : lookalikes) {
            for (Positions positions : positionsByContig.getOrDefault(contig, List.of())) {
                if (allelesAt(positions, lookalike.position()) >= lookalike.k()) {
                    throw new LcpException("in rGFA, an allele at " + MessageText.escaped(contig) + ":"
                            + lookalike.position() + " would have the name of the contig "
                            + MessageText.quoted(lookalike.name()) + ". Rename that contig, or write plain GFA.");
                }
            }
        }
    }

    private static long allelesAt(Positions positions, long wanted) {
        NumberReader steps = new NumberReader(
                List.of(positions.stored().readArray(positions.bytes())).iterator());
        long alleles = 0;
        for (long position = 0; position <= wanted && steps.hasNext(); ) {
            position += steps.nextVarInt();
            alleles += position == wanted ? 1 : 0;
        }
        return alleles;
    }

    @Override
    public void close() {
        store.close();
    }
}
