package lcpan.graph.internal.variants.alleles;

import lcpan.core.internal.io.text.Bytes;
import lcpan.core.internal.sequence.PackedDna;
import lcpan.core.internal.sequence.PackedDnaBuilder;
import lcpan.graph.internal.variants.vcf.InfoKey;
import lcpan.graph.internal.variants.vcf.InfoValue;
import lcpan.graph.internal.variants.vcf.VcfLine;

/** Spells the allele of a tandem repeat from its units and their counts. */
final class TandemRepeats {
    private final VcfLine line;
    private final InfoValue units;
    private final InfoValue unitCounts;
    private final InfoValue baseCounts;
    private final InfoValue sequenceCounts;
    private PackedDnaBuilder bases = new PackedDnaBuilder();
    private boolean tooLong;

    TandemRepeats(VcfLine line) {
        this.line = line;
        units = new InfoValue(line);
        unitCounts = new InfoValue(line);
        baseCounts = new InfoValue(line);
        sequenceCounts = new InfoValue(line);
    }

    /** Reads {@code <STRn>}, which is INFO RU so many times. Returns false if RU is missing or is not DNA. */
    boolean readUnit(long times) {
        clear();
        return units.find(InfoKey.REPEAT_UNIT) && appendUnit(times * unitLength());
    }

    /**
     * Reads {@code <CNV:TR>}, and returns false if INFO does not spell it. The lists RUS (units), RUC (their counts)
     * and RB (their bases) run through all of the record's ALTs, and RN says how many items each ALT has. So {@code
     * RN=2,1;RUS=CAG,CA,T;RUC=2,1,3} is CAGCAGCA and TTT.
     */
    boolean readListed(int altIndex) {
        clear();
        units.find(InfoKey.REPEAT_UNIT_SEQUENCE);
        unitCounts.find(InfoKey.REPEAT_UNIT_COUNT);
        baseCounts.find(InfoKey.REPEAT_BASES);
        boolean counted = sequenceCounts.find(InfoKey.REPEAT_SEQUENCE_COUNT);
        int alt = line.start(VcfLine.ALT);
        for (int index = 0; index <= altIndex; index++) {
            int altEnd = Bytes.indexOf(line.text, alt, line.end(VcfLine.ALT), ',');
            boolean isRepeat = Bytes.startsWith(line.text, alt, altEnd, "<CNV:TR");
            long items = !counted ? (isRepeat ? 1 : 0) : sequenceCounts.nextItem() ? sequenceCounts.number() : -1;
            if (items < 0 && index == altIndex) {
                return false;
            }
            for (long item = 0; item < items; item++) {
                unitCounts.nextItem();
                baseCounts.nextItem();
                if (!units.nextItem() || (index == altIndex && !appendUnit(listedLength()))) {
                    return false;
                }
            }
            alt = altEnd + 1;
        }
        return true;
    }

    /** RB is exact where RUC, which may have a fraction, is rounded. */
    private long listedLength() {
        if (baseCounts.number() >= 0) {
            return baseCounts.number();
        }
        double times = unitCounts.decimal();
        return times < 0 ? -1 : Math.round(times * unitLength());
    }

    private int unitLength() {
        return units.end() - units.start();
    }

    private void clear() {
        bases = new PackedDnaBuilder();
        tooLong = false;
    }

    /** Repeats the current unit to so many bases. The last repeat may be cut short. */
    private boolean appendUnit(long length) {
        PackedDnaBuilder packed = new PackedDnaBuilder();
        if (length < 0 || unitLength() == 0 || packed.append(line.text, units.start(), units.end()) < units.end()) {
            return false;
        }
        PackedDna unit = packed.build();
        tooLong |= length > AlleleRules.LONGEST_COPIED - bases.length();
        for (long left = length; left > 0 && !tooLong; left -= unit.length()) {
            bases.append(unit, 0, (int) Math.min(left, unit.length()));
        }
        return true;
    }

    boolean isTooLong() {
        return tooLong;
    }

    /** The allele that was read last. */
    PackedDna bases() {
        return bases.build();
    }
}
