package lcpan.core.internal.io.text;

import java.util.List;
import java.util.function.Function;
import lcpan.core.LcpException;

/**
 * An error or a warning that names settings. They stay data until it is printed, so that a library user reads the name
 * of a method where a user of the command line reads a flag.
 *
 * <pre>{@code throw Message.of("no VCF has ", quoted(name), ". Check ", Settings.SAMPLES, ".").asBadInput();}</pre>
 */
public final class Message {
    private final List<Object> parts;

    private Message(List<Object> parts) {
        this.parts = parts;
    }

    /** Joins its parts. Each is a {@link Setting}, another message, or anything else, which is taken as text. */
    public static Message of(Object... parts) {
        return new Message(List.of(parts));
    }

    /** The message of any exception, with its settings if it was made by this class. */
    public static Message in(Throwable failure) {
        if (failure instanceof BadInputException bad) {
            return bad.message;
        }
        return failure instanceof BadSettingException bad ? bad.message : of(String.valueOf(failure.getMessage()));
    }

    /** The error for bad input or a failed read or write. */
    public LcpException asBadInput() {
        return new BadInputException(this);
    }

    /** The same, for a failure that another one caused. */
    public LcpException asBadInput(Throwable cause) {
        LcpException failure = asBadInput();
        failure.initCause(cause);
        return failure;
    }

    /** The error for a setting that is out of range, or clashes with another. */
    public IllegalArgumentException asBadSetting() {
        return new BadSettingException(this);
    }

    /** The text, with each setting under the name that {@code names} gives it. */
    public String text(Function<Setting<?>, String> names) {
        StringBuilder text = new StringBuilder();
        for (Object part : parts) {
            if (part instanceof Setting<?> setting) {
                text.append(names.apply(setting));
            } else {
                text.append(part instanceof Message inner ? inner.text(names) : part);
            }
        }
        return text.toString();
    }

    /** The text for a user of the library. */
    @Override
    public String toString() {
        return text(Setting::toString);
    }

    private static final class BadInputException extends LcpException {
        private static final long serialVersionUID = 1L;

        private final transient Message message;

        BadInputException(Message message) {
            super(message.toString());
            this.message = message;
        }
    }

    private static final class BadSettingException extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        private final transient Message message;

        BadSettingException(Message message) {
            super(message.toString());
            this.message = message;
        }
    }
}
