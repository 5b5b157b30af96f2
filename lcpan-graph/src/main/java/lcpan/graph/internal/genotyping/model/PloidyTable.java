package lcpan.graph.internal.genotyping.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import lcpan.core.LcpException;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineBlocks;
import lcpan.core.internal.io.text.MessageText;

/** The ploidy by place and sex, from the five columns that {@code bcftools call --ploidy-file} takes. */
public final class PloidyTable {
    public static final int HIGHEST = 32;

    private static final String ANY = "*";
    private static final List<String> COLUMNS = List.of("CHROM", "FROM", "TO", "SEX", "PLOIDY");

    /** Positions count from 1, and include both ends. */
    private record Rule(String contig, long from, long to, String sex, int ploidy) {}

    private final int defaultPloidy;
    private final List<Rule> rules = new ArrayList<>();
    private String fileName = "";

    public PloidyTable(int defaultPloidy) {
        this.defaultPloidy = defaultPloidy;
    }

    public void read(Input file) {
        fileName = file.name();
        List<String> lines = LineBlocks.readAll(file);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            List<String> fields = List.of(line.split("\\s+", -1));
            boolean isTitle = String.join(" ", fields).equalsIgnoreCase(String.join(" ", COLUMNS));
            if (!line.isEmpty() && !line.startsWith("#") && !isTitle) {
                add(fields, file, i + 1);
            }
        }
        if (rules.isEmpty()) {
            throw file.error("the ploidy file has no line. Write " + String.join(", ", COLUMNS) + " on each.");
        }
    }

    private void add(List<String> fields, Input file, int line) {
        String shown = MessageText.quoted(String.join(" ", fields));
        if (fields.size() != COLUMNS.size() || shown.contains("\"")) {
            throw file.error(
                    line,
                    shown + " is not " + String.join(", ", COLUMNS) + ". Separate them with tabs, without quotes.");
        }
        long from = number(fields.get(1), 0);
        long to = number(fields.get(2), Long.MAX_VALUE);
        long ploidy = number(fields.get(4), -1);
        if (from < 0 || to < from) {
            throw file.error(
                    line, "in " + shown + ", FROM and TO are no range. Write positions in digits alone, or *.");
        }
        if (ploidy < 0 || ploidy > HIGHEST) {
            throw file.error(line, "in " + shown + ", PLOIDY is no whole number from 0 to " + HIGHEST + ".");
        }
        Rule rule = new Rule(fields.get(0), from, to, fields.get(3), (int) ploidy);
        for (Rule other : rules) {
            if (other.contig().equals(rule.contig())
                    && other.sex().equalsIgnoreCase(rule.sex())
                    && other.from() <= to
                    && from <= other.to()
                    && other.ploidy() != ploidy) {
                throw file.error(
                        line, shown + " overlaps an earlier line that gives another ploidy. Part their ranges.");
            }
        }
        rules.add(rule);
    }

    private static long number(String field, long ifAny) {
        return field.equals(ANY) ? ifAny : field.matches("[0-9]{1,18}") ? Long.parseLong(field) : -1;
    }

    /** Fails if the table tells sexes apart, and a sample has none of them. An empty sex means that none was given. */
    public void requireKnown(String sample, String sex) {
        Set<String> sexes = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        rules.stream().map(Rule::sex).filter(name -> !name.equals(ANY)).forEach(sexes::add);
        // A table may list only the sex that differs from the default, so the usual names always pass.
        boolean isOtherOfPair = Set.of("M", "F").containsAll(sexes) && sex.matches("[MFmf]");
        if (!sexes.isEmpty() && !sexes.contains(sex) && !isOtherOfPair) {
            throw new LcpException(fileName + " gives the ploidy by sex (" + MessageText.some(sexes)
                    + "), but the sample "
                    + MessageText.quoted(sample) + (sex.isEmpty() ? " has none" : " has " + MessageText.quoted(sex))
                    + ". Give the sample one of those, or add a line for its sex.");
        }
    }

    /** The names in the table that mean no contig of the reference. */
    public Set<String> unknownContigs(Function<String, Optional<String>> contigOf) {
        return rules.stream()
                .map(Rule::contig)
                .filter(name -> !name.equals(ANY) && contigOf.apply(name).isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /**
     * One sample's ploidy. A line for the contig wins over one for any contig, and then a line for the sex over one for
     * any sex.
     *
     * @param contigOf gives the reference's name for a contig, by which the result is asked
     */
    public Function<String, IntUnaryOperator> forSex(String sex, Function<String, Optional<String>> contigOf) {
        Map<String, List<Rule>> byContig = rules.stream()
                .filter(rule -> rule.sex().equals(ANY) || rule.sex().equalsIgnoreCase(sex))
                .sorted(Comparator.comparing(rule -> rule.sex().equals(ANY)))
                .collect(Collectors.groupingBy(
                        rule -> contigOf.apply(rule.contig()).orElse(rule.contig())));
        return contig -> {
            List<Rule> inOrder = new ArrayList<>(byContig.getOrDefault(contig, List.of()));
            inOrder.addAll(byContig.getOrDefault(ANY, List.of()));
            return position -> {
                for (int i = 0; i < inOrder.size(); i++) {
                    if (inOrder.get(i).from() <= position
                            && position <= inOrder.get(i).to()) {
                        return inOrder.get(i).ploidy();
                    }
                }
                return defaultPloidy;
            };
        };
    }
}
