package lcpan.dct;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcpan.core.Alphabet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds docs/library.md to its word. */
class LibraryPageTest {
    private static String fenced(String page, String language) {
        Matcher block =
                Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL).matcher(page);
        assertThat(block.find()).isTrue();
        return block.group(1);
    }

    @Test
    void theExampleCompilesAndPrintsWhatThePageShows(@TempDir Path folder) throws IOException, InterruptedException {
        String page = Files.readString(Path.of(System.getProperty("project.root"), "docs/library.md"));
        Files.writeString(folder.resolve("Example.java"), fenced(page, "java"));
        String java = Path.of(System.getProperty("java.home"), "bin/java").toString();
        Process example = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), "Example.java")
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        String printed = new String(example.getInputStream().readAllBytes(), UTF_8);
        assertThat(example.waitFor())
                .as(Files.readString(folder.resolve("errors")))
                .isZero();
        assertThat(printed).isEqualTo(fenced(page, "text"));
    }

    @ParameterizedTest
    @ValueSource(classes = {Alphabet.class, Parser.class, Cores.class, CoreFile.class, CoreVisitor.class})
    void noPublicSignatureShowsAnInternalType(Class<?> type) {
        assertThat(Stream.<Executable>concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors())))
                .isNotEmpty()
                .noneMatch(member -> member.toGenericString().contains(".internal."));
    }
}
