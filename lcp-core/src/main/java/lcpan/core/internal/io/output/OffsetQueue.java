package lcpan.core.internal.io.output;

import java.util.ArrayDeque;
import java.util.function.Function;
import lcpan.core.internal.io.text.ByteList;
import org.jspecify.annotations.Nullable;

/**
 * Lets many threads write one file in order. A job's offset in the file is known once all earlier jobs are rendered. A
 * thread that has rendered a job writes every job whose offset is now known, often its own while that is still in the
 * processor's cache. If an earlier job is unfinished, it leaves its text for another thread, and so never waits.
 */
final class OffsetQueue {
    /** The place of one job in the order. */
    static final class Slot {
        private @Nullable Rendered rendered;
    }

    /** Writes a text at an offset, on any thread. */
    interface Destination {
        void write(ByteList text, long offset);
    }

    private record Claim(Slot slot, Rendered rendered, long offset) {}

    private final ArrayDeque<Slot> slots = new ArrayDeque<>();
    private final Function<TextJob, Rendered> renderer;
    private final Destination destination;
    private int writersAllowed;
    private long nextOffset;

    OffsetQueue(int mostWriters, Function<TextJob, Rendered> renderer, Destination destination) {
        this.writersAllowed = mostWriters;
        this.renderer = renderer;
        this.destination = destination;
    }

    /** The size of all that has an offset. */
    synchronized long end() {
        return nextOffset;
    }

    synchronized Slot nextSlot() {
        Slot slot = new Slot();
        slots.add(slot);
        return slot;
    }

    /** Renders a job, and then writes whatever is due. Once every call has returned, everything is written. */
    Slot run(Slot slot, TextJob job) {
        for (Claim claim = offer(slot, renderer.apply(job), false); claim != null; ) {
            destination.write(claim.rendered().text(), claim.offset());
            TextJob rest = claim.rendered().rest();
            claim = offer(claim.slot(), rest == null ? null : renderer.apply(rest), true);
        }
        return slot;
    }

    /** Puts a result in its slot, and claims the first slot if that is ready and one more thread may write. */
    private synchronized @Nullable Claim offer(Slot slot, @Nullable Rendered result, boolean hasWritten) {
        slot.rendered = result;
        writersAllowed += hasWritten ? 1 : 0;
        Slot first = slots.peek();
        Rendered due = first == null ? null : first.rendered;
        if (first == null || due == null || writersAllowed == 0) {
            return null;
        }
        writersAllowed--;
        first.rendered = null;
        if (due.rest() == null) {
            slots.remove();
        }
        nextOffset += due.text().size();
        return new Claim(first, due, nextOffset - due.text().size());
    }
}
