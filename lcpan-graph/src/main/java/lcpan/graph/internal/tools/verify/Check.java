package lcpan.graph.internal.tools.verify;

import java.util.Locale;

/** What is checked, in the order of the report. */
enum Check {
    SEGMENT_NAMES("segments have their own name"),
    SEQUENCES("sequences are DNA"),
    LINK_ENDS("links name existing segments"),
    LINK_OVERLAPS("links have no overlap"),
    LINK_REPEATS("links do not repeat"),
    STEP_SEGMENTS("path steps name existing segments"),
    STEP_LINKS("path steps follow links"),
    RANK_ZERO("rank-0 segments lie where their tags say"),
    COVERAGE("contigs have a reference path"),
    SPELLING("reference paths spell their contig"),
    ALLELES("alleles are walks"),
    PAIRS("pairs of adjacent alleles are walks"),
    PATH_OVERLAPS("paths have no overlap"),
    SAMPLE_PATHS("sample paths are the expected ones"),
    SAMPLE_SPELLING("sample paths spell their genotypes"),
    WALK_RANGES("W lines of a haplotype do not overlap");

    private final String claim;

    Check(String claim) {
        this.claim = claim;
    }

    /** The check's name in TSV and JSON. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String claim() {
        return claim;
    }
}
