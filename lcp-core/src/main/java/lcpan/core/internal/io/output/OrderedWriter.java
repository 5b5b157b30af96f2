package lcpan.core.internal.io.output;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import lcpan.core.internal.concurrent.Interrupts;
import lcpan.core.internal.concurrent.ObjectPool;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.text.TextBuffer;
import org.jspecify.annotations.Nullable;

/** Renders jobs, and compresses them if the output's name asks, on all threads. Only the write itself is serial. */
public final class OrderedWriter {
    private record Rendered(ByteBuffer bytes, @Nullable TextJob rest) {}

    private final Output output;
    private final Workers workers;
    private final TaskQueue<Rendered> rendering;
    private final ObjectPool<TextBuffer> texts = new ObjectPool<>(TextBuffer::new);
    private final ObjectPool<BgzfEncoder> encoders = new ObjectPool<>(() -> new BgzfEncoder());
    private final ObjectPool<ByteBuffer> nativeBuffers = new ObjectPool<>(() -> ByteBuffer.allocateDirect(0));
    private final Consumer<Rendered> inOrder = this::write;
    private final TextBuffer printed = new TextBuffer();

    public OrderedWriter(Output output, Workers workers) {
        this.output = output;
        this.workers = workers;
        this.rendering = new TaskQueue<>(workers);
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
            byte[] text = Arrays.copyOf(printed.bytes(), printed.size());
            printed.setSize(0);
            enqueue(out -> {
                out.append(text, 0, text.length);
                return null;
            });
        }
    }

    private void enqueue(TextJob job) {
        rendering.add(TextJob.FULL_BYTES, () -> render(job), inOrder);
    }

    /** Writes all that was submitted. */
    public void flush() {
        submitPrinted();
        rendering.drain(inOrder);
    }

    /** Writes all that was submitted, and ends the compressed stream. The output is the caller's to commit. */
    public void finish() {
        flush();
        if (output.isCompressed()) {
            output.write(BgzfEncoder.endMarker());
        }
    }

    private Rendered render(TextJob job) {
        TextBuffer text = texts.take().renewed();
        TextJob rest = job.render(text);
        if (text.size() > 2 * TextJob.FULL_BYTES && !output.isCompressed()) {
            return new Rendered(ByteBuffer.wrap(text.bytes(), 0, text.size()), rest);
        }
        ByteBuffer bytes = output.isCompressed() ? encoders.with(encoder -> encoder.compress(text)) : toNative(text);
        texts.giveBack(text);
        return new Rendered(bytes, rest);
    }

    /** A channel would make this copy too, but on the one thread that writes. */
    private ByteBuffer toNative(TextBuffer text) {
        ByteBuffer bytes = nativeBuffers.take();
        if (bytes.capacity() < text.size()) {
            bytes = ByteBuffer.allocateDirect(text.size() + text.size() / 2);
        }
        return bytes.clear().put(text.bytes(), 0, text.size()).flip();
    }

    private void write(Rendered first) {
        Rendered rendered = first;
        while (true) {
            Interrupts.check();
            output.write(rendered.bytes());
            if (rendered.bytes().isDirect()) {
                nativeBuffers.giveBack(rendered.bytes());
            }
            TextJob rest = rendered.rest();
            if (rest == null) {
                return;
            }
            rendered = render(rest);
        }
    }
}
