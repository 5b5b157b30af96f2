package lcpan.core.internal.io.fasta;

import java.util.ArrayList;
import java.util.List;
import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.LineProblem;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.sequence.Sequence;
import lcpan.core.internal.sequence.SequenceBuilder;
import org.jspecify.annotations.Nullable;

/** The sequences in one block of FASTA or FASTQ text, once they are packed. */
final class FastaBlock<S extends Sequence> implements FastqScanner.Listener {
    /** The letters of one record in this block. Without a name, they continue the record of the block before. */
    @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
    record Entry<S>(@Nullable String name, int linesBefore, S letters, int[] ambiguousBounds) {}

    final List<Entry<S>> entries = new ArrayList<>();
    int lines;
    long ambiguousLetters;

    private final Block block;
    private final SequenceBuilder<S> builder;
    private final Dialect dialect;
    private @Nullable String name;
    private int nameLine;

    /** Packs a block and releases it. For FASTQ, {@code fastq} knows what kind of line the block begins with. */
    FastaBlock(Block block, SequenceBuilder<S> builder, Dialect dialect, @Nullable FastqScanner fastq) {
        this.block = block;
        this.builder = builder;
        this.dialect = dialect;
        builder.reserve(block.length());
        if (fastq == null) {
            scanFasta();
        } else {
            lines = fastq.scan(block, this);
        }
        endEntry();
        ambiguousLetters = builder.ambiguousLetters();
        block.release();
    }

    private void endEntry() {
        int[] ambiguousBounds = builder.ambiguousBounds();
        entries.add(new Entry<>(name, nameLine, builder.build(), ambiguousBounds));
    }

    private void scanFasta() {
        byte[] text = block.bytes();
        boolean atLineStart = !block.startsMidLine();
        int at = block.from();
        while (at < block.to()) {
            if (atLineStart && text[at] == '>') {
                int end = Bytes.lineEnd(text, at);
                header(at, end, lines);
                at = end;
            }
            at = builder.append(text, at, block.to());
            if (at == block.to()) {
                break;
            }
            atLineStart = Bytes.isLineEnd(text[at]);
            if (atLineStart) {
                at = Bytes.nextLine(text, at, block.to());
                lines++;
            } else if (text[at] == ' ' || text[at] == '\t') {
                at++;
            } else {
                throw new LineProblem(lines, dialect.strayByte(text[at]));
            }
        }
    }

    @Override
    public void letters(int from, int to, int line) {
        int stop = builder.append(block.bytes(), from, to);
        if (stop < to) {
            throw new LineProblem(line, dialect.strayByte(block.bytes()[stop]));
        }
    }

    @Override
    public void header(int from, int to, int line) {
        endEntry();
        if (to == block.to()) {
            throw new LineProblem(line, "this header line is too long. Put the sequence on lines of its own.");
        }
        String header = Bytes.string(block.bytes(), from + 1, to).strip();
        int nameEnd = 0;
        while (nameEnd < header.length() && !MessageText.isInvisible(header.charAt(nameEnd))) {
            nameEnd++;
        }
        name = header.substring(0, nameEnd);
        nameLine = line;
        if (name.isEmpty()) {
            throw new LineProblem(
                    line, "no name follows '" + (char) block.bytes()[from] + "'. Give the sequence a name.");
        }
        if (name.indexOf('\uFFFD') >= 0) {
            throw new LineProblem(
                    line, "the name " + MessageText.quoted(name) + " is not UTF-8. Save the file as UTF-8.");
        }
    }
}
