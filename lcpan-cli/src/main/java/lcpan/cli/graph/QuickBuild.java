package lcpan.cli.graph;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcpan.cli.shell.Flags;
import lcpan.cli.shell.RunOptions;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command line of {@code build} without picocli, whose set-up takes longer than a small build. It takes only
 * arguments that are plainly right, and leaves help, mistakes and rarer spellings to picocli.
 *
 * <p>The options are the same fields that picocli fills, so a new one needs no line here. Even reading their
 * annotations would be slow, so each field is named after its flag: {@code passOnly} is {@code --pass-only}. A test
 * holds them to it.
 */
final class QuickBuild {
    private static final Map<String, String> LONG_NAMES =
            Map.of("-r", "--ref", "-v", "--vcf", "-o", "--output", "-l", "--level", "-t", "--threads", "-q", "--quiet");

    private record Slot(Object owner, Field field) {}

    private QuickBuild() {}

    /** The command with its options set, or null if picocli must read the arguments. */
    static @Nullable BuildCommand parse(String... args) {
        if (args.length == 0 || !args[0].equals("build")) {
            return null;
        }
        BuildCommand command = new BuildCommand();
        Map<String, Slot> slots = slotsByFlag(command);
        Set<String> seen = new HashSet<>();
        try {
            for (int i = 1; i < args.length; i++) {
                String flag = LONG_NAMES.getOrDefault(args[i], args[i]);
                Slot slot = slots.get(flag);
                if (slot == null || (!seen.add(flag) && !slot.field().getType().isArray())) {
                    return null;
                }
                if (slot.field().getType() == boolean.class) {
                    slot.field().set(slot.owner(), true);
                } else if (++i < args.length && isPlain(args[i])) {
                    set(slot, args[i]);
                } else {
                    return null;
                }
            }
        } catch (IllegalArgumentException | IllegalAccessException e) {
            return null;
        }
        return seen.contains("--ref") ? command : null;
    }

    /** The flags that are read here. */
    static Set<String> flags() {
        return slotsByFlag(new BuildCommand()).keySet();
    }

    private static Map<String, Slot> slotsByFlag(BuildCommand command) {
        Map<String, Slot> slots = new HashMap<>();
        for (Object owner : List.of(command, command.sources, command.layoutOptions, command.paths, command.run)) {
            // Of the options that all commands share, only the public ones work without picocli.
            Class<?> type = owner.getClass();
            for (Field field : owner instanceof RunOptions ? type.getFields() : type.getDeclaredFields()) {
                boolean isMixin = field.getType().getName().endsWith("Options");
                if (!isMixin && !Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    slots.put(Flags.hyphenated(field.getName()), new Slot(owner, field));
                }
            }
        }
        return slots;
    }

    /** A list after @ may be a pipe, which could not be read again if picocli had to take over. */
    private static boolean isPlain(String value) {
        return value.equals("-") || !(value.startsWith("-") || value.startsWith("@") || value.startsWith("^@"));
    }

    private static void set(Slot slot, String text) throws IllegalAccessException {
        Field field = slot.field();
        if (field.get(slot.owner()) instanceof Object[] earlier) {
            Object[] all = Arrays.copyOf(earlier, earlier.length + 1);
            all[earlier.length] = convert(text, field.getType().getComponentType());
            field.set(slot.owner(), all);
        } else {
            field.set(slot.owner(), convert(text, field.getType()));
        }
    }

    private static Object convert(String text, Class<?> type) {
        if (type == String.class) {
            return text;
        }
        if (type == Path.class) {
            return Path.of(text);
        }
        if (type == int.class || type == Integer.class) {
            return Integer.parseInt(text);
        }
        for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
            if (constant.toString().equalsIgnoreCase(text)) {
                return constant;
            }
        }
        throw new IllegalArgumentException(text);
    }
}
