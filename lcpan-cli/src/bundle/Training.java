package lcpan.cli.bundle;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs several commands in one JVM, since an ahead-of-time cache learns from a single run. See train.sh. */
public final class Training {
    private Training() {}

    /**
     * The launcher gives {@code -m} and the tool's main class, and then comes a file with the words of one command on
     * each line. A command that fails ends the process.
     */
    public static void main(String[] args) throws Exception {
        Method tool = Class.forName(args[1].substring(args[1].indexOf('/') + 1)).getMethod("main", String[].class);
        for (String line : Files.readAllLines(Path.of(args[2]))) {
            tool.invoke(null, (Object) line.split(" "));
        }
    }
}
