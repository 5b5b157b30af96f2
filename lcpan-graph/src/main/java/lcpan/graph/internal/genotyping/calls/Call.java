package lcpan.graph.internal.genotyping.calls;

import java.util.List;

/**
 * The genotype of one record in one sample.
 *
 * @param ploidy how many alleles it has
 * @param alleles their numbers in the record, ascending; empty if no read tells
 * @param quality GQ
 * @param costs PL: for each genotype in VCF's order, how much less likely it is, Phred-scaled; empty if too many
 */
public record Call(int ploidy, List<Integer> alleles, int quality, List<Integer> costs) {
    public static final int HIGHEST_QUALITY = 99;

    /** The highest PL, as bcftools has it. It is also that of a genotype which is never called. */
    static final int HIGHEST_COST = 255;

    /** In place of an ALT's edit: the graph does not have the allele. */
    public static final int NOT_IN_GRAPH = -1;

    /** In place of an ALT's edit: the allele is {@code *}, which stands for another record's deletion. */
    public static final int SPANNING_DELETION = -2;

    public static Call missing(int ploidy) {
        return new Call(ploidy, List.of(), 0, List.of());
    }

    public boolean isMissing() {
        return alleles.isEmpty();
    }
}
