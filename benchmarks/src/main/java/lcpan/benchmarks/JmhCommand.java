package lcpan.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import lcpan.benchmarks.kernels.Reference;
import lcpan.core.LcpException;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "jmh",
        description = {
            "Runs the JMH kernels. One operation is one base that is not N, so ns/op is ns a base.",
            "-p fasta=FILE picks the sequence (default: testdata/example.fa).",
            "-l lists the kernels, and -h JMH's options."
        },
        footer = {"%nExamples:", "  benchmarks/run jmh", "  benchmarks/run jmh parse -p fasta=20.fa -p level=5"})
final class JmhCommand implements Callable<Integer> {
    private static final String FASTA = "fasta";

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "JMH_OPTION", description = "Passed on to JMH.")
    List<String> jmhOptions = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        String[] words = jmhOptions.toArray(String[]::new);
        try {
            CommandLineOptions given = new CommandLineOptions(words);
            if (asksForAList(given)) {
                Main.main(words);
            } else {
                new Runner(perBase(given)).run();
            }
            return 0;
        } catch (CommandLineOptionException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        } catch (NoBenchmarksException e) {
            throw new ParameterException(spec.commandLine(), "No kernel matches. List them with -l.", e);
        } catch (RunnerException e) {
            throw new LcpException("JMH stopped: " + e.getMessage(), e);
        }
    }

    private static boolean asksForAList(CommandLineOptions given) {
        return given.shouldHelp()
                || given.shouldList()
                || given.shouldListWithParams()
                || given.shouldListProfilers()
                || given.shouldListResultFormats();
    }

    /** JMH divides a call's time by a number that it must be told beforehand, so a run has one FASTA. */
    private Options perBase(Options given) {
        Collection<String> fastas = given.getParameter(FASTA)
                .orElse(List.of(Benchmarks.projectFile("testdata/example.fa").toString()));
        if (fastas.size() != 1) {
            throw new ParameterException(spec.commandLine(), "Give one FASTA at a time.");
        }
        String fasta = fastas.iterator().next();
        return new OptionsBuilder()
                .parent(given)
                .param(FASTA, fasta)
                .operationsPerInvocation(Reference.countBases(fasta))
                .shouldFailOnError(given.shouldFailOnError().orElse(true))
                .build();
    }
}
