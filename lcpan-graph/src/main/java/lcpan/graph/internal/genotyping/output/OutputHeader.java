package lcpan.graph.internal.genotyping.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcpan.graph.internal.variants.vcf.VcfHeader;

/** The header of the output: the inputs' own lines, and a definition for all that the records use without one. */
final class OutputHeader {
    private static final String VERSION_LINE = "##fileformat=VCFv4.";

    /** AD needs 4.2. What 4.5 adds is in FORMAT, which is replaced, and htsjdk refuses that version. */
    private static final int OLDEST_VERSION = 2;

    private static final int NEWEST_VERSION = 4;

    private static final Pattern DEFINITION = Pattern.compile("##(\\w+)=<\\s*(?:[^\"]*?,\\s*)??ID=([^,>]*).*");
    private static final Pattern DROPPED = Pattern.compile("##(fileformat|FORMAT|SAMPLE|PEDIGREE|lcpanVersion)=.*");

    private static final String FORMAT_LINES = """
            ##FORMAT=<ID=GT,Number=1,Type=String,Description="Genotype">
            ##FORMAT=<ID=GQ,Number=1,Type=Integer,Description="Chance that the genotype is wrong, Phred-scaled">
            ##FORMAT=<ID=DP,Number=1,Type=Integer,Description="Reads that tell one allele of the site from the others">
            ##FORMAT=<ID=AD,Number=R,Type=Integer,Description="Reads for each allele">
            ##FORMAT=<ID=PL,Number=G,Type=Integer,Description="Genotype likelihoods, Phred-scaled">
            """;

    /** A definition stands under its kind and ID, and any other line under itself. The first of each is kept. */
    private final Map<String, String> lines = new LinkedHashMap<>();

    private int version = OLDEST_VERSION;

    void addLines(List<String> header) {
        for (String line : header) {
            if (line.matches(Pattern.quote(VERSION_LINE) + "[0-9]")) {
                version = Math.min(NEWEST_VERSION, Math.max(version, line.charAt(VERSION_LINE.length()) - '0'));
            } else if (line.startsWith("##")
                    && line.indexOf('=') > 2
                    && !DROPPED.matcher(line).matches()) {
                Matcher definition = DEFINITION.matcher(line);
                lines.putIfAbsent(
                        definition.matches()
                                ? definition.group(1) + " "
                                        + definition.group(2).strip()
                                : line,
                        line);
            }
        }
    }

    /** Call this once all headers have been added, so that their own definitions win. */
    void define(UsedNames used, Map<String, Integer> contigLengths) {
        for (String contig : used.contigs) {
            Integer length = contigLengths.get(contig);
            lines.putIfAbsent(
                    "contig " + contig, "##contig=<ID=" + contig + (length == null ? "" : ",length=" + length) + ">");
        }
        for (String filter : used.filters) {
            lines.putIfAbsent("FILTER " + filter, "##FILTER=<ID=" + filter + ",Description=\"As in the input\">");
        }
        used.infoKeys.forEach((key, hasValue) -> {
            String type = switch (key) {
                case "AC" -> "A,Type=Integer";
                case "AF" -> "A,Type=Float";
                case "AN", "END", "DP" -> "1,Type=Integer";
                case "SVLEN" -> (version >= 4 ? "A" : ".") + ",Type=Integer";
                default -> hasValue ? ".,Type=String" : "0,Type=Flag";
            };
            lines.putIfAbsent(
                    "INFO " + key, "##INFO=<ID=" + key + ",Number=" + type + ",Description=\"As in the input\">");
        });
    }

    String text(List<String> samples) {
        StringBuilder text = new StringBuilder(VERSION_LINE + version + "\n");
        lines.values().forEach(line -> text.append(line).append('\n'));
        return text + FORMAT_LINES + String.join("\t", VcfHeader.FIXED_COLUMNS) + "\tFORMAT\t"
                + String.join("\t", samples) + "\n";
    }
}
