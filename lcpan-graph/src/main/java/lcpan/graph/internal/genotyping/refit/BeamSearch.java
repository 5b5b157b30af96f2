package lcpan.graph.internal.genotyping.refit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcpan.core.internal.io.text.ByteList;

/**
 * Proposes new choices for one haplotype in a window of sites, while all else stays as it is. It goes from site to
 * site, and keeps the best few beginnings. Its scores overrate a k-mer that a proposal spells twice, so the caller
 * scores each proposal again.
 */
final class BeamSearch {
    private static final int WIDTH = 6;

    /** A beginning that scores this much less than the best is dropped. */
    private static final double LARGEST_LAG = 30;

    private final Choices tangle;
    private final Spectrum spectrum;

    BeamSearch(Choices tangle, Spectrum spectrum) {
        this.tangle = tangle;
        this.spectrum = spectrum;
    }

    /** The choices in the window so far, with the last bases that they spell. */
    private final class Beginning {
        final int[] choices;
        final ByteList bases;
        final Kmers kmers;

        /** The reference is spelled or replaced up to here. */
        int position;

        double score;

        Beginning(int[] choices, ByteList bases, Kmers kmers) {
            this.choices = choices;
            this.bases = bases;
            this.kmers = kmers;
        }

        Beginning copy() {
            ByteList tail = new ByteList(new byte[4 * Kmers.REACH + ByteList.SLACK]);
            tail.append(bases.bytes(), Math.max(0, bases.size() - Kmers.REACH - 1), bases.size());
            Beginning copy = new Beginning(choices.clone(), tail, new Kmers(kmers));
            copy.position = position;
            copy.score = score;
            return copy;
        }

        void spell(byte[] source, int from, int to) {
            int first = bases.size();
            bases.append(source, from, to);
            for (int at = first; at < bases.size(); at++) {
                for (int size = kmers.roll(bases.bytes(), 0, at) - 1; size >= 0; size--) {
                    score += spectrum.gain(kmers, size);
                }
            }
        }

        void advanceTo(int target) {
            if (position < target) {
                spell(tangle.reference, position, target);
                position = target;
            }
        }

        void take(Choices.Allele allele) {
            advanceTo(allele.start);
            spell(allele.bases, 0, allele.bases.length);
            position = allele.end;
        }
    }

    /**
     * Proposals that differ from a haplotype at the sites [first, endOfFree) alone. It must not pass over the first.
     */
    List<Haplotype> propose(Haplotype old, int first, int endOfFree) {
        int reach = 0;
        for (int site = first; site < endOfFree; site++) {
            reach = Math.max(reach, tangle.end(site) + Kmers.REACH);
        }
        int end = endOfFree;
        while (end < tangle.siteCount() && (tangle.start(end) < reach || old.choices[end] == Choices.PASSED_OVER)) {
            end++;
        }
        int from = Math.max(0, old.offsets[first] - Kmers.REACH);
        setAside(old, first, end, from, false);
        Beginning start = new Beginning(new int[endOfFree - first], new ByteList(), new Kmers());
        start.spell(old.bases, from, old.offsets[first]);
        start.position = tangle.start(first);
        List<Beginning> beam = List.of(start);
        for (int site = first; site < end; site++) {
            beam = step(beam, site, first, site < endOfFree ? Choices.PASSED_OVER : Math.max(0, old.choices[site]));
        }
        setAside(old, first, end, from, true);
        List<Haplotype> proposals = new ArrayList<>();
        for (Beginning best : beam.subList(0, Math.min(WIDTH, beam.size()))) {
            if (!Arrays.equals(best.choices, 0, best.choices.length, old.choices, first, endOfFree)) {
                int[] choices = old.choices.clone();
                System.arraycopy(best.choices, 0, choices, first, best.choices.length);
                proposals.add(new Haplotype(tangle, choices));
            }
        }
        return proposals;
    }

    private void setAside(Haplotype old, int first, int end, int from, boolean putBack) {
        spectrum.change(old.bases, from, old.offsets[end], putBack);
        for (int site = first; site < end; site++) {
            tangle.change(site, old.choices[site], putBack);
        }
    }

    /** Takes the beam over one site, to the start of the next. {@code forced} is a choice, or negative for any. */
    private List<Beginning> step(List<Beginning> beam, int site, int first, int forced) {
        Choices.Allele[] alleles = tangle.alleles(site);
        List<Beginning> next = new ArrayList<>();
        for (Beginning before : beam) {
            if (before.position > tangle.start(site)) {
                if (forced < 0) {
                    before.choices[site - first] = Choices.PASSED_OVER;
                }
                next.add(before);
                continue;
            }
            for (int choice = Math.max(0, forced); choice < (forced < 0 ? alleles.length : forced + 1); choice++) {
                Beginning after = forced < 0 ? before.copy() : before;
                if (forced < 0) {
                    after.choices[site - first] = choice;
                }
                after.score += tangle.gain(site, choice);
                after.take(alleles[choice]);
                next.add(after);
            }
        }
        for (Beginning each : next) {
            each.advanceTo(tangle.start(site + 1));
        }
        return best(next);
    }

    /** Only beginnings that have come equally far are compared, so one that jumped a deletion waits for the others. */
    private static List<Beginning> best(List<Beginning> all) {
        all.sort((one, other) -> one.position != other.position
                ? Integer.compare(one.position, other.position)
                : Double.compare(other.score, one.score));
        List<Beginning> kept = new ArrayList<>();
        int leader = 0;
        for (Beginning each : all) {
            leader = !kept.isEmpty() && kept.get(leader).position == each.position ? leader : kept.size();
            if (leader == kept.size()
                    || (kept.size() - leader < WIDTH && kept.get(leader).score - each.score <= LARGEST_LAG)) {
                kept.add(each);
            }
        }
        return kept;
    }
}
