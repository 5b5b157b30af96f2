package lcpan.graph.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Encodes VCF text as uncompressed BCF 2.2, straight from section 6 of the VCF specification. */
public final class NaiveBcf {
    private static final Pattern DEFINITION =
            Pattern.compile("##(contig|INFO|FORMAT|FILTER)=<ID=([^,>]+)(?:.*?Type=(\\w+))?");
    private static final Pattern IDX = Pattern.compile(",IDX=(\\d+)>$");
    private static final Pattern ALLELE = Pattern.compile("([|/]?)([.\\d]+)");

    /** Stand for the two special values until the width of the integers is known. */
    private static final long MISSING = Long.MIN_VALUE;

    private static final long END_OF_VECTOR = MISSING + 1;

    /** Where each record starts, and then where the last one ends. */
    public final List<Integer> offsets = new ArrayList<>();

    public final Map<String, Integer> contigs = new HashMap<>();

    private final LittleEndian file = new LittleEndian();
    private final Map<String, Integer> keys = new HashMap<>(Map.of("PASS", 0));
    private final Map<String, String> types = new HashMap<>();

    public NaiveBcf(String vcf) {
        String header = vcf.lines().filter(line -> line.startsWith("#")).collect(Collectors.joining("\n", "", "\n\0"));
        header.lines().forEach(this::define);
        file.put("BCF\2\2").put(4, header.getBytes(UTF_8).length).put(header);
        offsets.add(file.size());
        vcf.lines().filter(line -> !line.startsWith("#")).forEach(line -> add(line.split("\t", -1)));
    }

    public byte[] toBytes() {
        return file.toBytes();
    }

    /** The length of a record's range as an index knows it: up to END if that is not before POS, else that of REF. */
    public static int referenceLength(String[] columns) {
        Matcher end = Pattern.compile("(?:^|;)END=(\\d+)").matcher(columns[7]);
        int byEnd = end.find() ? Integer.parseInt(end.group(1)) - Integer.parseInt(columns[1]) + 1 : 0;
        return byEnd > 0 ? byEnd : columns[3].length();
    }

    private void define(String line) {
        Matcher definition = DEFINITION.matcher(line);
        if (definition.lookingAt()) {
            Map<String, Integer> dictionary = definition.group(1).equals("contig") ? contigs : keys;
            Matcher index = IDX.matcher(line);
            dictionary.putIfAbsent(
                    definition.group(2), index.find() ? Integer.parseInt(index.group(1)) : dictionary.size());
            types.put(definition.group(1) + definition.group(2), definition.group(3));
        }
    }

    private void add(String[] columns) {
        List<String> alleles = new ArrayList<>(List.of(columns[3]));
        alleles.addAll(list(columns[4], ","));
        List<String> info = list(columns[7], ";");
        List<String> format = columns.length > 8 ? list(columns[8], ":") : List.of();
        int quality = columns[5].equals(".") ? 0x7F800001 : Float.floatToIntBits(Float.parseFloat(columns[5]));
        LittleEndian site = new LittleEndian();
        site.put(4, contigs.get(columns[0]), Long.parseLong(columns[1]) - 1, referenceLength(columns), quality);
        site.put(2, info.size(), alleles.size())
                .put(3, Math.max(0, columns.length - 9))
                .put(1, format.size());
        strings(site, List.of(columns[2].equals(".") ? "" : columns[2]));
        alleles.forEach(allele -> strings(site, List.of(allele)));
        integers(
                site,
                List.of(list(columns[6], ";").stream()
                        .map(name -> (long) keys.get(name))
                        .toList()));
        for (String field : info) {
            String[] pair = field.split("=", 2);
            field(site, "INFO", pair[0], pair.length == 1 ? List.of() : List.of(pair[1]));
        }
        LittleEndian samples = new LittleEndian();
        for (int i = 0; i < format.size(); i++) {
            int index = i;
            field(
                    samples,
                    "FORMAT",
                    format.get(i),
                    Stream.of(columns)
                            .skip(9)
                            .map(sample -> sample.split(":", -1)[index])
                            .toList());
        }
        file.put(4, site.size(), samples.size()).put(site.toBytes()).put(samples.toBytes());
        offsets.add(file.size());
    }

    private static List<String> list(String text, String separator) {
        return text.equals(".") ? List.of() : List.of(text.split(separator, -1));
    }

    private void field(LittleEndian out, String column, String key, List<String> values) {
        integers(out, List.of(List.of((long) keys.get(key))));
        switch (key.equals("GT") ? key : types.get(column + key)) {
            case "Flag" -> out.put(1, 0);
            case "GT" -> integers(out, values.stream().map(NaiveBcf::call).toList());
            case "Integer" -> integers(out, numbers(values, Long::parseLong));
            case "Float" ->
                vectors(out, 5, 4, 0x7F800001, numbers(values, text ->
                        (long) Float.floatToIntBits(Float.parseFloat(text))));
            default -> strings(out, values);
        }
    }

    private static List<Long> call(String text) {
        return ALLELE.matcher(text)
                .results()
                .map(allele -> (allele.group(2).equals(".") ? 0 : 2 * Long.parseLong(allele.group(2)) + 2)
                        + (allele.group(1).equals("|") ? 1 : 0))
                .toList();
    }

    private static List<List<Long>> numbers(List<String> values, Function<String, Long> parse) {
        return values.stream()
                .map(value -> Stream.of(value.split(",", -1))
                        .map(item -> item.equals(".") ? (Long) MISSING : parse.apply(item))
                        .toList())
                .toList();
    }

    private static void integers(LittleEndian out, List<List<Long>> vectors) {
        long largest = vectors.stream()
                .flatMap(List::stream)
                .filter(value -> value != MISSING)
                .mapToLong(Math::abs)
                .max()
                .orElse(0);
        int type = largest <= 120 ? 1 : largest <= 32_760 ? 2 : 3;
        int width = 1 << (type - 1);
        vectors(out, type, width, 1L << (8 * width - 1), vectors);
    }

    /** In every type of number, END_OF_VECTOR is the value after MISSING. */
    private static void vectors(LittleEndian out, int type, int width, long missing, List<List<Long>> vectors) {
        int length = vectors.stream().mapToInt(List::size).max().orElseThrow();
        describe(out, type, length);
        for (List<Long> vector : vectors) {
            for (int i = 0; i < length; i++) {
                long value = i < vector.size() ? vector.get(i) : END_OF_VECTOR;
                out.put(width, value <= END_OF_VECTOR ? value - MISSING + missing : value);
            }
        }
    }

    private static void strings(LittleEndian out, List<String> values) {
        int length = values.stream()
                .mapToInt(value -> value.getBytes(UTF_8).length)
                .max()
                .orElseThrow();
        describe(out, 7, length);
        values.forEach(value -> out.put(Arrays.copyOf(value.getBytes(UTF_8), length)));
    }

    private static void describe(LittleEndian out, int type, int length) {
        out.put(1, 16L * Math.min(length, 15) + type);
        if (length >= 15) {
            integers(out, List.of(List.of((long) length)));
        }
    }
}
