package lcpan.cli.shell;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcpan.cli.graph.Lcpan;
import lcpan.core.internal.io.text.Message;
import lcpan.core.internal.io.text.Setting;
import lcpan.graph.GraphBuilder;
import lcpan.graph.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class FlagsTest {
    @Test
    void aSettingBecomesItsFlagAndAUsersTextStaysAsItIs() {
        Message message =
                Message.of("the file GraphBuilder.samples is odd. ", Message.of("Use ", Settings.SKIP_MISMATCHES));
        assertThat(Flags.text(Message.in(message.asBadInput())))
                .isEqualTo("the file GraphBuilder.samples is odd. Use --on-mismatch skip");
        assertThat(message.asBadSetting()).hasMessageEndingWith("Use GraphBuilder.skipMismatches");
    }

    @Test
    void eachSettingOfTheBuilderHasAFlagOfBuild() throws IllegalAccessException {
        Set<String> methods =
                Stream.of(GraphBuilder.class.getMethods()).map(Method::getName).collect(toSet());
        Set<String> flags = new CommandLine(new Lcpan())
                .getSubcommands()
                .get("build")
                .getCommandSpec()
                .optionsMap()
                .keySet();
        List<String> named = new ArrayList<>();
        for (Field field : Settings.class.getFields()) {
            if (field.get(null) instanceof Setting<?> setting && methods.contains(setting.name())) {
                named.add(Flags.of(setting).split(" ", -1)[0]);
            }
        }
        assertThat(named).hasSizeGreaterThan(25).isSubsetOf(flags);
    }

    /** The graph tools are commands only, so their messages may name flags. One other message names a flag of vg. */
    @ParameterizedTest
    @ValueSource(strings = {"lcp-core", "lcp-dct", "lcpan-graph"})
    void libraryMessagesNameNoFlagAndNoSettingInPlainText(String module) throws IOException {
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
                .noneMatch(
                        text -> text.replace("giraffe --named-coordinates", "").matches("(.* )?--[a-z].*"))
                .noneMatch(text -> text.contains("GraphBuilder."));
    }
}
