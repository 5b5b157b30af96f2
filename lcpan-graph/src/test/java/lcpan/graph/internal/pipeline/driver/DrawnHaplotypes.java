package lcpan.graph.internal.pipeline.driver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random contig and random haplotypes of it, which can be written as each family of callers would write them. */
record DrawnHaplotypes(String bases, List<Event> events) {
    static final int PLOIDY = 4;

    enum Dialect {
        SPELLED,
        SNIFFLES,
        SYMBOLIC,
        SYMBOLIC_4_4,
        BREAKENDS,
        NESTED
    }

    enum Kind {
        SNP,
        INSERTION,
        DELETION,
        DUPLICATION,
        INVERSION
    }

    /**
     * A change of [start, end). It may bring new bases, and has a bit in {@code carriers} for each haplotype with it.
     */
    record Event(Kind kind, int start, int end, String inserted, int carriers) {}

    static DrawnHaplotypes draw(Random random) {
        String bases = dna(random, 3000);
        List<Event> events = new ArrayList<>();
        for (int start = 1 + random.nextInt(3); start < bases.length() - 200; ) {
            Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
            int length = kind == Kind.SNP
                    ? 1
                    : kind == Kind.INSERTION ? 0 : 2 + random.nextInt(random.nextBoolean() ? 5 : 150);
            String inserted = switch (kind) {
                case SNP -> NaiveEdit.reverseComplement(bases.substring(start, start + 1));
                case INSERTION -> dna(random, 1 + random.nextInt(60));
                case INVERSION -> "";
                default -> dna(random, random.nextBoolean() ? 0 : random.nextInt(40));
            };
            events.add(new Event(kind, start, start + length, inserted, random.nextInt(1 << PLOIDY)));
            start += length + 2 + random.nextInt(random.nextBoolean() ? 2 : 60);
        }
        return new DrawnHaplotypes(bases, events);
    }

    private static String dna(Random random, int length) {
        return random.ints(length, 0, 4)
                .mapToObj(code -> "ACGT".substring(code, code + 1))
                .collect(Collectors.joining());
    }

    /** What a haplotype has in place of the event's range. */
    private String allele(Event event) {
        String range = bases.substring(event.start, event.end);
        return switch (event.kind) {
            case DUPLICATION -> range + event.inserted + range;
            case INVERSION -> NaiveEdit.reverseComplement(range);
            default -> event.inserted;
        };
    }

    String haplotype(int index) {
        return spell(index, 0, bases.length(), events);
    }

    private String spell(int haplotype, int from, int to, List<Event> inside) {
        StringBuilder spelled = new StringBuilder();
        int at = from;
        for (Event event : inside) {
            if ((event.carriers >> haplotype & 1) != 0) {
                spelled.append(bases, at, event.start).append(allele(event));
                at = event.end;
            }
        }
        return spelled.append(bases, at, to).toString();
    }

    /** A VCF of the sample s, with its records in random order. */
    String vcf(Dialect dialect, Random random) {
        List<String> records = new ArrayList<>();
        if (dialect == Dialect.NESTED) {
            addBubbles(events, 0, random, records);
        } else {
            for (Event event : events) {
                records(dialect, event, random).forEach(record -> records.add("c " + record + " " + call(event)));
            }
        }
        Collections.shuffle(records, random);
        String vcf = TestBuild.cohort("s", records.toArray(String[]::new));
        return dialect == Dialect.SYMBOLIC_4_4 ? vcf.replace("VCFv4.2", "VCFv4.4") : vcf;
    }

    private static String call(Event event) {
        return IntStream.range(0, PLOIDY)
                .mapToObj(i -> Integer.toString(event.carriers >> i & 1))
                .collect(Collectors.joining("|"));
    }

    private List<String> records(Dialect dialect, Event event, Random random) {
        return switch (event.kind == Kind.SNP ? Dialect.SPELLED : dialect) {
            case SNIFFLES -> List.of(sniffles(event, random));
            case SYMBOLIC, SYMBOLIC_4_4 -> List.of(symbolic(event, dialect == Dialect.SYMBOLIC_4_4));
            case BREAKENDS -> breakends(event, random);
            default -> List.of(spelled(event));
        };
    }

    private String base(int pos) {
        return bases.substring(pos - 1, pos);
    }

    private String spelled(Event event) {
        return event.start + " " + bases.substring(event.start - 1, event.end) + " " + base(event.start) + allele(event)
                + " .";
    }

    private String sniffles(Event event, Random random) {
        if (event.kind == Kind.INSERTION) {
            return event.start + " N " + event.inserted + " SVTYPE=INS;SVLEN=" + event.inserted.length();
        }
        if (event.kind == Kind.DELETION && event.inserted.isEmpty()) {
            return (event.start + random.nextInt(2)) + " " + bases.substring(event.start, event.end)
                    + " N SVTYPE=DEL;SVLEN=" + (event.start - event.end);
        }
        return symbolic(event, false);
    }

    private String symbolic(Event event, boolean version44) {
        String site = event.start + " " + base(event.start);
        String range = version44 ? "SVLEN=" + (event.end - event.start) : "END=" + event.end;
        String inserted = event.inserted.isEmpty() ? "" : ";SVINSSEQ=" + event.inserted;
        if (inserted.isEmpty() && version44 && event.kind != Kind.INVERSION) {
            return site + " <CNV> " + range + ";CN=" + (event.kind == Kind.DELETION ? 0 : 2);
        }
        return site + " <" + event.kind.name().substring(0, 3) + "> " + range + inserted;
    }

    /** Each junction is written as both its mates, or as either one. */
    private List<String> breakends(Event event, Random random) {
        List<String> records = new ArrayList<>();
        if (event.kind == Kind.INVERSION) {
            records.addAll(someOf(
                    breakend(event.start, "%s]c:%d]", event.end),
                    breakend(event.end, "%s]c:%d]", event.start),
                    random));
            records.addAll(someOf(
                    breakend(event.start + 1, "[c:%2$d[%1$s", event.end + 1),
                    breakend(event.end + 1, "[c:%2$d[%1$s", event.start + 1),
                    random));
            return records;
        }
        int last = event.kind == Kind.DUPLICATION ? event.end : event.start;
        int next = (event.kind == Kind.DUPLICATION ? event.start : event.end) + 1;
        return someOf(
                breakend(last, "%s" + event.inserted + "[c:%d[", next),
                breakend(next, "]c:%2$d]" + event.inserted + "%1$s", last),
                random);
    }

    private String breakend(int pos, String form, int mate) {
        return pos + " " + base(pos) + " " + String.format(Locale.ROOT, form, base(pos), mate) + " SVTYPE=BND";
    }

    private static List<String> someOf(String one, String other, Random random) {
        return List.of(List.of(one), List.of(other), List.of(one, other)).get(random.nextInt(3));
    }

    /**
     * Groups events into bubbles. Each has one record with every haplotype's allele, and deeper records for its parts.
     */
    private void addBubbles(List<Event> group, int level, Random random, List<String> records) {
        for (int first = 0, size; first < group.size(); first += size) {
            size = level == 3 ? 1 : 1 + random.nextInt(Math.min(8, group.size() - first));
            List<Event> inside = group.subList(first, first + size);
            int from = inside.get(0).start - 1;
            int to = inside.get(size - 1).end;
            List<String> alleles = new ArrayList<>(List.of(bases.substring(from, to)));
            StringJoiner call = new StringJoiner("|");
            for (int haplotype = 0; haplotype < PLOIDY; haplotype++) {
                String allele = spell(haplotype, from, to, inside);
                if (!alleles.contains(allele)) {
                    alleles.add(allele);
                }
                call.add(Integer.toString(alleles.indexOf(allele)));
            }
            if (alleles.size() > 1) {
                records.add("c " + (from + 1) + " " + alleles.get(0) + " "
                        + String.join(",", alleles.subList(1, alleles.size())) + " LV=" + level + " " + call);
            }
            if (size > 1) {
                addBubbles(inside, level + 1, random, records);
            }
        }
    }
}
