package lcpan.graph.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A FASTA file with its .fai. */
public final class NaiveFasta {
    private final LittleEndian text = new LittleEndian();
    private final StringBuilder fai = new StringBuilder();

    /** Appends a record. Its name is the first word of the header. */
    public NaiveFasta add(String header, String letters, int lineLetters, String lineEnd) {
        text.put(">" + header + lineEnd);
        int width = Math.min(lineLetters, letters.length());
        fai.append(header.split(" ", -1)[0] + "\t" + letters.length() + "\t" + text.size());
        fai.append("\t" + width + "\t" + (width + lineEnd.length()) + "\n");
        for (int at = 0; at < letters.length(); at += width) {
            text.put(letters.substring(at, Math.min(letters.length(), at + width)) + lineEnd);
        }
        return this;
    }

    public NaiveFasta add(String header, String letters) {
        return add(header, letters, 60, "\n");
    }

    public byte[] text() {
        return text.toBytes();
    }

    public String fai() {
        return fai.toString();
    }

    public Path writeTo(Path path) throws IOException {
        Files.write(path, text());
        Files.writeString(Path.of(path + ".fai"), fai);
        return path;
    }

    /** Writes the text as {@code blocks} has compressed it, with both indexes. */
    public Path writeTo(Path path, NaiveBgzf blocks) throws IOException {
        Files.write(path, blocks.toBytes());
        Files.write(Path.of(path + ".gzi"), blocks.gzi());
        Files.writeString(Path.of(path + ".fai"), fai);
        return path;
    }
}
