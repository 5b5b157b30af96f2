package lcpan.graph.internal.genotyping.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.edit.RegionEdits;
import lcpan.graph.internal.variants.records.RecordCursor;

/**
 * Groups edits into {@link Sites}, and finds their telling bases. The ALTs of one record are one site. So are the SNPs
 * of one base, and the other edits that start at one place: split records of one repeat compete for the same reads.
 */
final class SiteFinder {
    private static final int EDITS_PER_TASK = 1 << 15;

    private final Edits edits;
    private final PackedDna reference;

    /** For each edit, an earlier edit of its site, or itself if it is the first. */
    private final int[] earlier;

    private final int[] rows;
    private int[] fields = {};

    private SiteFinder(Edits edits, PackedDna reference) {
        this.edits = edits;
        this.reference = reference;
        earlier = new int[edits.size()];
        Arrays.setAll(earlier, edit -> edit);
        rows = new int[edits.size()];
    }

    static Sites find(RegionEdits records, PackedDna reference, Workers workers) {
        SiteFinder finder = new SiteFinder(records.edits(), reference);
        finder.joinEqualStarts();
        for (RegionEdits.Calls batch : records.calls()) {
            if (batch.batch().sizes().alleles() > batch.batch().sizes().records()) {
                finder.joinAltsOfRecords(batch);
            }
        }
        finder.listEdits();
        workers.forEach(records.edits().size() / EDITS_PER_TASK + 1, finder::findTellingBases);
        return new Sites(records.edits(), reference, finder.rows, finder.fields);
    }

    private void joinEqualStarts() {
        int lastSnp = Sites.NONE;
        int lastOther = Sites.NONE;
        for (int edit = 0; edit < edits.size(); edit++) {
            boolean isSnp = Sites.snpBase(edits, edit) != Sites.NONE;
            int last = isSnp ? lastSnp : lastOther;
            if (last != Sites.NONE && edits.start(last) == edits.start(edit)) {
                join(last, edit);
            }
            lastSnp = isSnp ? edit : lastSnp;
            lastOther = isSnp ? lastOther : edit;
        }
    }

    private void joinAltsOfRecords(RegionEdits.Calls batch) {
        for (RecordCursor record = batch.batch().read(); record.nextRecord(); ) {
            for (int last = Sites.NONE; record.nextAllele(); ) {
                int edit = batch.editOf(record.alleleNumber());
                if (edit >= 0 && last >= 0) {
                    join(last, edit);
                }
                last = edit >= 0 ? edit : last;
            }
        }
    }

    private void join(int one, int other) {
        int oneSite = siteOf(one);
        int otherSite = siteOf(other);
        earlier[Math.max(oneSite, otherSite)] = Math.min(oneSite, otherSite);
    }

    private int siteOf(int edit) {
        int site = edit;
        while (earlier[site] != site) {
            earlier[site] = earlier[earlier[site]];
            site = earlier[site];
        }
        return site;
    }

    /** Gives a row to each edit that is no plain site, and links the edits of each site in order. */
    private void listEdits() {
        BitSet listed = new BitSet();
        for (int edit = 0; edit < edits.size(); edit++) {
            if (earlier[edit] != edit || Sites.snpBase(edits, edit) == Sites.NONE) {
                listed.set(edit);
                listed.set(siteOf(edit));
            }
        }
        fields = new int[Math.multiplyExact(listed.cardinality(), Sites.FIELDS)];
        Arrays.fill(rows, Sites.NONE);
        for (int edit = listed.nextSetBit(0), row = 0; edit >= 0; edit = listed.nextSetBit(edit + 1)) {
            rows[edit] = row;
            fields[row + Sites.NEXT_EDIT] = Sites.NONE;
            row += Sites.FIELDS;
        }
        for (int edit = listed.length() - 1; edit >= 0; edit = listed.previousSetBit(edit - 1)) {
            int site = siteOf(edit);
            fields[rows[edit] + Sites.SITE] = site;
            fields[rows[site] + Sites.END] = Math.max(fields[rows[site] + Sites.END], edits.end(edit));
            if (edit != site) {
                fields[rows[edit] + Sites.NEXT_EDIT] = fields[rows[site] + Sites.NEXT_EDIT];
                fields[rows[site] + Sites.NEXT_EDIT] = edit;
            }
        }
    }

    private void findTellingBases(int task) {
        for (int site = task * EDITS_PER_TASK; site < Math.min(edits.size(), (task + 1) * EDITS_PER_TASK); site++) {
            if (rows[site] != Sites.NONE && earlier[site] == site) {
                compareAlleles(site);
            }
        }
    }

    private void compareAlleles(int site) {
        int start = edits.start(site);
        int end = fields[rows[site] + Sites.END];
        List<SpelledAllele> alleles = new ArrayList<>();
        alleles.add(SpelledAllele.ofReference(reference, start));
        for (int edit = site; edit != Sites.NONE; edit = fields[rows[edit] + Sites.NEXT_EDIT]) {
            alleles.add(SpelledAllele.of(edits, edit, reference));
        }
        int[] prefixes = new int[alleles.size()];
        int[] suffixes = new int[alleles.size()];
        for (int one = 0; one < alleles.size(); one++) {
            for (int other = 0; other < one; other++) {
                int prefix = alleles.get(one).commonPrefix(alleles.get(other), start);
                int suffix = alleles.get(one).commonSuffix(alleles.get(other), end);
                prefixes[one] = Math.max(prefixes[one], prefix);
                prefixes[other] = Math.max(prefixes[other], prefix);
                suffixes[one] = Math.max(suffixes[one], suffix);
                suffixes[other] = Math.max(suffixes[other], suffix);
            }
        }
        fields[rows[site] + Sites.FIRST_REFERENCE_TELLING] = prefixes[0];
        fields[rows[site] + Sites.LAST_REFERENCE_TELLING] = end - 1 - suffixes[0] - start;
        for (int edit = site, i = 1; edit != Sites.NONE; edit = fields[rows[edit] + Sites.NEXT_EDIT], i++) {
            fields[rows[edit] + Sites.FIRST_TELLING] = start + prefixes[i] - edits.start(edit);
            fields[rows[edit] + Sites.LAST_TELLING] = alleles.get(i).shifted(end) - 1 - suffixes[i] - edits.start(edit);
        }
    }
}
