package lcpan.cli.shell;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import lcpan.core.ProgressListener;
import lcpan.core.internal.io.text.MessageText;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Progress on stderr: a bar on a terminal, and now and then a plain line in a log. */
public final class ProgressDisplay implements ProgressListener, AutoCloseable {
    /** The launcher sets this if stderr is a terminal. */
    private static final String COLUMNS_PROPERTY = "lcpan.terminal.columns";

    private static final int DEFAULT_COLUMNS = 80;
    private static final int MEGABYTE = 1_000_000;
    private static final long BAR_DELAY_NANOS = 300_000_000L;
    private static final long LOG_INTERVAL_NANOS = 15_000_000_000L;

    private final PrintWriter err;
    private final LongSupplier clock;

    /** The terminal's width, or 0 for a log. */
    private final int columns;

    private @Nullable ProgressBar bar;
    private boolean drawing;
    private String step = "";
    private long total;
    private long done;
    private long stepStart;
    private long lastLine;

    ProgressDisplay(PrintWriter err, boolean quiet) {
        this(err, quiet ? 0 : terminalColumns(), System::nanoTime);
    }

    ProgressDisplay(PrintWriter err, int columns, LongSupplier clock) {
        this.err = err;
        this.columns = columns;
        this.clock = clock;
        this.lastLine = clock.getAsLong();
    }

    private static int terminalColumns() {
        if (System.getProperty(COLUMNS_PROPERTY) == null) {
            return 0;
        }
        int columns = Integer.getInteger(COLUMNS_PROPERTY, 0);
        return columns > 0 ? columns : DEFAULT_COLUMNS;
    }

    @Override
    public void begin(String name, long totalBytes) {
        close();
        // A file is known by its last name, but /dev/fd/63 is not known as "63".
        step = name.startsWith("/dev/fd/") ? name : name.substring(name.lastIndexOf('/') + 1);
        total = totalBytes;
        done = 0;
        stepStart = clock.getAsLong();
    }

    @Override
    public void advance(long bytes) {
        // A graph's header is written before any input is opened.
        if (step.isEmpty()) {
            return;
        }
        done += bytes;
        long now = clock.getAsLong();
        if (bar != null) {
            bar.stepTo(done);
        } else if (columns > 0 && now - stepStart >= BAR_DELAY_NANOS) {
            setDrawing(true);
            bar = newBar(Duration.ofNanos(now - stepStart));
        } else if (columns == 0 && now - lastLine >= LOG_INTERVAL_NANOS) {
            lastLine = now;
            err.println(step + ": " + MessageText.count(done / MEGABYTE)
                    + (total > 0 ? " of " + MessageText.count(total / MEGABYTE) : "") + " MB, "
                    + Math.round(1e9 * done / MEGABYTE / Math.max(1, now - stepStart)) + " MB/s");
        }
    }

    private ProgressBar newBar(Duration elapsed) {
        ProgressBarBuilder builder = new ProgressBarBuilder()
                .setTaskName(step)
                .setInitialMax(total > 0 ? total : UNKNOWN)
                .setStyle(ProgressBarStyle.ASCII)
                .setUnit("MB", MEGABYTE)
                .showSpeed()
                .setUpdateIntervalMillis(200)
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, columns - 1));
        if (total <= 0) {
            builder.hideEta();
        }
        return builder.startsFrom(0, elapsed).build().stepTo(done);
    }

    /** The bar draws from a thread of its own, which may still be at it when the bar is wiped. */
    private synchronized void draw(String line) {
        if (drawing) {
            err.print("\r" + line);
            err.flush();
        }
    }

    private synchronized void setDrawing(boolean on) {
        draw(" ".repeat(columns - 1) + "\r");
        drawing = on;
    }

    /** Wraps a printer of messages, so that none is written into the bar. */
    public Consumer<String> clearing(Consumer<String> printer) {
        return message -> {
            close();
            printer.accept(message);
        };
    }

    /** Wipes the bar, so that a message starts on a clean line. */
    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            setDrawing(false);
        }
    }
}
