package lcpan.benchmarks;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What a command of {@code benchmarks/run} returned and printed. */
record Run(int status, String out, String err) {
    static Run of(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Benchmarks.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }
}
