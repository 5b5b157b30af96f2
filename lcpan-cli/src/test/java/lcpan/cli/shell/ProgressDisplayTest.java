package lcpan.cli.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import lcpan.core.ProgressListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // The bar draws from its own thread.
class ProgressDisplayTest {
    private static final long SECOND = 1_000_000_000L;

    private final StringWriter err = new StringWriter();
    private final AtomicLong clock = new AtomicLong();

    private void run(String name, int columns, long total) {
        try (ProgressDisplay display = new ProgressDisplay(new PrintWriter(err), columns, clock::get)) {
            display.begin(name, total);
            for (int second = 0; second < 40; second++) {
                clock.addAndGet(SECOND);
                display.advance(2_000_000);
            }
            while (columns > 0 && !err.toString().contains("80%")) {
                Thread.yield();
            }
        }
    }

    @Test
    void aLogGetsAPlainLineNowAndThen() {
        run("data/vars.vcf", 0, 100_000_000);
        assertThat(err.toString().lines())
                .containsExactly("vars.vcf: 30 of 100 MB, 2 MB/s", "vars.vcf: 60 of 100 MB, 2 MB/s");
    }

    @Test
    void nothingIsShownBeforeTheFirstStep() {
        try (ProgressDisplay display = new ProgressDisplay(new PrintWriter(err), 80, clock::get)) {
            clock.addAndGet(3600 * SECOND);
            display.advance(10);
        }
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void aLogOfAPipeHasNoTotal() {
        run("/dev/fd/63", 0, ProgressListener.UNKNOWN);
        assertThat(err.toString()).startsWith("/dev/fd/63: 30 MB, 2 MB/s");
    }

    @Test
    void aTerminalGetsABarThatIsWipedAtTheEnd() {
        run("data/vars.vcf", 100, 100_000_000);
        assertThat(err.toString())
                .contains("vars.vcf  80%", "80/100MB", "MB/s")
                .doesNotContain("\n")
                .endsWith(" ".repeat(99) + "\r");
    }
}
