package lcpan.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs each example of docs/library.md, and compares what it prints with the text that follows it. */
class LibraryPageTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));

    static List<Arguments> examples() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/library.md"));
        List<Arguments> examples = Pattern.compile(
                        "```java\n(.*?public class (\\w+).*?)```.*?```text\n(.*?)```", Pattern.DOTALL)
                .matcher(page)
                .results()
                .map(example -> Arguments.of(Named.of(example.group(2), example.group(1)), example.group(3)))
                .toList();
        assertThat(examples).hasSize(page.split("```java").length - 1);
        return examples;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void anExamplePrintsWhatThePageShows(String source, String shown, @TempDir Path folder)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve("Example.java"), source);
        Files.createSymbolicLink(folder.resolve("testdata"), ROOT.resolve("testdata"));
        String java = Path.of(System.getProperty("java.home"), "bin/java").toString();
        Process example = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), "Example.java")
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        String printed = new String(example.getInputStream().readAllBytes(), UTF_8);
        assertThat(example.waitFor())
                .as(Files.readString(folder.resolve("errors")))
                .isZero();
        assertThat(printed).isEqualTo(shown);
    }
}
