package lcpan.core.internal.io.text;

/** Something that a user can set. It is the key to a value, and it stands in a {@link Message} for its own name. */
public final class Setting<T> {
    private final String owner;
    private final String name;
    private final T defaultValue;

    /** {@code owner} and {@code name} are the public class and its member, as a library user knows them. */
    public Setting(String owner, String name, T defaultValue) {
        this.owner = owner;
        this.name = name;
        this.defaultValue = defaultValue;
    }

    public String name() {
        return name;
    }

    public T defaultValue() {
        return defaultValue;
    }

    @Override
    public String toString() {
        return owner + "." + name;
    }
}
