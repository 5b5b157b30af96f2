package lcpan;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A program compiled against a release links against every later one if each signature of that release is still there.
 * The folder {@code api} has one file of signatures for each release. Files of past releases never change.
 */
class PublicApiTest {
    private static final Path RELEASES =
            Path.of(System.getProperty("project.root"), "lcpan-cli/src/test/resources/api");

    static Set<String> signatures() {
        Set<String> lines = new TreeSet<>();
        for (JavaClass found : new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("lcpan.core", "lcpan.dct", "lcpan.graph")) {
            if (!found.getName().contains(".internal.")
                    && Modifier.isPublic(found.reflect().getModifiers())) {
                Class<?> type = found.reflect();
                lines.add(type.toGenericString() + " extends " + type.getGenericSuperclass());
                Stream.of(type.getConstructors())
                        .map(Constructor::toGenericString)
                        .forEach(lines::add);
                Stream.of(type.getFields()).map(Field::toGenericString).forEach(lines::add);
                Stream.of(type.getDeclaredMethods())
                        .filter(method -> Modifier.isPublic(method.getModifiers()))
                        .map(Method::toGenericString)
                        .forEach(lines::add);
            }
        }
        return lines;
    }

    @Test
    void everyReleasedSignatureIsStillThere() throws IOException {
        Set<String> current = signatures();
        try (Stream<Path> files = Files.list(RELEASES)) {
            List<Path> releases = files.toList();
            assertThat(releases).isNotEmpty();
            for (Path release : releases) {
                assertThat(current).as("the API of %s", release.getFileName()).containsAll(Files.readAllLines(release));
            }
        }
    }

    @Test
    void noPublicSignatureShowsAnInternalType() {
        assertThat(signatures()).isNotEmpty().noneMatch(line -> line.contains(".internal."));
    }
}
