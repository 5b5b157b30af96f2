package lcpan.graph.internal.genotyping.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lcpan.core.internal.concurrent.Workers;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.pipeline.edit.RegionEdits;
import lcpan.graph.internal.variants.reader.RecordKeeper;
import lcpan.graph.internal.variants.records.RecordBatch;
import lcpan.graph.internal.variants.spill.SpillStore;

/** The input's records in their order, each tied to the edits of its alleles. */
public final class KeptRecords implements RecordKeeper {
    private final SpillStore store;
    private final List<KeptBlock> blocks = new ArrayList<>();
    private final Map<RecordBatch, KeptBlock> blockOfBatch = new HashMap<>();
    private final OutputHeader header = new OutputHeader();
    private final UsedNames used = new UsedNames();

    /** By the VCF's names for them. */
    private final Map<String, Integer> contigLengths = new HashMap<>();

    public KeptRecords(SpillStore store) {
        this.store = store;
    }

    @Override
    public void keepHeader(List<String> lines) {
        header.addLines(lines);
    }

    @Override
    public Runnable keepBlock(byte[] text, int from, int to, List<RecordBatch> batches) {
        UsedNames names = new UsedNames();
        KeptBlock block = new KeptBlock(text, from, to, names, store);
        return () -> {
            blocks.add(block);
            used.addAll(names);
            for (RecordBatch batch : batches) {
                batch.trackAlleles();
                blockOfBatch.put(batch, block);
            }
        };
    }

    /** Ties the records of a region to its edits. */
    public void addRegion(RegionIndex region, RegionEdits edits, Workers workers) {
        List<KeptBlock> homes = new ArrayList<>();
        for (RegionEdits.Calls calls : edits.calls()) {
            homes.add(Objects.requireNonNull(blockOfBatch.remove(calls.batch())));
            contigLengths.put(calls.batch().contig(), region.region().contigLength());
        }
        workers.forEach(
                homes.size(), i -> homes.get(i).addAlleles(region, edits.calls().get(i), store));
    }

    List<KeptBlock> blocks() {
        return blocks;
    }

    String header(List<String> samples) {
        header.define(used, contigLengths);
        return header.text(samples);
    }
}
