package lcpan.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
    @Test
    void eachMeasureHasItsOwnMedian() {
        List<Measurement> runs =
                List.of(new Measurement(90, 2, 10, 5), new Measurement(1, 3, 30, 5), new Measurement(4, 1, 80, 5));

        assertThat(Measurement.median(runs)).isEqualTo(new Measurement(4, 2, 30, 5));
    }

    @Test
    void theMedianOfAnEvenNumberLiesBetweenTheMiddleTwo() {
        List<Measurement> runs = List.of(
                new Measurement(9, 1, 40, 5),
                new Measurement(1, 1, 10, 5),
                new Measurement(3, 2, 20, 5),
                new Measurement(2, 8, 90, 5));

        assertThat(Measurement.median(runs)).isEqualTo(new Measurement(2.5, 1.5, 30, 5));
    }

    @Test
    void ratiosAreTheRivalsMediansOverOurs() {
        List<Measurement> ours =
                List.of(new Measurement(3, 6, 400_000_000, 2_000_000), new Measurement(5, 10, 400_000_000, 2_000_000));
        List<Measurement> peer = List.of(
                new Measurement(34, 40, 700_000_000, 3_000_000), new Measurement(30, 40, 900_000_000, 3_000_000));

        assertThat(Report.of(ours, "peer", peer)).isEqualTo("""
                median of 2          wall s    CPU s   peak MB  graph MB  wall range
                ours                   4.00     8.00     400.0       2.0  3.00 to 5.00
                peer                  32.00    40.00     800.0       3.0  30.00 to 34.00
                peer / ours            8.00     5.00      2.00      1.50
                """);
    }

    @Test
    void aTimeTooShortToMeasureHasNoRatio() {
        String report = Report.of(List.of(new Measurement(1, 0, 10, 1)), "peer", List.of(new Measurement(2, 1, 30, 1)));

        assertThat(report).endsWith("2.00        -      3.00      1.00\n");
    }
}
