package lcpan.graph.internal.settings;

import java.util.Objects;
import java.util.function.Function;
import lcpan.graph.GraphBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Lets the commands read a builder's settings, so that {@code verify} and {@code view} take their options the way that
 * {@code build} does. A public method of the builder would promise {@link Settings} to every user of the library.
 */
public final class BuilderAccess {
    private static @Nullable Function<GraphBuilder, Settings> reader;

    private BuilderAccess() {}

    /** {@link GraphBuilder} calls this when it is loaded, which is before any builder exists. */
    public static void grant(Function<GraphBuilder, Settings> settingsOfBuilder) {
        reader = settingsOfBuilder;
    }

    public static Settings settingsOf(GraphBuilder builder) {
        return Objects.requireNonNull(reader).apply(builder);
    }
}
