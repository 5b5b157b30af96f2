package lcpan.cli.graph;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the commonest command lines of {@code build} without picocli, whose set-up takes longer than a small build. It
 * takes only arguments that are plainly right. Anything else, such as help, a rarer option or a mistake, is left to
 * picocli, so there is still one place where options are defined and explained.
 */
final class QuickBuild {
    private final BuildCommand command = new BuildCommand();
    private final Set<String> seen = new HashSet<>();

    private QuickBuild() {}

    /** The command with its options set, or null if picocli must read the arguments. */
    static @Nullable BuildCommand parse(String... args) {
        if (args.length == 0 || !args[0].equals("build")) {
            return null;
        }
        QuickBuild parser = new QuickBuild();
        for (int i = 1; i < args.length; i++) {
            String option = longName(args[i]);
            boolean repeats = !parser.seen.add(option) && !option.equals("--vcf") && !option.equals("--region");
            if (repeats || !(parser.setFlag(option) || (++i < args.length && parser.setValue(option, args[i])))) {
                return null;
            }
        }
        return parser.seen.contains("--ref") ? parser.command : null;
    }

    private static String longName(String option) {
        return switch (option) {
            case "-r" -> "--ref";
            case "-v" -> "--vcf";
            case "-o" -> "--output";
            case "-l" -> "--level";
            case "-t" -> "--threads";
            case "-q" -> "--quiet";
            default -> option;
        };
    }

    private boolean setFlag(String option) {
        switch (option) {
            case "--gfa" -> command.gfa = true;
            case "--rgfa" -> command.rgfa = true;
            case "--gbz" -> command.gbz = true;
            case "--expanded" -> command.layoutOptions.expanded = true;
            case "--quiet" -> command.run.quiet = true;
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean setValue(String option, String value) {
        if (value.startsWith("-") && value.length() > 1) {
            return false;
        }
        try {
            switch (option) {
                case "--ref" -> command.sources.reference = Path.of(value);
                case "--vcf" -> command.sources.vcfs.add(Path.of(value));
                case "--output" -> command.output = Path.of(value);
                case "--region" -> command.regions.add(value);
                case "--level" -> command.layoutOptions.level = Integer.parseInt(value);
                case "--threads" -> command.run.threads = Integer.parseInt(value);
                case "--samples" -> {
                    command.paths.samples = value;
                    // A list may be a pipe, which could not be read again if picocli had to take over.
                    return !value.contains("@");
                }
                default -> {
                    return false;
                }
            }
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
