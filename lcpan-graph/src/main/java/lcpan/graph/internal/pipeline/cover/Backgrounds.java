package lcpan.graph.internal.pipeline.cover;

import java.util.Arrays;
import lcpan.graph.internal.pipeline.haplotype.Carriers;

/**
 * Groups paths by their <em>background</em>: the alleles that they took just before a place. A group is a set of bits,
 * with the cover's paths in its first words and the guide's haplotypes in the rest. Every group has a path of the
 * cover. A haplotype whose background the cover lacks stays with the group that agrees with it nearest to the place.
 */
final class Backgrounds {
    /** The length of a short read, which is as far as alleles need to be on one path. */
    static final int READ_BASES = 150;

    private final Carriers cover;
    private final Carriers guide;
    private final int coverWidth;
    private final int width;
    private final long[] wholeGuide;
    private final long[] carriers;
    private long[] groups;
    private int count;

    // The groups were split by the edits [oldest, end).
    private int oldest;
    private int end;

    Backgrounds(Carriers cover, Guide guide) {
        this.cover = cover;
        this.guide = guide.carriers();
        coverWidth = cover.width();
        width = coverWidth + guide.carriers().width();
        wholeGuide = firstBits(guide.haplotypes());
        carriers = new long[width];
        groups = new long[4 * width];
    }

    /** A set of the numbers below {@code count}. */
    static long[] firstBits(int count) {
        long[] words = new long[Carriers.wordsFor(count)];
        Arrays.setAll(words, word -> -1L >>> Math.max(0, Long.SIZE * (word + 1) - count));
        return words;
    }

    /** Groups these paths of the cover, and all of the guide, by the edits [from, to). The nearest counts first. */
    void group(long[] paths, int from, int to) {
        for (int word = 0; word < width; word++) {
            groups[word] = word < coverWidth ? paths[word] : wholeGuide[word - coverWidth];
        }
        count = 1;
        oldest = from;
        end = to;
        for (int edit = to - 1; edit >= from; edit--) {
            splitBy(edit);
        }
    }

    /** Makes one group: at each of the edits [from, to), those of the paths left that go the way of most of them. */
    void keepCommonest(long[] paths, int from, int to) {
        System.arraycopy(paths, 0, groups, 0, coverWidth);
        count = 1;
        for (int edit = to - 1; edit >= from; edit--) {
            int lead = 0;
            for (int word = 0; word < coverWidth; word++) {
                long taking = cover.word(word, edit);
                lead += Long.bitCount(groups[word] & ~taking) - Long.bitCount(groups[word] & taking);
            }
            for (int word = 0; word < coverWidth; word++) {
                groups[word] &= lead < 0 ? cover.word(word, edit) : ~cover.word(word, edit);
            }
        }
    }

    /** Splits each group in which some of the cover's paths took an edit and others did not. */
    private void splitBy(int edit) {
        for (int word = 0; word < width; word++) {
            carriers[word] = word < coverWidth ? cover.word(word, edit) : guide.word(word - coverWidth, edit);
        }
        if (groups.length < 2 * count * width) {
            groups = Arrays.copyOf(groups, 4 * count * width);
        }
        for (int at = 0, unsplit = count * width; at < unsplit; at += width) {
            long with = 0;
            long without = 0;
            for (int word = 0; word < coverWidth; word++) {
                with |= groups[at + word] & carriers[word];
                without |= groups[at + word] & ~carriers[word];
            }
            if (with != 0 && without != 0) {
                moveCarriers(at, width * count++);
            }
        }
    }

    private void moveCarriers(int from, int to) {
        for (int word = 0; word < width; word++) {
            groups[to + word] = groups[from + word] & carriers[word];
            groups[from + word] &= ~carriers[word];
        }
    }

    int count() {
        return count;
    }

    int paths(int group) {
        return bitCount(group * width, coverWidth);
    }

    int haplotypes(int group) {
        return bitCount(group * width + coverWidth, width - coverWidth);
    }

    private int bitCount(int from, int words) {
        int bits = 0;
        for (int word = 0; word < words; word++) {
            bits += Long.bitCount(groups[from + word]);
        }
        return bits;
    }

    /** How many of a group's haplotypes take an edit. */
    int haplotypesTaking(int group, int edit) {
        int taking = 0;
        for (int word = coverWidth; word < width; word++) {
            taking += Long.bitCount(groups[group * width + word] & guide.word(word - coverWidth, edit));
        }
        return taking;
    }

    /** Whether a group's paths took an edit that the groups were split by. */
    boolean took(int group, int edit) {
        long with = 0;
        for (int word = 0; word < coverWidth; word++) {
            with |= groups[group * width + word] & cover.word(word, edit);
        }
        return with != 0;
    }

    /** How many of the edits that the groups were split by a group's paths took. */
    int editsTaken(int group) {
        int taken = 0;
        for (int edit = oldest; edit < end; edit++) {
            taken += took(group, edit) ? 1 : 0;
        }
        return taken;
    }

    /**
     * Takes a path out of a group that has one, and returns it. The search starts at a place that {@code seed} picks.
     */
    int removePath(int group, int seed) {
        int word = coverWidth == 1 ? 0 : (seed >>> 6) % coverWidth;
        while (groups[group * width + word] == 0) {
            word = (word + 1) % coverWidth;
        }
        int bit = (seed + Long.numberOfTrailingZeros(Long.rotateRight(groups[group * width + word], seed))) & 63;
        groups[group * width + word] &= ~(1L << bit);
        return word * Long.SIZE + bit;
    }
}
