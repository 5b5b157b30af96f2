package lcpan.graph.internal.format.visit;

import java.util.stream.LongStream;
import lcpan.core.internal.concurrent.Interrupts;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.GraphVisitor;
import lcpan.graph.internal.format.output.GraphWriter;
import lcpan.graph.internal.format.output.PathLabel;
import lcpan.graph.internal.format.output.SegmentSink;
import lcpan.graph.internal.format.output.SegmentTraversal;
import lcpan.graph.internal.pipeline.haplotype.StepRanges;
import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.LongList;
import lcpan.graph.internal.primitive.ShortDna;

/** Writes nothing, and calls a visitor for each segment, link and path. */
public final class VisitingWriter implements GraphWriter {
    private final GraphVisitor visitor;
    private long firstId;
    private long segments;
    private long links;

    public VisitingWriter(GraphVisitor visitor) {
        this.visitor = visitor;
    }

    @Override
    public void writeGraph(Layout layout) {
        firstId = segments + 1;
        segments += layout.segmentCount();
        if (layout.segmentCount() > 0) {
            new SegmentTraversal(
                            layout,
                            0,
                            layout.segmentCount(),
                            new Sink(layout.region().bases()))
                    .run();
        }
    }

    @Override
    public void writePath(PathLabel label, Walk walk) {
        Interrupts.check();
        LongStream.Builder steps = LongStream.builder();
        new StepRanges(walk).forEachSide(side -> steps.add(step(side)));
        visitor.path(label.name(), steps.build().toArray());
    }

    private long step(long side) {
        long id = firstId + (side >>> 1);
        return (side & 1) == 0 ? id : -id;
    }

    @Override
    public long segments() {
        return segments;
    }

    @Override
    public long links() {
        return links;
    }

    private final class Sink implements SegmentSink {
        private final PackedDna reference;
        private DnaRange chain;

        Sink(PackedDna reference) {
            this.reference = reference;
            this.chain = DnaRange.of(reference);
        }

        @Override
        public boolean isFull() {
            Interrupts.check();
            return false;
        }

        @Override
        public void referenceSegment(long segment, int from, int to) {
            visitor.segment(firstId + segment, reference.spell(from, to), true);
        }

        @Override
        public void shortSegment(long segment, long sequence, int cut, int k) {
            visitor.segment(firstId + segment, ShortDna.unpack(sequence).toString(), false);
        }

        @Override
        public void beginChain(DnaRange sequence) {
            chain = sequence;
        }

        @Override
        public void chainSegment(long segment, int from, int to, int cut, int k) {
            visitor.segment(firstId + segment, chain.dna().spell(chain.from() + from, chain.from() + to), false);
        }

        @Override
        public void links(LongList sources, int count, long target, long referenceSource) {
            for (int i = 0; i < count; i++) {
                visitor.link(step(sources.get(i)), step(target));
            }
            links += count;
        }

        @Override
        public void forwardLink(long source, long target, boolean ofReference) {
            visitor.link(firstId + source, firstId + target);
            links++;
        }
    }
}
