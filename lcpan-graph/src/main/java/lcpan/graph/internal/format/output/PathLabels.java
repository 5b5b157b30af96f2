package lcpan.graph.internal.format.output;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.region.PanSnName;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Names the paths of one build, in the order in which they are written. */
public final class PathLabels {
    /** For each contig name in a path of a sample, the FASTA's contig that it stands for. */
    private final Map<String, String> contigsByPathName = new HashMap<>();

    /** For each haplotype, where its last range on the current contig ended, in its own bases. */
    private final Map<String, Long> sequenceEnds = new HashMap<>();

    /** The contigs with PanSN names whose reference paths have no other name, and the haplotypes that have paths. */
    private final Set<PanSnName> panSnReferences = new HashSet<>();

    private final Set<String> haplotypes = new HashSet<>();

    private String contig = "";
    private @Nullable String nameAfterSample;

    /** Whether a walk's name states a range. Only then does its label depend on the edits that it takes. */
    public static boolean isRange(Walk walk) {
        Region region = walk.layout().region();
        return region.isRange() || walk.end() - walk.start() < region.length();
    }

    public PathLabel of(@Nullable String sample, int haplotype, Walk walk) {
        Region region = walk.layout().region();
        if (!region.contig().equals(contig)) {
            contig = region.contig();
            nameAfterSample = null;
            sequenceEnds.clear();
        }
        requireOwnName(sample, haplotype);
        int start = region.offset() + walk.start();
        boolean isRange = isRange(walk);
        long sequenceStart = start;
        if (isRange && sample != null) {
            // Insertions may have made the range before longer than the reference's, and W ranges must not overlap.
            String key = sample + "#" + haplotype;
            sequenceStart = Math.max(start, sequenceEnds.getOrDefault(key, 0L));
            sequenceEnds.put(key, sequenceStart + walk.bases());
        }
        return new PathLabel(
                sample,
                haplotype,
                sample == null ? contig : nameAfterSample(),
                start,
                region.offset() + walk.end(),
                isRange,
                sequenceStart);
    }

    /** Fails if a sample's path and a contig of the FASTA have one name, whichever of the two comes first. */
    private void requireOwnName(@Nullable String sample, int haplotype) {
        PanSnName name;
        boolean clashes;
        if (sample != null) {
            name = new PanSnName(sample, haplotype, nameAfterSample());
            haplotypes.add(sample + "#" + haplotype);
            clashes = !panSnReferences.isEmpty() && panSnReferences.contains(name);
        } else {
            name = PanSnName.of(contig).orElse(null);
            if (name == null) {
                return;
            }
            clashes = panSnReferences.add(name)
                    && contigsByPathName.containsKey(name.contig())
                    && haplotypes.contains(name.sample() + "#" + name.haplotype());
        }
        if (clashes) {
            throw Message.of(
                            "a contig of the FASTA and a path of the sample ",
                            MessageText.quoted(name.sample()),
                            " would both be ",
                            MessageText.quoted(name.sample() + "#" + name.haplotype() + "#" + name.contig()),
                            ". Name the reference with ",
                            Settings.REFERENCE_SAMPLE,
                            ", or leave that sample out.")
                    .asBadInput();
        }
    }

    /** A contig named {@code hg38#0#chr1} or {@code hg38#chr1} gives {@code chr1}, so no path names two samples. */
    private String nameAfterSample() {
        if (nameAfterSample == null) {
            nameAfterSample = PanSnName.of(contig).map(PanSnName::contig).orElse(contig);
            String other = contigsByPathName.put(nameAfterSample, contig);
            if (other != null) {
                throw Message.of(
                                "the contigs " + MessageText.quoted(other) + " and " + MessageText.quoted(contig)
                                        + " would both be " + MessageText.quoted(nameAfterSample)
                                        + " in the paths of one sample. Rename one, or choose one with ",
                                Settings.REGIONS,
                                ".")
                        .asBadInput();
            }
        }
        return nameAfterSample;
    }
}
