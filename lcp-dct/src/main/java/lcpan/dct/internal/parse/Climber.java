package lcpan.dct.internal.parse;

import java.util.Set;
import lcpan.core.internal.sequence.Letters;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * Parses runs level by level, up to a top level. It finds one block of level-1 cores and takes it up through all
 * levels before it finds the next. So the work stays in the cache, memory does not grow with the run, and nothing is
 * allocated once the buffers have grown. One instance serves one thread, for many runs.
 */
public final class Climber {
    public static final int MAX_LEVEL = 20;

    private final int topLevel;
    private final boolean withLabels;
    private final Set<Shortcut> shortcuts;

    /** How many letters make a block. */
    private final int blockSize;

    private final DnaLevel dnaLevel;

    /** The encoder at index k takes the cores of level k + 1, and feeds the level at the same index. */
    private final DctEncoder[] encoders;

    private final SymbolLevel[] upperLevels;

    private @Nullable SymbolLevel letterLevel;

    /** The quicker route to the top level alone, if that is all that is wanted and this machine suits it. */
    private final @Nullable PlaneParse planes;

    public Climber(int topLevel, int rounds, Detail detail) {
        this(topLevel, rounds, detail, Set.of(Shortcut.values()));
    }

    /** Makes one that takes only some shortcuts. */
    public Climber(int topLevel, int rounds, Detail detail, Set<Shortcut> shortcuts) {
        this(topLevel, rounds, detail, shortcuts, DnaLevel.MOST_BASES_PER_BLOCK);
    }

    Climber(int topLevel, int rounds, Detail detail, Set<Shortcut> shortcuts, int blockSize) {
        if (topLevel < 1 || topLevel > MAX_LEVEL) {
            throw new IllegalArgumentException("the level must be from 1 to " + MAX_LEVEL + ", not " + topLevel);
        }
        if (rounds < 1) {
            throw new IllegalArgumentException("there must be at least one DCT round, not " + rounds);
        }
        this.topLevel = topLevel;
        this.withLabels = detail == Detail.LABELS;
        this.shortcuts = shortcuts;
        this.blockSize = blockSize;
        planes = detail == Detail.TOP_ENDS && rounds == 1 && BitGather.Processor.IS_QUICK
                ? new PlaneParse(topLevel)
                : null;
        dnaLevel = new DnaLevel(withLabels, shortcuts);
        encoders = new DctEncoder[topLevel - 1];
        upperLevels = new SymbolLevel[topLevel - 1];
        for (int k = 0; k < upperLevels.length; k++) {
            encoders[k] = new DctEncoder(rounds, shortcuts);
            upperLevels[k] = new SymbolLevel(k + 2, new SymbolBuffer(0, rounds, withLabels), withLabels, shortcuts);
        }
    }

    public int topLevel() {
        return topLevel;
    }

    /** Runs that are longer than this take a slower route. */
    int longestQuickRun() {
        return planes == null ? Integer.MAX_VALUE : SymbolPlanes.MOST_SYMBOLS;
    }

    /** Parses [from, to), which holds no gap, as one run. The sink gets the cores that the {@link Detail} asks for. */
    public void parse(Sequence sequence, int from, int to, CoreSink sink) {
        assert 0 <= from && from <= to && to <= sequence.runEnd(from);
        if (planes != null && to - from <= longestQuickRun() && sequence instanceof PackedDna dna) {
            planes.parse(dna, from, to, sink);
            return;
        }
        begin();
        if (sequence instanceof PackedDna dna) {
            dnaLevel.begin(dna, from, to);
            while (dnaLevel.next(blockSize)) {
                deepen(dnaLevel, sink);
            }
        } else {
            parseLetters((Letters) sequence, from, to, sink);
        }
        finish(sink);
    }

    /** Parses a range of a run. The sink gets the cores of every level that no other range gives. */
    public void parse(Sequence sequence, RunRange range, CoreSink sink) {
        parse(sequence, range.from(), range.to(), cores -> {
            int found = cores.count;
            int limit = range.nextEnd(cores.level());
            while (cores.count > 0 && cores.end(cores.count - 1) >= limit) {
                cores.count--;
            }
            if (cores.count > 0) {
                sink.accept(cores);
            }
            cores.count = found;
        });
    }

    /** Parses every run of a sequence, and tells the sink where each begins and ends. */
    public void parseRuns(Sequence sequence, RunSink sink) {
        int start = sequence.runStart(0);
        while (start < sequence.length()) {
            int end = sequence.runEnd(start);
            sink.beginRun(start, end);
            parse(sequence, start, end, sink);
            sink.endRun();
            start = sequence.runStart(end);
        }
    }

    private void parseLetters(Letters letters, int from, int to, CoreSink sink) {
        if (letterLevel == null || letterLevel.buffer.fixedWidth != letters.bitsPerLetter()) {
            letterLevel =
                    new SymbolLevel(1, new SymbolBuffer(letters.bitsPerLetter(), 0, false), withLabels, shortcuts);
        }
        SymbolLevel level = letterLevel;
        SymbolBuffer buffer = level.buffer;
        level.begin();
        int position = from;
        while (position < to) {
            int blockEnd = position + Math.min(blockSize, to - position);
            buffer.reserve(blockEnd - position);
            for (; position < blockEnd; position++) {
                buffer.starts[buffer.size] = position;
                buffer.ends[buffer.size] = position + 1;
                buffer.append(letters.code(position));
            }
            parseBuffered(level, sink);
        }
    }

    /** Starts a run whose cores will come through {@link #deepen}. */
    public void begin() {
        for (int k = 0; k < upperLevels.length; k++) {
            encoders[k].begin();
            upperLevels[k].begin();
        }
    }

    /** Gives the sink a block, and then the cores that it makes at each level above. */
    public void deepen(CoreBlock block, CoreSink sink) {
        int lowest = block.level() - 1;
        int above = lowest;
        CoreBlock cores = block;
        while (cores.count > 0) {
            sink.accept(cores);
            if (above == upperLevels.length) {
                break;
            }
            SymbolLevel level = upperLevels[above];
            encoders[above].encode(cores, level.buffer);
            if (!level.isWorthScanning()) {
                level.buffer.copyPositions(0);
                break;
            }
            level.findCores();
            cores = level;
            above++;
        }
        // From the top down, since a level finds the positions of its left-over symbols in the level below.
        while (above > lowest) {
            upperLevels[--above].discardParsed();
        }
    }

    /** Parses what each level still holds, at a run's end. */
    public void finish(CoreSink sink) {
        for (SymbolLevel level : upperLevels) {
            if (level.hasNewSymbols()) {
                parseBuffered(level, sink);
            }
        }
    }

    private void parseBuffered(SymbolLevel level, CoreSink sink) {
        level.findCores();
        deepen(level, sink);
        level.discardParsed();
    }
}
