package lcpan.benchmarks.workload;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.SplittableRandom;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.text.ByteList;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.primitive.LongList;

/**
 * Exact pairs of 150-base reads from two haplotypes that each take a tenth of the edits, as giraffe would write them.
 */
public final class Alignments {
    private static final int READ = 150;
    private static final int FRAGMENT = 400;
    private static final int ONE_EDIT_IN = 10;
    private static final int BUCKET_BITS = 6;
    private static final int PAIRS_PER_JOB = 1000;
    private static final byte[] BEFORE_PATH = "\t150\t0\t150\t+\t".getBytes(US_ASCII);
    private static final byte[] FEW_TAGS = "\t150\t150\t60\tcs:Z::150\n".getBytes(US_ASCII);
    private static final byte[] ALL_TAGS = ("\t150\t150\t60\tAS:i:160\tbq:Z:" + "J".repeat(READ)
                    + "\tcs:Z::150\tdv:f:0\tfn:Z:read-123456789/2\tpd:b:1\n")
            .getBytes(US_ASCII);

    private final double depth;
    private final boolean sorted;
    private final SplittableRandom random;
    private long firstId = 1;
    private long pairs;

    public Alignments(double depth, boolean sorted, long seed) {
        this.depth = depth;
        this.sorted = sorted;
        random = new SplittableRandom(seed);
    }

    /** Writes the reads of the next region. They come in random order, unless they are sorted. */
    public void write(Layout layout, OrderedWriter writer) {
        for (int copy = 0; copy < 2; copy++) {
            Haplotype haplotype = new Haplotype(layout);
            int starts = haplotype.length - FRAGMENT;
            long count = (long) (depth / 2 * starts / (2 * READ));
            for (long done = 0; done < count; done += PAIRS_PER_JOB) {
                long first = done;
                writer.submit(out -> {
                    for (long pair = first; pair < Math.min(count, first + PAIRS_PER_JOB); pair++) {
                        int start =
                                sorted ? (int) ((pair + random.nextDouble()) * starts / count) : random.nextInt(starts);
                        haplotype.writeRead(start, '>', out);
                        haplotype.writeRead(start + FRAGMENT - READ, '<', out);
                        pairs++;
                    }
                    return null;
                });
            }
        }
        firstId += layout.segmentCount();
    }

    private final class Haplotype {
        /** For each step: where along the haplotype it ends in the high half, and its segment in the low. */
        private final LongList steps = new LongList();

        /** For each bucket of offsets, the step that holds its first. */
        private final LongList firstSteps = new LongList();

        private int length;

        Haplotype(Layout layout) {
            Edits edits = layout.edits();
            int position = 0;
            for (int edit = 0; edit < edits.size(); edit++) {
                if (edits.start(edit) > position && !edits.isInversion(edit) && random.nextInt(ONE_EDIT_IN) == 0) {
                    addReference(layout, position, edits.start(edit));
                    int[] ends = edits.hasSequence(edit) ? layout.segmentEnds(edit) : new int[0];
                    for (int i = 0; i < ends.length; i++) {
                        add(layout.firstSegmentOf(edit) + i, ends[i] - (i == 0 ? 0 : ends[i - 1]));
                    }
                    position = edits.end(edit);
                }
            }
            addReference(layout, position, layout.region().length());
        }

        private void addReference(Layout layout, int from, int to) {
            for (int cut = from; cut < to; cut = layout.cuts().next(cut + 1)) {
                add(layout.referenceSegmentAt(cut), layout.cuts().next(cut + 1) - cut);
            }
        }

        private void add(long segment, int bases) {
            length += bases;
            while ((long) firstSteps.size() << BUCKET_BITS < length) {
                firstSteps.add(steps.size());
            }
            steps.add((long) length << 32 | segment);
        }

        private int end(int step) {
            return step < 0 ? 0 : (int) (steps.get(step) >>> 32);
        }

        private int stepAt(int offset) {
            int step = (int) firstSteps.get(offset >> BUCKET_BITS);
            while (end(step) <= offset) {
                step++;
            }
            return step;
        }

        void writeRead(int start, char direction, ByteList out) {
            int first = stepAt(start);
            int last = stepAt(start + READ - 1);
            out.append('r').append(pairs).append(BEFORE_PATH);
            for (int i = 0; i <= last - first; i++) {
                out.append(direction).append(firstId + (int) steps.get(direction == '>' ? first + i : last - i));
            }
            int offset = direction == '>' ? start - end(first - 1) : end(last) - start - READ;
            out.append('\t')
                    .append(end(last) - end(first - 1))
                    .append('\t')
                    .append(offset)
                    .append('\t')
                    .append(offset + READ);
            out.append(sorted ? FEW_TAGS : ALL_TAGS);
        }
    }
}
