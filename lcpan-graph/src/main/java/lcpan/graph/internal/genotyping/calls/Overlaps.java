package lcpan.graph.internal.genotyping.calls;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.genotyping.index.Sites;
import lcpan.graph.internal.genotyping.index.Tangles;
import lcpan.graph.internal.genotyping.model.SampleModel;
import lcpan.graph.internal.pipeline.edit.Edits;

/** What one sample's calls of a region's edits mean for the sites and tangles that those edits overlap. */
final class Overlaps {
    private final SampleModel sample;
    private final RegionIndex region;
    private final Sites sites;
    private final Edits edits;
    private final Map<Integer, Overlap> bySite = new HashMap<>();
    private final Map<Integer, Overlap> byTangle = new HashMap<>();

    /** Goes along the region, so that each edit is called before the sites that start inside it. */
    Overlaps(SampleModel sample, RegionIndex region) {
        this.sample = sample;
        this.region = region;
        sites = region.sites();
        edits = sites.edits();
        for (int edit = 0; edit < edits.size(); edit++) {
            // Reads that walk an inversion backwards still pass the sites inside it.
            if (!sites.isPlain(edit)
                    && sample.evidence().readsFor(region, edit) > 0
                    && !(edits.isInversion(edit) && region.segments().walksInversions())) {
                add(edit);
            }
        }
    }

    private void add(int edit) {
        int site = sites.siteOf(edit);
        int first = sites.firstEditFrom(edits.start(edit));
        int end = sites.firstEditFrom(edits.end(edit));
        boolean isUnknownToFit = !edits.isInversion(edit) && !Tangles.canHold(sites, site);
        if (end - first <= 1 && !isUnknownToFit) {
            return;
        }
        Call call = new VoteModel(sample, region, site, new int[] {edit}, ofSite(site)).call();
        int copies = Collections.frequency(call.alleles(), 1);
        if (copies == 0 && call.quality() == Call.HIGHEST_QUALITY) {
            return;
        }
        Overlap removing = new Overlap(copies, 0, call.quality());
        Overlap blocking = new Overlap(0, copies, call.quality());
        for (int inside = first; inside < end; inside++) {
            if (sites.siteOf(inside) == inside && inside != site && (sites.removes(edit, inside) || inside > edit)) {
                bySite.merge(inside, sites.removes(edit, inside) ? removing : blocking, Overlap::and);
            }
        }
        Tangles tangles = region.tangles();
        for (int tangle = tangles.firstEndingAfter(edits.start(edit));
                isUnknownToFit && tangle < tangles.count() && tangles.start(tangle) < edits.end(edit);
                tangle++) {
            boolean removes = edits.start(edit) <= tangles.start(tangle) && tangles.end(tangle) <= edits.end(edit);
            byTangle.merge(tangle, removes ? removing : blocking, Overlap::and);
        }
    }

    Overlap ofSite(int site) {
        return bySite.getOrDefault(site, Overlap.NONE);
    }

    /** Only edits that the fit cannot choose count here. An inversion takes no k-mers away, so it does not. */
    Overlap ofTangle(int tangle) {
        return byTangle.getOrDefault(tangle, Overlap.NONE);
    }
}
