package lcpan.graph.internal.genotyping.output;

import java.util.List;
import lcpan.graph.internal.genotyping.calls.Call;

/** How many records of one sample got each kind of call. */
public final class CallTally {
    public long reference;
    public long heterozygous;
    public long homozygousAlt;
    public long missing;

    void count(Call call) {
        List<Integer> alleles = call.alleles();
        if (call.isMissing()) {
            missing++;
        } else if (!alleles.get(0).equals(alleles.get(alleles.size() - 1))) {
            heterozygous++;
        } else if (alleles.get(0) == 0) {
            reference++;
        } else {
            homozygousAlt++;
        }
    }

    void add(CallTally other) {
        reference += other.reference;
        heterozygous += other.heterozygous;
        homozygousAlt += other.homozygousAlt;
        missing += other.missing;
    }
}
