package lcpan.graph.internal.tools.view;

import java.util.ArrayList;
import java.util.List;
import lcpan.core.LcpException;
import lcpan.core.ProgressListener;
import lcpan.core.internal.concurrent.Workers;
import lcpan.core.internal.io.text.MessageText;
import lcpan.core.internal.io.text.Warnings;
import lcpan.core.internal.sequence.Sequence;
import lcpan.graph.internal.pipeline.edit.Edits;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.pipeline.layout.LayoutSettings;
import lcpan.graph.internal.pipeline.layout.Planner;
import lcpan.graph.internal.pipeline.region.Region;
import lcpan.graph.internal.pipeline.region.RegionRequest;
import lcpan.graph.internal.pipeline.source.Sources;
import lcpan.graph.internal.primitive.Bits;
import lcpan.graph.internal.primitive.DnaRange;
import lcpan.graph.internal.settings.Settings;

/** The segments and edits that a whole build has in the range that is to be drawn. */
public final class Locus {
    public static final int MOST_BASES = 20_000;

    private static final int MOST_SHAPES = 1_500;

    /** Cores depend on their surroundings, and edits reach into the range, so this many bases are read on each side. */
    private static final int LEAST_MARGIN = 100_000;

    private static final int LONGEST_SPELLED = 20;
    private static final int SPELLED_AT_EACH_END = 4;

    /** A reference segment, clipped to the range that is drawn. */
    record Segment(int start, int end, boolean startsAtBackboneCut, String label) {}

    final String contig;
    final int start;
    final int end;
    final int level;
    final List<Segment> segments = new ArrayList<>();
    final List<Bubble> bubbles = new ArrayList<>();

    private Locus(RegionRequest request, Layout layout, Bits backbone, int level) {
        Region region = layout.region();
        this.contig = region.contig();
        this.start = (int) request.start();
        this.end = (int) Math.min(request.end(), region.contigLength());
        this.level = level;
        if (end - start > MOST_BASES) {
            throw tooLarge(MessageText.count(end - start, "base"), MOST_BASES);
        }
        addSegments(layout, backbone);
        addBubbles(layout);
        if (segments.size() + bubbles.size() > MOST_SHAPES) {
            throw tooLarge(MessageText.count(segments.size() + bubbles.size()) + " segments and alleles", MOST_SHAPES);
        }
    }

    /** Draws the one region that the settings name, as SVG. */
    public static String draw(Settings settings, ProgressListener progress, Warnings warnings) {
        try (Workers workers = new Workers(settings.get(Settings.THREADS))) {
            return new LocusPicture(read(settings, workers, progress, warnings)).draw();
        }
    }

    private static Locus read(Settings settings, Workers workers, ProgressListener progress, Warnings warnings) {
        LayoutSettings layoutSettings = LayoutSettings.of(settings);
        // The margin holds about a hundred cores. Cores grow a little under 2.5 times longer with each level.
        int margin = (int) Math.min(Sequence.MAX_LENGTH, LEAST_MARGIN + 100 * Math.pow(2.5, layoutSettings.level()));
        Planner planner = new Planner(layoutSettings);
        List<Locus> found = new ArrayList<>();
        try (Sources sources = new Sources(settings.with(Settings.REGION_MARGIN, margin), workers, warnings)) {
            sources.forEachRegion(progress, progress, (region, batches) -> {
                Planner.Plan plan = planner.plan(region, batches, workers);
                sources.account(plan.regionEdits().tally());
                Bits backbone = planner.backbone(region.bases(), workers);
                found.add(new Locus(sources.requests().get(0), plan.layout(), backbone, layoutSettings.level()));
            });
            sources.finish();
        }
        return found.get(0);
    }

    private LcpException tooLarge(String size, int limit) {
        return new LcpException(
                MessageText.escaped(name()) + " has " + size + ", and a picture is readable only up to the limit of "
                        + MessageText.count(limit) + ". Choose a smaller --region.");
    }

    String name() {
        return contig + ":" + MessageText.count(start + 1L) + "-" + MessageText.count(end);
    }

    private void addSegments(Layout layout, Bits backbone) {
        int offset = layout.region().offset();
        for (int from = start - offset; from < end - offset; ) {
            int to = Math.min(layout.cuts().next(from + 1), end - offset);
            int component = layout.componentAt(from + 1);
            boolean leftOut = component == layout.componentCount() || from < layout.componentStart(component);
            String label = leftOut ? "" : abridged(new DnaRange(layout.region().bases(), from, to));
            segments.add(new Segment(from + offset, to + offset, backbone.get(from), label));
            from = to;
        }
    }

    private void addBubbles(Layout layout) {
        Edits edits = layout.edits();
        int offset = layout.region().offset();
        for (int edit = 0; edit < edits.size(); edit++) {
            int from = edits.start(edit) + offset;
            int to = edits.end(edit) + offset;
            if (from == to ? from < start || from > end : to <= start || from >= end) {
                continue;
            }
            if (edits.hasSequence(edit)) {
                boolean snp = to - from == 1 && edits.sequenceLength(edit) == 1;
                Bubble.Kind kind =
                        from == to ? Bubble.Kind.INSERTION : snp ? Bubble.Kind.SNP : Bubble.Kind.SUBSTITUTION;
                String chain = layout.segmentsOf(edit) > 1 ? " in " + layout.segmentsOf(edit) + " segments" : "";
                bubbles.add(new Bubble(from, to, kind, abridged(edits.sequence(edit)) + chain));
            } else if (edits.isDeletion(edit)) {
                bubbles.add(new Bubble(from, to, Bubble.Kind.DELETION, "−" + MessageText.count(to - from)));
            } else {
                bubbles.add(new Bubble(from, to, Bubble.Kind.INVERSION, "inv " + MessageText.count(to - from)));
            }
        }
    }

    private static String abridged(DnaRange bases) {
        if (bases.length() <= LONGEST_SPELLED) {
            return bases.toString();
        }
        return bases.dna().spell(bases.from(), bases.from() + SPELLED_AT_EACH_END) + "…"
                + bases.dna().spell(bases.to() - SPELLED_AT_EACH_END, bases.to()) + " "
                + MessageText.count(bases.length())
                + " bp";
    }
}
