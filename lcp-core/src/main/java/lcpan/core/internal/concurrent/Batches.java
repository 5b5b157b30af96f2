package lcpan.core.internal.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Gathers items into tasks of even work, so that one chromosome and a million reads both keep every thread busy.
 *
 * @param <T> an item of work
 * @param <R> the result of a batch
 */
public final class Batches<T, R> {
    /** What an item costs before its first letter, in letters. */
    private static final int WORK_PER_ITEM = 64;

    private static final int HELD_BYTES = 2 << 20;

    private final TaskQueue<R> tasks;
    private final int lettersPerBatch;
    private final Function<List<T>, R> work;
    private final Consumer<R> inOrder;
    private List<T> items = new ArrayList<>();
    private long letters;

    /** {@code work} runs on any thread. {@code inOrder} gets its results on the calling one. */
    public Batches(Workers workers, int lettersPerBatch, Function<List<T>, R> work, Consumer<R> inOrder) {
        this.tasks = new TaskQueue<>(workers);
        this.lettersPerBatch = lettersPerBatch;
        this.work = work;
        this.inOrder = inOrder;
    }

    public void add(T item, int itemLetters) {
        items.add(item);
        letters += (long) itemLetters + WORK_PER_ITEM;
        if (letters >= lettersPerBatch) {
            submit();
        }
    }

    private void submit() {
        List<T> batch = items;
        items = new ArrayList<>();
        letters = 0;
        tasks.add(HELD_BYTES, () -> work.apply(batch), inOrder);
    }

    public void finish() {
        if (!items.isEmpty()) {
            submit();
        }
        tasks.drain(inOrder);
    }
}
