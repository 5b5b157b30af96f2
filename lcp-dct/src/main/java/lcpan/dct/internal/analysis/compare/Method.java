package lcpan.dct.internal.analysis.compare;

import java.util.List;

/** One column of the comparison. */
interface Method {
    /** Works through a batch on any thread. Returns the step that is left, to be run in the order of the batches. */
    Runnable pick(List<Chunk> batch);

    MethodStats finish();
}
