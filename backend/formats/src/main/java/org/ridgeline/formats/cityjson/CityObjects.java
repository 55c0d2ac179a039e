package org.ridgeline.formats.cityjson;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.city.CityObject;
import org.ridgeline.formats.city.SurfaceNames;
import org.ridgeline.formats.json.JsonValues;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Member;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.city.Texture;

/** Writes the members of "CityObjects". */
final class CityObjects {
    /** CityJSON has no LoD 4. */
    private static final Lod FINEST = new Lod(3, 3);

    private final Vertices vertices;
    private final Appearances appearances;
    private final JsonGenerator out;

    private interface Value {
        void write(Surface surface) throws IOException;
    }

    CityObjects(Vertices vertices, Appearances appearances, JsonGenerator out) {
        this.vertices = vertices;
        this.appearances = appearances;
        this.out = out;
    }

    /** A Building, with its parts and members as its children. */
    void write(Building building) throws IOException {
        List<CityObject> family = CityObject.family(building);
        List<CityObject> children = family.subList(1, family.size());
        write(
                family.get(0),
                "Building",
                "children",
                children.stream().map(CityObject::id).toList());
        for (CityObject child : children) {
            write(child, type(child.kind()), "parents", List.of(building.id()));
        }
    }

    void write(GroundObject object) throws IOException {
        write(CityObject.of(object), object.type().label(), "children", List.of());
    }

    void writeRelief(String id, List<Surface> triangles) throws IOException {
        out.writeObjectFieldStart(id);
        out.writeStringField("type", "TINRelief");
        out.writeArrayFieldStart("geometry");
        out.writeStartObject();
        out.writeStringField("type", "CompositeSurface");
        out.writeStringField("lod", "1");
        writeEach("boundaries", new Shape(false, triangles), this::writeRings);
        out.writeEndObject();
        out.writeEndArray();
        out.writeEndObject();
    }

    private static String type(Member.@Nullable Kind kind) {
        if (kind == null) {
            return "BuildingPart";
        }
        return switch (kind) {
            case OVERVIEW -> "BuildingPart";
            case INSTALLATION, INTERIOR_INSTALLATION -> "BuildingInstallation";
            case ROOM -> "BuildingRoom";
            case FURNITURE -> "BuildingFurniture";
            case STOREY -> "BuildingStorey";
            case UNIT -> "BuildingUnit";
        };
    }

    private void write(CityObject whole, String type, String link, List<String> linked) throws IOException {
        CityObject object = whole.withLevels(lod -> lod.level() > 3 ? FINEST : lod);
        if (object.kind() == Member.Kind.INTERIOR_INSTALLATION) {
            object.attributes().put("relationToConstruction", "inside");
        }
        out.writeObjectFieldStart(object.id());
        out.writeStringField("type", type);
        if (type.equals("Building") || !object.attributes().isEmpty()) {
            out.writeFieldName("attributes");
            JsonValues.write(out, object.attributes());
        }
        if (!linked.isEmpty()) {
            out.writeFieldName(link);
            JsonValues.write(out, linked);
        }
        if (!object.shapes().isEmpty()) {
            out.writeArrayFieldStart("geometry");
            for (Map.Entry<Lod, Shape> level : object.shapes().entrySet()) {
                writeGeometry(level.getKey(), level.getValue());
            }
            out.writeEndArray();
        }
        out.writeEndObject();
    }

    private void writeGeometry(Lod lod, Shape shape) throws IOException {
        out.writeStartObject();
        out.writeStringField("type", shape.solid() ? "Solid" : "MultiSurface");
        out.writeStringField("lod", lod.toString());
        writeEach("boundaries", shape, this::writeRings);
        if (shape.surfaces().stream().anyMatch(surface -> surface.type() != SurfaceType.OTHER)) {
            writeSemantics(shape);
        }
        if (shape.surfaces().stream().anyMatch(surface -> surface.paint() != null)) {
            writeTheme("material", shape, surface -> {
                Paint paint = surface.paint();
                JsonValues.write(out, paint == null ? null : appearances.number(paint));
            });
        }
        if (shape.surfaces().stream().anyMatch(surface -> surface.texture() != null)) {
            writeTheme("texture", shape, this::writeTexture);
        }
        out.writeEndObject();
    }

    private void writeRings(Surface surface) throws IOException {
        out.writeStartArray();
        for (double[] ring : surface.rings()) {
            out.writeArray(vertices.of(ring), 0, ring.length / 3);
        }
        out.writeEndArray();
    }

    /** Surfaces that are alike in type and attributes share a semantic object. */
    private void writeSemantics(Shape shape) throws IOException {
        Map<Map<String, @Nullable Object>, Integer> meanings = new LinkedHashMap<>();
        out.writeObjectFieldStart("semantics");
        writeEach("values", shape, surface -> {
            String name = SurfaceNames.of(surface.type());
            if (name == null) {
                out.writeNull();
                return;
            }
            Map<String, @Nullable Object> meaning = new LinkedHashMap<>();
            meaning.put("type", name);
            surface.attributes().forEach(meaning::putIfAbsent);
            out.writeNumber(meanings.computeIfAbsent(meaning, key -> meanings.size()));
        });
        out.writeFieldName("surfaces");
        JsonValues.write(out, List.copyOf(meanings.keySet()));
        out.writeEndObject();
    }

    private void writeTexture(Surface surface) throws IOException {
        Texture texture = surface.texture();
        out.writeStartArray();
        for (int ring = 0; ring < surface.rings().size(); ring++) {
            out.writeStartArray();
            if (texture == null) {
                out.writeNull();
            } else {
                out.writeNumber(appearances.number(texture.image()));
                float[] uv = texture.coordinates().get(ring);
                for (int i = 0; i < uv.length; i += 2) {
                    out.writeNumber(appearances.vertex(uv[i], uv[i + 1]));
                }
            }
            out.writeEndArray();
        }
        out.writeEndArray();
    }

    private void writeTheme(String name, Shape shape, Value value) throws IOException {
        out.writeObjectFieldStart(name);
        out.writeObjectFieldStart("visual");
        writeEach("values", shape, value);
        out.writeEndObject();
        out.writeEndObject();
    }

    /** A solid is a list of shells, and so lies one array deeper. */
    private void writeEach(String name, Shape shape, Value value) throws IOException {
        out.writeArrayFieldStart(name);
        if (shape.solid()) {
            out.writeStartArray();
        }
        for (Surface surface : shape.surfaces()) {
            value.write(surface);
        }
        if (shape.solid()) {
            out.writeEndArray();
        }
        out.writeEndArray();
    }
}
