package lcpan.graph.internal.variants.vcf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcpan.core.internal.io.input.Block;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;

/** The lines before a VCF's first record. The version, the contigs' lengths and the columns are read, if there. */
public final class VcfHeader {
    public static final List<String> FIXED_COLUMNS =
            List.of("#CHROM", "POS", "ID", "REF", "ALT", "QUAL", "FILTER", "INFO");

    private static final String VERSION_LINE = "##fileformat=VCFv4.";
    private static final String INFO_LINE = "##INFO=<ID=";
    private static final String CONTIG_LINE = "##contig=<";

    private final Input input;
    private final boolean keepLines;
    private final List<String> lines = new ArrayList<>();
    private final List<String> descriptions = new ArrayList<>();
    private final Map<String, Long> contigLengths = new LinkedHashMap<>();
    private long minorVersion;
    private List<String> columns = List.of();
    private long lineCount;
    private boolean blank = true;

    public VcfHeader(Input input, boolean keepLines) {
        this.input = input;
        this.keepLines = keepLines;
    }

    /** Reads the header lines of a block. Returns where the first record starts, or the block's end if it has none. */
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
        if (line.startsWith(VERSION_LINE)) {
            minorVersion = numberOrZero(line.substring(VERSION_LINE.length()));
        } else if (line.startsWith(CONTIG_LINE)) {
            readContig(line.substring(CONTIG_LINE.length()));
        } else if (namesColumns(line)) {
            readColumns(line);
        } else {
            descriptions.add(line);
        }
    }

    private void readContig(String attributes) {
        String name = "";
        long length = 0;
        for (String attribute : attributes.replace('>', ',').split(",", -1)) {
            String stripped = attribute.strip();
            if (stripped.startsWith("ID=")) {
                name = stripped.substring("ID=".length());
            } else if (stripped.startsWith("length=")) {
                length = numberOrZero(stripped.substring("length=".length()));
            }
        }
        // Some tools write the largest int for a length that they do not know.
        if (length > 0 && length != Integer.MAX_VALUE) {
            contigLengths.put(name, length);
        }
    }

    private static long numberOrZero(String text) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    private void readColumns(String line) {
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

    /**
     * The fixed names and FORMAT may have any white space between them. A sample's name may hold a space, so spaces
     * separate samples only if there is no tab after FORMAT.
     */
    private static List<String> split(String line) {
        String text = line.strip();
        List<String> names = new ArrayList<>();
        int at = 0;
        while (at < text.length() && names.size() <= FIXED_COLUMNS.size()) {
            while (isSeparator(text.charAt(at))) {
                at++;
            }
            int start = at;
            while (at < text.length() && !isSeparator(text.charAt(at))) {
                at++;
            }
            names.add(text.substring(start, at));
        }
        String samples = text.substring(at);
        if (!samples.isEmpty()) {
            for (String name : samples.strip().split(samples.indexOf('\t') >= 0 ? "\t" : " +", -1)) {
                names.add(name.strip());
            }
        }
        return names;
    }

    private static boolean isSeparator(char c) {
        return c == '\t' || c == ' ';
    }

    /** Fails if a file that ended before any record is empty or cut short. */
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

    /** Whether the file declares VCF 4.4 or later, which changed what SVLEN and CN mean. */
    public boolean isFromVersion44() {
        return minorVersion >= 4;
    }

    /** The lengths that ##contig lines state, by name. */
    public Map<String, Long> contigLengths() {
        return contigLengths;
    }

    /** The lines that give neither the version, a contig nor the columns. */
    public List<String> descriptions() {
        return descriptions;
    }

    /** The INFO keys other than AF whose names suggest an ALT's frequency, such as AF_joint, CAF and FREQ. */
    public List<String> likelyFrequencyKeys() {
        List<String> keys = new ArrayList<>();
        for (String line : descriptions) {
            int end = line.indexOf(',');
            String key = line.startsWith(INFO_LINE) && end > 0 ? line.substring(INFO_LINE.length(), end) : "";
            if (key.startsWith("AF_") || key.endsWith("_AF") || key.equals("CAF") || key.equals("FREQ")) {
                keys.add(key);
            }
        }
        return keys;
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
