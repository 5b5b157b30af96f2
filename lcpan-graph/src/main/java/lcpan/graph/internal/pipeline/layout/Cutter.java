package lcpan.graph.internal.pipeline.layout;

import java.util.List;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.CoreBlock;
import lcpan.dct.internal.parse.CoreSink;
import lcpan.dct.internal.parse.Detail;
import lcpan.dct.internal.parse.Piece;
import lcpan.graph.internal.primitive.Bits;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.primitive.LongList;

/**
 * Finds backbone cuts, in ascending order: both ends of each run, the start of its first core and the end of every
 * core, and then every so many bases in a piece that is still too long. One instance serves one thread.
 */
final class Cutter implements CoreSink {
    /** For when the cut before is another thread's, which also cuts what lies between. */
    private static final int UNKNOWN = -1;

    private final Shape shape;
    private final Climber climber;
    private final LongList cuts = new LongList();
    private int lastCut;
    private boolean beforeFirstCore;

    Cutter(Shape shape) {
        this.shape = shape;
        this.climber = new Climber(shape.level(), 1, Detail.ENDS);
    }

    List<Piece> split(PackedDna dna, int from, int to, int pieceLength) {
        return Piece.split(dna, from, to, pieceLength, climber);
    }

    /** Where the segments of an edit's sequence end, as offsets into it. */
    int[] segmentEnds(DnaRange sequence) {
        begin(sequence.from());
        for (Piece piece : split(sequence.dna(), sequence.from(), sequence.to(), Integer.MAX_VALUE)) {
            cutPiece(sequence.dna(), piece);
        }
        cutAt(sequence.to());
        int[] ends = new int[cuts.size()];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = (int) cuts.get(i) - sequence.from();
        }
        return ends;
    }

    /** Marks the cuts of some pieces of the reference, and of the gaps before them and at its end. */
    void cutReference(PackedDna dna, List<Piece> pieces, int first, int end, Bits marks) {
        begin(
                first == 0
                        ? 0
                        : pieces.get(first).opensRun() ? pieces.get(first - 1).to() : UNKNOWN);
        for (Piece piece : pieces.subList(first, end)) {
            lastCut = shape.skipMasked() && piece.opensRun() ? UNKNOWN : lastCut;
            cutPiece(dna, piece);
        }
        if (end == pieces.size() && !shape.skipMasked()) {
            cutAt(dna.length());
        }
        for (int i = 0; i < cuts.size(); i++) {
            marks.set(cuts.get(i));
        }
    }

    private void begin(int cutBefore) {
        cuts.clear();
        lastCut = cutBefore;
    }

    private void cutPiece(PackedDna dna, Piece piece) {
        beforeFirstCore = piece.opensRun();
        if (piece.opensRun()) {
            cutAt(piece.from());
        }
        climber.parse(dna, piece, this);
        if (beforeFirstCore && !piece.closesRun()) {
            cutAt(piece.nextStart(shape.level()));
        }
        cutAt(piece.closesRun() ? piece.to() : piece.nextEnd(shape.level()));
    }

    @Override
    public void accept(CoreBlock cores) {
        if (cores.level() < shape.level()) {
            return;
        }
        if (beforeFirstCore) {
            cutAt(cores.start(0));
            beforeFirstCore = false;
        }
        for (int i = 0; i < cores.count(); i++) {
            cutAt(cores.end(i));
        }
    }

    private void cutAt(int position) {
        while (lastCut != UNKNOWN && position - lastCut > shape.maxSegmentLength()) {
            lastCut += shape.maxSegmentLength();
            cuts.add(lastCut);
        }
        if (position > lastCut) {
            cuts.add(position);
            lastCut = position;
        }
    }
}
