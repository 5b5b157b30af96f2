package lcpan.graph.internal.pipeline.region;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import lcpan.core.internal.sequence.Sequence;
import lcpan.graph.internal.format.bgzf.Indexes;
import lcpan.graph.internal.format.bgzf.UnusableIndexException;

/**
 * One line of a .fai, which says where a contig's letters lie in the FASTA's text.
 *
 * @param length the number of letters
 * @param offset where in the text the first letter is
 * @param lineLetters the letters on each line but the last
 * @param lineBytes the bytes of such a line, with its line end
 */
record FaiEntry(String name, int length, long offset, int lineLetters, long lineBytes) {
    private static final int COLUMNS = 5;

    /** No real line has more spaces after its letters. The limit bounds what a damaged entry can ask to be read. */
    private static final int LONGEST_LINE_END = 16;

    /** The contigs that are not empty, in order. */
    static List<FaiEntry> readAll(Path fai) throws UnusableIndexException {
        List<FaiEntry> entries = new ArrayList<>();
        Set<String> names = new HashSet<>();
        try (InputStream file = new FileInputStream(fai.toFile())) {
            for (Iterator<String> lines =
                            new String(Indexes.readAll(file), UTF_8).lines().iterator();
                    lines.hasNext(); ) {
                String[] fields = lines.next().split("\t", -1);
                UnusableIndexException.requireWellFormed(fields.length == COLUMNS && names.add(fields[0]));
                if (!fields[1].equals("0")) {
                    entries.add(of(fields));
                }
            }
        } catch (UnusableIndexException e) {
            throw e;
        } catch (IOException | NumberFormatException e) {
            throw UnusableIndexException.damaged();
        }
        UnusableIndexException.requireWellFormed(!entries.isEmpty());
        return entries;
    }

    private static FaiEntry of(String[] fields) throws UnusableIndexException {
        FaiEntry entry = new FaiEntry(
                fields[0],
                Integer.parseInt(fields[1]),
                Long.parseLong(fields[2]),
                Integer.parseInt(fields[3]),
                Long.parseLong(fields[4]));
        UnusableIndexException.requireWellFormed(entry.length > 0
                && entry.length <= Sequence.MAX_LENGTH
                && entry.offset > 0
                && entry.offset < Long.MAX_VALUE / 2
                && entry.lineLetters > 0
                && entry.lineBytes >= entry.lineLetters
                && entry.lineBytes - entry.lineLetters <= LONGEST_LINE_END);
        return entry;
    }

    /** Where in the text the letter at a position is. */
    long offsetOf(int position) {
        return offset + position / lineLetters * lineBytes + position % lineLetters;
    }

    /** Where in the text the last letter ends. */
    long end() {
        return offsetOf(length - 1) + 1;
    }
}
