package lcpan.dct.internal.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lcpan.core.internal.sequence.Sequence;
import lcpan.dct.internal.parse.CoreBlock;
import lcpan.dct.internal.parse.CoreList;
import lcpan.dct.internal.parse.RunSink;
import org.jspecify.annotations.Nullable;

/** Copies the sequences, runs and cores of one level that it is given, so that another thread can take them later. */
public final class CoreRecorder implements RunSink {
    private final int level;
    private List<Consumer<RunSink>> calls = new ArrayList<>();

    public CoreRecorder(int level) {
        this.level = level;
    }

    @Override
    public void beginSequence(String name, int length, @Nullable Sequence letters) {
        calls.add(sink -> sink.beginSequence(name, length, letters));
    }

    @Override
    public void beginRun(int start, int end) {
        calls.add(sink -> sink.beginRun(start, end));
    }

    @Override
    public void accept(CoreBlock cores) {
        if (cores.level() == level) {
            CoreList copy = new CoreList(level);
            copy.addAll(cores, 0, cores.count());
            calls.add(sink -> sink.accept(copy));
        }
    }

    @Override
    public void endRun() {
        calls.add(RunSink::endRun);
    }

    /** Returns what was recorded since the last call, as an action that gives it to a sink. */
    public Consumer<RunSink> take() {
        List<Consumer<RunSink>> taken = calls;
        calls = new ArrayList<>();
        return sink -> taken.forEach(call -> call.accept(sink));
    }
}
