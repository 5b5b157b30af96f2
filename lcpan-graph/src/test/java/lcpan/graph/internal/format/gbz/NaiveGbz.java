package lcpan.graph.internal.format.gbz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lcpan.testing.RandomDna;

/** Reads a GBZ the slow way, straight from the three specifications, and checks what they demand as it goes. */
final class NaiveGbz {
    /** An edge of a record: the node that it leads to, and how many visits to that node come from lower ones. */
    record Edge(long node, long rank) {}

    /** A record, with the next node of each visit. */
    record Record(List<Edge> edges, List<Long> body) {}

    record PathName(String sample, String contig, int haplotype, long offset) {}

    final List<String> gbzTags;
    final List<String> gbwtTags;
    final long sequences;
    final long size;
    final long nodes;
    final Map<Long, Record> records = new TreeMap<>();
    final Map<Long, String> labels = new TreeMap<>();
    final List<PathName> names = new ArrayList<>();

    private final ByteBuffer in;

    NaiveGbz(byte[] file) {
        in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        expect(0x1_205A4247L, 0);
        gbzTags = strings();
        expect(0x5_6B376B37L);
        sequences = in.getLong();
        size = in.getLong();
        long offset = in.getLong();
        long alphabetSize = in.getLong();
        expect(7);
        gbwtTags = strings();
        List<Long> starts = sparse();
        byte[] data = bytes();
        assertThat(starts).hasSize((int) (alphabetSize - offset));
        starts.add((long) data.length);
        for (int i = 0; i + 1 < starts.size(); i++) {
            Record record = record(ByteBuffer.wrap(Arrays.copyOfRange(
                    data, starts.get(i).intValue(), starts.get(i + 1).intValue())));
            if (!record.edges().isEmpty()) {
                records.put(i == 0 ? 0 : i + offset, record);
            }
        }
        expect(0);
        metadata();
        expect(0x3_6B3764AFL);
        nodes = in.getLong();
        expect(2);
        List<String> all = strings();
        for (int i = 0; i < all.size(); i++) {
            if (!all.get(i).isEmpty()) {
                labels.put(i + offset / 2 + 1, all.get(i));
            }
        }
        assertThat(strings()).isEmpty();
        assertThat(sparse()).isEmpty();
        assertThat(in.remaining()).isZero();
    }

    private void expect(long... elements) {
        for (long element : elements) {
            assertThat(in.getLong()).isEqualTo(element);
        }
    }

    private byte[] bytes() {
        byte[] bytes = new byte[(int) in.getLong()];
        in.get(bytes);
        while (in.position() % 8 != 0) {
            assertThat(in.get()).isZero();
        }
        return bytes;
    }

    private BitSet rawBits(long length) {
        expect(length, (length + 63) / 64);
        BitSet bits = BitSet.valueOf(
                LongStream.generate(in::getLong).limit((length + 63) / 64).toArray());
        assertThat((long) bits.length()).isLessThanOrEqualTo(length);
        return bits;
    }

    private List<Long> integers() {
        int count = (int) in.getLong();
        int width = (int) in.getLong();
        BitSet bits = rawBits((long) count * width);
        List<Long> items = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            items.add(bits.get(i * width, (i + 1) * width).stream()
                    .mapToLong(bit -> 1L << bit)
                    .sum());
        }
        return items;
    }

    private List<Long> sparse() {
        long universe = in.getLong();
        long ones = in.getLong();
        long highLength = in.getLong(in.position());
        int[] high = rawBits(highLength).stream().toArray();
        expect(0, 0, 0);
        int width = (int) in.getLong(in.position() + 8);
        List<Long> items = integers();
        assertThat(items).hasSize((int) ones).hasSize(high.length);
        assertThat(highLength - ones).isEqualTo((long) Math.ceil(universe / Math.pow(2, width)));
        for (int i = 0; i < items.size(); i++) {
            items.set(i, items.get(i) + ((long) (high[i] - i) << width));
        }
        assertThat(items).isSorted().allMatch(item -> item < universe);
        return items;
    }

    private List<String> strings() {
        List<Long> starts = sparse();
        byte[] alphabet = bytes();
        List<Long> codes = integers();
        assertThat(new HashSet<>(codes)).hasSize(alphabet.length);
        byte[] text = new byte[codes.size()];
        for (int i = 0; i < text.length; i++) {
            text[i] = alphabet[codes.get(i).intValue()];
        }
        starts.add((long) text.length);
        List<String> strings = new ArrayList<>();
        for (int i = 0; i + 1 < starts.size(); i++) {
            strings.add(new String(text, starts.get(i).intValue(), (int) (starts.get(i + 1) - starts.get(i)), UTF_8));
        }
        return strings;
    }

    private List<String> dictionary() {
        List<String> strings = strings();
        assertThat(integers().stream().map(id -> strings.get(id.intValue())).toList())
                .isEqualTo(List.copyOf(new TreeSet<>(strings)));
        return strings;
    }

    private void metadata() {
        long end = 8 * in.getLong() + in.position();
        expect(0x2_6B375E7AL);
        long sampleCount = in.getLong();
        assertThat(in.getLong()).isPositive();
        long contigCount = in.getLong();
        expect(7, sequences / 2);
        int[] fields = IntStream.generate(in::getInt).limit(2 * sequences).toArray();
        List<String> samples = dictionary();
        List<String> contigs = dictionary();
        assertThat(samples).hasSize((int) sampleCount);
        assertThat(contigs).hasSize((int) contigCount);
        for (int i = 0; i < fields.length; i += 4) {
            names.add(new PathName(samples.get(fields[i]), contigs.get(fields[i + 1]), fields[i + 2], fields[i + 3]));
        }
        assertThat(new HashSet<>(names)).hasSameSizeAs(names);
        assertThat((long) in.position()).isEqualTo(end);
    }

    private static long number(ByteBuffer bytes) {
        int first = bytes.get();
        return first >= 0 ? first : (first & 0x7F) + 128 * number(bytes);
    }

    private static Record record(ByteBuffer bytes) {
        int sigma = (int) number(bytes);
        List<Edge> edges = new ArrayList<>();
        for (long node = 0; edges.size() < sigma; ) {
            node += number(bytes);
            edges.add(new Edge(node, number(bytes)));
        }
        List<Long> body = new ArrayList<>();
        while (bytes.hasRemaining()) {
            long code = sigma < 255 ? bytes.get() & 0xFF : number(bytes);
            long length = sigma < 255 ? code / sigma + 1 : number(bytes) + 1;
            length += sigma < 255 && length == 256 / sigma ? number(bytes) : 0;
            long node = edges.get((int) code % sigma).node();
            assertThat(body.isEmpty() || body.get(body.size() - 1) != node)
                    .as("each run is as long as it can be")
                    .isTrue();
            body.addAll(Collections.nCopies((int) length, node));
        }
        return new Record(edges, body);
    }

    /** The nodes of a GBWT path. Path 2i is the i-th of the graph, and path 2i + 1 its reverse. */
    List<Long> path(int number) {
        List<Long> path = new ArrayList<>();
        Record record = records.get(0L);
        int visit = number;
        for (long next = record.body().get(visit);
                next != 0;
                next = record.body().get(visit)) {
            long node = next;
            path.add(node);
            long rank = record.edges().stream()
                    .filter(edge -> edge.node() == node)
                    .findFirst()
                    .orElseThrow()
                    .rank();
            visit = (int) rank + Collections.frequency(record.body().subList(0, visit), node);
            record = records.get(node);
        }
        return path;
    }

    String spell(List<Long> path) {
        return path.stream()
                .map(node -> node % 2 == 0 ? labels.get(node / 2) : RandomDna.reverseComplement(labels.get(node / 2)))
                .collect(Collectors.joining());
    }

    /** The records that some GBWT paths must have, found by sorting each node's visits by all that came before. */
    static Map<Long, Record> recordsBySorting(List<List<Long>> paths) {
        record Visit(int path, int step) {}
        Map<Long, List<Visit>> visits = new TreeMap<>();
        for (int path = 0; path < paths.size(); path++) {
            for (int step = -1; step < paths.get(path).size(); step++) {
                visits.computeIfAbsent(nodeAt(paths.get(path), step), node -> new ArrayList<>())
                        .add(new Visit(path, step));
            }
        }
        Map<Long, Record> records = new TreeMap<>();
        Map<Long, Long> seen = new HashMap<>();
        visits.forEach((node, list) -> {
            list.sort((a, b) -> {
                for (int back = 0; ; back++) {
                    long before = nodeAt(paths.get(a.path()), a.step() - back);
                    int order = Long.compare(before, nodeAt(paths.get(b.path()), b.step() - back));
                    if (order != 0 || before == 0) {
                        return order != 0 ? order : a.path() - b.path();
                    }
                }
            });
            List<Long> body = list.stream()
                    .map(visit -> nodeAt(paths.get(visit.path()), visit.step() + 1))
                    .toList();
            records.put(
                    node,
                    new Record(
                            new TreeSet<>(body)
                                    .stream()
                                            .map(next -> new Edge(next, next == 0 ? 0 : seen.getOrDefault(next, 0L)))
                                            .toList(),
                            body));
            body.forEach(next -> seen.merge(next, 1L, Long::sum));
        });
        return records;
    }

    private static long nodeAt(List<Long> path, int step) {
        return step < 0 || step == path.size() ? 0 : path.get(step);
    }
}
