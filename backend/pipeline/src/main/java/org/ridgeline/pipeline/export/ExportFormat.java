package org.ridgeline.pipeline.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ridgeline.formats.city.CityWriter;
import org.ridgeline.formats.city.Companions;
import org.ridgeline.formats.citygml.CityGmlWriter;
import org.ridgeline.formats.cityjson.CityJsonWriter;
import org.ridgeline.formats.gltf.GlbModelWriter;
import org.ridgeline.formats.mesh.DxfWriter;
import org.ridgeline.formats.mesh.ObjWriter;
import org.ridgeline.formats.mesh.VrmlWriter;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/** The formats in which a city model can be written. */
public enum ExportFormat {
    CITYJSON(".city.json", "application/city+json"),
    CITYJSONSEQ(".city.jsonl", "application/city+json-seq"),
    /** Version 2.0, which most programs read. */
    CITYGML(".gml", "application/gml+xml"),
    CITYGML1(".gml", "application/gml+xml"),
    CITYGML3(".gml", "application/gml+xml"),
    GLB(".glb", "model/gltf-binary"),
    OBJ(".obj", "model/obj"),
    DXF(".dxf", "image/vnd.dxf"),
    VRML(".wrl", "model/vrml"),
    GPKG(".gpkg", "application/geopackage+sqlite3"),
    GEOJSON(".geojson", "application/geo+json");

    private static final Map<String, ExportFormat> ALIASES =
            Map.of("citygml2", CITYGML, "gml", CITYGML, "gltf", GLB, "wrl", VRML, "geopackage", GPKG);

    private final String extension;
    private final String mediaType;

    ExportFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    /** By its name in any letter case, such as "cityjsonseq". */
    public static ExportFormat parse(String name) {
        return Arrays.stream(values())
                .filter(format -> format.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .or(() -> Optional.ofNullable(ALIASES.get(name.strip().toLowerCase(Locale.ROOT))))
                .orElseThrow(() -> new InputException(
                        "format",
                        Message.of("pipeline.notKnown", name),
                        Message.of("pipeline.chooseCityjsonCityjsonseq")));
    }

    /** By a file's extension. */
    public static ExportFormat of(Path file) {
        return Arrays.stream(values())
                .filter(format ->
                        file.toString().toLowerCase(Locale.ROOT).endsWith(format.extension.replace(".city", "")))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file.toString(), Message.of("pipeline.extensionNamesNo"), Message.of("pipeline.endNameCity")));
    }

    /** With its dot, such as ".city.jsonl". */
    public String extension() {
        return extension;
    }

    /** Whether Ridgeline reads it as a city. */
    public boolean isCityModel() {
        return switch (this) {
            case CITYJSON, CITYJSONSEQ, CITYGML, CITYGML1, CITYGML3 -> true;
            case GLB, OBJ, DXF, VRML, GPKG, GEOJSON -> false;
        };
    }

    /** Whether it holds layers of features. Only an {@link Export} writes those. */
    public boolean isForGis() {
        return this == GPKG || this == GEOJSON;
    }

    /** By a file's extension, for a model that is streamed with {@link #open}. */
    public static ExportFormat ofModel(Path file) {
        ExportFormat format = of(file);
        if (format.isForGis()) {
            throw new InputException(
                    file.toString(), Message.of("pipeline.kindFileCannot"), Message.of("gis.convertAfterwards"));
        }
        return format;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Starts a model on a stream. {@code near} is any box near the buildings. */
    public ModelWriter open(OutputStream out, CoordinateSystem system, Bounds near) {
        return new ModelWriter(this, out, system, near, Companions.NONE);
    }

    CityWriter writer(OutputStream out, CoordinateSystem system, Bounds near, Companions companions)
            throws IOException {
        return switch (this) {
            case CITYJSON, CITYJSONSEQ ->
                new CityJsonWriter(out, system, near, this == CITYJSONSEQ, companions::reference);
            case CITYGML1 -> new CityGmlWriter(out, 1, system, companions::reference);
            case CITYGML -> new CityGmlWriter(out, 2, system, companions::reference);
            case CITYGML3 -> new CityGmlWriter(out, 3, system, companions::reference);
            case GLB -> new GlbModelWriter(out, system, near, companions);
            case OBJ -> new ObjWriter(out, system, companions);
            case DXF -> new DxfWriter(out, system);
            case VRML -> new VrmlWriter(out, system, near, companions);
            case GPKG, GEOJSON -> throw new IllegalStateException(this + " holds no model");
        };
    }
}
