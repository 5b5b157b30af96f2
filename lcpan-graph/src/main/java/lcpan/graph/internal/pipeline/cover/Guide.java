package lcpan.graph.internal.pipeline.cover;

import lcpan.graph.internal.pipeline.haplotype.Carriers;
import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.layout.Layout;

/** The samples' haplotypes on one region, from which a cover learns which alleles occur together. It may have none. */
public final class Guide {
    private final Carriers carriers;
    private final int[] columnsByComponent;
    private int haplotypes;

    public Guide(Layout layout) {
        carriers = new Carriers(layout.edits().size(), 0);
        columnsByComponent = new int[layout.componentCount()];
    }

    public void add(Walk walk) {
        int column = columnsByComponent[walk.layout().componentAt(walk.start())]++;
        carriers.add(column, walk);
        haplotypes = Math.max(haplotypes, column + 1);
    }

    Carriers carriers() {
        return carriers;
    }

    int haplotypes() {
        return haplotypes;
    }
}
