package org.ridgeline.formats.cityjson;

import static org.ridgeline.formats.cityjson.Json.at;
import static org.ridgeline.formats.cityjson.Json.list;
import static org.ridgeline.formats.cityjson.Json.map;
import static org.ridgeline.formats.cityjson.Json.number;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.city.CityObject;
import org.ridgeline.formats.city.FaceBuilder;
import org.ridgeline.formats.city.ModelSink;
import org.ridgeline.formats.city.Placement;
import org.ridgeline.formats.city.SurfaceNames;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/** Turns CityJSON geometries into shapes. Of several appearance themes, it takes the default or else the first. */
final class Geometries {
    private static final Set<String> LINKS = Set.of("type", "parent", "children");
    private static final Map<String, Integer> DEPTHS =
            Map.of("MultiSurface", 1, "CompositeSurface", 1, "Solid", 2, "MultiSolid", 3, "CompositeSolid", 3);

    private final Document header;
    private final Document feature;
    private final Placement placement;
    private final ModelSink sink;
    private final List<Message> faults = new ArrayList<>();
    private final double[] scale = new double[3];
    private final double[] translation = new double[3];

    private interface Coordinates {
        double get(long vertex, int axis);
    }

    /** In a single document, {@code feature} is the header. */
    Geometries(Document header, Document feature, Placement placement, ModelSink sink) {
        this.header = header;
        this.feature = feature;
        this.placement = placement;
        this.sink = sink;
        Map<String, @Nullable Object> transform = map(header.members.get("transform"));
        for (int axis = 0; axis < 3; axis++) {
            scale[axis] = number(at(transform.get("scale"), axis), 1);
            translation[axis] = number(at(transform.get("translate"), axis), 0);
        }
    }

    /** Returns the faults of what could not be read, as clauses. */
    List<Message> addTo(CityObject object, @Nullable Object geometries) {
        faults.clear();
        for (Object item : list(geometries)) {
            Map<String, @Nullable Object> geometry = map(item);
            try {
                if ("GeometryInstance".equals(geometry.get("type"))) {
                    addInstance(object, geometry);
                } else {
                    new Reading(geometry, this::vertex, feature, object).add();
                }
            } catch (IllegalArgumentException e) {
                faults.add(Message.of("formats.geometryCannotRead", Explained.by(e)));
            }
        }
        return List.copyOf(faults);
    }

    private double vertex(long index, int axis) {
        return feature.vertices.get(index, axis) * scale[axis] + translation[axis];
    }

    private void addInstance(CityObject object, Map<String, @Nullable Object> instance) {
        Map<String, @Nullable Object> templates = map(header.members.get("geometry-templates"));
        Object matrix = instance.get("transformationMatrix");
        long anchor = (long) number(at(instance.get("boundaries"), 0), -1);
        Coordinates placed = (index, axis) -> {
            Object vertex = at(templates.get("vertices-templates"), index);
            double sum = vertex(anchor, axis) + number(at(matrix, 4 * axis + 3), 0);
            for (int i = 0; i < 3; i++) {
                sum += number(at(matrix, 4 * axis + i), axis == i ? 1 : 0) * number(at(vertex, i), 0);
            }
            return sum;
        };
        new Reading(map(at(templates.get("templates"), instance.get("template"))), placed, header, object).add();
    }

    /** One geometry, whose boundaries, semantics, textures and materials are nested alike. */
    private final class Reading {
        private final Map<String, @Nullable Object> geometry;
        private final Coordinates coordinates;
        private final Document appearance;
        private final CityObject object;
        private final Map<String, @Nullable Object> semantics;
        private final Map<String, @Nullable Object> material;
        private final List<Surface> surfaces = new ArrayList<>();

        Reading(
                Map<String, @Nullable Object> geometry,
                Coordinates coordinates,
                Document appearance,
                CityObject object) {
            this.geometry = geometry;
            this.coordinates = coordinates;
            this.appearance = appearance;
            this.object = object;
            semantics = map(geometry.get("semantics"));
            material = theme("material");
        }

        void add() {
            int depth = DEPTHS.getOrDefault(String.valueOf(geometry.get("type")), 0);
            if (depth > 0) {
                List<?> boundaries = list(geometry.get("boundaries"));
                walk(
                        depth,
                        boundaries,
                        semantics.get("values"),
                        theme("texture").get("values"),
                        material.get("values"));
                object.add(lod(), new Shape(depth == 2 || (depth == 3 && boundaries.size() == 1), surfaces));
            }
        }

        private Lod lod() {
            Object lod = geometry.get("lod");
            // Before CityJSON 1.1 a level was a number, in which 2.0 is 2.
            return Lod.parse(
                    lod instanceof Number
                            ? lod.toString().replace(".0", "")
                            : lod == null ? "2" : lod.toString().strip());
        }

        private Map<String, @Nullable Object> theme(String kind) {
            Map<String, @Nullable Object> themes = map(geometry.get(kind));
            Object chosen = themes.get(String.valueOf(header.members.get("default-theme-" + kind)));
            return map(
                    chosen != null || themes.isEmpty()
                            ? chosen
                            : themes.values().iterator().next());
        }

        private void walk(
                int depth, List<?> items, @Nullable Object meaning, @Nullable Object texture, @Nullable Object paint) {
            if (depth == 0) {
                face(
                        items,
                        map(at(semantics.get("surfaces"), meaning)),
                        texture,
                        paint == null ? material.get("value") : paint);
                return;
            }
            for (int i = 0; i < items.size(); i++) {
                walk(depth - 1, list(items.get(i)), at(meaning, i), at(texture, i), at(paint, i));
            }
        }

        private void face(
                List<?> rings,
                Map<String, @Nullable Object> meaning,
                @Nullable Object texture,
                @Nullable Object paint) {
            FaceBuilder face = new FaceBuilder(placement);
            try {
                for (int i = 0; i < rings.size(); i++) {
                    face.ring(ring(list(rings.get(i))), textureRing(list(at(texture, i))));
                }
            } catch (IllegalArgumentException e) {
                faults.add(Message.of("formats.surfaceCannotRead", Explained.by(e)));
                return;
            }
            Object image = map(at(appearance.members.get("textures"), at(at(texture, 0), 0)))
                    .get("image");
            Surface surface = face.build(
                    SurfaceNames.parse(String.valueOf(meaning.get("type"))),
                    image == null ? null : sink.image(image.toString()),
                    paint(map(at(appearance.members.get("materials"), paint))),
                    attributes(meaning));
            if (surface != null) {
                surfaces.add(surface);
            }
        }

        private double[] ring(List<?> indices) {
            double[] xyz = new double[3 * indices.size()];
            for (int i = 0; i < xyz.length; i++) {
                xyz[i] = coordinates.get((long) number(indices.get(i / 3), -1), i % 3);
            }
            return xyz;
        }

        private float @Nullable [] textureRing(List<?> indices) {
            if (indices.size() < 2) {
                return null;
            }
            float[] uv = new float[2 * indices.size() - 2];
            try {
                for (int i = 0; i < uv.length; i++) {
                    uv[i] = (float) appearance.textureVertices.get((long) number(indices.get(1 + i / 2), -1), i % 2);
                }
            } catch (IllegalArgumentException e) {
                faults.add(Message.of("formats.textureCannotRead", Explained.by(e)));
                return null;
            }
            return uv;
        }
    }

    private static @Nullable Paint paint(Map<String, @Nullable Object> material) {
        Object colour = material.get("diffuseColor");
        return colour == null
                ? null
                : Paint.of(
                        number(at(colour, 0), 0),
                        number(at(colour, 1), 0),
                        number(at(colour, 2), 0),
                        number(material.get("transparency"), 0));
    }

    private static Map<String, @Nullable Object> attributes(Map<String, @Nullable Object> meaning) {
        if (LINKS.containsAll(meaning.keySet())) {
            return Map.of();
        }
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>(meaning);
        attributes.keySet().removeAll(LINKS);
        return attributes;
    }
}
