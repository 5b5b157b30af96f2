package lcpan.graph.internal.variants.callers;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The callers that are known, and how a header or the user names one. */
public final class Callers {
    /** The names that the user is offered. */
    public static final String NAMES = "cutesv, cutesv-2.1.4, delly, dragen, graphtyper, insurveyor, manta, pbsv,"
            + " sample-cn, sawfish, sniffles1, sniffles2.2, sniffles2, svim, syri, vcf";

    static final List<Caller> KNOWN = List.of(
            new CuteSv(false),
            new Delly(),
            new Graphtyper(),
            new Insurveyor(),
            new Manta("Manta"),
            new SampleCopyNumbers(),
            new Sniffles(false, false),
            new Svim(),
            new Syri(),
            new StandardCaller("pbsv", "pbsv"),
            new StandardCaller("sawfish", "sawfish"),
            new StandardCaller("1000 Genomes", "1000genomes"));

    private static final String SOURCE_LINE = "##source=";

    private Callers() {}

    /** The caller that the user means by one of {@link #NAMES} or by a {@code ##source} value, or null. */
    public static @Nullable Caller named(String name) {
        // This name is no part of the list, since a tool such as vcf-merge vouches for nothing.
        return name.equalsIgnoreCase("vcf") ? new StandardCaller("VCF", "vcf") : ofSource(name);
    }

    /** The caller that a line of a header tells, or null. */
    static @Nullable Caller ofHeaderLine(String line) {
        if (line.regionMatches(true, 0, SOURCE_LINE, 0, SOURCE_LINE.length())) {
            return ofSource(line.substring(SOURCE_LINE.length()));
        }
        for (Caller caller : KNOWN) {
            if (caller.ownsHeaderLine(line)) {
                return caller;
            }
        }
        return null;
    }

    private static @Nullable Caller ofSource(String value) {
        String source = value.replace('"', ' ').strip().toLowerCase(Locale.ROOT);
        for (Caller caller : KNOWN) {
            Caller named = caller.ifNamedBy(source);
            if (named != null) {
                return named;
            }
        }
        return null;
    }
}
