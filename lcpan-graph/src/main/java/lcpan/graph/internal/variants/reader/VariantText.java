package lcpan.graph.internal.variants.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import htsjdk.variant.variantcontext.Allele;
import htsjdk.variant.variantcontext.Genotype;
import htsjdk.variant.variantcontext.VariantContext;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import lcpan.core.LcpException;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.internal.variants.vcf.VcfHeader;
import org.jspecify.annotations.Nullable;

/** Writes htsjdk's variants as VCF lines that hold only what a graph needs, so that both sources share one reading. */
public final class VariantText {
    private VariantText() {}

    /** The variants as a VCF without samples, made as it is read. Line n + 1 is variant n. */
    public static Input asInput(String name, Iterator<VariantContext> variants) {
        return Input.of(name, new InputStream() {
            private ByteArrayInputStream line = lineOf(String.join("\t", VcfHeader.FIXED_COLUMNS));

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
                    line = lineOf(of(variants.next(), List.of()));
                }
                return line.available() > 0;
            }
        });
    }

    private static ByteArrayInputStream lineOf(String text) {
        return new ByteArrayInputStream((text + "\n").getBytes(UTF_8));
    }

    static String of(VariantContext variant, List<String> samples) {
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
                info(variant)));
        if (!samples.isEmpty()) {
            fields.add("GT");
            samples.forEach(sample -> fields.add(call(variant, variant.getGenotype(sample))));
        }
        for (String field : fields) {
            if (field.indexOf('\t') >= 0 || field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0) {
                throw new LcpException(
                        "a variant's field " + MessageText.quoted(field) + " holds a tab or a line end.");
            }
        }
        return String.join("\t", fields);
    }

    private static String info(VariantContext variant) {
        StringJoiner info = new StringJoiner(";").setEmptyValue(".");
        // A variant built in code has an end, and need not have the attribute.
        if (!variant.hasAttribute("END")
                && variant.getLengthOnReference() > variant.getReference().length()) {
            info.add("END=" + variant.getEnd());
        }
        for (String key : List.of("END", "SVLEN", "SEQ")) {
            if (variant.hasAttribute(key)) {
                info.add(key + "=" + String.join(",", variant.getAttributeAsStringList(key, ".")));
            }
        }
        return info.toString();
    }

    private static String call(VariantContext variant, @Nullable Genotype genotype) {
        if (genotype == null || genotype.getPloidy() == 0) {
            return ".";
        }
        return genotype.getAlleles().stream()
                .map(allele -> allele.isNoCall() ? "." : Integer.toString(variant.getAlleleIndex(allele)))
                .collect(Collectors.joining(genotype.isPhased() ? "|" : "/"));
    }
}
