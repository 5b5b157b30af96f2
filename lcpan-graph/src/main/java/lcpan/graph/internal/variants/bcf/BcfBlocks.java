package lcpan.graph.internal.variants.bcf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import lcpan.core.LcpException;
import lcpan.core.internal.concurrent.ObjectPool;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.BlockStream;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.variants.vcf.VcfHeader;
import org.jspecify.annotations.Nullable;

/**
 * A BCF as blocks of VCF text, with one line for each record and only the fields that are wanted. The rules for
 * alleles and genotypes then have a single implementation, which reads text.
 *
 * <p>The calling thread only finds where records end. Batches of them are decoded on all threads, where they lie. No
 * length that the file claims is trusted: memory is taken only as bytes arrive.
 */
public final class BcfBlocks {
    /** In place of the wanted INFO keys: decode them all, and QUAL and every filter too. */
    public static final String WHOLE_SITES = "*";

    /** A batch ends at the end of an inflated block, or once its text is expected to have this many bytes. */
    private static final int BATCH_TEXT_BYTES = 1 << 20;

    /** The last record of a batch goes past that size, and most fit into this much. */
    private static final int BUFFER_BYTES = BATCH_TEXT_BYTES + (1 << 17);

    /** The same limit as for a line of a VCF. */
    private static final int LONGEST_RECORD = 1 << 30;

    /** The text of a diploid call and its tab. */
    private static final int BYTES_PER_CALL = 4;

    /** The whole records in [from, to) of a block's bytes, and how many records the file has before them. */
    private record Records(Block block, int from, int to, long recordsBefore) {}

    /** A batch's text. Once it is taken, all earlier batches are done, so the block that they lay in is spent. */
    private record Decoded(Block text, @Nullable Block spent) {}

    private final Input input;
    private final BlockStream stream;
    private final BcfHeader header;
    private final WantedFields wanted;
    private final long headerLines;
    private final TaskQueue<Decoded> decoding;
    private final ObjectPool<byte[]> buffers = new ObjectPool<>(() -> new byte[BUFFER_BYTES]);
    private boolean headerTaken;
    private boolean ended;
    private long recordsRead;

    /** The block in which the records of the last batch lie. */
    private @Nullable Block borrowed;

    /** A fault in a record's length. It waits for the records before it, where the damage may have begun. */
    private @Nullable LcpException lengthFault;

    /** Reads the header from {@code stream}, the inflated bytes. {@code wantsSample} is asked once for each sample. */
    public BcfBlocks(
            Input file,
            BlockStream stream,
            Set<String> infoKeys,
            Set<String> formatKeys,
            Predicate<String> wantsSample,
            Workers workers) {
        try {
            this.header = BcfHeader.read(file, stream);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
        this.stream = stream;
        this.wanted = new WantedFields(header, infoKeys, formatKeys, wantsSample);
        this.headerLines = header.metaLines().size() + 1L;
        this.input = file.asRecordsAfter(headerLines);
        this.decoding = new TaskQueue<>(workers);
    }

    /** The input as messages should name it, which turns the number of a decoded line into that of its record. */
    public Input input() {
        return input;
    }

    /** The next block of whole lines, or null at the end. The first is the header. */
    public @Nullable Block next() {
        if (!headerTaken) {
            headerTaken = true;
            return headerText();
        }
        while (!ended && !decoding.isFull()) {
            startBatch();
        }
        if (!decoding.isEmpty()) {
            Decoded batch = decoding.take();
            if (batch.spent() != null) {
                batch.spent().release();
            }
            return batch.text();
        }
        if (lengthFault != null) {
            throw lengthFault;
        }
        return null;
    }

    private Block headerText() {
        StringBuilder text = new StringBuilder();
        for (String line : header.metaLines()) {
            text.append(line).append('\n');
        }
        text.append(String.join("\t", VcfHeader.FIXED_COLUMNS)).append(wanted.samples.length > 0 ? "\tFORMAT" : "");
        for (int sample : wanted.samples) {
            text.append('\t').append(header.samples().get(sample));
        }
        byte[] bytes = text.append('\n').toString().getBytes(UTF_8);
        return Block.of(Arrays.copyOf(bytes, bytes.length + Block.PADDING), bytes.length, null);
    }

    /** Starts to decode the next records of the current block, and the record that goes on in the block after it. */
    private void startBatch() {
        Block block = stream.borrow();
        if (block == null) {
            ended = true;
            return;
        }
        Block spent = block == borrowed ? null : borrowed;
        borrowed = block;
        List<Records> batch = new ArrayList<>(List.of(findRecords(block)));
        long heldBytes = (long) block.bytes().length + BUFFER_BYTES;
        Records straddling = block.length() > 0 && wholeRecordBytes(block, block.from()) == 0 ? copyRecord() : null;
        if (straddling != null) {
            batch.add(straddling);
            heldBytes += 2L * straddling.to();
        }
        decoding.add(heldBytes, () -> new Decoded(decode(batch), spent));
    }

    private Records findRecords(Block block) {
        int from = block.from();
        int at = from;
        int count = 0;
        long callBytes = (long) BYTES_PER_CALL * wanted.samples.length;
        for (long textBytes = 0; textBytes < BATCH_TEXT_BYTES; count++) {
            int length = wholeRecordBytes(block, at);
            if (length == 0) {
                break;
            }
            textBytes += RecordLayout.siteBytes(block.bytes(), at) + callBytes;
            at += length;
        }
        stream.consume(at - from);
        recordsRead += count;
        return new Records(block, from, at, recordsRead - count);
    }

    /** The length of the record at {@code at}, or 0 if it does not end within the block or cannot be right. */
    private static int wholeRecordBytes(Block block, int at) {
        long length = RecordLayout.totalBytes(block.bytes(), at);
        boolean whole =
                length <= block.to() - at && RecordLayout.siteBytes(block.bytes(), at) >= RecordLayout.FIXED_BYTES;
        return whole ? (int) length : 0;
    }

    /** Reads one record into an array of its own. If its length is at fault, that ends the reading, and gives null. */
    private @Nullable Records copyRecord() {
        byte[] record = new byte[RecordLayout.FIXED_BYTES + Block.PADDING];
        if (!fill(record, 0)) {
            return fault(cutShort());
        }
        String problem = lengthProblem(record);
        if (problem != null) {
            return fault(place(record, 0) + problem);
        }
        int length = (int) RecordLayout.totalBytes(record, 0);
        for (int read = RecordLayout.FIXED_BYTES; read < length; read = record.length - Block.PADDING) {
            record = Arrays.copyOf(record, Math.min(length, Math.max(2 * read, BUFFER_BYTES)) + Block.PADDING);
            if (!fill(record, read)) {
                return fault(place(record, 0) + cutShort());
            }
        }
        return new Records(Block.of(record, length, null), 0, length, recordsRead++);
    }

    /** Reads into an array up to its padding. Returns false if the file ends first. */
    private boolean fill(byte[] record, int from) {
        int wantedBytes = record.length - Block.PADDING - from;
        try {
            return stream.readNBytes(record, from, wantedBytes) == wantedBytes;
        } catch (IOException e) {
            throw input.unreadable(e);
        }
    }

    private static @Nullable String lengthProblem(byte[] record) {
        long length = RecordLayout.totalBytes(record, 0);
        if (BcfHeader.startsIn(record)) {
            return " is the header of another BCF. Join files with bcftools concat, not cat, or give each on its own.";
        }
        if (RecordLayout.siteBytes(record, 0) < RecordLayout.FIXED_BYTES || length > LONGEST_RECORD) {
            return damaged("it claims an impossible length");
        }
        if (length > Runtime.getRuntime().maxMemory() / 4) {
            return " claims " + MessageText.count(length, "byte") + ", which is too much for the heap. Check the file"
                    + " with bcftools view; if it is sound, give Java a larger heap.";
        }
        return null;
    }

    private @Nullable Records fault(String problem) {
        lengthFault = input.error(headerLines + recordsRead + 1, "the record" + problem);
        ended = true;
        return null;
    }

    private Block decode(List<Records> batch) {
        VcfText out = new VcfText(buffers.take());
        for (Records records : batch) {
            decode(records, out);
        }
        // A buffer that has grown for a very long record is not kept.
        return Block.of(out.text.bytes(), out.text.size(), out.text.bytes().length == BUFFER_BYTES ? buffers : null);
    }

    private void decode(Records records, VcfText out) {
        byte[] bytes = records.block().bytes();
        SiteDecoder sites = new SiteDecoder(header, wanted, bytes, out);
        SampleDecoder samples = new SampleDecoder(header, wanted, bytes, out);
        long line = headerLines + records.recordsBefore() + 1;
        for (int record = records.from(); record < records.to(); line++) {
            int siteEnd = record + (int) RecordLayout.siteBytes(bytes, record);
            int end = record + (int) RecordLayout.totalBytes(bytes, record);
            try {
                sites.decode(record, siteEnd);
                samples.decode(record, siteEnd, end, wanted.countsGenotypes && !sites.hasFrequency());
                out.append('\n');
            } catch (DamagedRecordException e) {
                throw input.error(line, "the record" + place(bytes, record) + damaged(String.valueOf(e.getMessage())));
            }
            record = end;
        }
    }

    /** The words " at CHROM:POS", or none if the record's contig is unknown. */
    private String place(byte[] records, int record) {
        String contig = header.contig(RecordLayout.contig(records, record));
        return contig == null ? "" : " at " + MessageText.escaped(contig) + ":" + RecordLayout.pos(records, record);
    }

    private static String cutShort() {
        return " goes on past the end of the file, which is truncated or damaged. Copy or make the file again.";
    }

    private static String damaged(String evidence) {
        return " is damaged (" + evidence + "). Copy or make the file again.";
    }
}
