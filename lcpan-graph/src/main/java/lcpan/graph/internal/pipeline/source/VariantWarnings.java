package lcpan.graph.internal.pipeline.source;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.io.text.Warnings;
import lcpan.graph.SkipReason;
import lcpan.graph.internal.pipeline.edit.AlleleTally;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.settings.SkipPhrases;
import lcpan.graph.internal.variants.callers.Callers;
import lcpan.graph.internal.variants.reader.VcfReader;
import lcpan.graph.internal.variants.records.FrequencySource;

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

    /** {@code callers} has the name of each file's caller, by the name of the file. */
    static void ofUnusedCaller(String chosen, Map<String, String> callers, Warnings warnings) {
        String name = Objects.requireNonNull(Callers.named(chosen)).name();
        if (!callers.isEmpty() && !callers.containsValue(name)) {
            Map.Entry<String, String> first = callers.entrySet().iterator().next();
            warnings.warn(Message.of(
                    Settings.CALLER,
                    " is not used, since the header of " + first.getKey() + " names " + first.getValue()
                            + ". To overrule a header, remove that line from it."));
        }
    }

    static void ofDoubts(AlleleTally tally, Warnings warnings) {
        for (Map.Entry<AlleleTally.Doubt, AlleleTally.Doubted> doubt :
                tally.doubts().entrySet()) {
            String records = MessageText.count(doubt.getValue().count(), "record");
            warnings.warn(wordsFor(doubt.getKey(), records, doubt.getValue().example()));
        }
    }

    private static Message wordsFor(AlleleTally.Doubt doubt, String records, String example) {
        String where = records + ", first at " + example;
        return switch (doubt) {
            case UNSPELLED_REF_DIFFERS ->
                Message.of("REF differs from the FASTA in " + records + " with no spelled ALT (" + example
                        + "). Check that the variants were called on this assembly.");
            case END_AGAINST_SVLEN ->
                Message.of("END and SVLEN disagree in " + where + ". END was used, as the rule is before VCF 4.4.");
            case TWO_READINGS ->
                Message.of(
                        "callers mean different things by " + where + ", whose header names no single known caller."
                                + " The VCF specification was followed, which may give wrong haplotypes. Use ",
                        Settings.CALLER,
                        " with one of: " + Callers.NAMES + ".");
            case DELETED_REF_ELSEWHERE ->
                Message.of("skipped the deletion of " + where + ", where REF is not at POS. Sniffles 1 takes REF from"
                        + " one read and POS from all. Call again with Sniffles 2, or with symbolic alleles.");
            case INVERSION_SIMPLIFIED ->
                Message.of("a plain inversion was built for " + where + ", without the bases lost or gained at its"
                        + " junctions. Those are built only from breakends, for an inversion of up to 1 Mb.");
            case PART_OF_MOVE ->
                Message.of("a range seems to be moved or copied by the breakends of " + where + ". Each junction was"
                        + " built alone, as a deletion or a duplication, so a haplotype that calls them is wrong."
                        + " Filter such events out, or spell them in REF and ALT.");
        };
    }

    /** {@code likelyKeys} are the INFO keys of the headers that may hold frequencies. */
    static void ofFrequencies(
            AlleleTally tally, Optional<String> chosenKey, Set<String> likelyKeys, Warnings warnings) {
        Map<FrequencySource, Long> sources = tally.frequencySources();
        long all = 0;
        for (long records : sources.values()) {
            all += records;
        }
        long none = sources.getOrDefault(FrequencySource.NONE, 0L);
        String hint = likelyKeys.isEmpty() ? "" : " The header has " + MessageText.some(likelyKeys) + ".";
        if (all > 0 && chosenKey.isPresent() && !sources.containsKey(FrequencySource.KEY)) {
            warnings.warn(Message.of(
                    "no record has a frequency from 0 to 1 under " + MessageText.quoted(chosenKey.get())
                            + ", the INFO key of ",
                    Settings.COVER_FREQUENCY,
                    "." + hint));
        } else if (2 * none > all) {
            warnings.warn(Message.of(
                    "no allele frequency is known for " + MessageText.count(none) + " of "
                            + MessageText.count(all, "record")
                            + ", so the cover takes them as rare, and misses common haplotypes. ",
                    Settings.COVER_FREQUENCY,
                    " names an INFO key that has frequencies." + hint));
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
