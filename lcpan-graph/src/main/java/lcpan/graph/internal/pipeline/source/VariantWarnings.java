package lcpan.graph.internal.pipeline.source;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.io.text.Warnings;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.pipeline.edit.AlleleTally;
import lcpan.graph.internal.settings.SkipPhrases;
import lcpan.graph.internal.variants.reader.VcfReader;

/** The warnings about variants that were read without an error, but may not give the graph that was meant. */
final class VariantWarnings {
    private VariantWarnings() {}

    /** {@code fastaLength} gives the length of the contig that a VCF's name means, or 0 if that is not known. */
    static void ofContigLengths(
            List<VcfReader.DeclaredLength> declared, ToLongFunction<String> fastaLength, Warnings warnings) {
        Set<String> contigs = new HashSet<>();
        VcfReader.DeclaredLength first = null;
        for (VcfReader.DeclaredLength contig : declared) {
            long length = fastaLength.applyAsLong(contig.contig());
            if (length > 0 && length != contig.length()) {
                contigs.add(contig.contig());
                first = first == null ? contig : first;
            }
        }
        if (first != null) {
            warnings.accept("the ##contig length differs from the FASTA's for "
                    + MessageText.count(contigs.size(), "contig") + ": "
                    + first.file().name() + " gives " + MessageText.quoted(first.contig()) + " "
                    + MessageText.count(first.length(), "base")
                    + ", and the FASTA " + MessageText.count(fastaLength.applyAsLong(first.contig()))
                    + ". Check that the variants were called on this assembly.");
        }
    }

    static void ofDoubts(AlleleTally tally, Warnings warnings) {
        for (Map.Entry<AlleleTally.Doubt, AlleleTally.Doubted> doubt :
                tally.doubts().entrySet()) {
            String records = MessageText.count(doubt.getValue().count(), "record");
            String example = doubt.getValue().example();
            warnings.accept(
                    switch (doubt.getKey()) {
                        case UNSPELLED_REF_DIFFERS ->
                            "REF differs from the FASTA in " + records + " with no spelled ALT (" + example
                                    + "). Check that the variants were called on this assembly.";
                        case END_AGAINST_SVLEN ->
                            "END and SVLEN disagree in " + records + ", first at " + example
                                    + ". END was used, as the rule is before VCF 4.4.";
                    });
        }
    }

    static void ifNoAlleleIsUsed(AlleleTally tally, Warnings warnings) {
        if (tally.used() > 0) {
            return;
        }
        Map.Entry<SkipReason, AlleleTally.Skipped> commonest = null;
        for (Map.Entry<SkipReason, AlleleTally.Skipped> reason : tally.skipped().entrySet()) {
            commonest = commonest == null
                            || reason.getValue().count() > commonest.getValue().count()
                    ? reason
                    : commonest;
        }
        if (commonest == null) {
            warnings.accept("no allele was used, since no record lies on the chosen contigs or regions.");
        } else {
            warnings.warn(Message.of(
                    "no allele was used. The commonest reason, for "
                            + MessageText.count(commonest.getValue().count()) + " of "
                            + MessageText.count(tally.alleles())
                            + " and first at " + commonest.getValue().firstPlace() + ", is: ",
                    SkipPhrases.of(commonest.getKey()),
                    "."));
        }
    }
}
