package lcpan.graph.internal.format.bgzf;

import java.util.Arrays;

/** A prefix code as deflate defines it (RFC 1951, section 3.2.2), fitted to the counts of its symbols. */
final class HuffmanCode {
    final int[] counts;

    /** By symbol: its bits in the order of writing, above its length in the lowest byte. It is 0 if it is not used. */
    final int[] codes;

    private final int longest;
    private final int[] sorted;
    private final int[] weights;
    private final int[] parents;

    HuffmanCode(int symbols, int longest) {
        this.longest = longest;
        counts = new int[symbols];
        codes = new int[symbols];
        sorted = new int[symbols];
        weights = new int[2 * symbols];
        parents = new int[2 * symbols];
    }

    int length(int symbol) {
        return codes[symbol] & 0xFF;
    }

    /** Makes the codes, and clears the counts. At least two symbols must have been counted. */
    void fit() {
        int leaves = 0;
        for (int symbol = 0; symbol < counts.length; symbol++) {
            if (counts[symbol] > 0) {
                int key = (counts[symbol] << 9) | symbol;
                int at = leaves++;
                for (; at > 0 && sorted[at - 1] > key; at--) {
                    sorted[at] = sorted[at - 1];
                }
                sorted[at] = key;
            }
        }
        Arrays.fill(counts, 0);
        Arrays.fill(codes, 0);
        // Raising the rarest counts flattens the tree, until no code is too long.
        int leastWeight = 1;
        while (!findLengths(leaves, leastWeight)) {
            leastWeight *= 2;
        }
        assignBits();
    }

    /** Huffman's method with two queues: the sorted leaves, and the inner nodes in the order in which they are made. */
    private boolean findLengths(int leaves, int leastWeight) {
        for (int leaf = 0; leaf < leaves; leaf++) {
            weights[leaf] = Math.max(leastWeight, sorted[leaf] >>> 9);
        }
        int root = 2 * leaves - 2;
        for (int node = leaves, leaf = 0, inner = leaves; node <= root; node++) {
            weights[node] = 0;
            for (int child = 0; child < 2; child++) {
                int lightest = leaf < leaves && (inner == node || weights[leaf] <= weights[inner]) ? leaf++ : inner++;
                weights[node] += weights[lightest];
                parents[lightest] = node;
            }
        }
        int[] depths = weights;
        depths[root] = 0;
        for (int node = root - 1; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
            if (depths[node] > longest) {
                return false;
            }
        }
        for (int leaf = 0; leaf < leaves; leaf++) {
            codes[sorted[leaf] & 0x1FF] = depths[leaf];
        }
        return true;
    }

    /** Shorter codes come first, and those of one length in the order of their symbols. */
    private void assignBits() {
        int[] next = new int[longest + 2];
        for (int length : codes) {
            next[length + 1]++;
        }
        next[1] = 0;
        for (int length = 2; length <= longest; length++) {
            next[length] = 2 * (next[length - 1] + next[length]);
        }
        for (int symbol = 0; symbol < codes.length; symbol++) {
            int length = codes[symbol];
            if (length > 0) {
                codes[symbol] |= Integer.reverse(next[length]++) >>> (Integer.SIZE - length) << 8;
            }
        }
    }
}
