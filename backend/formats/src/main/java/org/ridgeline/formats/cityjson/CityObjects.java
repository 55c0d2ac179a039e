package org.ridgeline.formats.cityjson;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.json.JsonValues;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.RoofMeasures;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;

/** Writes a building as members of "CityObjects": a Building, with BuildingParts if it is in several pieces. */
final class CityObjects {
    private CityObjects() {}

    static void write(Building building, Vertices vertices, JsonGenerator out) throws IOException {
        List<BuildingPart> parts = building.parts();
        List<String> children = new ArrayList<>();
        for (int i = 1; parts.size() > 1 && i <= parts.size(); i++) {
            children.add(building.id() + "-part-" + i);
        }
        out.writeObjectFieldStart(building.id());
        out.writeStringField("type", "Building");
        out.writeFieldName("attributes");
        JsonValues.write(out, attributes(building));
        if (parts.size() == 1) {
            writeGeometry(parts.get(0), vertices, out);
        } else if (!children.isEmpty()) {
            out.writeFieldName("children");
            JsonValues.write(out, children);
        }
        out.writeEndObject();
        for (int i = 0; i < children.size(); i++) {
            out.writeObjectFieldStart(children.get(i));
            out.writeStringField("type", "BuildingPart");
            out.writeFieldName("parents");
            JsonValues.write(out, List.of(building.id()));
            writeGeometry(parts.get(i), vertices, out);
            out.writeEndObject();
        }
    }

    /** The footprint's attributes and ours. One of theirs that has a name of ours gets the prefix "footprint_". */
    private static Map<String, @Nullable Object> attributes(Building building) {
        Map<String, @Nullable Object> ours = new LinkedHashMap<>();
        Assessment assessment = building.assessment();
        if (assessment != null) {
            Double rmse = assessment.rmse();
            ours.put("method", assessment.method());
            ours.put("roof_type", assessment.roofType().label());
            ours.put("rmse", rmse == null || !Double.isFinite(rmse) ? null : Math.rint(rmse * 1000) / 1000);
            ours.put("point_count", assessment.pointCount());
            ours.put("quality", assessment.quality().label());
            ours.put("reason", assessment.reason());
            RoofMeasures.of(building).ifPresent(roof -> {
                ours.put("eave_height", roof.eaveHeight());
                ours.put("ridge_height", roof.ridgeHeight());
                ours.put("volume", Math.rint(10 * Measures.of(building).volume()) / 10);
            });
        }
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        building.attributes().forEach((name, value) -> {
            String free = name;
            while (ours.containsKey(free)
                    || (!free.equals(name) && building.attributes().containsKey(free))) {
                free = "footprint_" + free;
            }
            all.put(free, value);
        });
        all.putAll(ours);
        return all;
    }

    private static void writeGeometry(BuildingPart part, Vertices vertices, JsonGenerator out) throws IOException {
        out.writeArrayFieldStart("geometry");
        for (Map.Entry<Lod, Shape> level : part.shapes().entrySet()) {
            Shape shape = level.getValue();
            out.writeStartObject();
            out.writeStringField("type", shape.solid() ? "Solid" : "MultiSurface");
            out.writeStringField("lod", level.getKey().toString());
            startShell("boundaries", shape, out);
            for (Surface surface : shape.surfaces()) {
                out.writeStartArray();
                for (double[] ring : surface.rings()) {
                    out.writeArray(vertices.of(ring), 0, ring.length / 3);
                }
                out.writeEndArray();
            }
            endShell(shape, out);
            writeSemantics(shape, part.roofPlan() != null && level.getKey().level() == 2, out);
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    /** Surfaces of one type share a semantic object, except roofs that are measured. */
    private static void writeSemantics(Shape shape, boolean measureRoofs, JsonGenerator out) throws IOException {
        List<Surface> described = new ArrayList<>();
        Map<SurfaceType, Integer> shared = new EnumMap<>(SurfaceType.class);
        out.writeObjectFieldStart("semantics");
        startShell("values", shape, out);
        for (Surface surface : shape.surfaces()) {
            int index = measureRoofs && surface.type() == SurfaceType.ROOF
                    ? described.size()
                    : shared.computeIfAbsent(surface.type(), type -> described.size());
            if (index == described.size()) {
                described.add(surface);
            }
            out.writeNumber(index);
        }
        endShell(shape, out);
        out.writeArrayFieldStart("surfaces");
        for (Surface surface : described) {
            out.writeStartObject();
            out.writeStringField(
                    "type",
                    switch (surface.type()) {
                        case GROUND -> "GroundSurface";
                        case WALL -> "WallSurface";
                        case ROOF -> "RoofSurface";
                    });
            if (measureRoofs && surface.type() == SurfaceType.ROOF) {
                RoofMeasures.Face face = RoofMeasures.Face.of(surface);
                out.writeNumberField("slope", face.slope());
                out.writeFieldName("azimuth");
                JsonValues.write(out, face.azimuth());
                out.writeNumberField("area", face.area());
            }
            out.writeEndObject();
        }
        out.writeEndArray();
        out.writeEndObject();
    }

    /** A solid is a list of shells, and so lies one array deeper. */
    private static void startShell(String name, Shape shape, JsonGenerator out) throws IOException {
        out.writeArrayFieldStart(name);
        if (shape.solid()) {
            out.writeStartArray();
        }
    }

    private static void endShell(Shape shape, JsonGenerator out) throws IOException {
        if (shape.solid()) {
            out.writeEndArray();
        }
        out.writeEndArray();
    }
}
