package org.ridgeline.pipeline;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;

/** The formats in which a city model can be written. */
public enum ExportFormat {
    CITYJSON(".json", "application/city+json"),
    CITYJSONSEQ(".jsonl", "application/city+json-seq");

    private final String ending;
    private final String mediaType;

    ExportFormat(String ending, String mediaType) {
        this.ending = ending;
        this.mediaType = mediaType;
    }

    /** By its name in any letter case, such as "cityjsonseq". */
    public static ExportFormat parse(String name) {
        return Arrays.stream(values())
                .filter(format -> format.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("format", "'" + name + "' is not known", "Choose cityjson or cityjsonseq."));
    }

    /** By a file's extension. */
    public static ExportFormat of(Path file) {
        return Arrays.stream(values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith(format.ending))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file.toString(),
                        "its extension names no format that can be written",
                        "End the name with .city.json for CityJSON, or .city.jsonl for CityJSONSeq."));
    }

    /** With its dot, such as ".city.jsonl". */
    public String extension() {
        return ".city" + ending;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Starts a model on a stream. {@code near} is any box near the buildings. */
    public ModelWriter open(OutputStream out, CoordinateSystem system, Bounds near) {
        return new ModelWriter(this, out, system, near);
    }
}
