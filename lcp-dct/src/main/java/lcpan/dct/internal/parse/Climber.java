package lcpan.dct.internal.parse;

import lcpan.core.internal.sequence.Letters;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * Parses runs up to a level. Each level holds one block and passes it up when it is full, so memory does not grow with
 * the run and nothing is allocated once the buffers have grown. One instance serves one thread, for many runs.
 */
public final class Climber {
    public static final int MAX_LEVEL = 20;

    private static final int DEFAULT_BLOCK_SIZE = 2048;

    private final int topLevel;
    private final Detail detail;
    private final boolean withLabels;
    private final int blockSize;
    private final DnaLevel dnaLevel;

    /** At index k: the tosser that feeds level k + 2, and that level. */
    private final Tosser[] tossers;

    private final SymbolLevel[] upperLevels;

    private @Nullable SymbolLevel letterLevel;
    private boolean withStarts;

    public Climber(int topLevel, int rounds, Detail detail) {
        this(topLevel, rounds, detail, DEFAULT_BLOCK_SIZE);
    }

    Climber(int topLevel, int rounds, Detail detail, int blockSize) {
        if (topLevel < 1 || topLevel > MAX_LEVEL) {
            throw new IllegalArgumentException("the level must be from 1 to " + MAX_LEVEL + ", not " + topLevel);
        }
        if (rounds < 1) {
            throw new IllegalArgumentException("there must be at least one DCT round, not " + rounds);
        }
        this.topLevel = topLevel;
        this.detail = detail;
        this.withLabels = detail == Detail.LABELS;
        this.blockSize = blockSize;
        dnaLevel = new DnaLevel();
        tossers = new Tosser[topLevel - 1];
        upperLevels = new SymbolLevel[topLevel - 1];
        for (int k = 0; k < upperLevels.length; k++) {
            tossers[k] = new Tosser(rounds);
            upperLevels[k] = new SymbolLevel(k + 2, new SymbolBuffer(0, rounds, withLabels), blockSize);
        }
    }

    public int topLevel() {
        return topLevel;
    }

    /** Parses [from, to), which holds no gap, as one run. The sink gets the cores of every level. */
    public void parse(Sequence sequence, int from, int to, CoreSink sink) {
        begin();
        if (sequence instanceof PackedDna dna) {
            parseDna(dna, from, to, sink);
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
            while (cores.count > 0 && cores.ends[cores.count - 1] >= limit) {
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

    private void parseDna(PackedDna dna, int from, int to, CoreSink sink) {
        dnaLevel.begin(dna, from, to);
        // The sooner the first core is at the top, the sooner starts can be left out.
        while (withStarts && detail == Detail.ENDS && dnaLevel.next(Math.min(blockSize, 8 << topLevel), true, false)) {
            rise(dnaLevel, sink);
            finish(sink);
        }
        while (dnaLevel.next(blockSize, withStarts, withLabels)) {
            rise(dnaLevel, sink);
        }
    }

    private void parseLetters(Letters letters, int from, int to, CoreSink sink) {
        if (letterLevel == null || letterLevel.buffer.fixedWidth != letters.bitsPerLetter()) {
            letterLevel = new SymbolLevel(1, new SymbolBuffer(letters.bitsPerLetter(), 0, false), blockSize);
        }
        SymbolLevel level = letterLevel;
        SymbolBuffer buffer = level.buffer;
        level.begin();
        for (int position = from; position < to; position++) {
            buffer.reserve(1);
            buffer.starts[buffer.size] = position;
            buffer.ends[buffer.size] = position + 1;
            buffer.append(letters.code(position));
            if (level.isFull()) {
                drain(level, sink);
            }
        }
        drain(level, sink);
    }

    /** Starts a run whose cores will come through {@link #rise}. */
    public void begin() {
        withStarts = true;
        for (int k = 0; k < upperLevels.length; k++) {
            tossers[k].begin();
            upperLevels[k].begin();
        }
    }

    /** Reports a block, and passes it to the level above. */
    public void rise(CoreBlock cores, CoreSink sink) {
        if (cores.count == 0) {
            return;
        }
        sink.accept(cores);
        if (cores.level() == topLevel) {
            withStarts = detail != Detail.ENDS;
            return;
        }
        SymbolLevel above = upperLevels[cores.level() - 1];
        tossers[cores.level() - 1].toss(cores, above.buffer, withStarts, withLabels);
        if (above.isFull()) {
            drain(above, sink);
        }
    }

    /** Parses what each level holds, as a run's end needs. */
    public void finish(CoreSink sink) {
        for (SymbolLevel level : upperLevels) {
            drain(level, sink);
        }
    }

    private void drain(SymbolLevel level, CoreSink sink) {
        level.findCores(withStarts, withLabels);
        rise(level, sink);
        level.discardParsed();
    }
}
