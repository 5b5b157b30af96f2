package lcpan.dct;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import lcpan.core.internal.concurrent.Interrupts;
import lcpan.core.internal.sequence.Sequence;
import lcpan.dct.internal.parse.CoreBlock;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.dct.internal.parse.RunSink;
import org.jspecify.annotations.Nullable;

/** Gives each sequence's runs, and its cores of one level, to a sink of its own. */
final class SequenceRouter implements RunSink {
    private final int level;
    private final BiFunction<String, Integer, RunSink> sinks;
    private RunSink current = cores -> {};

    /** {@code sinks} makes a sequence's sink from its name and length. */
    SequenceRouter(int level, BiFunction<String, Integer, RunSink> sinks) {
        this.level = level;
        this.sinks = sinks;
    }

    /** Returns one that adds the cores of each sequence to a list. */
    static SequenceRouter into(List<Cores> sequences, ParseSettings settings, int level) {
        return new SequenceRouter(level, (name, length) -> {
            Cores cores = new Cores(settings, name, length, level);
            sequences.add(cores);
            return cores.filler();
        });
    }

    /** Returns one that hands the cores of each sequence to the visitor for its name. */
    static SequenceRouter to(Function<String, CoreVisitor> visitors, ParseSettings settings, int level) {
        return new SequenceRouter(level, (name, length) -> {
            CoreVisitor visitor = visitors.apply(name);
            return cores -> Cores.visit(cores, settings, length, visitor);
        });
    }

    @Override
    public void beginSequence(String name, int length, @Nullable Sequence letters) {
        current = sinks.apply(name, length);
    }

    @Override
    public void beginRun(int start, int end) {
        current.beginRun(start, end);
    }

    @Override
    public void accept(CoreBlock cores) {
        Interrupts.check();
        if (cores.level() == level) {
            current.accept(cores);
        }
    }
}
