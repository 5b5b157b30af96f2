package lcpan.graph.internal.pipeline.region;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A FASTA's name of the form {@code SAMPLE#HAPLOTYPE#CONTIG} or {@code SAMPLE#CONTIG}, as is usual in pangenomes.
 *
 * @param haplotype 0 if the name has none
 */
public record PanSnName(String sample, int haplotype, String contig) {
    private static final Pattern FORM = Pattern.compile("([^#]+)#(?:([0-9]{1,9})#(.+)|([^#]+))");

    /** Empty for a name of any other form. */
    public static Optional<PanSnName> of(String name) {
        if (name.indexOf('#') < 0) {
            return Optional.empty();
        }
        Matcher parts = FORM.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(
                parts.group(2) == null
                        ? new PanSnName(parts.group(1), 0, parts.group(4))
                        : new PanSnName(parts.group(1), Integer.parseInt(parts.group(2)), parts.group(3)));
    }
}
