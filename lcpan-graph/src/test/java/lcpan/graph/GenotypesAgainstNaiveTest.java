package lcpan.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcpan.graph.GenotypingCase.Change;
import lcpan.graph.GenotypingCase.Row;
import lcpan.testing.RandomDna;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Counts and calls on seeded random graphs, against what comparing whole strings gives. */
class GenotypesAgainstNaiveTest {
    private static final int SPACING = 600;
    private static final int EVERY = 7;

    private enum Form {
        GFA(builder -> builder),
        SHORT_SEGMENTS(builder -> builder.level(2).maxSegmentLength(5)),
        GBZ(builder -> builder.gbz(true).giraffePreset(true)),
        EXPANDED(builder -> builder.level(3).expanded(true)),
        STABLE(builder -> builder.level(3));

        final UnaryOperator<GraphBuilder> layout;

        Form(UnaryOperator<GraphBuilder> layout) {
            this.layout = layout;
        }
    }

    @TempDir
    Path folder;

    /**
     * The naive twin of the votes. A read of a haplotype tells its allele from another unless the other haplotype has
     * the same bases, when the two are lined up from the left or from the right.
     */
    private static boolean tells(String own, int start, List<String> others) {
        String read = own.substring(start, start + MappedGraph.READ);
        return others.stream()
                .noneMatch(other ->
                        other.startsWith(read, start) || other.startsWith(read, start + other.length() - own.length()));
    }

    /** One to three alleles that start in or before a short tandem repeat. Most change its length by whole units. */
    private static List<Change> someAlleles(GenotypingCase contig, int start, String unit, Random random) {
        Map<String, Change> alleles = new LinkedHashMap<>();
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            int units = 1 + random.nextInt(3);
            Change change = switch (random.nextInt(5)) {
                case 0 -> contig.snp(start + random.nextInt(5));
                case 1 -> new Change(start, start, RandomDna.uniform(random, 1 + random.nextInt(60)));
                case 2 -> new Change(start, start + units * unit.length(), "");
                case 3 -> new Change(start, start + 1 + random.nextInt(40), "");
                default -> new Change(start, start, unit.repeat(units));
            };
            alleles.putIfAbsent(contig.haplotype(List.of(change)), change);
        }
        return List.copyOf(alleles.values());
    }

    @ParameterizedTest
    @EnumSource
    void eachAlleleHasTheReadsThatTellItFromTheOthers(Form form) {
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(seed);
            List<String> units = Stream.generate(() -> RandomDna.uniform(random, 1 + random.nextInt(6)))
                    .limit(12)
                    .toList();
            StringBuilder bases = new StringBuilder();
            for (String unit : units) {
                bases.append(RandomDna.uniform(random, SPACING - bases.length() % SPACING))
                        .append(unit.repeat(random.nextInt(12)));
            }
            GenotypingCase contig = new GenotypingCase(folder, bases + RandomDna.uniform(random, SPACING));
            contig.layout = form.layout;
            List<List<Change>> sites = new ArrayList<>();
            for (int site = 0; site < units.size(); site++) {
                sites.add(someAlleles(contig, (site + 1) * SPACING, units.get(site), random));
                contig.add(sites.get(site).toArray(Change[]::new));
            }
            compare(contig, sites, form == Form.STABLE ? MappedGraph.Style.STABLE : MappedGraph.Style.IDS, random);
        }
    }

    private static void compare(
            GenotypingCase contig, List<List<Change>> sites, MappedGraph.Style style, Random random) {
        MappedGraph graph = new MappedGraph(contig.builder());
        List<String> gaf = new ArrayList<>();
        int[][] depths = sites.stream().map(alts -> new int[alts.size() + 1]).toArray(int[][]::new);
        int[][] drawn = new int[2][];
        for (int copy = 0; copy < 2; copy++) {
            drawn[copy] = sites.stream()
                    .mapToInt(alts -> random.nextInt(alts.size() + 1))
                    .toArray();
            String own = spell(contig, sites, drawn[copy]);
            gaf.addAll(graph.reads(graph.walkOf("c", 0, own), EVERY, style));
            for (int site = 0; site < sites.size(); site++) {
                List<String> others = new ArrayList<>();
                for (int allele = 0; allele < depths[site].length; allele++) {
                    int[] changed = drawn[copy].clone();
                    changed[site] = allele;
                    others.add(spell(contig, sites, changed));
                }
                others.remove(drawn[copy][site]);
                for (int start = 0; start + MappedGraph.READ <= own.length(); start += EVERY) {
                    depths[site][drawn[copy][site]] += tells(own, start, others) ? 1 : 0;
                }
            }
        }
        List<Row> rows = contig.call(gaf);
        assertThat(rows).hasSameSizeAs(sites);
        for (int site = 0; site < sites.size(); site++) {
            assertThat(rows.get(site).depths())
                    .as("%s", rows.get(site))
                    .isEqualTo(Arrays.stream(depths[site])
                            .mapToObj(String::valueOf)
                            .collect(Collectors.joining(",")));
            assertThat(rows.get(site).genotype())
                    .as("%s", rows.get(site))
                    .isEqualTo(
                            Math.min(drawn[0][site], drawn[1][site]) + "/" + Math.max(drawn[0][site], drawn[1][site]));
        }
    }

    private static String spell(GenotypingCase contig, List<List<Change>> sites, int[] alleles) {
        return contig.haplotype(IntStream.range(0, alleles.length)
                .filter(site -> alleles[site] > 0)
                .mapToObj(site -> sites.get(site).get(alleles[site] - 1))
                .toList());
    }

    /** Long reads are called by their votes alone, and short ones by the fit of tangles too. */
    @ParameterizedTest
    @CsvSource({"GFA, 150", "GBZ, 150", "GFA, 1200", "GBZ, 1200"})
    void nestedAndOverlappingAllelesGetTheGenotypesThatWereDrawn(Form form, int readLength) {
        for (int seed = 0; seed < 6; seed++) {
            Random random = new Random(seed);
            GenotypingCase contig = new GenotypingCase(folder, RandomDna.uniform(random, 7000));
            contig.layout = form.layout;
            List<Change> changes = new ArrayList<>();
            for (int start = 1500; start < 5000; start += 12 + random.nextInt(150)) {
                int end = start + 20 + random.nextInt(400);
                Change change = switch (random.nextInt(8)) {
                    case 0 -> new Change(start, end, "");
                    case 1 -> new Change(start, start, RandomDna.uniform(random, end - start));
                    case 2 -> contig.inversion(start, end);
                    default -> contig.snp(start);
                };
                changes.add(change);
                if (change.equals(contig.inversion(start, end))) {
                    contig.addSymbolic("<INV>", start, end);
                } else {
                    contig.add(change);
                }
            }
            MappedGraph graph = new MappedGraph(contig.builder());
            List<String> gaf = new ArrayList<>();
            int[] copies = new int[changes.size()];
            for (int copy = 0; copy < 2; copy++) {
                List<Change> taken = new ArrayList<>();
                for (int i = 0; i < changes.size(); i++) {
                    if (random.nextBoolean()
                            && (taken.isEmpty()
                                    || taken.get(taken.size() - 1).end() + 5
                                            < changes.get(i).start())) {
                        taken.add(changes.get(i));
                        copies[i]++;
                    }
                }
                String own = contig.haplotype(taken);
                List<String> walk = graph.walkOf("c", 0, own);
                for (int start = 0; start + readLength <= own.length(); start += readLength / 15) {
                    gaf.add(graph.read(
                            "r" + gaf.size(), walk, start, readLength, random.nextBoolean(), MappedGraph.Style.IDS));
                }
            }
            List<Row> rows = contig.call(gaf);
            for (int i = 0; i < copies.length; i++) {
                assertThat(rows.get(i).genotype())
                        .as("seed %d, %s", seed, rows.get(i))
                        .isEqualTo(List.of("0/0", "0/1", "1/1").get(copies[i]));
            }
        }
    }
}
