package lcpan.graph.internal.genotyping.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.TextJob;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.Bytes;
import lcpan.graph.internal.genotyping.calls.SampleCalls;
import lcpan.graph.internal.variants.spill.SpillStore;
import lcpan.graph.internal.variants.vcf.VcfLine;
import org.jspecify.annotations.Nullable;

/** Collects the samples' columns one sample after another, and then writes each record with all of them. */
public final class CallsWriter {
    private static final byte[] FORMAT = "\tGT:GQ:DP:AD:PL".getBytes(US_ASCII);

    private final KeptRecords records;
    private final SpillStore store;
    private final boolean regionsOnly;
    private final Workers workers;
    private final List<String> samples = new ArrayList<>();

    /** With {@code regionsOnly}, the records that belong to no region are left out. */
    public CallsWriter(KeptRecords records, SpillStore store, boolean regionsOnly, Workers workers) {
        this.records = records;
        this.store = store;
        this.regionsOnly = regionsOnly;
        this.workers = workers;
    }

    /** Calls every record for one more sample. Its evidence is not needed after this. */
    public CallTally addSample(String name, SampleCalls calls, Function<String, IntUnaryOperator> ploidyByVcfContig) {
        samples.add(name);
        SampleColumn column = new SampleColumn(calls, ploidyByVcfContig, regionsOnly);
        CallTally total = new CallTally();
        workers.map(records.blocks().size(), i -> {
                    KeptBlock block = records.blocks().get(i);
                    CallTally tally = new CallTally();
                    block.columns.add(KeptBlock.Text.of(column.of(block.read(), tally), store));
                    return tally;
                })
                .forEach(total::add);
        return total;
    }

    public void write(OrderedWriter writer, ProgressListener progress) {
        progress.begin(
                "calls",
                records.blocks().stream().mapToLong(KeptBlock::textBytes).sum());
        writer.print(records.header(samples));
        for (KeptBlock block : records.blocks()) {
            writer.submit(out -> new BlockJob(block).render(out));
            progress.advance(block.textBytes());
        }
        writer.finish();
    }

    /** Joins the lines of a block and of its columns. With many samples it takes several buffers. */
    private static final class BlockJob implements TextJob {
        private final KeptBlock block;
        private final byte[] text;
        private final byte[][] columns;
        private final int[] columnStarts;
        private int at;

        BlockJob(KeptBlock block) {
            this.block = block;
            text = block.text().read();
            columns = block.columns.stream().map(KeptBlock.Text::read).toArray(byte[][]::new);
            columnStarts = new int[columns.length];
        }

        @Override
        public @Nullable TextJob render(ByteList out) {
            while (at < block.textBytes() && out.size() < FULL_BYTES) {
                int end = Bytes.lineEnd(text, at);
                boolean isWritten = columns[0][columnStarts[0]] != '\n';
                if (isWritten) {
                    appendSite(end, out);
                    out.append(FORMAT);
                }
                for (int sample = 0; sample < columns.length; sample++) {
                    int columnEnd = Bytes.lineEnd(columns[sample], columnStarts[sample]);
                    if (isWritten) {
                        out.append('\t').append(columns[sample], columnStarts[sample], columnEnd);
                    }
                    columnStarts[sample] = columnEnd + 1;
                }
                if (isWritten) {
                    out.append('\n');
                }
                at = end + 1;
            }
            return at < block.textBytes() ? this : null;
        }

        private void appendSite(int end, ByteList out) {
            int copied = at;
            long[] counts = null;
            for (int from = block.hasAlleleCounts ? SampleColumn.column(text, at, VcfLine.INFO) : end; from < end; ) {
                int to = Bytes.indexOf(text, from, end, ';');
                if (text[from] == 'A' && text[from + 2] == '=' && (text[from + 1] == 'C' || text[from + 1] == 'N')) {
                    counts = counts == null ? countAlleles() : counts;
                    appendCounts(counts, text[from + 1] == 'N', out.append(text, copied, from + "AC=".length()));
                    copied = to;
                }
                from = to + 1;
            }
            out.append(text, copied, end);
        }

        private static void appendCounts(long[] counts, boolean asSum, ByteList out) {
            long sum = counts[0];
            for (int allele = 1; allele < counts.length; allele++) {
                sum += counts[allele];
                if (!asSum) {
                    (allele == 1 ? out : out.append(',')).append(counts[allele]);
                }
            }
            if (asSum) {
                out.append(sum);
            }
        }

        /** How often each of the record's alleles stands in the samples' genotypes. */
        private long[] countAlleles() {
            int alleles = 2;
            for (int i = SampleColumn.column(text, at, VcfLine.ALT); text[i] != '\t'; i++) {
                alleles += text[i] == ',' ? 1 : 0;
            }
            long[] counts = new long[alleles];
            for (int sample = 0; sample < columns.length; sample++) {
                byte[] column = columns[sample];
                for (int i = columnStarts[sample], allele = 0; column[i] != '.'; i++) {
                    boolean ends = column[i] == '/' || column[i] == ':';
                    counts[allele] += ends ? 1 : 0;
                    allele = ends ? 0 : 10 * allele + column[i] - '0';
                    if (column[i] == ':') {
                        break;
                    }
                }
            }
            return counts;
        }
    }
}
