package lcpan.cli.tools;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import lcpan.cli.shell.Json;
import lcpan.cli.shell.Table;
import lcpan.core.internal.io.text.MessageText;

/**
 * Figures about some items, such as levels. The aligned table has a column for each item, as the paper's do. TSV has a
 * row for each, and JSON an object.
 *
 * @param <T> an item
 */
final class Report<T> {
    private static final int MACHINE_DECIMALS = 6;

    /** A value is a string, a long or a double. NaN stands for none. */
    private record Figure<T>(String key, String heading, int decimals, Function<T, Object> value) {}

    private final List<Figure<T>> figures = new ArrayList<>();

    Report<T> text(String key, String heading, Function<T, String> value) {
        figures.add(new Figure<>(key, heading, 0, value::apply));
        return this;
    }

    Report<T> count(String key, String heading, ToLongFunction<T> value) {
        figures.add(new Figure<>(key, heading, 0, value::applyAsLong));
        return this;
    }

    Report<T> optionalCount(String key, String heading, Function<T, OptionalLong> value) {
        figures.add(new Figure<>(
                key,
                heading,
                0,
                value.andThen(count -> count.isPresent() ? (Object) count.getAsLong() : (Object) Double.NaN)));
        return this;
    }

    Report<T> real(String key, String heading, int decimals, ToDoubleFunction<T> value) {
        figures.add(new Figure<>(key, heading, decimals, value::applyAsDouble));
        return this;
    }

    /** {@code itemsKey} names the list in JSON. */
    String render(Table.Format format, String itemsKey, List<T> items) {
        return switch (format) {
            case TABLE -> aligned(items);
            case TSV -> tsv(items);
            case JSON ->
                Json.of(Map.of(itemsKey, items.stream().map(this::fields).toList()));
        };
    }

    private String aligned(List<T> items) {
        Table table = new Table();
        for (Figure<T> figure : figures) {
            List<String> row = new ArrayList<>(List.of(figure.heading()));
            items.forEach(item -> row.add(cell(figure.value().apply(item), ",", figure.decimals(), "-")));
            table.add(row);
        }
        return table.aligned();
    }

    private String tsv(List<T> items) {
        Table table = new Table().add(figures.stream().map(Figure::key).toList());
        for (T item : items) {
            table.add(fields(item).values().stream()
                    .map(value -> cell(value, "", MACHINE_DECIMALS, "NA"))
                    .toList());
        }
        return table.tsv();
    }

    private Map<String, Object> fields(T item) {
        Map<String, Object> fields = new LinkedHashMap<>();
        figures.forEach(figure -> fields.put(figure.key(), figure.value().apply(item)));
        return fields;
    }

    private static String cell(Object value, String grouping, int decimals, String none) {
        if (value instanceof Double real) {
            return Double.isFinite(real)
                    ? String.format(Locale.ROOT, "%" + grouping + "." + decimals + "f", real)
                    : none;
        }
        return value instanceof Long count && !grouping.isEmpty() ? MessageText.count(count) : value.toString();
    }
}
