package lcpan.graph.internal.format.gfa.read;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import lcpan.core.internal.io.text.MessageText;

/** Counts the lines that a command does not read, such as jumps or an assembler's own, so that it can warn of them. */
public final class PassedOverLines {
    private final Set<String> types = new LinkedHashSet<>();
    private long count;
    private long firstLine;

    public void add(GfaLine line) {
        types.add(String.valueOf(line.type()));
        if (count++ == 0) {
            firstLine = line.linesBefore();
        }
    }

    /** Adds the count of a later chunk, which starts at the given line of the file. */
    public void add(PassedOverLines chunk, long chunkLine) {
        if (count == 0) {
            firstLine = chunkLine + chunk.firstLine;
        }
        types.addAll(chunk.types);
        count += chunk.count;
    }

    public void warn(String file, Consumer<String> warnings) {
        if (count > 0) {
            warnings.accept(file + ": passed over " + MessageText.count(count, "line") + " of type "
                    + MessageText.some(types) + ", the first at line " + firstLine
                    + ". Only H, S, L, P and W lines are read.");
        }
    }
}
