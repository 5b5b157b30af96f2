package lcpan.graph.internal.variants.bcf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import lcpan.core.LcpException;
import lcpan.core.internal.concurrent.ObjectPool;
import lcpan.core.internal.concurrent.TaskQueue;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.BlockStream;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.variants.vcf.VcfHeader;
import org.jspecify.annotations.Nullable;

/**
 * A BCF as blocks of VCF text, with one line for each record and only the fields that are wanted. The rules for
 * alleles and genotypes then have a single implementation, which reads text.
 *
 * <p>The calling thread only finds where records end. Batches of them are decoded on all threads. No length that the
 * file claims is trusted: memory is taken only as bytes arrive.
 */
public final class BcfBlocks {
    /** A batch ends once its records, or the text that they are expected to give, have this many bytes. */
    private static final int BATCH_BYTES = 1 << 20;

    /** The last record of a batch goes past that size, and most fit into this much. */
    private static final int BUFFER_BYTES = BATCH_BYTES + (1 << 17);

    /** As for a line of a VCF. */
    private static final int LONGEST_RECORD = 1 << 30;

    /** The text of a diploid call and its tab. */
    private static final int BYTES_PER_CALL = 4;

    private final Input input;
    private final BlockStream stream;
    private final BcfHeader header;
    private final WantedFields wanted;
    private final long headerLines;
    private final TaskQueue<Block> decoding;
    private final ObjectPool<byte[]> buffers = new ObjectPool<>(() -> new byte[BUFFER_BYTES]);
    private boolean headerTaken;
    private boolean ended;
    private long recordsRead;

    /** The batch that is being read, of which the first {@link #batchSize} bytes are whole records. */
    private byte[] batch = {};

    private int batchSize;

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
            return decoding.take();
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

    private void startBatch() {
        long recordsBefore = recordsRead;
        batch = buffers.take();
        batchSize = 0;
        long textBytes = 0;
        try {
            while (!ended && Math.max(batchSize, textBytes) < BATCH_BYTES) {
                textBytes += readRecord();
            }
        } catch (IOException e) {
            throw input.unreadable(e);
        }
        byte[] records = batch;
        int size = batchSize;
        if (size > 0) {
            decoding.add(records.length + textBytes, () -> decode(records, size, recordsBefore));
        }
    }

    /** Adds the next record to the batch, and returns about how much text it will give at most. */
    private long readRecord() throws IOException {
        int record = batchSize;
        int read = stream.readNBytes(batch, record, RecordLayout.FIXED_BYTES);
        if (read == 0) {
            ended = true;
            return 0;
        }
        String problem = read < RecordLayout.FIXED_BYTES ? cutShort() : readRest(record);
        if (problem != null) {
            String place = read < RecordLayout.FIXED_BYTES ? "" : place(batch, record);
            lengthFault = input.error(headerLines + recordsRead + 1, "the record" + place + problem);
            ended = true;
            return 0;
        }
        recordsRead++;
        batchSize += (int) RecordLayout.totalBytes(batch, record);
        return RecordLayout.siteBytes(batch, record) + (long) BYTES_PER_CALL * wanted.samples.length;
    }

    /** Reads what follows a record's fixed fields. Returns what is wrong with the record, or null. */
    private @Nullable String readRest(int record) throws IOException {
        long length = RecordLayout.totalBytes(batch, record);
        if (Bytes.startsWith(batch, record, batch.length, "BCF\002\002") && batch[record + 9] == '#') {
            return " is the header of another BCF. Join files with bcftools concat, not cat, or give each one apart.";
        }
        if (RecordLayout.siteBytes(batch, record) < RecordLayout.FIXED_BYTES || length > LONGEST_RECORD) {
            return damaged("it claims an impossible length");
        }
        if (length > BATCH_BYTES && length > Runtime.getRuntime().maxMemory() / 4) {
            return " claims " + MessageText.count(length, "byte") + ", which is too much for the heap. Check the file"
                    + " with bcftools view; if it is sound, give Java a larger heap.";
        }
        int end = record + (int) length;
        for (int at = record + RecordLayout.FIXED_BYTES; at < end; ) {
            if (at == batch.length - Block.PADDING) {
                batch = Arrays.copyOf(batch, (int) Math.min(2L * at, end) + Block.PADDING);
            }
            int read = stream.read(batch, at, Math.min(end, batch.length - Block.PADDING) - at);
            if (read < 0) {
                return cutShort();
            }
            at += read;
        }
        return null;
    }

    private Block decode(byte[] records, int size, long recordsBefore) {
        VcfText out = new VcfText(buffers.take());
        SiteDecoder sites = new SiteDecoder(header, wanted, records, out);
        SampleDecoder samples = new SampleDecoder(header, wanted, records, out);
        long line = headerLines + recordsBefore + 1;
        for (int record = 0; record < size; line++) {
            int siteEnd = record + (int) RecordLayout.siteBytes(records, record);
            int end = record + (int) RecordLayout.totalBytes(records, record);
            try {
                sites.decode(record, siteEnd);
                samples.decode(record, siteEnd, end);
                out.append('\n');
            } catch (DamagedRecordException e) {
                throw input.error(
                        line, "the record" + place(records, record) + damaged(String.valueOf(e.getMessage())));
            }
            record = end;
        }
        // A buffer that has grown for a very long record is not kept.
        if (records.length == BUFFER_BYTES) {
            buffers.giveBack(records);
        }
        return Block.of(out.bytes, out.size, out.bytes.length == BUFFER_BYTES ? buffers : null);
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
