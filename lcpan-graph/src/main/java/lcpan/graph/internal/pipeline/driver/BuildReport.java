package lcpan.graph.internal.pipeline.driver;

import java.util.Map;
import lcpan.graph.internal.pipeline.edit.AlleleTally;
import lcpan.graph.internal.pipeline.haplotype.CallTally;
import org.jspecify.annotations.Nullable;

/**
 * What a build did.
 *
 * @param contigs the contigs or regions built
 * @param bases their bases
 * @param alleles what became of the VCF's records
 * @param edits the distinct edits that the used alleles come to
 * @param segments the S lines
 * @param links the L lines
 * @param ambiguousLetters IUPAC letters of the reference and the alleles that became N
 * @param aliases VCF names that were taken as other names of the FASTA's contigs
 * @param callers by the name of each VCF whose caller is known, that caller's name
 * @param calls how genotypes went into paths
 * @param samplePaths the paths of samples that were written
 * @param coverPaths the made-up paths, whole and short
 * @param pathNamedLikeSegment a path whose name is also a segment's id, if there is one
 */
public record BuildReport(
        long contigs,
        long bases,
        AlleleTally alleles,
        long edits,
        long segments,
        long links,
        long ambiguousLetters,
        Map<String, String> aliases,
        Map<String, String> callers,
        CallTally calls,
        long samplePaths,
        long coverPaths,
        @Nullable String pathNamedLikeSegment) {}
