package lcpan.dct.internal.analysis.compare;

import java.util.List;

/** One way of picking substrings, such as minimizers or LCP cores, with the counts of what it picked. */
interface Method {
    /** Works through a batch on any thread. The action that it returns must be run in the order of the batches. */
    Runnable pick(List<Chunk> batch);

    MethodStats finish();
}
