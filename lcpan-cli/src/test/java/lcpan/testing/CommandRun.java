package lcpan.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import lcpan.cli.shell.Shell;
import picocli.CommandLine;

/** What a command did when run inside the test's process. Data must go to a file, with {@code -o}. */
public record CommandRun(int status, String out, String err) {
    public static final Path PROJECT = Path.of(System.getProperty("project.root"));
    public static final Path EXAMPLE_FASTA = PROJECT.resolve("testdata/example.fa");
    public static final Path EXAMPLE_VCF = PROJECT.resolve("testdata/example.vcf");

    public static CommandRun of(Object tool, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        CommandLine commandLine =
                Shell.commandLineFor(tool, words).setOut(new PrintWriter(out)).setErr(new PrintWriter(err));
        int status = Shell.run(commandLine, words);
        return new CommandRun(status, out.toString(), err.toString());
    }
}
