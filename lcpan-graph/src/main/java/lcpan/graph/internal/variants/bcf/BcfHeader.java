package lcpan.graph.internal.variants.bcf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lcpan.core.LcpException;
import lcpan.core.internal.io.input.Input;
import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.io.text.MessageText;
import org.jspecify.annotations.Nullable;

/** A BCF's header: the text of a VCF header, and the two dictionaries by which records name contigs and keys. */
public final class BcfHeader {
    /** The letters "BCF", the major and the minor version, and the length of the text. */
    private static final int PREFIX_BYTES = 9;

    private static final int COLUMNS_BEFORE_SAMPLES = 9;

    /** Limits that no real header comes near. They bound the memory that a damaged one can ask for. */
    private static final int MOST_KEYS = 1 << 20;

    private static final int LONGEST_NAME = 1 << 12;

    private final Input input;
    private final List<String> metaLines = new ArrayList<>();
    private final Dictionary contigs = new Dictionary(Integer.MAX_VALUE);
    private final Dictionary keys = new Dictionary(MOST_KEYS);
    private List<String> samples = List.of();

    private BcfHeader(Input input) {
        this.input = input;
    }

    /** Reads the header from the inflated bytes of a BCF, and leaves the stream at the first record. */
    public static BcfHeader read(Input input, InputStream bytes) throws IOException {
        BcfHeader header = new BcfHeader(input);
        header.parse(header.readText(bytes));
        return header;
    }

    /** Whether bytes that should start a record start a header, as they do where two files were joined with cat. */
    static boolean startsIn(byte[] bytes) {
        return Bytes.startsWith(bytes, 0, bytes.length, "BCF\002\002") && bytes[PREFIX_BYTES] == '#';
    }

    /** The name of the contig with this number, or null if the header has none. */
    public @Nullable String contig(int number) {
        return contigs.names.get(number);
    }

    /** The names of FILTER, INFO and FORMAT keys by number, with null where a number is not used. */
    @Nullable
    String[] keys() {
        @Nullable String[] names = new String[keys.nextNumber];
        keys.names.forEach((number, name) -> names[number] = name);
        return names;
    }

    /** The lines that start with ##, as a VCF would have them. */
    List<String> metaLines() {
        return metaLines;
    }

    /** Whether a call's first allele has a phase of its own, as it has from VCF 4.4 on. */
    boolean phasesFirstAllele() {
        String prefix = "##fileformat=VCFv";
        String first = metaLines.isEmpty() ? "" : metaLines.get(0);
        return first.startsWith(prefix) && first.substring(prefix.length()).compareTo("4.4") >= 0;
    }

    List<String> samples() {
        return samples;
    }

    private String readText(InputStream bytes) throws IOException {
        ByteBuffer prefix = ByteBuffer.wrap(bytes.readNBytes(PREFIX_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        if (prefix.limit() < PREFIX_BYTES) {
            throw damaged("the file ends inside it");
        }
        if (prefix.get(3) != 2 || prefix.get(4) != 2) {
            // The fourth byte of BCF 1 is 4. BCF 2.1 pads vectors and joins strings in other ways than 2.2 does.
            String version = prefix.get(3) == 4 ? "1" : prefix.get(3) + "." + prefix.get(4);
            throw input.error("this is BCF " + version + ", and only BCF 2.2 can be read, which bcftools writes."
                    + " Convert it to VCF with the program that made it.");
        }
        long length = Integer.toUnsignedLong(prefix.getInt(5));
        if (length > Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 16)) {
            throw input.error("the BCF header claims " + MessageText.count(length, "byte") + ", which is too much for"
                    + " the heap. Check the file with bcftools view -h; if it is sound, give Java a larger heap.");
        }
        byte[] text = bytes.readNBytes((int) length);
        if (text.length < length) {
            throw damaged("the file ends inside it");
        }
        int end = text.length;
        while (end > 0 && text[end - 1] == 0) {
            end--;
        }
        if (end == text.length || Bytes.indexOf(text, 0, end, '\0') < end) {
            throw damaged("its text does not have the length that it claims");
        }
        return Bytes.string(text, 0, end);
    }

    private void parse(String text) {
        keys.add("PASS", "0");
        boolean metColumns = false;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            if (line.startsWith("##") && !metColumns) {
                metaLines.add(define(line));
            } else if (line.startsWith("#CHROM\t") && !metColumns) {
                List<String> columns = Stream.of(line.stripTrailing().split("\t", -1))
                        .map(String::strip)
                        .toList();
                samples = columns.subList(Math.min(columns.size(), COLUMNS_BEFORE_SAMPLES), columns.size());
                metColumns = true;
            } else if (!line.isBlank()) {
                throw damaged("it has the stray line " + MessageText.quoted(line));
            }
        }
        if (!metColumns) {
            throw damaged("it has no #CHROM line");
        }
    }

    /** Adds what a line defines to its dictionary, and returns the line without IDX, which only BCF has. */
    private String define(String line) {
        boolean isContig = line.startsWith("##contig=<");
        if (!isContig
                && !line.startsWith("##INFO=<")
                && !line.startsWith("##FORMAT=<")
                && !line.startsWith("##FILTER=<")) {
            return line;
        }
        String id = "";
        String index = null;
        String withoutIndex = line;
        int end = line.lastIndexOf('>');
        for (int from = line.indexOf('<') + 1; from < end; ) {
            int to = attributeEnd(line, from, end);
            String attribute = line.substring(from, to).strip();
            if (attribute.startsWith("ID=")) {
                id = attribute.substring("ID=".length());
            } else if (attribute.startsWith("IDX=")) {
                index = attribute.substring("IDX=".length());
                withoutIndex = line.charAt(from - 1) == ',' ? line.substring(0, from - 1) + line.substring(to) : line;
            }
            from = to + 1;
        }
        if (id.isEmpty() || id.length() > LONGEST_NAME || id.contains("\t") || (isContig && id.startsWith("#"))) {
            throw damaged("the line " + MessageText.quoted(line) + " has no proper ID");
        }
        (isContig ? contigs : keys).add(id, index);
        return withoutIndex;
    }

    /** Finds the next comma that is not inside quotes. */
    private static int attributeEnd(String line, int from, int end) {
        boolean quoted = false;
        int at = from;
        while (at < end && (quoted || line.charAt(at) != ',')) {
            quoted ^= line.charAt(at) == '"';
            at += quoted && line.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at, end);
    }

    private LcpException damaged(String evidence) {
        return input.error("the BCF header is damaged (" + evidence + "). Copy or make the file again.");
    }

    /** Names by number. A name has the number that its IDX gives, or else the next one when it is first met. */
    private final class Dictionary {
        private final Map<Integer, String> names = new HashMap<>();
        private final Set<String> known = new HashSet<>();
        private final int limit;
        private int nextNumber;

        Dictionary(int limit) {
            this.limit = limit;
        }

        void add(String name, @Nullable String index) {
            if (!known.add(name) && index == null) {
                return;
            }
            int number = index == null ? nextNumber : parseIndex(index);
            if (number < 0 || number >= limit) {
                throw damaged(MessageText.quoted(name) + " has an impossible IDX");
            }
            String earlier = names.put(number, name);
            if (earlier != null && !earlier.equals(name)) {
                throw damaged(MessageText.quoted(earlier) + " and " + MessageText.quoted(name) + " have the same IDX");
            }
            nextNumber = Math.max(nextNumber, number + 1);
        }

        private static int parseIndex(String index) {
            try {
                return Integer.parseInt(index);
            } catch (NumberFormatException e) {
                return -1;
            }
        }
    }
}
