package lcpan.graph.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** A sorted VCF or BCF in BGZF, with its .tbi or .csi, written from the tabix and CSIv1 specifications. */
public final class NaiveIndex {
    /** The pairs of a format and an index that exist. */
    public enum Kind {
        VCF_TBI,
        VCF_CSI,
        BCF_CSI;

        public String suffix() {
            return this == VCF_TBI ? ".tbi" : ".csi";
        }
    }

    /** A record's range of positions, and its range of virtual offsets. */
    private record Entry(long from, long to, long start, long end) {}

    public final byte[] file;

    /** The index before it is compressed. */
    public final byte[] index;

    private final Kind kind;
    private final int minShift;
    private final int depth;
    private final Random random;

    /** The sizes of the blocks and, for a .csi, of the bins are random. */
    public NaiveIndex(String vcf, Kind kind, Random random) {
        this.kind = kind;
        this.random = random;
        minShift = kind == Kind.VCF_TBI ? 14 : 8 + random.nextInt(9);
        depth = kind == Kind.VCF_TBI ? 5 : (33 - minShift) / 3;
        NaiveBcf bcf = kind == Kind.BCF_CSI ? new NaiveBcf(vcf) : null;
        List<Integer> offsets = bcf == null ? recordOffsets(vcf) : bcf.offsets;
        NaiveBgzf bgzf = NaiveBgzf.ofShards(bcf == null ? vcf.getBytes(UTF_8) : bcf.toBytes(), offsets, random);
        file = bgzf.toBytes();
        List<Long> virtual = offsets.stream()
                .map(offset -> bgzf.virtualOffset(offset, random.nextBoolean()))
                .toList();
        Map<String, List<Entry>> entries = new LinkedHashMap<>();
        if (bcf != null) {
            bcf.contigs.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .forEach(contig -> entries.put(contig.getKey(), new ArrayList<>()));
        }
        List<String> records = vcf.lines().filter(line -> !line.startsWith("#")).toList();
        for (int i = 0; i < records.size(); i++) {
            String[] columns = records.get(i).split("\t", -1);
            long from = Math.max(0, Long.parseLong(columns[1]) - 1);
            entries.computeIfAbsent(columns[0], name -> new ArrayList<>())
                    .add(new Entry(from, from + NaiveBcf.referenceLength(columns), virtual.get(i), virtual.get(i + 1)));
        }
        LittleEndian out = header(entries.keySet());
        entries.values().forEach(contig -> addBins(out, contig));
        index = (random.nextBoolean() ? out.put(8, 0) : out).toBytes();
    }

    /** Writes the file, and its index beside it. */
    public Path writeTo(Path path) throws IOException {
        Files.write(path, file);
        writeIndex(path, index);
        return path;
    }

    /** Writes any bytes as the index of a file. */
    public void writeIndex(Path path, byte[] bytes) throws IOException {
        Files.write(Path.of(path + kind.suffix()), NaiveBgzf.of(bytes, 60_000).toBytes());
    }

    /** As in tabix, comment lines between two records count as the start of the second. */
    private static List<Integer> recordOffsets(String vcf) {
        List<Integer> offsets = new ArrayList<>();
        int at = 0;
        for (String line : vcf.split("(?<=\n)", 0)) {
            if (!line.startsWith("#") && offsets.isEmpty()) {
                offsets.add(at);
            }
            at += line.getBytes(UTF_8).length;
            if (!line.startsWith("#")) {
                offsets.add(at);
            }
        }
        return offsets;
    }

    private LittleEndian header(Set<String> contigs) {
        byte[] names = contigs.stream()
                .map(name -> name + "\0")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
        byte[] tabix = new LittleEndian()
                .put(4, 2, 1, 2, 0, '#', 0, names.length)
                .put(names)
                .toBytes();
        if (kind == Kind.VCF_TBI) {
            return new LittleEndian().put("TBI\1").put(4, contigs.size()).put(tabix);
        }
        byte[] auxiliary = kind == Kind.VCF_CSI ? tabix : new byte[0];
        return new LittleEndian()
                .put("CSI\1")
                .put(4, minShift, depth, auxiliary.length)
                .put(auxiliary)
                .put(4, contigs.size());
    }

    private void addBins(LittleEndian out, List<Entry> entries) {
        // Indexers move the records of small bins to a larger one, so the smallest level is sometimes left unused.
        int lowest = depth - random.nextInt(2);
        Map<List<Long>, List<Entry>> bins = new HashMap<>();
        for (Entry entry : entries) {
            int level = lowest;
            while (entry.from() >> shift(level) != (entry.to() - 1) >> shift(level)) {
                level--;
            }
            long inLevel = entry.from() >> shift(level);
            bins.computeIfAbsent(List.of(firstBin(level) + inLevel, inLevel << shift(level)), bin -> new ArrayList<>())
                    .add(entry);
        }
        boolean counts = !entries.isEmpty() && random.nextBoolean();
        out.put(4, bins.size() + (counts ? 1 : 0));
        bins.forEach((bin, members) -> addBin(out, bin.get(0), firstReaching(entries, bin.get(1)), chunks(members)));
        if (counts) {
            addBin(
                    out,
                    firstBin(depth + 1) + 1,
                    0,
                    List.of(
                            entries.get(0).start(),
                            entries.get(entries.size() - 1).end(),
                            (long) entries.size(),
                            0L));
        }
        if (kind == Kind.VCF_TBI) {
            long windows = ((entries.stream().mapToLong(Entry::to).max().orElseThrow() - 1) >> minShift) + 1;
            out.put(4, windows)
                    .put(
                            8,
                            LongStream.range(0, windows)
                                    .map(window -> firstReaching(entries, window << minShift))
                                    .toArray());
        }
    }

    private void addBin(LittleEndian out, long bin, long firstOverlapping, List<Long> chunks) {
        out.put(4, bin);
        if (kind != Kind.VCF_TBI) {
            out.put(8, firstOverlapping);
        }
        out.put(4, chunks.size() / 2);
        chunks.forEach(offset -> out.put(8, offset));
    }

    /** The start and end of each chunk. Records that meet in one block share a chunk. */
    private static List<Long> chunks(List<Entry> members) {
        List<Long> chunks = new ArrayList<>();
        for (Entry entry : members) {
            if (!chunks.isEmpty() && chunks.get(chunks.size() - 1) >> 16 == entry.start() >> 16) {
                chunks.set(chunks.size() - 1, entry.end());
            } else {
                chunks.addAll(List.of(entry.start(), entry.end()));
            }
        }
        return chunks;
    }

    private static long firstReaching(List<Entry> entries, long position) {
        return entries.stream()
                .filter(entry -> entry.to() > position)
                .findFirst()
                .orElseThrow()
                .start();
    }

    private int shift(int level) {
        return minShift + 3 * (depth - level);
    }

    private static long firstBin(int level) {
        return ((1L << (3 * level)) - 1) / 7;
    }
}
