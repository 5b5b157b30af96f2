package lcpan.graph.internal.format.gbz;

import java.io.ByteArrayOutputStream;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcpan.core.LcpException;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.output.Output;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.format.output.PathLabel;
import lcpan.graph.internal.primitive.PagedLongs;
import org.jspecify.annotations.Nullable;

/** The GBWT's metadata: for each path its sample, contig, haplotype and offset. */
final class PathMetadata {
    /** The sample of a <em>generic</em> path, which is known by its contig's name alone. */
    static final String GENERIC_SAMPLE = "_gbwt_ref";

    private static final int TAG = 0x6B375E7A;
    private static final int VERSION = 2;
    private static final int HAS_PATH_SAMPLE_AND_CONTIG_NAMES = 0b111;
    private static final int NO_HAPLOTYPE = -1;
    private static final long LAST_OFFSET = 0xFFFF_FFFFL;

    private final Map<String, Integer> samples = new LinkedHashMap<>();
    private final Map<String, Integer> contigs = new LinkedHashMap<>();
    private final Set<Long> haplotypes = new HashSet<>();

    private final Set<String> referenceSamples = new LinkedHashSet<>();
    private final Set<String> genericContigs = new HashSet<>();
    private @Nullable String contigInRanges;

    /** The two elements of each path's name. */
    private final PagedLongs names = new PagedLongs();

    PathMetadata(@Nullable String referenceSample) {
        if (referenceSample != null) {
            referenceSamples.add(referenceSample);
        }
    }

    /** A short path of the cover does not count as a haplotype, since that count is of full-length paths. */
    void add(PathLabel given, boolean isShort) {
        PathLabel label = given.withPanSnSplit();
        if (given.sample() == null && label.sample() != null) {
            referenceSamples.add(label.sample());
        }
        if (GENERIC_SAMPLE.equals(label.sample())) {
            throw new LcpException(
                    "GBZ keeps the sample name '" + GENERIC_SAMPLE + "' for itself. Rename that sample.");
        }
        if (label.sequenceStart() > LAST_OFFSET) {
            throw new LcpException("the path " + MessageText.quoted(label.name())
                    + " starts past 2^32, which GBZ cannot hold. Split the contig.");
        }
        if (label.sample() == null && !genericContigs.add(label.contig()) && contigInRanges == null) {
            contigInRanges = label.contig();
        }
        long sample = number(samples, label.sample() == null ? GENERIC_SAMPLE : label.sample());
        long haplotype = Integer.toUnsignedLong(label.sample() == null ? NO_HAPLOTYPE : label.haplotype());
        names.add(sample | (number(contigs, label.contig()) << 32));
        names.add(haplotype | (label.sequenceStart() << 32));
        if (!isShort) {
            haplotypes.add((haplotype << 32) | sample);
        }
    }

    private static long number(Map<String, Integer> numbers, String name) {
        Integer known = numbers.putIfAbsent(name, numbers.size());
        return known == null ? numbers.size() - 1 : known;
    }

    /** The samples whose paths are the reference's, as the tag of that name lists them. */
    String referenceSamples() {
        return String.join(" ", referenceSamples);
    }

    /** The first contig that has several generic paths, if any has. */
    @Nullable
    String contigInRanges() {
        return contigInRanges;
    }

    long paths() {
        return names.size() / 2;
    }

    /** Writes it as an optional structure, which starts with its own size. */
    void writeTo(SdsOutput out) {
        ByteArrayOutputStream dictionaries = new ByteArrayOutputStream();
        SdsOutput aside = new SdsOutput(Output.to(dictionaries), Workers.NONE);
        aside.dictionary(List.copyOf(samples.keySet()));
        aside.dictionary(List.copyOf(contigs.keySet()));
        aside.flush();
        int elementsBeforeNames = 6;
        out.element((long) elementsBeforeNames + names.size() + dictionaries.size() / Long.BYTES);
        out.pair(TAG, VERSION)
                .element(samples.size())
                .element(haplotypes.size())
                .element(contigs.size());
        out.element(HAS_PATH_SAMPLE_AND_CONTIG_NAMES).element(paths());
        for (int i = 0; i < names.size(); i++) {
            out.element(names.get(i));
        }
        out.put(dictionaries.toByteArray());
    }
}
