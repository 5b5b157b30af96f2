package lcpan.graph.internal.pipeline.haplotype;

import java.util.Arrays;
import java.util.List;
import lcpan.graph.internal.pipeline.edit.RegionEdits;
import lcpan.graph.internal.primitive.LongList;

/**
 * One haplotype's ALT calls in records that have a nesting level (INFO LV). A bubble's allele already spells all that
 * happens inside the bubble, so the calls of deeper records within its REF must not be applied again.
 */
final class NestedCalls {
    /** Receives the calls that are not inside another. */
    interface Receiver {
        void accept(RegionEdits.Calls batch, int alleleNumber);
    }

    private final List<RegionEdits.Calls> batches;

    /** Each call's batch in the high half, and its allele's number in the low. */
    private final LongList calls = new LongList();

    /** The start of each call's REF in the high half, and the call's index in the low. */
    private final LongList byStart = new LongList();

    private int deepestLevel;

    NestedCalls(List<RegionEdits.Calls> batches) {
        this.batches = batches;
    }

    void add(int batch, int alleleNumber) {
        byStart.add(((long) batches.get(batch).refStart(alleleNumber) << 32) | calls.size());
        calls.add(((long) batch << 32) | alleleNumber);
        deepestLevel = Math.max(deepestLevel, batches.get(batch).levelOf(alleleNumber));
    }

    /** A bubble whose allele was skipped spells nothing, so the calls inside it are handed on. */
    void forEachOutermost(Receiver receiver) {
        byStart.sortDistinct();
        // By level, the farthest end among the REFs of that level or a lower one that have started.
        int[] spelledTo = new int[deepestLevel + 1];
        Arrays.fill(spelledTo, -1);
        for (int i = 0, started = 0; i < byStart.size(); i++) {
            for (; started < byStart.size() && byStart.get(started) >>> 32 == byStart.get(i) >>> 32; started++) {
                RegionEdits.Calls batch = batchAt(started);
                int allele = alleleAt(started);
                boolean built = batch.editOf(allele) != RegionEdits.Calls.SKIPPED;
                for (int level = batch.levelOf(allele); built && level <= deepestLevel; level++) {
                    spelledTo[level] = Math.max(spelledTo[level], batch.refEnd(allele));
                }
            }
            int level = batchAt(i).levelOf(alleleAt(i));
            if (level == 0 || spelledTo[level - 1] < batchAt(i).refEnd(alleleAt(i))) {
                receiver.accept(batchAt(i), alleleAt(i));
            }
        }
    }

    private RegionEdits.Calls batchAt(int rank) {
        return batches.get((int) (calls.get((int) byStart.get(rank)) >>> 32));
    }

    private int alleleAt(int rank) {
        return (int) calls.get((int) byStart.get(rank));
    }
}
