package lcpan.core.internal.io.output;

import java.util.function.Supplier;
import lcpan.core.internal.concurrent.ObjectPool;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.deflate.BlockDeflater;
import lcpan.core.internal.io.deflate.DeflateCodec;
import lcpan.core.internal.io.text.ByteList;

/**
 * Renders jobs, and compresses them if the output's name asks, on all threads. A file is also written by all threads,
 * each at its job's offset. A pipe or a stream is written by the calling thread.
 */
public final class OrderedWriter {
    /** Most file systems let one thread write to a file at a time, and the others would only wait for it. */
    private static final int THREADS_PER_WRITER = 4;

    private final Output output;
    private final Workers workers;
    private final TaskQueue<Rendered> rendering;
    private final TaskQueue<OffsetQueue.Slot> renderingAndWriting;
    private final OffsetQueue offsets;
    private final NativeCopies copies;
    private final ObjectPool<ByteList> texts = new ObjectPool<>(ByteList::new);
    private final ObjectPool<BgzfEncoder> encoders;
    private final boolean compressed;
    private final ByteList printed = new ByteList();

    /** Compresses with the JDK's codec, which is fast enough for a short text. */
    public OrderedWriter(Output output, Workers workers) {
        this(output, workers, DeflateCodec.JDK::newDeflater);
    }

    public OrderedWriter(Output output, Workers workers, Supplier<BlockDeflater> deflaters) {
        this.output = output;
        this.workers = workers;
        compressed = output.isCompressed();
        rendering = new TaskQueue<>(workers);
        renderingAndWriting = new TaskQueue<>(workers);
        copies = new NativeCopies(output);
        encoders = new ObjectPool<>(() -> new BgzfEncoder(deflaters.get()));
        offsets = new OffsetQueue(Math.max(1, workers.threads() / THREADS_PER_WRITER), this::render, this::write);
    }

    /** Writes a short text as the whole output, and commits it. */
    public static void writeAll(Output output, String text) {
        OrderedWriter writer = new OrderedWriter(output, Workers.NONE);
        writer.print(text);
        writer.finish();
        output.commit();
    }

    public Workers workers() {
        return workers;
    }

    public void submit(TextJob job) {
        submitPrinted();
        enqueue(job);
    }

    /** Adds text that the calling thread has made. */
    public void print(String text) {
        printed.append(text);
        if (printed.size() >= TextJob.TARGET_BYTES) {
            submitPrinted();
        }
    }

    private void submitPrinted() {
        if (printed.size() > 0) {
            byte[] text = printed.toArray();
            printed.clear();
            enqueue(out -> {
                out.append(text, 0, text.length);
                return null;
            });
        }
    }

    private void enqueue(TextJob job) {
        if (output.isNewFile()) {
            OffsetQueue.Slot slot = offsets.nextSlot();
            renderingAndWriting.add(TextJob.FULL_BYTES, () -> offsets.run(slot, job), written -> {});
        } else {
            rendering.add(TextJob.FULL_BYTES, () -> render(job), this::writeWithRest);
        }
    }

    /** Writes all that was submitted. */
    public void flush() {
        submitPrinted();
        while (!renderingAndWriting.isEmpty()) {
            renderingAndWriting.take();
        }
        while (!rendering.isEmpty()) {
            writeWithRest(rendering.take());
        }
    }

    /** Writes all that was submitted, and ends the compressed stream. The output is the caller's to commit. */
    public void finish() {
        flush();
        if (compressed) {
            write(BgzfEncoder.endMarker(), offsets.end());
        }
    }

    private Rendered render(TextJob job) {
        ByteList text = texts.take().renewed();
        TextJob rest = job.render(text);
        if (!compressed) {
            return new Rendered(text, rest);
        }
        ByteList blocks = texts.take().renewed();
        BgzfEncoder encoder = encoders.take();
        encoder.compress(text, blocks);
        encoders.giveBack(encoder);
        texts.giveBack(text);
        return new Rendered(blocks, rest);
    }

    private void writeWithRest(Rendered first) {
        write(first.text(), 0);
        for (TextJob job = first.rest(); job != null; ) {
            Rendered rendered = render(job);
            write(rendered.text(), 0);
            job = rendered.rest();
        }
    }

    private void write(ByteList text, long offset) {
        copies.write(text, offset);
        // One very long line should not leave a very large buffer behind.
        if (text.size() <= 2 * TextJob.FULL_BYTES) {
            texts.giveBack(text);
        }
    }
}
