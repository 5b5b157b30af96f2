package lcpan.graph.internal.pipeline.haplotype;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import lcpan.core.internal.io.text.MessageText;
import org.jspecify.annotations.Nullable;

/** How the samples' calls went into paths. */
public final class CallTally {
    long paths;
    long missing;
    long overlapping;
    long skipped;
    long emptyPaths;

    private long phaseSetJoins;
    private @Nullable String firstPhaseSetJoin;

    /** The samples that have calls on one contig in more than one file, each with the first such contig. */
    private final Map<String, String> samplesInSeveralFiles = new LinkedHashMap<>();

    void joinPhaseSets(String sample, String contig, int joins) {
        phaseSetJoins += joins;
        firstPhaseSetJoin = firstPhaseSetJoin == null ? describe(sample, contig) : firstPhaseSetJoin;
    }

    void joinFiles(String sample, String contig) {
        samplesInSeveralFiles.putIfAbsent(sample, contig);
    }

    private static String describe(String sample, String contig) {
        return MessageText.quoted(sample) + " on " + MessageText.quoted(contig);
    }

    public void add(CallTally other) {
        phaseSetJoins += other.phaseSetJoins;
        firstPhaseSetJoin = firstPhaseSetJoin == null ? other.firstPhaseSetJoin : firstPhaseSetJoin;
        for (Map.Entry<String, String> sample : other.samplesInSeveralFiles.entrySet()) {
            joinFiles(sample.getKey(), sample.getValue());
        }
        paths += other.paths;
        missing += other.missing;
        overlapping += other.overlapping;
        skipped += other.skipped;
        emptyPaths += other.emptyPaths;
    }

    /** Gives the warnings about the calls, once a build has ended. */
    public void warn(Consumer<String> warnings, boolean samplesWanted) {
        if (samplesWanted && paths == 0) {
            warnings.accept("no sample has a GT call on what was built, so there are no sample paths.");
        }
        if (phaseSetJoins > 0) {
            warnings.accept("the paths have " + MessageText.count(phaseSetJoins, "join")
                    + " between phase sets (PS), first for " + firstPhaseSetJoin
                    + ". Each is made as written, and may switch haplotypes. Phase whole contigs to avoid that.");
        }
        if (!samplesInSeveralFiles.isEmpty()) {
            Map.Entry<String, String> first =
                    samplesInSeveralFiles.entrySet().iterator().next();
            warnings.accept("calls on one contig come from more than one file for "
                    + MessageText.count(samplesInSeveralFiles.size(), "sample") + ", first for "
                    + describe(first.getKey(), first.getValue())
                    + ". They are joined as written. Check that the name means one sample, phased alike in each file.");
        }
    }

    public long paths() {
        return paths;
    }

    /** Alleles of calls that were missing, and so taken as the reference. */
    public long missing() {
        return missing;
    }

    /** Edits left out of a haplotype since an earlier one of it overlaps them. */
    public long overlapping() {
        return overlapping;
    }

    /** Calls of alleles that are not in the graph, and so taken as the reference. */
    public long skipped() {
        return skipped;
    }

    /** Paths that were not written, since the haplotype deletes all of them. */
    public long emptyPaths() {
        return emptyPaths;
    }
}
