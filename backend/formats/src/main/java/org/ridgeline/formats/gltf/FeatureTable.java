package org.ridgeline.formats.gltf;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Facts about the things in a model, a row for each, as an EXT_structural_metadata property table. */
public final class FeatureTable<T> {
    /** Stands for a missing number. */
    private static final int NO_DATA = -9999;

    private record Column(
            String name,
            String description,
            Bytes values,
            @Nullable Bytes stringOffsets) {}

    private final String className;
    private final List<T> rows;
    private final List<Column> columns = new ArrayList<>();

    /** The names of the class and of its columns are identifiers: letters, digits and underscores. */
    public FeatureTable(String className, List<T> rows) {
        this.className = className;
        this.rows = List.copyOf(rows);
    }

    public FeatureTable<T> text(String name, String description, Function<T, String> value) {
        Bytes values = new Bytes();
        Bytes offsets = new Bytes().putInt(0);
        for (T row : rows) {
            offsets.putInt(values.put(value.apply(row).getBytes(StandardCharsets.UTF_8))
                    .size());
        }
        columns.add(new Column(name, description, values, offsets));
        return this;
    }

    public FeatureTable<T> number(String name, String description, Function<T, @Nullable Double> value) {
        Bytes values = new Bytes();
        for (T row : rows) {
            Double number = value.apply(row);
            values.putFloat(number == null ? NO_DATA : number.floatValue());
        }
        columns.add(new Column(name, description, values, null));
        return this;
    }

    void write(GltfDocument document) {
        ObjectNode metadata = document.extend(document.root(), "EXT_structural_metadata");
        ObjectNode definitions = metadata.putObject("schema")
                .put("id", "ridgeline")
                .putObject("classes")
                .putObject(className)
                .putObject("properties");
        ObjectNode properties = metadata.putArray("propertyTables")
                .addObject()
                .put("class", className)
                .put("count", rows.size())
                .putObject("properties");
        for (Column column : columns) {
            ObjectNode definition = definitions.putObject(column.name()).put("description", column.description());
            ObjectNode property = properties.putObject(column.name()).put("values", document.view(column.values()));
            Bytes offsets = column.stringOffsets();
            if (offsets == null) {
                definition.put("type", "SCALAR").put("componentType", "FLOAT32").put("noData", NO_DATA);
            } else {
                definition.put("type", "STRING");
                property.put("stringOffsets", document.view(offsets));
            }
        }
    }
}
