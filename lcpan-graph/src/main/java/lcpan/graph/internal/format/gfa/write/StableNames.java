package lcpan.graph.internal.format.gfa.write;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcpan.core.LcpException;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.primitive.NumberReader;
import lcpan.graph.internal.variants.spill.SpillStore;
import lcpan.graph.internal.variants.spill.Stored;

/**
 * Sees to it that no allele of an rGFA has the stable name of a contig, as the allele {@code s_3_1} of the contig
 * {@code s} would. Either may be written long before the other is read. So the positions of all named alleles are kept,
 * at about a byte each.
 */
final class StableNames implements AutoCloseable {
    private static final Pattern ALLELE_NAME = Pattern.compile("(.+)_([1-9]\\d{0,9})_([1-9]\\d{0,9})");

    /** The P of each allele's name, less that of the one before, in the byte code. */
    private record Positions(Stored stored, int bytes) {}

    /** A contig whose name is that of the k-th allele at a position of another. */
    private record Lookalike(String name, long position, long k) {}

    private final SpillStore store;
    private final Map<String, List<Positions>> positionsByContig = new HashMap<>();
    private final Map<String, List<Lookalike>> lookalikesByContig = new HashMap<>();

    StableNames(SpillStore store) {
        this.store = store;
    }

    void add(Layout layout) {
        String contig = layout.region().contig();
        if (layout.edits().size() > 0) {
            positionsByContig
                    .computeIfAbsent(contig, name -> new ArrayList<>(1))
                    .add(positionsOf(layout));
            check(contig, lookalikesByContig.getOrDefault(contig, List.of()));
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
        return new Positions(store.put(ByteBuffer.wrap(steps.toArray())), steps.size());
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
