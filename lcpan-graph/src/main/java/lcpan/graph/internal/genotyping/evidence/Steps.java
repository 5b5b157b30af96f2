package lcpan.graph.internal.genotyping.evidence;

import java.util.Arrays;
import java.util.Objects;
import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.gaf.GafLine;
import lcpan.graph.internal.genotyping.index.GraphIndex;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.settings.Settings;
import org.jspecify.annotations.Nullable;

/** The steps of one alignment's path, as segments of one region. One instance is reused. */
final class Steps {
    private static final Message REMEDY = Message.of(
            ". Were the reads mapped to this graph? Give the inputs and options of the build that made it: ",
            Settings.LEVEL,
            ", ",
            Settings.MAX_SEGMENT_LENGTH,
            ", ",
            Settings.GIRAFFE_PRESET,
            ", ",
            Settings.EXPANDED,
            ", ",
            Settings.SKIP_MASKED,
            " and ",
            Settings.REGIONS,
            " decide the ids, and so does the choice of records. Use ",
            Settings.GBZ,
            " if the graph was a GBZ, and only then. If vg chopped the graph, map with giraffe --named-coordinates.");

    private final GraphIndex graph;
    private @Nullable RegionIndex region;

    /** A segment's number times two, plus one if it is walked backwards. */
    private int[] sides = new int[64];

    private int count;

    Steps(GraphIndex graph) {
        this.graph = graph;
    }

    /** The error for a line that does not fit the graph. */
    static LineProblem misfit(GafLine line, String evidence) {
        return new LineProblem(line.linesBefore, Message.of("in ", line.shown(), ", ", evidence, REMEDY));
    }

    void clear() {
        count = 0;
    }

    /** Reads a path of segment ids. Returns false if it holds other names. */
    boolean readIds(GafLine line) {
        byte[] text = line.text;
        count = 0;
        int at = line.pathFrom();
        while (text[at] == '>' || text[at] == '<') {
            boolean backwards = text[at++] == '<';
            long word = Bytes.word(text, at);
            int digits = leadingDigits(word);
            if (digits == 0) {
                return false;
            }
            long id = Bytes.digits(text, at, digits);
            for (at += digits; text[at] >= '0' && text[at] <= '9' && id < Long.MAX_VALUE / 100; at++) {
                id = 10 * id + text[at] - '0';
            }
            if (text[at] != '>' && text[at] != '<' && text[at] != '\t') {
                return false;
            }
            addId(line, id, backwards);
        }
        return count > 0;
    }

    /** The id of a path's first segment, or 0 if it has none. Nothing is checked. */
    static long firstId(GafLine line) {
        long id = 0;
        for (int at = line.pathFrom() + 1; line.text[at] >= '0' && line.text[at] <= '9'; at++) {
            id = 10 * id + line.text[at] - '0';
        }
        return id;
    }

    /** How many of a word's bytes are digits, from the first on. */
    private static int leadingDigits(long word) {
        long values = word ^ 0x3030303030303030L;
        return Long.numberOfTrailingZeros(((values + 0x7676767676767676L) | values) & 0x8080808080808080L) >>> 3;
    }

    private void addId(GafLine line, long id, boolean backwards) {
        RegionIndex home = region;
        if (home == null
                || id < home.firstId()
                || id - home.firstId() >= home.segments().count()) {
            if (id < 1 || id > graph.segmentCount()) {
                throw misfit(
                        line,
                        "there is no segment " + id + ": the graph has " + MessageText.count(graph.segmentCount()));
            }
            home = graph.regionWith(id);
        }
        add(line, home, (int) (id - home.firstId()), backwards);
    }

    void add(GafLine line, RegionIndex home, int segment, boolean backwards) {
        if (count > 0 && !home.equals(region)) {
            throw misfit(line, "the path goes from one contig or region to another");
        }
        if (count == sides.length) {
            sides = Arrays.copyOf(sides, 2 * count);
        }
        region = home;
        sides[count++] = segment << 1 | (backwards ? 1 : 0);
    }

    RegionIndex region() {
        return Objects.requireNonNull(region);
    }

    int count() {
        return count;
    }

    int segment(int step) {
        return sides[step] >>> 1;
    }

    boolean isBackwards(int step) {
        return (sides[step] & 1) != 0;
    }
}
