package lcpan.core.internal.io.text;

import java.util.function.Consumer;

/** Takes warnings: as plain text, or as a {@link Message} if they name a setting. */
@FunctionalInterface
public interface Warnings extends Consumer<String> {
    void warn(Message warning);

    @Override
    default void accept(String warning) {
        warn(Message.of(warning));
    }

    /** Hands warnings to any listener. One that takes only text gets the library's names for the settings. */
    static Warnings to(Consumer<String> listener) {
        return listener instanceof Warnings warnings ? warnings : warning -> listener.accept(warning.toString());
    }
}
