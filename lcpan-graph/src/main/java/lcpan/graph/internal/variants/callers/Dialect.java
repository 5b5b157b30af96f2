package lcpan.graph.internal.variants.callers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Whose rules one file is read by: those of one caller, of none, or of several whose files were merged. */
public final class Dialect {
    private final List<Caller> callers;

    private Dialect(List<Caller> callers) {
        this.callers = callers;
    }

    /** The callers that a header names. If it does not name exactly one, the user's choice counts. */
    public static Dialect of(List<String> headerLines, @Nullable Caller chosen) {
        Map<String, Caller> byName = new LinkedHashMap<>();
        for (String line : headerLines) {
            Caller caller = Callers.ofHeaderLine(line);
            if (caller != null) {
                byName.put(caller.name(), caller);
            }
        }
        return new Dialect(chosen != null && byName.size() != 1 ? List.of(chosen) : List.copyOf(byName.values()));
    }

    public boolean isKnown() {
        return !callers.isEmpty();
    }

    /** The callers' names. */
    public String name() {
        List<String> names = new ArrayList<>();
        for (Caller caller : callers) {
            names.add(caller.name());
        }
        return String.join(" and ", names);
    }

    /** The reading that all the file's callers agree on, and otherwise the standard one. */
    public Reading read(StructuralAllele allele) {
        return !callers.isEmpty() && agree(allele) ? callers.get(0).read(allele) : Reading.STANDARD;
    }

    /** Whether {@link #read} may be wrong, because it is not known who wrote the allele. */
    public boolean isInDoubt(StructuralAllele allele) {
        if (isKnown()) {
            return !agree(allele) || callers.get(0).disowns(allele);
        }
        for (Caller caller : Callers.KNOWN) {
            if (caller.mayMeanOtherwise(allele)) {
                return true;
            }
        }
        return false;
    }

    private boolean agree(StructuralAllele allele) {
        for (int i = 1; i < callers.size(); i++) {
            if (callers.get(i).read(allele) != callers.get(0).read(allele)) {
                return false;
            }
        }
        return true;
    }
}
