package lcpan.core.internal.io.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.Objects;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.text.Bytes;
import org.jspecify.annotations.Nullable;

/** Tells an input's compression and text encoding from its first bytes, and gives its text as UTF-8. */
public final class Decoding implements BlockSource {
    public static final String GZIP = "\037\213";

    /** What BCF of any version starts with, once it is inflated. A byte for the version follows. */
    private static final String BCF = "BCF";

    private static final int NEWEST_BCF_VERSION_BYTE = 4;

    /** A NUL among this many first bytes shows that a file is not text. */
    private static final int SNIFFED_BYTES = 1024;

    /** Formats that are not read: how each starts, and what to tell the user. */
    private static final String[][] REFUSED = {
        {"BZh", "this is bzip2. Pipe it in from bzip2 -dc, or compress it with bgzip."},
        {"\3757zXZ", "this is xz. Pipe it in from xz -dc, or compress it with bgzip."},
        {"(\265/\375", "this is zstd. Pipe it in from zstd -dc, or compress it with bgzip."},
        {"PK\003\004", "this is a zip archive or a spreadsheet. Unpack it, or save it as tab-separated text."},
        {GZIP, "this was compressed twice. Run gunzip on it once."}
    };

    private final BlockSource source;
    private final boolean isBcf;

    /** The block that was read to tell the format, until it is handed on. */
    private @Nullable Block first;

    private Decoding(@Nullable Block first, BlockSource source, boolean isBcf) {
        this.first = first;
        this.source = source;
        this.isBcf = isBcf;
    }

    /** Whether the input is BCF, whose bytes are inflated but otherwise left as they are. */
    boolean isBcf() {
        return isBcf;
    }

    @Override
    public @Nullable Block next() throws IOException {
        Block waiting = first;
        first = null;
        return waiting != null ? waiting : source.next();
    }

    /** {@code size} is the size of a regular file, and is not positive for a pipe or a stream. */
    static Decoding open(Input input, InputStream stream, long size, Workers workers) throws IOException {
        BlockSource source = decompress(input, stream, size, workers);
        Block first = source.next();
        while (first != null && first.length() == 0) {
            first = source.next();
        }
        if (first == null) {
            return new Decoding(null, () -> null, false);
        }
        if (startsAsBcf(first.bytes, first.from, first.to)) {
            return new Decoding(first, source, true);
        }
        for (String[] format : REFUSED) {
            if (first.startsWith(format[0])) {
                throw input.error(format[1]);
            }
        }
        Charset wide = wideEncoding(first);
        if (wide != null) {
            source = new WideTextBlocks(input, new Decoding(first, source, false), wide);
            first = Objects.requireNonNull(source.next());
        }
        if (first.startsWith("\357\273\277")) {
            first.from += 3;
        }
        int sniffed = Math.min(first.to, first.from + SNIFFED_BYTES);
        if (Bytes.indexOf(first.bytes, first.from, sniffed, '\0') < sniffed) {
            throw input.error(
                    first.startsWith("GBZ ")
                            ? "this is a GBZ graph, and only GFA can be read. Build the same inputs as GFA, or convert"
                                    + " it with vg convert -f."
                            : "this is binary data, not text. Give plain text, gzip or bgzip.");
        }
        return new Decoding(first, source, false);
    }

    public static boolean startsAsBcf(byte[] bytes, int from, int to) {
        return to - from > BCF.length()
                && Bytes.startsWith(bytes, from, to, BCF)
                && Byte.toUnsignedInt(bytes[from + BCF.length()]) <= NEWEST_BCF_VERSION_BYTE;
    }

    private static BlockSource decompress(Input input, InputStream stream, long size, Workers workers)
            throws IOException {
        PushbackInputStream peeked = new PushbackInputStream(stream, BgzfBlocks.HEADER_BYTES);
        byte[] head = peeked.readNBytes(BgzfBlocks.HEADER_BYTES);
        peeked.unread(head);
        CountedStream stored = new CountedStream(peeked);
        if (BgzfBlocks.isHeader(head, 0, head.length)) {
            return new BgzfBlocks(input, stored, workers);
        }
        if (Bytes.startsWith(head, 0, head.length, GZIP)) {
            return new StreamBlocks(new StrictGzipStream(stored), stored);
        }
        if (size > Block.CAPACITY && stream instanceof FileInputStream file) {
            return new FileBlocks(input, file.getChannel(), size, workers);
        }
        return new StreamBlocks(stored, stored);
    }

    /** UTF-16 or UTF-32, told by a byte-order mark or by the zeros in the first ASCII characters. */
    private static @Nullable Charset wideEncoding(Block first) {
        if (first.length() < 4) {
            return null;
        }
        // A bit for each of the first four bytes says whether it is zero. "#C" in UTF-16LE gives 0101.
        int zeros = 0;
        for (int i = 0; i < 4; i++) {
            zeros = (zeros << 1) | (first.bytes[first.from + i] == 0 ? 1 : 0);
        }
        if (first.startsWith("\377\376\0\0") || zeros == 0b0111) {
            return Charset.forName("UTF-32LE");
        }
        if (first.startsWith("\0\0\376\377") || zeros == 0b1110) {
            return Charset.forName("UTF-32BE");
        }
        if (first.startsWith("\377\376") || zeros == 0b0101) {
            return UTF_16LE;
        }
        return first.startsWith("\376\377") || zeros == 0b1010 ? UTF_16BE : null;
    }
}
