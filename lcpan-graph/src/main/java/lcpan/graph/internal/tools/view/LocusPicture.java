package lcpan.graph.internal.tools.view;

import java.util.ArrayList;
import java.util.List;
import lcpan.core.internal.io.svg.Svg;
import lcpan.core.internal.io.text.MessageText;

/** Draws a {@link Strip} as SVG, wrapped into rows like text. */
final class LocusPicture {
    private static final double ROW_WIDTH = 1000;
    private static final double MARGIN = 16;
    private static final double HEADING = 62;
    private static final double LANE = 28;
    private static final double BOX_HEIGHT = 20;
    private static final double RULER = 24;
    private static final double ROW_GAP = 12;
    private static final double CORNER = 6;
    private static final String INK = "#333333";
    private static final String FAINT = "#777777";
    private static final List<String> CORE_SHADES = List.of("#eef1f5", "#d5dbe4");

    /** The segments from {@code first} up to {@code end}, with their left and right edges on the strip. */
    private record Row(int first, int end, double left, double right, List<Strip.Placed> bubbles) {
        int lanes(boolean above) {
            return bubbles.stream()
                    .filter(b -> b.bubble().kind().hasSequence == above)
                    .mapToInt(Strip.Placed::lane)
                    .max()
                    .orElse(0);
        }

        double axis() {
            return RULER + LANE * (lanes(true) + 0.5);
        }

        double height() {
            return axis() + LANE * (lanes(false) + 0.5);
        }
    }

    private final Locus locus;
    private final Strip strip;
    private final List<Row> rows = new ArrayList<>();
    private final Svg svg;
    private int cores;

    LocusPicture(Locus locus) {
        this.locus = locus;
        this.strip = new Strip(locus);
        for (int first = 0;
                first < locus.segments.size();
                first = rows.get(rows.size() - 1).end()) {
            rows.add(rowFrom(first));
        }
        double width = Math.max(
                ROW_WIDTH,
                rows.stream().mapToDouble(row -> row.right() - row.left()).max().orElse(0));
        svg = new Svg(
                width + 2 * MARGIN,
                HEADING
                        + rows.stream()
                                .mapToDouble(row -> row.height() + ROW_GAP)
                                .sum());
    }

    private Row rowFrom(int first) {
        double left = edge(first);
        int end = first + 1;
        while (end < locus.segments.size() && edge(end + 1) - left <= ROW_WIDTH) {
            end++;
        }
        while (end > first + 1 && end < locus.segments.size() && strip.hasInsertion(end)) {
            end--;
        }
        double right = edge(end);
        return new Row(
                first,
                end,
                left,
                right,
                strip.placed.stream()
                        .filter(b -> b.left() < right && b.right() > left)
                        .toList());
    }

    /** Rows break just before a junction's leaving point, so that no insertion's box is cut. */
    private double edge(int junction) {
        return junction == 0 ? 0 : junction == locus.segments.size() ? strip.width() : strip.leave[junction] - 1.5;
    }

    String draw() {
        drawHeading();
        double top = HEADING;
        for (Row row : rows) {
            double width = row.right() - row.left();
            svg.open(
                    "svg",
                    "x",
                    MARGIN,
                    "y",
                    top,
                    "width",
                    width,
                    "height",
                    row.height(),
                    "viewBox",
                    Svg.number(row.left()) + " 0 " + Svg.number(width) + " " + Svg.number(row.height()));
            drawRuler(row);
            row.bubbles().forEach(bubble -> drawLine(bubble, row));
            drawReference(row);
            row.bubbles().forEach(bubble -> drawLabel(bubble, row));
            svg.close();
            top += row.height() + ROW_GAP;
        }
        return svg.finish();
    }

    private void drawHeading() {
        svg.text("text", locus.name(), "x", MARGIN, "y", 24, "font-size", 16, "font-weight", "bold", "fill", INK);
        double x = MARGIN;
        for (Bubble.Kind kind : Bubble.Kind.values()) {
            svg.shape("rect", "x", x, "y", 37, "width", 12, "height", 12, "rx", 3, "fill", kind.colour);
            svg.text("text", kind.title, "x", x + 17, "y", 47, "fill", INK);
            x += 34 + kind.title.length() * 6.5;
        }
        svg.text(
                "text",
                "grey: reference, a shade for each level-" + locus.level
                        + " core; dashes: core boundaries; not to scale",
                "x",
                x + 10,
                "y",
                47,
                "fill",
                FAINT);
    }

    /** Marks each core boundary, and the row's start, with the position of the base after it. */
    private void drawRuler(Row row) {
        double free = row.left();
        for (int i = row.first(); i < row.end(); i++) {
            Locus.Segment segment = locus.segments.get(i);
            double x = strip.leave[i];
            if (segment.startsAtBackboneCut()) {
                svg.shape(
                        "line",
                        "x1",
                        x,
                        "y1",
                        4,
                        "x2",
                        x,
                        "y2",
                        row.height(),
                        "stroke",
                        FAINT,
                        "stroke-dasharray",
                        "3 3");
            }
            String position = MessageText.count(segment.start() + 1L);
            if ((segment.startsAtBackboneCut() || i == row.first()) && x >= free) {
                free = x + Strip.boxWidth(position);
                boolean fits = free <= row.right() || i == row.first();
                svg.text(
                        "text",
                        position,
                        "x",
                        fits ? x + 4 : x - 4,
                        "y",
                        14,
                        "font-size",
                        11,
                        "fill",
                        INK,
                        "text-anchor",
                        fits ? "start" : "end");
            }
        }
    }

    private void drawReference(Row row) {
        for (int i = row.first(); i < row.end(); i++) {
            Locus.Segment segment = locus.segments.get(i);
            cores += segment.startsAtBackboneCut() ? 1 : 0;
            // A run of N that the graph leaves out has no label, and is drawn as nothing.
            if (!segment.label().isEmpty()) {
                svg.shape(
                        "line",
                        "x1",
                        strip.arrive[i],
                        "y1",
                        row.axis(),
                        "x2",
                        strip.leave[i + 1],
                        "y2",
                        row.axis(),
                        "stroke",
                        INK,
                        "stroke-width",
                        1.5);
                box(
                        strip.leave[i] + Strip.STUB,
                        strip.arrive[i + 1] - Strip.STUB,
                        row.axis(),
                        CORE_SHADES.get(cores % 2),
                        INK,
                        segment.label(),
                        "reference " + range(segment.start(), segment.end()));
            }
        }
    }

    private static double laneY(Strip.Placed placed, Row row) {
        return row.axis() + (placed.bubble().kind().hasSequence ? -LANE : LANE) * placed.lane();
    }

    private void drawLine(Strip.Placed placed, Row row) {
        double y = laneY(placed, row);
        String turn = Svg.number(y + Math.signum(row.axis() - y) * CORNER);
        String left = Svg.number(placed.left());
        String right = Svg.number(placed.right());
        String lane = Svg.number(y);
        String path = String.join(
                " ",
                "M",
                left,
                Svg.number(row.axis()),
                "V",
                turn,
                "Q",
                left,
                lane,
                Svg.number(placed.left() + CORNER),
                lane,
                "H",
                Svg.number(placed.right() - CORNER),
                "Q",
                right,
                lane,
                right,
                turn,
                "V",
                Svg.number(row.axis()));
        svg.shape("path", "d", path, "fill", "none", "stroke", placed.bubble().kind().colour, "stroke-width", 1.5);
    }

    /** A bubble that crosses several rows shows its label in each one that has room. */
    private void drawLabel(Strip.Placed placed, Row row) {
        Bubble bubble = placed.bubble();
        double left = Math.max(placed.left(), row.left());
        double right = Math.min(placed.right(), row.right());
        double half = Strip.boxWidth(bubble.label()) / 2;
        if (right - left < 2 * half && (placed.right() - placed.left()) > 2 * (right - left)) {
            return;
        }
        double middle = Math.max(row.left() + half, Math.min(row.right() - half, (left + right) / 2));
        String place = bubble.start() == bubble.end()
                ? "after " + MessageText.count(bubble.start())
                : range(bubble.start(), bubble.end());
        String colour = bubble.kind().colour;
        boolean filled = bubble.kind().hasSequence;
        box(
                middle - half,
                middle + half,
                laneY(placed, row),
                filled ? colour : "white",
                filled ? "white" : colour,
                bubble.label(),
                bubble.kind().title + " " + place);
    }

    private static String range(int start, int end) {
        return MessageText.count(start + 1L) + (end - start == 1 ? "" : "-" + MessageText.count(end));
    }

    private void box(double left, double right, double y, String fill, String ink, String label, String tooltip) {
        svg.open("g").text("title", tooltip);
        svg.shape(
                "rect",
                "x",
                left,
                "y",
                y - BOX_HEIGHT / 2,
                "width",
                right - left,
                "height",
                BOX_HEIGHT,
                "rx",
                4,
                "fill",
                fill,
                "stroke",
                ink.equals(INK) ? INK : "none");
        svg.text(
                "text",
                label,
                "x",
                (left + right) / 2,
                "y",
                y + 4,
                "text-anchor",
                "middle",
                "font-family",
                "monospace",
                "fill",
                ink);
        svg.close();
    }
}
