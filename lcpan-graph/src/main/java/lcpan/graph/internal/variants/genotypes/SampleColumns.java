package lcpan.graph.internal.variants.genotypes;

import java.util.Arrays;
import java.util.List;

/** Which of a file's sample columns are wanted. Each has a slot, so that a batch stores nothing for the others. */
public final class SampleColumns {
    final List<String> names;
    public final int slots;

    /** Each column's slot, or -1 if the column is not wanted. */
    final int[] slotOfColumn;

    /** Each sample's slot, by its number in {@link Samples}, or -1. Samples first met in later files have no entry. */
    private final int[] slotOfSample;

    public SampleColumns(List<String> names, int[] columnOfSample) {
        this.names = names;
        slotOfColumn = new int[names.size()];
        Arrays.fill(slotOfColumn, -1);
        slotOfSample = new int[columnOfSample.length];
        int used = 0;
        for (int sample = 0; sample < columnOfSample.length; sample++) {
            slotOfSample[sample] = columnOfSample[sample] < 0 ? -1 : used;
            if (columnOfSample[sample] >= 0) {
                slotOfColumn[columnOfSample[sample]] = used++;
            }
        }
        slots = used;
    }

    /** How many samples had a number when the file was opened. */
    int knownSamples() {
        return slotOfSample.length;
    }

    int slotOf(int sample) {
        return sample < slotOfSample.length ? slotOfSample[sample] : -1;
    }
}
