package lcpan.dct.internal.analysis.plot;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Maps values to pixels along one side of a panel.
 *
 * @param least the value at {@code fromPixel}
 * @param most the value at {@code toPixel}
 * @param logarithmic whether equal ratios, rather than equal differences, take equal room
 * @param ticks the values to mark
 * @param fromPixel where the axis starts
 * @param toPixel where it ends
 */
record Axis(double least, double most, boolean logarithmic, List<Double> ticks, double fromPixel, double toPixel) {
    private static final String[] SUFFIXES = {"", "k", "M", "G", "T"};

    /** From the power of ten at or below {@code least}, which is at least 1, to that at or above {@code most}. */
    static Axis powersOfTen(double least, double most, double fromPixel, double toPixel) {
        int first = (int) Math.log10(least);
        int last = Math.max(first + 1, (int) Math.ceil(Math.log10(most)));
        List<Double> ticks = IntStream.rangeClosed(first, last)
                .mapToObj(power -> Math.pow(10, power))
                .toList();
        return new Axis(ticks.get(0), ticks.get(ticks.size() - 1), true, ticks, fromPixel, toPixel);
    }

    /** With a tick at each multiple of {@code step} in the range. */
    static Axis linear(double least, double most, int step, double fromPixel, double toPixel) {
        List<Double> ticks = IntStream.rangeClosed((int) Math.ceil(least / step), (int) (most / step))
                .mapToObj(multiple -> (double) multiple * step)
                .toList();
        return new Axis(least, most, false, ticks, fromPixel, toPixel);
    }

    double pixel(double value) {
        double share =
                logarithmic ? Math.log(value / least) / Math.log(most / least) : (value - least) / (most - least);
        return fromPixel + share * (toPixel - fromPixel);
    }

    double middle() {
        return (fromPixel + toPixel) / 2;
    }

    static String label(double tick) {
        int thousands = tick < 1000 ? 0 : (int) Math.log10(tick) / 3;
        return Math.round(tick / Math.pow(1000, thousands)) + SUFFIXES[thousands];
    }
}
