package lcpan.graph.internal.genotyping.refit;

import java.util.Arrays;
import lcpan.core.internal.io.text.ByteList;

/** One walk through a tangle: a choice at each site, and the bases that it spells. It never changes. */
final class Haplotype {
    final int[] choices;
    final byte[] bases;

    /** For each site that is not passed over, and for the tangle's end, where in {@link #bases} it starts. */
    final int[] offsets;

    /** Takes over the wanted choices. One that lies inside an earlier edit is passed over. */
    Haplotype(Choices tangle, int[] wanted) {
        choices = wanted;
        offsets = new int[wanted.length + 1];
        ByteList spelled = new ByteList(new byte[2 * tangle.reference.length + ByteList.SLACK]);
        int copied = 0;
        for (int site = 0; site < wanted.length; site++) {
            offsets[site] = spelled.size() + tangle.start(site) - copied;
            choices[site] =
                    tangle.start(site) < copied ? Choices.PASSED_OVER : Math.max(Choices.REFERENCE, wanted[site]);
            if (choices[site] > Choices.REFERENCE) {
                Choices.Allele allele = tangle.alleles(site)[choices[site]];
                spelled.append(tangle.reference, copied, allele.start).append(allele.bases);
                copied = allele.end;
            }
        }
        bases = spelled.append(tangle.reference, copied, tangle.reference.length)
                .toArray();
        offsets[wanted.length] = bases.length;
    }

    Haplotype with(Choices tangle, int site, int choice) {
        int[] changed = choices.clone();
        changed[site] = choice;
        return new Haplotype(tangle, changed);
    }

    /** Puts another haplotype in this one's place, and returns the change in the score. */
    double replaceBy(Haplotype other, Choices tangle, Spectrum spectrum) {
        double change = 0;
        for (int site = 0; site < choices.length; site++) {
            if (choices[site] != other.choices[site]) {
                change += tangle.change(site, choices[site], false) + tangle.change(site, other.choices[site], true);
            }
        }
        int prefix = Arrays.mismatch(bases, other.bases);
        if (prefix < 0) {
            return change;
        }
        int from = Math.max(0, prefix - Kmers.REACH);
        int keptAtEnd = Math.max(0, commonSuffix(other, prefix) - Kmers.REACH);
        return change
                + spectrum.change(bases, from, bases.length - keptAtEnd, false)
                + spectrum.change(other.bases, from, other.bases.length - keptAtEnd, true);
    }

    /** How many bases the two share at their ends, apart from a common prefix. */
    private int commonSuffix(Haplotype other, int prefix) {
        int most = Math.min(bases.length, other.bases.length) - prefix;
        int shared = 0;
        for (int step = 256; step > 0; step >>= 4) {
            while (shared + step <= most && endsAlike(other, shared, step)) {
                shared += step;
            }
        }
        return shared;
    }

    private boolean endsAlike(Haplotype other, int skipped, int length) {
        int end = bases.length - skipped;
        int otherEnd = other.bases.length - skipped;
        return Arrays.equals(bases, end - length, end, other.bases, otherEnd - length, otherEnd);
    }
}
