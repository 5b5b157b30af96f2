package lcpan.graph.internal.variants.vcf;

import java.util.ArrayList;
import java.util.List;
import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;

/** The lines before a VCF's first record. Only the #CHROM line matters, and even that may be missing. */
public final class VcfHeader {
    public static final List<String> FIXED_COLUMNS =
            List.of("#CHROM", "POS", "ID", "REF", "ALT", "QUAL", "FILTER", "INFO");

    private final Input input;
    private final boolean keepLines;
    private final List<String> lines = new ArrayList<>();
    private List<String> columns = List.of();
    private long lineCount;
    private boolean blank = true;

    public VcfHeader(Input input, boolean keepLines) {
        this.input = input;
        this.keepLines = keepLines;
    }

    /** Reads on in a block, and returns where its first record starts, or its end if the header may go on. */
    public int read(Block block) {
        byte[] text = block.bytes();
        int at = block.from();
        while (at < block.to()) {
            int end = Bytes.lineEnd(text, at);
            if (!VcfLine.isBlank(text, at, end)) {
                if (blank && text[at] == '>') {
                    throw input.error("this looks like FASTA, where a VCF is expected. Are the two swapped?");
                }
                blank = false;
                if (text[at] != '#') {
                    return at;
                }
                readLine(Bytes.string(text, at, end));
            }
            lineCount++;
            at = Bytes.nextLine(text, end, block.to());
        }
        return at;
    }

    private void readLine(String line) {
        if (keepLines) {
            lines.add(line.stripTrailing());
        }
        if (!namesColumns(line)) {
            return;
        }
        columns = split(line);
        if (columns.size() <= VcfLine.ALT) {
            throw input.error(
                    lineCount + 1,
                    "the #CHROM line has " + MessageText.count(columns.size(), "column")
                            + ", where CHROM to ALT are needed. Separate the columns with tabs.");
        }
        for (int i = 0; i < fixedColumns(); i++) {
            if (!columns.get(i).equalsIgnoreCase(FIXED_COLUMNS.get(i))) {
                throw input.error(
                        lineCount + 1,
                        "column " + (i + 1) + " is named " + MessageText.quoted(columns.get(i)) + ", where a VCF has "
                                + FIXED_COLUMNS.get(i) + ". Put the columns in the standard order.");
            }
        }
    }

    private static boolean namesColumns(String line) {
        String name = FIXED_COLUMNS.get(0);
        return line.regionMatches(true, 0, name, 0, name.length())
                && (line.length() == name.length() || !Character.isLetter(line.charAt(name.length())));
    }

    private static List<String> split(String line) {
        List<String> names = new ArrayList<>();
        for (String name : line.stripTrailing().split("\t", -1)) {
            names.add(name.strip());
        }
        return names;
    }

    /** For a file that ended with no record. */
    public void requireWhole() {
        if (blank) {
            throw input.error("the VCF is empty. Check the step that made it; with no variants, give no VCF.");
        }
        if (columns.isEmpty()) {
            throw input.error("the VCF ends before its #CHROM line. Check that it is complete.");
        }
    }

    /** Whether a later comment is a #CHROM line with other columns, as when files were joined with cat. */
    public boolean isContradictedBy(String comment) {
        return namesColumns(comment) && !split(comment).equals(columns);
    }

    public long lineCount() {
        return lineCount;
    }

    public List<String> lines() {
        return lines;
    }

    public int fixedColumns() {
        return columns.isEmpty() ? FIXED_COLUMNS.size() : Math.min(columns.size(), FIXED_COLUMNS.size());
    }

    public List<String> samples() {
        return columns.subList(Math.min(columns.size(), FIXED_COLUMNS.size() + 1), columns.size());
    }
}
