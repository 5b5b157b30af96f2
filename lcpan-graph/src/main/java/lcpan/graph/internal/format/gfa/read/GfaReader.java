package lcpan.graph.internal.format.gfa.read;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineBlocks;
import lcpan.core.internal.io.input.LineProblem;
import org.jspecify.annotations.Nullable;

/** Parses GFA in chunks on all threads. Memory does not depend on the length of the file or of its paths. */
public final class GfaReader {
    private record Parsed<T>(T result, int lines, GfaChunk chunk) {}

    private final Input input;
    private final Workers workers;
    private final ProgressListener progress;
    private final Consumer<ByteBuffer> copy;
    private long line;

    public GfaReader(Input input, Workers workers, ProgressListener progress) {
        this(input, workers, progress, text -> {});
    }

    /** A reader that also hands all the text, in order and uncompressed, to {@code copy}. */
    public GfaReader(Input input, Workers workers, ProgressListener progress, Consumer<ByteBuffer> copy) {
        this.input = input;
        this.workers = workers;
        this.progress = progress;
        this.copy = copy;
    }

    /**
     * Reads the whole input.
     *
     * @param parser reads all lines of a chunk, on any thread
     * @param consumer takes each result with the number of its chunk's first line, in order and on the calling thread.
     *     The chunk's text is valid until it returns.
     */
    public <T> void read(Function<GfaLine, T> parser, ObjLongConsumer<T> consumer) {
        line = 1;
        TaskQueue<Parsed<T>> parsing = new TaskQueue<>(workers);
        Consumer<Parsed<T>> inOrder = parsed -> {
            consumer.accept(parsed.result(), line);
            line += parsed.lines();
            parsed.chunk().release().run();
        };
        try (LineBlocks blocks = LineBlocks.open(input, LineBlocks.LongLines.SPLIT, workers, progress)) {
            GfaChunks chunks = new GfaChunks(blocks);
            // An error in cutting a chunk needs its line number, which is known once the chunks before are done.
            Runnable beforeFailing = () -> parsing.drain(inOrder);
            for (GfaChunk next = next(chunks, beforeFailing); next != null; next = next(chunks, beforeFailing)) {
                GfaChunk chunk = next;
                int length = chunk.to() - chunk.from();
                copy.accept(ByteBuffer.wrap(chunk.text(), chunk.from(), length));
                parsing.add(2L * length, () -> parse(chunk, parser), inOrder);
            }
            parsing.drain(inOrder);
        } catch (LineProblem problem) {
            throw problem.in(input, line);
        }
        if (line == 1) {
            throw input.error("the file is empty. Check that the step that made it succeeded.");
        }
    }

    private static @Nullable GfaChunk next(GfaChunks chunks, Runnable beforeFailing) {
        try {
            return chunks.next();
        } catch (LineProblem problem) {
            beforeFailing.run();
            throw problem;
        }
    }

    private static <T> Parsed<T> parse(GfaChunk chunk, Function<GfaLine, T> parser) {
        GfaLine lines = new GfaLine(chunk);
        T result = parser.apply(lines);
        return new Parsed<>(result, lines.linesBefore() + (chunk.endsMidLine() ? 0 : 1), chunk);
    }
}
