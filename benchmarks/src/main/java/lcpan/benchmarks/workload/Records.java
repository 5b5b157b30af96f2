package lcpan.benchmarks.workload;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.SplittableRandom;
import lcpan.core.internal.io.output.TextJob;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.sequence.PackedDna;

/** Draws the VCF records of one window. Positions differ, but a long REF may cover later records, as in real files. */
final class Records {
    static final int LONGEST_ALT = 40_000;

    private static final int SHORTEST_ALT = 500;
    private static final int MOST_ALTS = 9;
    private static final int LONGEST_REF = 3_000;
    private static final int RECORDS_PER_STRUCTURAL = 250;
    private static final int SNP_PERCENT = 92;
    private static final int LONGEST_INDEL = 20;
    private static final double MEAN_INDEL = 3;
    private static final String BASES = "ACGT";
    private static final byte[] NO_ID = "\t.\t".getBytes(US_ASCII);
    private static final byte[] PASSED = "\t100\tPASS\t".getBytes(US_ASCII);

    private final Workload workload;
    private final byte[] chrom;
    private final PackedDna reference;
    private final PackedDna donor;
    private final SplittableRandom random;

    /** Apart from {@link #random}, so that genotypes do not move the sites. */
    private final SplittableRandom carriers;

    /** Inserted sequence is cut from {@code donor}, which has no N. */
    Records(Workload workload, String contig, PackedDna reference, PackedDna donor, SplittableRandom random) {
        this.workload = workload;
        this.chrom = (contig + "\t").getBytes(US_ASCII);
        this.reference = reference;
        this.donor = donor;
        this.random = random;
        this.carriers = random.split();
    }

    TextJob within(int from, int to) {
        return out -> {
            int position = from - 1 + geometric(workload.meanSpacing());
            for (; position < to; position += geometric(workload.meanSpacing())) {
                int room = reference.runEnd(position) - position;
                if (room > 0) {
                    append(position, room, out);
                }
            }
            return null;
        };
    }

    /** The trials up to a first success. StrictMath gives the same on every machine. */
    private int geometric(double mean) {
        return 1 + (int) (StrictMath.log(1 - random.nextDouble()) / StrictMath.log(1 - 1 / mean));
    }

    /** {@code room} is the number of bases from here to the next N or the contig's end. */
    private void append(int position, int room, ByteList out) {
        out.append(chrom, 0, chrom.length).append(position + 1L).append(NO_ID, 0, NO_ID.length);
        if (workload == Workload.SV && random.nextInt(RECORDS_PER_STRUCTURAL) == 0) {
            appendLongAlleles(position, room, out);
            out.append(PASSED, 0, PASSED.length).append('.');
        } else {
            appendShortAlleles(position, room, out);
            int alleleCount = Cohort.drawAlleleCount(random);
            Info.append(alleleCount, random, out.append(PASSED, 0, PASSED.length));
            if (workload == Workload.COHORT) {
                Cohort.appendGenotypes(alleleCount, carriers, out);
            }
        }
        out.append('\n');
    }

    private void appendShortAlleles(int position, int room, ByteList out) {
        int code = reference.code(position);
        char base = BASES.charAt(code);
        if (random.nextInt(100) < SNP_PERCENT) {
            // Flipping the high bit is a transition. Those are twice as common as the two transversions together.
            int flip = random.nextInt(3) > 0 ? 0b10 : random.nextBoolean() ? 0b01 : 0b11;
            out.append(base).append('\t').append(BASES.charAt(code ^ flip));
            return;
        }
        int length = Math.min(geometric(MEAN_INDEL), LONGEST_INDEL);
        if (random.nextBoolean() && length < room) {
            Genome.spell(reference, position, position + 1 + length, out);
            out.append('\t').append(base);
        } else {
            appendDonated(length, out.append(base).append('\t').append(base));
        }
    }

    private void appendLongAlleles(int position, int room, ByteList out) {
        Genome.spell(reference, position, position + Math.min(random.nextInt(1, LONGEST_REF + 1), room), out);
        int alts = random.nextInt(1, MOST_ALTS + 1);
        for (int alt = 0; alt < alts; alt++) {
            out.append(alt == 0 ? '\t' : ',').append(BASES.charAt(reference.code(position)));
            appendDonated(random.nextInt(SHORTEST_ALT, LONGEST_ALT + 1) - 1, out);
        }
    }

    private void appendDonated(int length, ByteList out) {
        int from = random.nextInt(donor.length() - length + 1);
        Genome.spell(donor, from, from + length, out);
    }
}
