package lcpan.dct.internal.parse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import lcpan.core.Rule;
import lcpan.core.internal.rules.Bitstream;
import lcpan.core.internal.sequence.Sequence;

/** Cores that stand without their sequence: copied from a parse, or loaded. A {@link Climber} can deepen them. */
public final class CoreList extends CoreBlock {
    /** The few bitstreams that are too long for a tail, by index. */
    private final Map<Integer, Bitstream> longBitstreams = new HashMap<>();

    private long[] tails = {};
    private Rule[] rules = {};

    public CoreList(int level) {
        super(level);
    }

    public void clear() {
        count = 0;
        longBitstreams.clear();
    }

    /** Adds a core whose tail holds its whole bitstream. */
    public void add(int start, int end, Rule rule, long label, long tail) {
        assert Dct.tailLength(tail) < Dct.TAIL_BITS || longBitstreams.containsKey(count);
        if (count == ends.length) {
            grow();
        }
        starts[count] = start;
        ends[count] = end;
        rules[count] = rule;
        labels[count] = label;
        tails[count++] = tail;
    }

    /** Adds a core whose bitstream has at least {@link Dct#TAIL_BITS}. */
    public void add(int start, int end, Rule rule, long label, Bitstream bits) {
        assert bits.length() >= Dct.TAIL_BITS;
        longBitstreams.put(count, bits);
        add(start, end, rule, label, Dct.tail(bits.word(0), Dct.TAIL_BITS));
    }

    public void addAll(CoreBlock source, int from, int to) {
        for (int i = from; i < to; i++) {
            long tail = source.tail(i);
            if (Dct.tailLength(tail) < Dct.TAIL_BITS) {
                add(source.start(i), source.end(i), source.rule(i), source.label(i), tail);
            } else {
                add(source.start(i), source.end(i), source.rule(i), source.label(i), source.bitstream(i));
            }
        }
    }

    private void grow() {
        int capacity = (int) Math.min(Sequence.MAX_LENGTH, count * 3L / 2 + 8);
        starts = Arrays.copyOf(starts, capacity);
        ends = Arrays.copyOf(ends, capacity);
        tails = Arrays.copyOf(tails, capacity);
        labels = Arrays.copyOf(labels, capacity);
        rules = Arrays.copyOf(rules, capacity);
    }

    @Override
    public int start(int index) {
        return starts[index];
    }

    @Override
    public int end(int index) {
        return ends[index];
    }

    @Override
    void listPositions() {
        // They were filled as the cores were added.
    }

    @Override
    public Rule rule(int index) {
        return rules[index];
    }

    @Override
    public long tail(int index) {
        return tails[index];
    }

    @Override
    public Bitstream bitstream(int index) {
        int length = Dct.tailLength(tails[index]);
        if (length == Dct.TAIL_BITS) {
            return Objects.requireNonNull(longBitstreams.get(index));
        }
        Bitstream bits = new Bitstream();
        bits.prepend(tails[index], length);
        return bits;
    }
}
