package lcpan.dct.internal.analysis.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import lcpan.core.internal.io.svg.Svg;
import lcpan.dct.internal.analysis.count.Distribution;
import lcpan.dct.internal.analysis.levels.LevelStats;

/** Draws three panels: the counts by level, and each level's distributions of distance and of length. */
public final class LevelPlot {
    private static final double PANEL_PITCH = 350;
    private static final double PANEL_LEFT = 70;
    private static final double PANEL_WIDTH = 265;
    private static final double TOP = 70;
    private static final double BOTTOM = 310;
    private static final double LEGEND_Y = 378;
    private static final double BIN_RATIO = 1.1;
    private static final String INK = "#222222";
    private static final String GREY = "#999999";
    private static final List<String> COLOURS =
            List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#5d3a9b", "#8c6d31");

    private record Point(double x, double y) {}

    private final Svg svg = new Svg(3 * PANEL_PITCH + 10, LEGEND_Y + 22);
    private final List<LevelStats> levels;

    private LevelPlot(List<LevelStats> levels) {
        this.levels = levels;
    }

    /** The picture as SVG. */
    public static String draw(String title, List<LevelStats> levels) {
        LevelPlot plot = new LevelPlot(levels);
        plot.svg.text("text", title, "x", PANEL_LEFT, "y", 26, "font-size", 16, "font-weight", "bold");
        plot.drawCounts();
        plot.drawDistributions(PANEL_LEFT + PANEL_PITCH, "Distance between cores", LevelStats::distances);
        plot.drawDistributions(PANEL_LEFT + 2 * PANEL_PITCH, "Length of cores", LevelStats::lengths);
        plot.drawLevelLegend();
        return plot.svg.finish();
    }

    private void drawCounts() {
        long most = levels.stream().mapToLong(LevelStats::cores).max().orElse(1);
        Axis x = Axis.linear(
                levels.get(0).level() - 0.5,
                levels.get(levels.size() - 1).level() + 0.5,
                levels.size() > 12 ? 2 : 1,
                PANEL_LEFT,
                PANEL_LEFT + PANEL_WIDTH);
        Axis y = Axis.powersOfTen(1, (double) Math.max(1, most), BOTTOM, TOP);
        drawFrame("Cores by level", x, "level", y, "count");
        drawSeries(x, y, "cores", GREY, 5, PANEL_LEFT, LevelStats::cores);
        if (levels.get(0).unique().isPresent()) {
            drawSeries(
                    x,
                    y,
                    "unique labels",
                    INK,
                    2.5,
                    PANEL_LEFT + 80,
                    level -> level.unique().orElse(0));
        }
    }

    private void drawSeries(
            Axis x,
            Axis y,
            String name,
            String colour,
            double radius,
            double legendX,
            ToLongFunction<LevelStats> count) {
        List<Point> points = levels.stream()
                .map(level -> new Point(level.level(), (double) count.applyAsLong(level)))
                .filter(point -> point.y() > 0)
                .toList();
        drawLine(x, y, points, colour);
        for (Point point : points) {
            svg.shape("circle", "cx", x.pixel(point.x()), "cy", y.pixel(point.y()), "r", radius, "fill", colour);
        }
        drawKey(legendX, name, colour);
    }

    private void drawDistributions(double left, String title, Function<LevelStats, Distribution> of) {
        List<List<Point>> curves = levels.stream().map(of).map(LevelPlot::curve).toList();
        List<Point> all = curves.stream().flatMap(List::stream).toList();
        double highest = all.stream().mapToDouble(Point::y).max().orElse(1);
        int step = highest > 50 ? 20 : highest > 20 ? 10 : 5;
        Axis x = Axis.powersOfTen(1, all.stream().mapToDouble(Point::x).max().orElse(1), left, left + PANEL_WIDTH);
        Axis y = Axis.linear(0, step * Math.ceil(highest / step), step, BOTTOM, TOP);
        drawFrame(title, x, "letters", y, "% of the level within ±5%");
        for (int i = 0; i < curves.size(); i++) {
            drawLine(x, y, curves.get(i), colour(levels.get(i)));
        }
    }

    /**
     * Each bin's percentage, at the bin's mean. Bins hold whole numbers, so their widths are uneven: heights are scaled
     * to a width of 10%.
     */
    private static List<Point> curve(Distribution values) {
        TreeMap<Long, double[]> countsAndSums = new TreeMap<>();
        values.forEach((value, count) -> {
            double[] bin = countsAndSums.computeIfAbsent(binStart(value), start -> new double[2]);
            bin[0] += (double) count;
            bin[1] += (double) count * value;
        });
        long total = values.count();
        List<Point> points = new ArrayList<>();
        countsAndSums.forEach((start, bin) -> {
            double width = Math.log((nextBin(start) - 0.5) / (start - 0.5)) / Math.log(BIN_RATIO);
            points.add(new Point(bin[1] / bin[0], 100 * bin[0] / total / width));
        });
        return points;
    }

    private static long binStart(long value) {
        long start = 1;
        while (nextBin(start) <= value) {
            start = nextBin(start);
        }
        return start;
    }

    private static long nextBin(long start) {
        return Math.max(start + 1, Math.round(start * BIN_RATIO));
    }

    private void drawLevelLegend() {
        double pitch = Math.min(75, (PANEL_PITCH + PANEL_WIDTH) / levels.size());
        for (int i = 0; i < levels.size(); i++) {
            String name = (pitch < 70 ? "" : "level ") + levels.get(i).level();
            drawKey(PANEL_LEFT + PANEL_PITCH + i * pitch, name, colour(levels.get(i)));
        }
    }

    private static String colour(LevelStats level) {
        return COLOURS.get((level.level() - 1) % COLOURS.size());
    }

    private void drawKey(double x, String name, String colour) {
        svg.shape("rect", "x", x, "y", LEGEND_Y - 9, "width", 10, "height", 10, "fill", colour);
        svg.text("text", name, "x", x + 13, "y", LEGEND_Y);
    }

    private void drawLine(Axis x, Axis y, List<Point> points, String colour) {
        String path = points.stream()
                .map(point -> Svg.number(x.pixel(point.x())) + "," + Svg.number(y.pixel(point.y())))
                .collect(Collectors.joining(" "));
        svg.shape("polyline", "points", path, "fill", "none", "stroke", colour, "stroke-width", 1.8);
    }

    private void drawFrame(String title, Axis x, String xName, Axis y, String yName) {
        for (double tick : y.ticks()) {
            drawRule(x.fromPixel(), y.pixel(tick), x.toPixel(), y.pixel(tick), "#e5e5e5");
            svg.text("text", Axis.label(tick), "x", x.fromPixel() - 6, "y", y.pixel(tick) + 4, "text-anchor", "end");
        }
        for (double tick : x.ticks()) {
            drawRule(x.pixel(tick), BOTTOM, x.pixel(tick), BOTTOM + 4, INK);
            svg.text("text", Axis.label(tick), "x", x.pixel(tick), "y", BOTTOM + 18, "text-anchor", "middle");
        }
        drawRule(x.fromPixel(), BOTTOM, x.toPixel(), BOTTOM, INK);
        svg.text("text", title, "x", x.fromPixel(), "y", TOP - 14, "font-weight", "bold");
        svg.text("text", xName, "x", x.middle(), "y", BOTTOM + 38, "text-anchor", "middle");
        String turned = "translate(" + Svg.number(x.fromPixel() - 44) + " " + Svg.number(y.middle()) + ") rotate(-90)";
        svg.text("text", yName, "transform", turned, "text-anchor", "middle");
    }

    private void drawRule(double fromX, double fromY, double toX, double toY, String colour) {
        svg.shape("line", "x1", fromX, "y1", fromY, "x2", toX, "y2", toY, "stroke", colour);
    }
}
