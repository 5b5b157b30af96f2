package lcpan.cli.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Rows of text as aligned columns or as TSV. */
public final class Table {
    /** The values of a {@code --format} option. */
    public enum Format {
        TABLE,
        TSV,
        JSON
    }

    private final List<List<String>> rows = new ArrayList<>();

    public Table add(List<String> cells) {
        rows.add(cells);
        return this;
    }

    /** The first column to the left, and the others to the right. */
    public String aligned() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append(i == 0 ? row.get(i) + padding : "  " + padding + row.get(i));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    public String tsv() {
        return rows.stream().map(row -> String.join("\t", row) + "\n").collect(Collectors.joining());
    }
}
