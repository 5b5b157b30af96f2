package lcpan.core.internal.concurrent;

import java.util.ArrayDeque;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A pool of objects that are costly to make, such as large buffers, which tasks borrow in turn. Unlike thread-locals,
 * they are freed with their owner.
 *
 * @param <T> what is lent
 */
public final class ObjectPool<T> {
    private final ArrayDeque<T> free = new ArrayDeque<>();
    private final Supplier<T> factory;

    public ObjectPool(Supplier<T> factory) {
        this.factory = factory;
    }

    public T take() {
        T spare;
        synchronized (free) {
            // The one given back last is the likeliest to be in cache.
            spare = free.pollLast();
        }
        return spare == null ? factory.get() : spare;
    }

    public void giveBack(T spare) {
        synchronized (free) {
            free.add(spare);
        }
    }

    /** Lends one for the length of {@code work}. It is not reused if that fails. */
    public <R> R with(Function<T, R> work) {
        T spare = take();
        R result = work.apply(spare);
        giveBack(spare);
        return result;
    }
}
