package lcpan.dct.internal.parse;

import lcpan.core.Rule;
import lcpan.core.internal.rules.Bitstream;
import lcpan.core.internal.rules.CoreFinder;
import lcpan.core.internal.rules.Labels;

/** A level that parses buffered symbols: every level above the first, and the first of a general alphabet. */
final class SymbolLevel extends CoreBlock {
    final SymbolBuffer buffer;

    private final CoreFinder finder = new CoreFinder();
    private final int blockSize;
    private int[] longer = {};
    private int fullSize;
    private int reportedEnd;
    private boolean hasSpans;

    /** How many of the finder's cores were reported in the block before. */
    private int skipped;

    SymbolLevel(int level, SymbolBuffer buffer, int blockSize) {
        super(level);
        this.buffer = buffer;
        this.blockSize = blockSize;
    }

    void begin() {
        buffer.clear();
        fullSize = blockSize;
        reportedEnd = -1;
    }

    boolean isFull() {
        return buffer.size >= fullSize;
    }

    /** Fills the block with the buffer's new cores, perhaps none. Without spans, only the ends are filled. */
    void findCores(boolean withSpans, boolean withLabels) {
        hasSpans = withSpans || buffer.fixedWidth > 0;
        buffer.findCores(finder, hasSpans);
        int[] firsts = finder.firsts();
        int[] lasts = finder.lasts();
        skipped = 0;
        while (skipped < finder.count() && buffer.ends[lasts[skipped]] <= reportedEnd) {
            skipped++;
        }
        resize(finder.count() - skipped);
        gather(buffer.ends, lasts, ends);
        if (hasSpans) {
            gather(buffer.starts, firsts, starts);
            SymbolTails.fill(this, buffer, firsts, lasts, skipped);
        }
        if (withLabels) {
            fillLabels(firsts, lasts);
        }
    }

    @Override
    void fillTail(int index) {
        if (!hasSpans) {
            SymbolTails.fillOneByOne(
                    this, index, buffer, firstSymbol(skipped + index), finder.lasts()[skipped + index]);
        }
    }

    @Override
    void tossQuickly(byte[] codes, int shift) {
        if (hasSpans) {
            super.tossQuickly(codes, shift);
        } else {
            SymbolEndings.toss(buffer, finder.lasts(), skipped, count, codes, shift);
        }
    }

    /** Where one of the finder's cores starts. Its last three symbols tell its rule, if it was not listed. */
    private int firstSymbol(int core) {
        if (hasSpans) {
            return finder.firsts()[core];
        }
        int last = finder.lasts()[core];
        int first = last - 2;
        long beforeLast = buffer.value(last - 1);
        if (buffer.value(first) == beforeLast) {
            while (buffer.value(first) == beforeLast) {
                first--;
            }
            return first;
        }
        boolean monotone = (buffer.value(first) < beforeLast) == (beforeLast < buffer.value(last));
        return monotone ? finder.lasts()[core - 1] : first;
    }

    private void gather(int[] bySymbol, int[] symbolOfCore, int[] byCore) {
        for (int i = 0; i < count; i++) {
            byCore[i] = bySymbol[symbolOfCore[skipped + i]];
        }
    }

    private void fillLabels(int[] firsts, int[] lasts) {
        if (level() == 1) {
            labelByBitstream();
            return;
        }
        if (longer.length < count) {
            longer = new int[ends.length];
        }
        for (int left = labelAsTriples(firsts, lasts); left > 0; left--) {
            int i = longer[left - 1];
            int first = firsts[skipped + i];
            labels[i] = Labels.ofMembers(buffer.labels, first, lasts[skipped + i] + 1 - first);
        }
    }

    /** Labels every core as if it had three members. Lists those that have more, and returns their number. */
    private int labelAsTriples(int[] firsts, int[] lasts) {
        long[] members = buffer.labels;
        int listed = 0;
        for (int i = 0; i < count; i++) {
            int first = firsts[skipped + i];
            labels[i] = Labels.ofThree(members[first], members[first + 1], members[first + 2]);
            longer[listed] = i;
            listed += (first + 2 - lasts[skipped + i]) >>> 31;
        }
        return listed;
    }

    /** Drops the symbols that no later core needs. The block is no longer valid. */
    void discardParsed() {
        int found = finder.count();
        if (found > 0) {
            reportedEnd = buffer.ends[finder.lasts()[found - 1]];
        }
        // The last core is found again, for the SSEQ that may follow it. LMAX needs one symbol more.
        buffer.keepFrom(found == 0 ? 0 : Math.max(0, firstSymbol(found - 1) - 1));
        // Doubling keeps the repeated scans of one long repeat linear.
        fullSize = Math.max(blockSize, 2 * buffer.size);
    }

    @Override
    public Rule rule(int index) {
        int first = firstSymbol(skipped + index);
        return CoreFinder.rule(buffer.value(first), buffer.value(first + 1), buffer.value(first + 2));
    }

    @Override
    public Bitstream bitstream(int index) {
        return buffer.bitstream(firstSymbol(skipped + index), finder.lasts()[skipped + index]);
    }
}
