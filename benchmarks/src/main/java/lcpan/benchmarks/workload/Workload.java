package lcpan.benchmarks.workload;

import java.util.SplittableRandom;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.sequence.PackedDna;

/** The kinds of VCF. Each is a function of the genome and a seed, whatever the number of threads. */
public enum Workload {
    /** SNPs and short indels, as many as a large population has. */
    DENSE(35),
    /** Fewer records, some with long alleles, as in the human pangenome. */
    SV(200),
    /** The records of {@link #DENSE}, with genotypes. */
    COHORT(35);

    /** Each window draws from its own generator, so that any thread can render it. */
    private static final int WINDOW_BASES = 1 << 15;

    private final int meanSpacing;

    Workload(int meanSpacing) {
        this.meanSpacing = meanSpacing;
    }

    int meanSpacing() {
        return meanSpacing;
    }

    public void write(Genome genome, long seed, OrderedWriter writer) {
        writer.print(header(genome));
        SplittableRandom seeds = new SplittableRandom(seed);
        PackedDna donor = genome.basesWithoutGaps(Records.LONGEST_ALT);
        for (int contig = 0; contig < genome.contigCount(); contig++) {
            PackedDna bases = genome.bases(contig);
            for (int from = 0; from < bases.length(); from += WINDOW_BASES) {
                Records records = new Records(this, genome.name(contig), bases, donor, seeds.split());
                writer.submit(records.within(from, Math.min(from + WINDOW_BASES, bases.length())));
            }
        }
    }

    private String header(Genome genome) {
        StringBuilder header = new StringBuilder("##fileformat=VCFv4.2\n");
        for (int contig = 0; contig < genome.contigCount(); contig++) {
            header.append("##contig=<ID=" + genome.name(contig) + ",length=" + genome.length(contig) + ">\n");
        }
        header.append(Info.HEADER);
        String columns = "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO";
        header.append(this == COHORT ? Cohort.HEADER + columns + Cohort.columnNames() : columns);
        return header.append('\n').toString();
    }
}
