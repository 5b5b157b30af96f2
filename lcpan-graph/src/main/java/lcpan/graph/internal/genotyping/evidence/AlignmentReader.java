package lcpan.graph.internal.genotyping.evidence;

import java.util.Arrays;
import java.util.function.Consumer;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.Bytes;
import lcpan.graph.internal.format.gaf.Differences;
import lcpan.graph.internal.format.gaf.GafLine;
import lcpan.graph.internal.format.gaf.ReadBlocks;
import lcpan.graph.internal.genotyping.index.GraphIndex;

/** Reads GAF files into one sample's {@link Evidence}, on all threads. */
public final class AlignmentReader {
    private final GraphIndex graph;
    private final Evidence evidence;
    private final int leastQuality;
    private final Workers workers;
    private long lineNumber;

    public AlignmentReader(GraphIndex graph, Evidence evidence, int leastQuality, Workers workers) {
        this.graph = graph;
        this.evidence = evidence;
        this.leastQuality = leastQuality;
        this.workers = workers;
    }

    /** Adds the alignments of a file, and returns what became of its lines. */
    public AlignmentTally read(Input gaf, ProgressListener progress) {
        AlignmentTally total = new AlignmentTally();
        Consumer<AlignmentTally> inOrder = piece -> {
            total.add(piece);
            lineNumber += piece.lines;
        };
        lineNumber = 1;
        TaskQueue<AlignmentTally> pieces = new TaskQueue<>(workers);
        try (ReadBlocks blocks = new ReadBlocks(gaf, workers, progress)) {
            for (ReadBlocks.Piece next = blocks.next(); next != null; next = blocks.next()) {
                ReadBlocks.Piece piece = next;
                pieces.add(piece.straddling().size() + piece.to() - piece.from(), () -> read(piece), inOrder);
            }
            pieces.drain(inOrder);
        } catch (LineProblem problem) {
            throw problem.in(gaf, lineNumber);
        }
        evidence.tally().add(total);
        return total;
    }

    private AlignmentTally read(ReadBlocks.Piece piece) {
        PieceReader reader = new PieceReader();
        reader.read(piece.straddling().bytes(), 0, piece.straddling().size());
        Block block = piece.block();
        if (block != null) {
            reader.read(block.bytes(), piece.from(), piece.to());
            block.release();
        }
        return reader.tally;
    }

    private final class PieceReader {
        final AlignmentTally tally = new AlignmentTally();
        private final Differences differences = new Differences();
        private final Votes votes = new Votes(evidence, differences);
        private final Excerpts excerpts = new Excerpts(evidence, differences);
        private final PathDecoder decoder = new PathDecoder(graph, differences, votes, excerpts);

        private final Prefetcher prefetcher = new Prefetcher(graph, evidence);

        /** Where the current read's name stands in the text. */
        private int nameStart;

        private int nameEnd;

        void read(byte[] text, int from, int to) {
            GafLine[] lines = new GafLine[Prefetcher.LINES];
            Arrays.setAll(lines, i -> new GafLine(text));
            nameStart = from;
            nameEnd = from;
            for (int at = from; at < to; ) {
                at = readSome(lines, at, to);
            }
            endRead();
        }

        /** Reads as many lines as the prefetcher takes, and returns where the next starts. */
        private int readSome(GafLine[] lines, int from, int to) {
            int at = from;
            int count = 0;
            try {
                for (; at < to && count < lines.length; count++) {
                    lines[count].linesBefore = tally.lines++;
                    lines[count].split(at);
                    at = Bytes.nextLine(lines[count].text, lines[count].end(), to);
                }
            } finally {
                // If a line cannot be split, a fault in an earlier one is still the one to report.
                prefetcher.fetch(lines, count);
                for (int i = 0; i < count; i++) {
                    read(lines[i]);
                }
            }
            return at;
        }

        private void read(GafLine line) {
            if (line.end() > line.start()
                    && !Arrays.equals(line.text, line.start(), line.endOfName(), line.text, nameStart, nameEnd)) {
                endRead();
                nameStart = line.start();
                nameEnd = line.endOfName();
            }
            switch (line.kind()) {
                case UNALIGNED -> tally.unaligned++;
                case SECONDARY -> tally.secondary++;
                case PRIMARY -> readPrimary(line);
                case NO_READ -> {}
            }
        }

        private void readPrimary(GafLine line) {
            int quality = line.mappingQuality();
            if (quality < leastQuality && quality != GafLine.UNKNOWN_QUALITY) {
                tally.lowQuality++;
                return;
            }
            differences.read(line);
            decoder.decode(line);
            tally.addUsed(line, differences);
        }

        private void endRead() {
            votes.endRead();
            excerpts.endRead();
        }
    }
}
