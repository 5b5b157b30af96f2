package lcpan.graph.internal.variants.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import htsjdk.samtools.util.PeekableIterator;
import htsjdk.variant.variantcontext.Allele;
import htsjdk.variant.variantcontext.Genotype;
import htsjdk.variant.variantcontext.VariantContext;
import htsjdk.variant.vcf.VCFHeader;
import htsjdk.variant.vcf.VCFHeaderLine;
import htsjdk.variant.vcf.VCFReader;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lcpan.core.LcpException;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.settings.Settings;
import lcpan.graph.internal.variants.genotypes.AlleleCounts;
import lcpan.graph.internal.variants.vcf.InfoKey;
import lcpan.graph.internal.variants.vcf.VcfHeader;
import org.jspecify.annotations.Nullable;

/** Writes htsjdk's variants as VCF lines that hold only what a graph needs, so that one scanner reads both sources. */
public final class VariantText {
    private static final Pattern DECIMAL = Pattern.compile("\\d+(\\.\\d*)?([eE]-\\d+)?");

    private VariantText() {}

    /**
     * The variants as a VCF that is made as it is read. htsjdk's file readers bring their header. For other variants,
     * the samples are those of the first, and line n + 1 is variant n.
     */
    public static Input asInput(String name, Iterable<VariantContext> source, Settings settings) {
        boolean withGenotypes = settings.get(Settings.SAMPLES).wantsAny();
        Set<String> infoKeys = InfoKey.wanted(settings);
        VCFHeader header = source instanceof VCFReader reader ? reader.getHeader() : null;
        PeekableIterator<VariantContext> variants = new PeekableIterator<>(source.iterator());
        List<String> samples = withGenotypes ? samples(header, variants.peek()) : List.of();
        Set<String> known = Set.copyOf(samples);
        return Input.of(name, new InputStream() {
            private ByteArrayInputStream line = lineOf(headerText(header, samples));

            @Override
            public int read() {
                return hasMore() ? line.read() : -1;
            }

            @Override
            public int read(byte[] target, int at, int length) {
                return hasMore() ? line.read(target, at, length) : -1;
            }

            private boolean hasMore() {
                if (line.available() == 0 && variants.hasNext()) {
                    VariantContext variant = variants.next();
                    if (withGenotypes) {
                        requireKnownSamples(name, variant, known);
                    }
                    line = lineOf(of(variant, infoKeys, samples));
                }
                return line.available() > 0;
            }
        });
    }

    private static List<String> samples(@Nullable VCFHeader header, @Nullable VariantContext first) {
        if (header != null) {
            return header.getGenotypeSamples();
        }
        return first == null
                ? List.of()
                : first.getGenotypes().stream().map(Genotype::getSampleName).toList();
    }

    private static String headerText(@Nullable VCFHeader header, List<String> samples) {
        StringBuilder text = new StringBuilder();
        if (header != null) {
            for (VCFHeaderLine line : header.getMetaDataInInputOrder()) {
                text.append("##").append(line).append('\n');
            }
        }
        List<String> columns = new ArrayList<>(VcfHeader.FIXED_COLUMNS);
        if (!samples.isEmpty()) {
            columns.add("FORMAT");
            columns.addAll(samples);
        }
        return text + join(columns);
    }

    private static void requireKnownSamples(String name, VariantContext variant, Set<String> known) {
        for (Genotype genotype : variant.getGenotypes()) {
            if (!known.contains(genotype.getSampleName())) {
                throw new LcpException(
                        name + ": the one at " + MessageText.escaped(variant.getContig()) + ":" + variant.getStart()
                                + " has the sample " + MessageText.quoted(genotype.getSampleName())
                                + ", which the first lacks. Give the first a genotype for every sample,"
                                + " even if it is a no-call.");
            }
        }
    }

    private static ByteArrayInputStream lineOf(String text) {
        return new ByteArrayInputStream((text + "\n").getBytes(UTF_8));
    }

    static String of(VariantContext variant, Set<String> infoKeys, List<String> samples) {
        List<String> alts = variant.getAlternateAlleles().stream()
                .map(Allele::getDisplayString)
                .toList();
        List<String> fields = new ArrayList<>(List.of(
                variant.getContig(),
                Integer.toString(variant.getStart()),
                variant.getID(),
                variant.getReference().getDisplayString(),
                alts.isEmpty() ? "." : String.join(",", alts),
                ".",
                variant.isFiltered() ? "FAIL" : "PASS",
                info(variant, infoKeys)));
        if (!samples.isEmpty()) {
            fields.add("GT:PS:PSL");
            samples.forEach(sample -> fields.add(call(variant, variant.getGenotype(sample))));
        }
        return join(fields);
    }

    private static String join(List<String> fields) {
        for (String field : fields) {
            if (field.indexOf('\t') >= 0 || field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0) {
                throw new LcpException(
                        "a variant's field " + MessageText.quoted(field) + " holds a tab or a line end.");
            }
        }
        return String.join("\t", fields);
    }

    private static String info(VariantContext variant, Set<String> keys) {
        StringJoiner info = new StringJoiner(";").setEmptyValue(".");
        // A variant built in code has an end, and need not have the attribute.
        if (!variant.hasAttribute("END")
                && variant.getLengthOnReference() > variant.getReference().length()) {
            info.add("END=" + variant.getEnd());
        }
        for (String key : keys) {
            if (variant.hasAttribute(key)) {
                info.add(key + "=" + String.join(",", variant.getAttributeAsStringList(key, ".")));
            }
        }
        if (keys.contains(InfoKey.GENOTYPE_COUNTS.id()) && !hasFrequency(variant)) {
            info.add(countGenotypes(variant).asInfo());
        }
        return info.toString();
    }

    /** Whether AF surely gives a frequency, which saves decoding the genotypes. */
    private static boolean hasFrequency(VariantContext variant) {
        List<String> values = variant.getAttributeAsStringList(InfoKey.ALLELE_FREQUENCY.id(), ".");
        return !values.isEmpty()
                && values.size() == variant.getAlternateAlleles().size()
                && DECIMAL.matcher(values.get(0)).matches();
    }

    private static AlleleCounts countGenotypes(VariantContext variant) {
        AlleleCounts counts = new AlleleCounts();
        counts.reset(variant.getAlternateAlleles().size());
        for (Genotype genotype : variant.getGenotypes()) {
            for (Allele allele : genotype.getAlleles()) {
                counts.add(allele.isNoCall() ? -1 : variant.getAlleleIndex(allele));
            }
            counts.endCall();
        }
        return counts;
    }

    private static String call(VariantContext variant, @Nullable Genotype genotype) {
        if (genotype == null || genotype.getPloidy() == 0) {
            return ".";
        }
        return genotype.getAlleles().stream()
                        .map(allele -> allele.isNoCall() ? "." : Integer.toString(variant.getAlleleIndex(allele)))
                        .collect(Collectors.joining(genotype.isPhased() ? "|" : "/"))
                + ":" + Objects.requireNonNullElse(genotype.getExtendedAttribute("PS"), ".")
                + ":" + listed(genotype.getExtendedAttribute("PSL"));
    }

    private static String listed(@Nullable Object value) {
        return value instanceof List<?> items
                ? items.stream().map(String::valueOf).collect(Collectors.joining(","))
                : Objects.toString(value, ".");
    }
}
