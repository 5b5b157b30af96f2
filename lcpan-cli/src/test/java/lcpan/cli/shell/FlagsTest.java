package lcpan.cli.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlagsTest {
    @Test
    void aSettingBecomesItsFlagAndAQuotedNameStaysAsItIs() {
        assertThat(Flags.inPlaceOfSettings("'GraphBuilder.samples' is odd. Use GraphBuilder.skipMismatches."))
                .isEqualTo("'GraphBuilder.samples' is odd. Use --on-mismatch skip.");
    }

    /** The graph tools are commands only, so their messages may name flags. */
    @ParameterizedTest
    @ValueSource(strings = {"lcp-core", "lcp-dct", "lcpan-graph"})
    void libraryMessagesNameNoFlagAndOnlySettingsThatHaveOne(String module) throws IOException {
        Pattern literal = Pattern.compile("\"[^\"\\n]*\"");
        List<String> literals = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("project.root"), module, "src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(file -> !file.toString().contains("/internal/tools/"))
                    .toList()) {
                literal.matcher(Files.readString(file))
                        .results()
                        .forEach(found -> literals.add(found.group().substring(1)));
            }
        }
        assertThat(literals)
                .isNotEmpty()
                .noneMatch(text -> text.matches("(.* )?--[a-z].*"))
                .noneMatch(text -> Flags.inPlaceOfSettings(text).contains("GraphBuilder."));
    }
}
