package lcpan.graph.internal.pipeline.region;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.Iterator;
import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.graph.internal.format.bgzf.BgzfFile;
import lcpan.graph.internal.format.bgzf.UnusableIndexException;
import org.jspecify.annotations.Nullable;

/** The text of a FASTA file, plain or bgzipped, for one thread to read at the places that a .fai gives. */
final class FastaText implements Closeable {
    /** A header line, with any empty records and blank lines before it, is looked for in this many bytes at most. */
    private static final int LONGEST_HEADER = 1 << 20;

    /** Likewise for the empty records and blank lines after the last contig. */
    private static final int LONGEST_END = 1 << 16;

    private final Closeable file;
    private final Source source;

    /** Reads from an offset of the text, and returns how many bytes. They are fewer only at its end. */
    private interface Source {
        int read(long offset, byte[] target, int length) throws IOException;
    }

    /** {@code gzi} is null for a file that is not compressed. */
    FastaText(Input fasta, @Nullable GziIndex gzi) throws IOException {
        if (gzi == null) {
            RandomAccessFile plain =
                    new RandomAccessFile(fasta.file().orElseThrow().toFile(), "r");
            file = plain;
            source = (offset, target, length) -> {
                UnusableIndexException.requireFit(offset <= plain.length());
                int count = (int) Math.min(length, plain.length() - offset);
                plain.seek(offset);
                plain.readFully(target, 0, count);
                return count;
            };
        } else {
            BgzfFile compressed = new BgzfFile(fasta);
            file = compressed;
            source = (offset, target, length) -> {
                UnusableIndexException.requireFit(compressed.hasEndMarker());
                gzi.seek(compressed, offset);
                return compressed.readNBytes(target, 0, length);
            };
        }
    }

    /** Appends the letters of a range, and fails unless every line in it ends where the entry says. */
    void readLetters(FaiEntry contig, int from, int to, PackedDnaBuilder letters) throws IOException {
        if (from == to) {
            return;
        }
        long start = contig.offsetOf(from);
        int size = (int) ((to == contig.length() ? contig.end() : contig.offsetOf(to)) - start);
        byte[] text = new byte[size + Block.PADDING];
        UnusableIndexException.requireFit(source.read(start, text, size) == size);
        int lineEndBytes = (int) (contig.lineBytes() - contig.lineLetters());
        int lettersOnLine = contig.lineLetters() - from % contig.lineLetters();
        for (int at = 0; at < size; lettersOnLine = contig.lineLetters()) {
            int end = at + Math.min(lettersOnLine, size - at);
            UnusableIndexException.requireFit(letters.append(text, at, end) == end);
            at = Math.min(end + lineEndBytes, size);
            UnusableIndexException.requireFit(at == end || (Bytes.isLineEnd(text[at - 1]) && isBlank(text, end, at)));
        }
    }

    /** Fails unless the text from the end of the contig before, or from 0, up to a contig's letters is its header. */
    void requireHeader(long previousEnd, FaiEntry contig) throws IOException {
        long size = contig.offset() - previousEnd;
        UnusableIndexException.requireFit(size > 0 && size < LONGEST_HEADER);
        byte[] text = new byte[(int) size];
        UnusableIndexException.requireFit(source.read(previousEnd, text, text.length) == size);
        String header = lastHeader(Bytes.string(text, 0, text.length), previousEnd == 0);
        int nameEnd = contig.name().length();
        UnusableIndexException.requireFit(Bytes.isLineEnd(text[text.length - 1])
                && header.startsWith(contig.name())
                && (header.length() == nameEnd || MessageText.isInvisible(header.charAt(nameEnd)))
                && isWholeName(contig.name()));
    }

    /** Fails if any letters follow the last contig. */
    void requireEnd(FaiEntry last) throws IOException {
        byte[] text = new byte[LONGEST_END];
        int size = source.read(last.end(), text, text.length);
        UnusableIndexException.requireFit(size < text.length);
        lastHeader(Bytes.string(text, 0, size), false);
    }

    /** The last header, without its '>', in the text between two contigs. Fails if that text has any letters. */
    private static String lastHeader(String between, boolean startsLine) throws UnusableIndexException {
        String header = "";
        boolean atLineStart = startsLine;
        for (Iterator<String> lines = between.lines().iterator(); lines.hasNext(); atLineStart = true) {
            String line = lines.next();
            if (!line.isBlank()) {
                UnusableIndexException.requireFit(atLineStart && line.startsWith(">"));
                header = line.substring(1).strip();
            }
        }
        return header;
    }

    /** The FASTA reader ends a name at any hidden character, and refuses one that is not UTF-8. */
    private static boolean isWholeName(String name) {
        boolean whole = !name.isEmpty();
        for (int i = 0; i < name.length(); i++) {
            whole &= !MessageText.isInvisible(name.charAt(i)) && name.charAt(i) != '\uFFFD';
        }
        return whole;
    }

    private static boolean isBlank(byte[] text, int from, int to) {
        boolean blank = true;
        for (int at = from; at < to; at++) {
            blank &= Bytes.isLineEnd(text[at]) || text[at] == ' ' || text[at] == '\t';
        }
        return blank;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
