package lcpan.cli.graph;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.input.LineBlocks;
import lcpan.core.internal.io.text.MessageText;
import lcpan.graph.Genotyper;
import org.jspecify.annotations.Nullable;

/** The samples' GAF files and sexes, as the arguments of {@code --alignments} and their sample sheets give them. */
final class SampleFiles {
    private static final String TITLE_LINE =
            "(?i)(sample|name|sample_name|sample_id)\t(gaf|file|path|alignments)(\t.*)?";

    private record Row(String sample, Path gaf) {}

    private final List<Row> rows = new ArrayList<>();
    private final Map<String, String> sexes = new HashMap<>();
    private final List<Input> inputs = new ArrayList<>();

    /** Takes {@code FILE}, {@code NAME=FILE} or {@code @SHEET}. */
    void add(String argument) {
        if (argument.startsWith("@")) {
            addSheet(Input.of(Path.of(argument.substring(1))));
            return;
        }
        // A path may hold an equals sign too, as in run=7/reads.gaf.
        int sign = Files.exists(Path.of(argument)) ? -1 : argument.indexOf('=');
        if (sign == argument.length() - 1) {
            throw new IllegalArgumentException("--alignments " + MessageText.quoted(argument) + " names no file.");
        }
        Path gaf = Path.of(argument.substring(sign + 1));
        add(sign < 0 ? sampleOf(gaf) : argument.substring(0, sign), gaf);
    }

    private void add(String sample, Path gaf) {
        rows.add(new Row(sample, gaf));
        inputs.add(Input.of(gaf));
    }

    private static String sampleOf(Path gaf) {
        String name = String.valueOf(gaf.getFileName());
        int end = name.toLowerCase(Locale.ROOT).lastIndexOf(".gaf");
        return end > 0 ? name.substring(0, end) : name;
    }

    /** Each line has a name, a GAF and, if wanted, a sex. Tabs part them, or else spaces. */
    private void addSheet(Input sheet) {
        inputs.add(sheet);
        int rowsBefore = rows.size();
        List<String> lines = LineBlocks.readAll(sheet);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).stripTrailing();
            List<String> fields = Stream.of(
                            line.contains("\t")
                                    ? line.split("\t", -1)
                                    : line.strip().split(" +", -1))
                    .map(String::strip)
                    .toList();
            if (!line.isEmpty()
                    && !line.startsWith("#")
                    && !String.join("\t", fields).matches(TITLE_LINE)) {
                addRow(fields, sheet, i + 1);
            }
        }
        if (rows.size() == rowsBefore) {
            throw sheet.error("the sample sheet has no sample. Write a name and a GAF file on each line.");
        }
    }

    private void addRow(List<String> fields, Input sheet, int line) {
        String row = String.join("\t", fields);
        if (!row.matches("[^\\p{Cntrl}\"]+(\t[^\\p{Cntrl}\"]+){1,2}")) {
            throw sheet.error(
                    line,
                    MessageText.quoted(row)
                            + " is not a name, a GAF file and, if wanted, a sex. Separate them with tabs,"
                            + " without quotes.");
        }
        Path gaf = Path.of(fields.get(1));
        if (!fields.get(1).equals("-") && !Files.exists(gaf)) {
            throw sheet.error(
                    line,
                    "there is no file " + MessageText.quoted(fields.get(1))
                            + ". A path counts from the current folder.");
        }
        add(fields.get(0), gaf);
        String earlier = fields.size() == 3 ? sexes.put(fields.get(0), fields.get(2)) : null;
        if (earlier != null && !earlier.equalsIgnoreCase(fields.get(2))) {
            throw sheet.error(
                    line, "an earlier line gives " + MessageText.quoted(fields.get(0)) + " another sex. Correct one.");
        }
    }

    /** The sheets and all GAF files. */
    List<Input> inputs() {
        return inputs;
    }

    void applyTo(Genotyper genotyper, @Nullable String defaultSex) {
        for (Row row : rows) {
            genotyper.addAlignments(row.sample(), row.gaf());
            String sex = sexes.getOrDefault(row.sample(), defaultSex);
            if (sex != null) {
                genotyper.sex(row.sample(), sex);
            }
        }
    }
}
