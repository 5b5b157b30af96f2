package lcpan.dct.internal.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import lcpan.core.internal.io.output.TextJob;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.Decimal;
import lcpan.core.internal.sequence.Sequence;
import lcpan.core.internal.sequence.Sequences;
import lcpan.dct.internal.parse.CoreBlock;
import lcpan.dct.internal.parse.ParseSettings;
import lcpan.dct.internal.parse.RunSink;
import org.jspecify.annotations.Nullable;

/** Renders the cores of one level as BED. */
final class BedLines implements RunSink {
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final int LABEL_DIGITS = 16;

    /** The lines of one batch. */
    static final class Text implements TextJob {
        private final byte[] bytes;
        private final int count;

        Text(byte[] bytes, int count) {
            this.bytes = bytes;
            this.count = count;
        }

        int count() {
            return count;
        }

        @Override
        public @Nullable TextJob render(ByteList out) {
            out.append(bytes, 0, bytes.length);
            return null;
        }
    }

    private final ParseSettings settings;
    private final int level;
    private final Set<BedColumn> extraColumns;
    private final ByteList text = new ByteList();
    private final Decimal positions = new Decimal();
    private byte[] name = {};
    private int sequenceLength;
    private @Nullable Sequence strand;
    private int count;

    BedLines(ParseSettings settings, int level, Set<BedColumn> extraColumns) {
        this.settings = settings;
        this.level = level;
        this.extraColumns = extraColumns;
    }

    /** Returns what was rendered since the last call. */
    Text take() {
        Text taken = new Text(Arrays.copyOf(text.bytes(), text.size()), count);
        text.setSize(0);
        count = 0;
        // An idle sink must not keep a chromosome alive.
        strand = null;
        return taken;
    }

    @Override
    public void beginSequence(String sequenceName, int length, @Nullable Sequence letters) {
        name = sequenceName.getBytes(UTF_8);
        sequenceLength = length;
        strand = letters;
    }

    @Override
    public void resume(String sequenceName, Sequence letters) {
        beginSequence(sequenceName, letters.length(), letters);
    }

    @Override
    public void accept(CoreBlock cores) {
        if (cores.level() != level) {
            return;
        }
        for (int i = 0; i < cores.count(); i++) {
            int parsedStart = cores.start(i);
            int parsedEnd = cores.end(i);
            int start = settings.givenStart(parsedStart, parsedEnd, sequenceLength);
            text.append(name, 0, name.length);
            text.reserve(2 * Decimal.LONGEST + LABEL_DIGITS + 3);
            text.put('\t');
            positions.putNear(start, text);
            text.put('\t');
            positions.putNear(start + parsedEnd - parsedStart, text);
            text.put('\t');
            text.put(hexDigits(cores.label(i) >>> Integer.SIZE), Long.BYTES);
            text.put(hexDigits(cores.label(i) & 0xFFFFFFFFL), Long.BYTES);
            if (!extraColumns.isEmpty()) {
                appendExtraColumns(cores, i);
            }
            text.append('\n');
        }
        count += cores.count();
    }

    /** Eight hexadecimal digits, the first in the lowest byte. */
    private static long hexDigits(long value) {
        long digits = Long.reverseBytes(
                spread(spread(spread(value, 16, 0x0000FFFF0000FFFFL), 8, 0x00FF00FF00FF00FFL), 4, 0x0F * EACH_BYTE));
        long aboveNine = ((digits + 6 * EACH_BYTE) >>> 4) & EACH_BYTE;
        return digits + '0' * EACH_BYTE + ('a' - '0' - 10) * aboveNine;
    }

    private static long spread(long bits, int distance, long mask) {
        return (bits | (bits << distance)) & mask;
    }

    private void appendExtraColumns(CoreBlock cores, int index) {
        if (extraColumns.contains(BedColumn.RULE)) {
            text.append('\t').append(cores.rule(index).name());
        }
        if (extraColumns.contains(BedColumn.BITSTREAM)) {
            text.append('\t').append(cores.bitstream(index).toString());
        }
        if (extraColumns.contains(BedColumn.SEQUENCE)) {
            int length = cores.end(index) - cores.start(index);
            text.append('\t').reserve(length);
            Sequences.spell(
                    Objects.requireNonNull(strand),
                    settings.alphabet(),
                    cores.start(index),
                    cores.end(index),
                    text.bytes(),
                    text.size());
            text.setSize(text.size() + length);
        }
    }
}
