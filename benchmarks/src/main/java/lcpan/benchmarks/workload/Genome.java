package lcpan.benchmarks.workload;

import java.util.List;
import java.util.stream.Stream;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.fasta.FastaReader;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.output.OrderedWriter;
import lcpan.core.internal.io.output.TextJob;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.core.internal.sequence.Sequence;

/** A reference whose contigs each repeat one source, N and all, up to their length. They are made one at a time. */
public final class Genome {
    /** Near the human chromosomes, and 3.1 Gb in all. */
    public static final List<Integer> HUMAN_LENGTHS = Stream.of(
                    250, 243, 198, 191, 181, 171, 159, 146, 141, 136, 135, 134, 115, 107, 103, 90, 81, 78, 59, 63, 48,
                    51, 155, 65)
            .map(megabases -> megabases * 1_000_000)
            .toList();

    private static final int COLUMNS = 60;
    private static final int BASES_PER_JOB = TextJob.TARGET_BYTES / COLUMNS * COLUMNS;

    private final PackedDna source;
    private final List<Integer> lengths;

    /** The source must hold a base that is not N. */
    public Genome(PackedDna source, List<Integer> lengths) {
        this.source = source;
        this.lengths = List.copyOf(lengths);
    }

    /** All records of a FASTA, joined. */
    public static PackedDna readSource(Input input, Workers workers) {
        PackedDnaBuilder joined = new PackedDnaBuilder();
        FastaReader.ofDna(input, workers).read(ProgressListener.SILENT, contig -> {
            PackedDna bases = contig.sequence();
            if (bases.length() > Sequence.MAX_LENGTH - joined.length()) {
                throw input.error("this holds more than " + MessageText.count(Sequence.MAX_LENGTH)
                        + " bases. Give one chromosome.");
            }
            joined.append(bases, 0, bases.length());
        });
        PackedDna source = joined.build();
        if (source.runStart(0) == source.length()) {
            throw input.error("there is nothing but N in this FASTA. Give real sequence.");
        }
        return source;
    }

    int contigCount() {
        return lengths.size();
    }

    String name(int contig) {
        return "chr" + (contig + 1);
    }

    int length(int contig) {
        return lengths.get(contig);
    }

    PackedDna bases(int contig) {
        return repeat(source, length(contig));
    }

    /** The source without its N, repeated if it is shorter than {@code leastLength}. */
    PackedDna basesWithoutGaps(int leastLength) {
        PackedDnaBuilder runs = new PackedDnaBuilder();
        for (int start = source.runStart(0); start < source.length(); start = source.runStart(source.runEnd(start))) {
            runs.append(source, start, source.runEnd(start));
        }
        PackedDna joined = runs.build();
        return repeat(joined, Math.max(joined.length(), leastLength));
    }

    private static PackedDna repeat(PackedDna unit, int length) {
        if (length == unit.length()) {
            return unit;
        }
        PackedDnaBuilder repeated = new PackedDnaBuilder();
        repeated.reserve(length);
        while (repeated.length() < length) {
            repeated.append(unit, 0, Math.min(unit.length(), length - repeated.length()));
        }
        return repeated.build();
    }

    public void writeFasta(OrderedWriter writer) {
        for (int contig = 0; contig < contigCount(); contig++) {
            writer.print(header(contig));
            PackedDna bases = bases(contig);
            for (long start = 0; start < bases.length(); start += BASES_PER_JOB) {
                int from = (int) start;
                int to = (int) Math.min(start + BASES_PER_JOB, bases.length());
                writer.submit(out -> {
                    for (int line = from; line < to; line += COLUMNS) {
                        spell(bases, line, Math.min(line + COLUMNS, to), out);
                        out.append('\n');
                    }
                    return null;
                });
            }
        }
    }

    /** The .fai of what {@link #writeFasta} writes. */
    public void writeIndex(OrderedWriter writer) {
        long offset = 0;
        for (int contig = 0; contig < contigCount(); contig++) {
            long length = length(contig);
            long columns = Math.min(length, COLUMNS);
            offset += header(contig).length();
            writer.print(name(contig) + "\t" + length + "\t" + offset + "\t" + columns + "\t" + (columns + 1) + "\n");
            offset += length + (length + COLUMNS - 1) / COLUMNS;
        }
    }

    private String header(int contig) {
        return ">" + name(contig) + "\n";
    }

    static void spell(PackedDna bases, int from, int to, ByteList out) {
        out.reserve(to - from);
        bases.spell(from, to, out.bytes(), out.size());
        out.setSize(out.size() + to - from);
    }
}
