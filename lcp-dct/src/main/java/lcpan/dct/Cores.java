package lcpan.dct;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lcpan.core.Rule;
import lcpan.dct.internal.parse.Climber;
import lcpan.dct.internal.parse.CoreBlock;
import lcpan.dct.internal.parse.CoreList;
import lcpan.dct.internal.parse.Detail;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.dct.internal.parse.RunSink;

/**
 * The cores of one sequence at one level, in the order of the parse. They are immutable, and hold neither the sequence
 * nor an object for each core. An index out of range gives an {@link IndexOutOfBoundsException}.
 */
public final class Cores {
    private static final int BLOCK_SIZE = 1024;

    private record Run(int start, int end, int firstCore) {}

    private final ParseSettings settings;
    private final String name;
    private final int sequenceLength;
    private final CoreList cores;
    private final List<Run> runs = new ArrayList<>();

    Cores(ParseSettings settings, String name, int sequenceLength, int level) {
        this.settings = settings;
        this.name = name;
        this.sequenceLength = sequenceLength;
        this.cores = new CoreList(level);
    }

    /** Returns the name of the sequence. */
    public String name() {
        return name;
    }

    /** Returns a parser with the settings that made these cores. */
    public Parser parser() {
        return new Parser(settings, 1);
    }

    /** Returns the level. */
    public int level() {
        return cores.level();
    }

    /** Returns the number of cores. */
    public int size() {
        return cores.count();
    }

    /** Returns a core's first position, from 0. */
    public int start(int index) {
        return settings.givenStart(cores.start(checked(index)), cores.end(index), sequenceLength);
    }

    /** Returns the position after a core's last. */
    public int end(int index) {
        return start(index) + cores.end(index) - cores.start(index);
    }

    /**
     * Returns a core's label. Cores with the same letters have the same label, wherever they stand. Above level 1 the
     * reverse does not hold, since a label covers a core's members but not the left neighbour that it starts with.
     */
    public long label(int index) {
        return cores.label(checked(index));
    }

    /** Returns the rule that made a core. */
    public Rule rule(int index) {
        return cores.rule(checked(index));
    }

    /** Returns a core's bitstream, as 0s and 1s. */
    public String bitstream(int index) {
        return cores.bitstream(checked(index)).toString();
    }

    private int checked(int index) {
        return Objects.checkIndex(index, size());
    }

    /** Hands each core to a visitor, in order. */
    public void forEach(CoreVisitor visitor) {
        visit(cores, settings, sequenceLength, visitor);
    }

    /**
     * Returns the cores of a higher level: the same as a parse of the sequence to that level.
     *
     * @throws IllegalArgumentException unless the level is from this one to 20
     */
    public Cores deepen(int level) {
        Cores deeper = new Cores(settings, name, sequenceLength, level);
        replay(climberFrom(level(), level, settings), deeper.filler());
        return deeper;
    }

    static Climber climberFrom(int knownLevel, int level, ParseSettings settings) {
        if (level < knownLevel) {
            throw new IllegalArgumentException("cores of level " + knownLevel + " cannot give level " + level);
        }
        return settings.newClimber(level, Detail.LABELS);
    }

    static void visit(CoreBlock cores, ParseSettings settings, int sequenceLength, CoreVisitor visitor) {
        for (int i = 0; i < cores.count(); i++) {
            int parsedStart = cores.start(i);
            int parsedEnd = cores.end(i);
            int start = settings.givenStart(parsedStart, parsedEnd, sequenceLength);
            visitor.visit(start, start + parsedEnd - parsedStart, cores.label(i), cores.rule(i));
        }
    }

    ParseSettings settings() {
        return settings;
    }

    /** Returns the sink that fills these cores. It is used only before any caller sees them. */
    RunSink filler() {
        return new RunSink() {
            @Override
            public void beginRun(int start, int end) {
                runs.add(new Run(start, end, size()));
            }

            @Override
            public void accept(CoreBlock block) {
                if (block.level() == level()) {
                    cores.addAll(block, 0, block.count());
                }
            }
        };
    }

    /** Gives the sink these cores, and those of each level up to the climber's top. */
    void replay(Climber climber, RunSink sink) {
        CoreList block = new CoreList(level());
        sink.beginSequence(name, sequenceLength, null);
        for (int index = 0; index < runs.size(); index++) {
            Run run = runs.get(index);
            int end = index + 1 < runs.size() ? runs.get(index + 1).firstCore() : size();
            sink.beginRun(run.start(), run.end());
            climber.begin();
            for (int from = run.firstCore(); from < end; from += BLOCK_SIZE) {
                block.clear();
                block.addAll(cores, from, Math.min(end, from + BLOCK_SIZE));
                climber.deepen(block, sink);
            }
            climber.finish(sink);
            sink.endRun();
        }
    }
}
