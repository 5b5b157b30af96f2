package lcpan.graph.internal.variants.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Objects;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.Decimal;
import lcpan.graph.internal.format.bgzf.BgzfFile;
import lcpan.graph.internal.format.bgzf.UnusableIndexException;
import lcpan.graph.internal.variants.bcf.BcfHeader;
import lcpan.graph.internal.variants.bcf.RecordLayout;
import org.jspecify.annotations.Nullable;

/** Looks at the record that a VCF or a BCF has at a virtual offset, so that an index's claims can be tested. */
final class RecordProbe {
    /** A CHROM or a POS longer than this shows that an offset is not the start of a record. */
    private static final int LONGEST_FIELD = 1 << 16;

    /**
     * A record, or with no contig the end of the file.
     *
     * @param offset the virtual offset of its first byte, as {@link BgzfFile#position} gives it
     * @param start its first position, from 0
     */
    record Found(long offset, @Nullable String contig, long start) {}

    private final BgzfFile file;
    private final @Nullable BcfHeader bcfHeader;
    private final long firstOffset;

    RecordProbe(Input input, BgzfFile file) throws IOException {
        this.file = file;
        this.bcfHeader = file.isBcf() ? BcfHeader.read(input, file) : null;
        this.firstOffset = at(file.position()).offset();
    }

    /** The virtual offset at which the header ends. */
    long firstOffset() {
        return firstOffset;
    }

    /** The name of a contig of the index. Those of a BCF are in the file's header, and those of a VCF in the index. */
    String nameOf(BinningIndex index, int number) throws UnusableIndexException {
        String name = bcfHeader == null ? index.name(number) : bcfHeader.contig(number);
        UnusableIndexException.requireFit(name != null);
        return Objects.requireNonNull(name);
    }

    /** A virtual offset of the index in the form that {@link BgzfFile#position} gives, which can be compared. */
    long normalised(long virtualOffset) throws IOException {
        file.seek(virtualOffset);
        return file.position();
    }

    /** The record at a virtual offset, or after any comment lines that stand there. */
    Found at(long virtualOffset) throws IOException {
        file.seek(virtualOffset);
        return bcfHeader == null ? line(virtualOffset) : binaryRecord(bcfHeader);
    }

    private Found binaryRecord(BcfHeader header) throws IOException {
        long offset = file.position();
        byte[] fields = new byte[RecordLayout.FIXED_BYTES + Long.BYTES];
        int read = file.readNBytes(fields, 0, RecordLayout.FIXED_BYTES);
        if (read == 0) {
            return new Found(offset, null, 0);
        }
        String contig = header.contig(RecordLayout.contig(fields, 0));
        UnusableIndexException.requireFit(read == RecordLayout.FIXED_BYTES && contig != null);
        return new Found(offset, contig, startOf(RecordLayout.pos(fields, 0)));
    }

    private Found line(long virtualOffset) throws IOException {
        if (BgzfFile.offsetInBlock(virtualOffset) > 0) {
            file.seek(virtualOffset - 1);
            UnusableIndexException.requireFit(file.read() == '\n' || file.peek() < 0);
        }
        for (int first = file.peek(); first == '#' || first == '\r' || first == '\n'; first = file.peek()) {
            skipLine();
        }
        long offset = file.position();
        if (file.peek() < 0) {
            return new Found(offset, null, 0);
        }
        String contig = field();
        String pos = field();
        UnusableIndexException.requireFit(isNumber(pos));
        return new Found(offset, contig, startOf(Long.parseLong(pos)));
    }

    private static boolean isNumber(String text) {
        boolean digits = !text.isEmpty() && text.length() < Decimal.LONGEST;
        for (int i = 0; i < text.length(); i++) {
            digits &= text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits;
    }

    /** An index files a telomere's record, whose POS is 0, with those of the first base. */
    private static long startOf(long pos) {
        return Math.max(0, pos - 1);
    }

    private void skipLine() throws IOException {
        int value = file.read();
        while (value >= 0 && value != '\n') {
            value = file.read();
        }
    }

    private String field() throws IOException {
        ByteArrayOutputStream field = new ByteArrayOutputStream();
        for (int value = file.read(); value != '\t'; value = file.read()) {
            UnusableIndexException.requireFit(value >= 0 && value != '\n' && field.size() < LONGEST_FIELD);
            field.write(value);
        }
        return field.toString(UTF_8).strip();
    }
}
