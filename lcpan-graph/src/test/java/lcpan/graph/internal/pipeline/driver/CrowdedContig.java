package lcpan.graph.internal.pipeline.driver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import lcpan.testing.RandomDna;

/** A random contig whose variants touch, overlap, repeat and reach both ends, with the edit that each ALT means. */
record CrowdedContig(String name, String bases, List<Site> sites) {
    /** A record, with an edit or null for each ALT. */
    record Site(int pos, String ref, List<String> alts, String info, List<NaiveEdit> edits) {}

    static List<CrowdedContig> many(Random random, int count, boolean symbolic) {
        List<CrowdedContig> contigs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String bases = RandomDna.withGaps(random, pick(random, 1, 2, 5, 30, 64, 65, 300, 4000));
            int centre = pick(random, 0, bases.length(), random.nextInt(bases.length()));
            List<Site> sites = new ArrayList<>();
            for (int left = random.nextInt(14) + bases.length() / 60; left > 0; left--) {
                int at = left < 14 ? centre + random.nextInt(17) - 8 : random.nextInt(bases.length());
                if (at >= 0 && at < bases.length()) {
                    sites.add(
                            symbolic && random.nextInt(5) < 2
                                    ? symbolic(random, bases, at)
                                    : spelled(random, bases, at));
                }
            }
            sites.sort(Comparator.comparingInt(Site::pos));
            contigs.add(new CrowdedContig("c" + i, bases, sites));
        }
        return contigs;
    }

    private static int pick(Random random, int... values) {
        return values[random.nextInt(values.length)];
    }

    private static Site spelled(Random random, String bases, int at) {
        String ref = bases.substring(at, Math.min(bases.length(), at + pick(random, 1, 1, 1, 2, 2, 3, 6, 500)));
        List<String> alts = new ArrayList<>();
        for (int count = pick(random, 1, 1, 1, 3); count > 0; count--) {
            String alt = ref.substring(0, random.nextInt(2))
                    + RandomDna.withGaps(random, pick(random, 0, 0, 1, 1, 2, 4, 28, 29, 700))
                    + ref.substring(ref.length() - random.nextInt(2));
            alts.add(alt.isEmpty() ? ref.substring(0, 1) : alt);
        }
        return new Site(
                at + 1,
                ref,
                alts,
                ".",
                alts.stream().map(alt -> NaiveEdit.spelled(at + 1, ref, alt)).toList());
    }

    private static Site symbolic(Random random, String bases, int at) {
        int start = at + 1;
        int end = start + pick(random, 1, 2, 5, 200);
        String alt = List.of("<DEL>", "<INV>", "<INV>", "<DUP>").get(random.nextInt(4));
        NaiveEdit edit = null;
        if (end <= bases.length()) {
            edit = alt.equals("<DUP>")
                    ? new NaiveEdit(start, start, bases.substring(start, end))
                    : new NaiveEdit(start, end, alt.equals("<DEL>") ? "" : null);
        }
        String info = random.nextBoolean() ? "END=" + end : "SVLEN=-" + (end - start);
        return new Site(start, bases.substring(at, start), List.of(alt), info, Collections.singletonList(edit));
    }

    static String fasta(List<CrowdedContig> contigs) {
        return contigs.stream()
                .map(contig -> ">" + contig.name + "\n" + contig.bases + "\n")
                .collect(Collectors.joining());
    }

    static String[] records(List<CrowdedContig> contigs) {
        return contigs.stream()
                .flatMap(contig -> contig.sites.stream().map(contig::record))
                .toArray(String[]::new);
    }

    String record(Site site) {
        return name + " " + site.pos() + " " + site.ref() + " " + String.join(",", site.alts()) + " " + site.info();
    }

    List<NaiveEdit> edits() {
        return sites.stream()
                .flatMap(site -> site.edits().stream())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
