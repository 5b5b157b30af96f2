package lcpan.graph;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcpan.graph.internal.pipeline.driver.BuildReport;

/** The counts of a finished build. */
public final class GraphSummary {
    private final BuildReport report;
    private final List<String> warnings;

    GraphSummary(BuildReport report, List<String> warnings) {
        this.report = report;
        this.warnings = List.copyOf(warnings);
    }

    /** {@return the number of segments} */
    public long segments() {
        return report.segments();
    }

    /** {@return the number of links} */
    public long links() {
        return report.links();
    }

    /** {@return the number of ALT alleles that are in the graph} */
    public long usedAlleles() {
        return report.alleles().used();
    }

    /** {@return the number of the other ALT alleles, by the name of each reason that occurred} */
    public Map<String, Long> skippedAlleles() {
        Map<String, Long> counts = new LinkedHashMap<>();
        report.alleles().skipped().forEach((reason, skipped) -> counts.put(reason.key(), skipped.count()));
        return Collections.unmodifiableMap(counts);
    }

    /** {@return what the command would have printed as warnings} */
    public List<String> warnings() {
        return warnings;
    }
}
