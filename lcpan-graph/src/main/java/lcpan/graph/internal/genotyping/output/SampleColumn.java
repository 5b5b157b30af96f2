package lcpan.graph.internal.genotyping.output;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import lcpan.core.internal.io.text.ByteList;
import lcpan.core.internal.io.text.Bytes;
import lcpan.graph.internal.genotyping.calls.Call;
import lcpan.graph.internal.genotyping.calls.SampleCalls;
import lcpan.graph.internal.genotyping.evidence.Evidence;
import lcpan.graph.internal.genotyping.index.RegionIndex;
import lcpan.graph.internal.genotyping.index.Sites;
import lcpan.graph.internal.genotyping.model.SampleModel;
import lcpan.graph.internal.pipeline.edit.RegionEdits;
import lcpan.graph.internal.variants.vcf.VcfLine;
import org.jspecify.annotations.Nullable;

/** Calls the records of a block for one sample, and spells each call as GT:GQ:DP:AD:PL. Any thread may use it. */
final class SampleColumn {
    private static final int REMEMBERED_VOTES = 128;
    private static final int REMEMBERED_PLOIDIES = 4;

    @SuppressWarnings("ArrayRecordComponent") // These are never compared.
    private record Spelled(Call call, byte[] text) {}

    private final SampleCalls calls;
    private final SampleModel model;
    private final Function<String, IntUnaryOperator> ploidyByVcfContig;
    private final boolean regionsOnly;

    /**
     * Most records are lone SNPs, and few pairs of counts occur. Threads may race to fill an entry, with one result.
     */
    private final @Nullable Spelled[] loneSnps = new Spelled[REMEMBERED_PLOIDIES * REMEMBERED_VOTES * REMEMBERED_VOTES];

    SampleColumn(SampleCalls calls, Function<String, IntUnaryOperator> ploidyByVcfContig, boolean regionsOnly) {
        this.calls = calls;
        this.model = calls.model();
        this.ploidyByVcfContig = ploidyByVcfContig;
        this.regionsOnly = regionsOnly;
    }

    /** One line for each line of the block. It is empty for a line that is not written. */
    ByteList of(KeptBlock.Lines lines, CallTally tally) {
        ByteList out = new ByteList();
        byte[] text = lines.text();
        for (int line = 0, at = 0; line < lines.regions().length; line++, at = Bytes.lineEnd(text, at) + 1) {
            RegionIndex region = lines.regions()[line];
            if (region != null || (text[at] != '\n' && !regionsOnly)) {
                Spelled spelled =
                        region == null ? notInGraph(text, at) : call(region, lines.altEdits()[line], text, at);
                tally.count(spelled.call());
                out.append(spelled.text());
            }
            out.append('\n');
        }
        return out;
    }

    private Spelled call(RegionIndex region, int[] edits, byte[] text, int line) {
        if (edits.length == 1 && edits[0] >= 0 && calls.standsAlone(region, edits[0])) {
            return callLoneSnp(region, edits);
        }
        int[] altEdits = new int[edits.length];
        int site = Sites.NONE;
        int alt = edits.length == 1 ? line : column(text, line, VcfLine.ALT);
        for (int i = 0; i < edits.length; i++) {
            if (edits[i] == RegionEdits.Calls.BUILT_ELSEWHERE) {
                // The ALTs lie in two ranges, and neither has the reads to weigh them against each other.
                return notInGraph(text, line);
            }
            boolean spans = edits.length > 1 && text[alt] == '*' && !isAmong(altEdits, i, Call.SPANNING_DELETION);
            boolean isNew = edits[i] >= 0 && !isAmong(altEdits, i, edits[i]);
            altEdits[i] = isNew ? edits[i] : spans ? Call.SPANNING_DELETION : Call.NOT_IN_GRAPH;
            site = isNew ? region.sites().siteOf(edits[i]) : site;
            alt = i + 1 < edits.length ? Bytes.indexOf(text, alt, text.length, ',') + 1 : alt;
        }
        return site == Sites.NONE ? notInGraph(text, line) : spell(region, site, altEdits);
    }

    private static boolean isAmong(int[] values, int count, int value) {
        for (int i = 0; i < count; i++) {
            if (values[i] == value) {
                return true;
            }
        }
        return false;
    }

    private Spelled callLoneSnp(RegionIndex region, int[] edits) {
        int forReference = model.evidence().readsForReference(region, edits[0]);
        int forEdit = model.evidence().readsFor(region, edits[0]);
        int ploidy = model.ploidyOf(region, edits[0]);
        if (Math.max(forReference, forEdit) >= REMEMBERED_VOTES || ploidy >= REMEMBERED_PLOIDIES) {
            return spell(region, edits[0], edits);
        }
        int entry = (ploidy * REMEMBERED_VOTES + forEdit) * REMEMBERED_VOTES + forReference;
        Spelled spelled = loneSnps[entry];
        if (spelled == null) {
            spelled = spell(region, edits[0], edits);
            loneSnps[entry] = spelled;
        }
        return spelled;
    }

    private Spelled spell(RegionIndex region, int site, int[] altEdits) {
        Call call = calls.call(region, site, altEdits);
        Evidence evidence = model.evidence();
        long depth = evidence.readsForReference(region, site);
        for (int edit = site; edit != Sites.NONE; edit = region.sites().nextEdit(edit)) {
            depth += evidence.readsFor(region, edit);
        }
        ByteList out = genotypeAndQuality(call).append(':').append(depth).append(':');
        out.append(evidence.readsForReference(region, site));
        for (int edit : altEdits) {
            if (edit >= 0) {
                out.append(',').append(evidence.readsFor(region, edit));
            } else {
                out.append(",.");
            }
        }
        appendList(call.costs(), ',', out.append(':'));
        return new Spelled(call, out.toArray());
    }

    private Spelled notInGraph(byte[] text, int line) {
        int pos = column(text, line, VcfLine.POS);
        long position = Long.parseLong(Bytes.string(text, pos, Bytes.fieldEnd(text, pos)));
        Call call = Call.missing(
                ploidyByVcfContig.apply(Bytes.string(text, line, pos - 1)).applyAsInt((int)
                        Math.min(position, Integer.MAX_VALUE)));
        return new Spelled(call, genotypeAndQuality(call).append(":.:.:.").toArray());
    }

    private static ByteList genotypeAndQuality(Call call) {
        ByteList out = new ByteList();
        if (call.isMissing()) {
            return out.append("./".repeat(Math.max(0, call.ploidy() - 1))).append(".:.");
        }
        appendList(call.alleles(), '/', out);
        return out.append(':').append(call.quality());
    }

    private static void appendList(List<Integer> numbers, char separator, ByteList out) {
        if (numbers.isEmpty()) {
            out.append('.');
        }
        for (int i = 0; i < numbers.size(); i++) {
            (i == 0 ? out : out.append(separator)).append((long) numbers.get(i));
        }
    }

    /** Where a column of a line starts. */
    static int column(byte[] text, int line, int column) {
        int at = line;
        for (int i = 0; i < column; i++) {
            at = Bytes.fieldEnd(text, at) + 1;
        }
        return at;
    }
}
