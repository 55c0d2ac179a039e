package org.ridgeline.formats.packed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Member;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.Texture;

/** The stored form of what only imported buildings have: named parts, members, textures, colours, surface attributes. */
final class DetailCodec {
    private DetailCodec() {}

    static boolean isNeeded(Building building) {
        return !building.members().isEmpty()
                || building.parts().stream()
                        .anyMatch(
                                part -> part.id() != null || !part.attributes().isEmpty())
                || building.shapes()
                        .flatMap(shape -> shape.surfaces().stream())
                        .anyMatch(surface -> flags(surface) != 0);
    }

    static void write(Packer out, Building building) {
        for (BuildingPart part : building.parts()) {
            out.flag(part.id() != null);
            out.text(Objects.requireNonNullElse(part.id(), ""));
            out.text(StoredJson.write(part.attributes()));
            writeSurfaces(out, part.shapes());
        }
        out.list(building.members(), member -> {
            out.text(member.kind().name());
            out.text(member.id());
            out.text(StoredJson.write(member.attributes()));
            BuildingCodec.writeShapes(out, member.shapes());
            writeSurfaces(out, member.shapes());
        });
    }

    static Building read(Unpacker in, Building plain) {
        List<BuildingPart> parts = new ArrayList<>();
        for (BuildingPart part : plain.parts()) {
            boolean named = in.flag();
            String id = in.text();
            Map<String, @Nullable Object> attributes = attributes(in);
            parts.add(
                    new BuildingPart(readSurfaces(in, part.shapes()), part.roofPlan(), named ? id : null, attributes));
        }
        List<Member> members = in.list(() -> new Member(
                Member.Kind.valueOf(in.text()),
                in.text(),
                attributes(in),
                readSurfaces(in, BuildingCodec.readShapes(in))));
        return new Building(plain.id(), plain.attributes(), parts, plain.assessment(), members);
    }

    private static int flags(Surface surface) {
        return (surface.texture() == null ? 0 : 1)
                | (surface.paint() == null ? 0 : 2)
                | (surface.attributes().isEmpty() ? 0 : 4);
    }

    static void writeSurfaces(Packer out, Map<Lod, Shape> shapes) {
        shapes.values().stream().flatMap(shape -> shape.surfaces().stream()).forEach(surface -> {
            out.count(flags(surface));
            Texture texture = surface.texture();
            if (texture != null) {
                out.text(texture.image());
                out.list(texture.coordinates(), ring -> {
                    out.count(ring.length);
                    for (float value : ring) {
                        out.count(Integer.toUnsignedLong(Float.floatToIntBits(value)));
                    }
                });
            }
            Paint paint = surface.paint();
            if (paint != null) {
                out.count(paint.rgb());
                out.number(paint.transparency());
            }
            if (!surface.attributes().isEmpty()) {
                out.text(StoredJson.write(surface.attributes()));
            }
        });
    }

    static Map<Lod, Shape> readSurfaces(Unpacker in, Map<Lod, Shape> plain) {
        Map<Lod, Shape> shapes = new TreeMap<>();
        plain.forEach((lod, shape) -> {
            List<Surface> surfaces = new ArrayList<>();
            for (Surface surface : shape.surfaces()) {
                int flags = in.count();
                surfaces.add(new Surface(
                        surface.type(),
                        surface.rings(),
                        (flags & 1) == 0 ? null : new Texture(in.text(), in.list(() -> floats(in))),
                        (flags & 2) == 0 ? null : new Paint(in.count(), in.number()),
                        (flags & 4) == 0 ? Map.of() : attributes(in)));
            }
            shapes.put(lod, new Shape(shape.solid(), surfaces));
        });
        return shapes;
    }

    private static float[] floats(Unpacker in) {
        float[] values = new float[in.count()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.intBitsToFloat((int) in.varint());
        }
        return values;
    }

    @SuppressWarnings("unchecked") // the keys of a JSON object are texts
    static Map<String, @Nullable Object> attributes(Unpacker in) {
        return StoredJson.read(in.text(), LinkedHashMap.class);
    }
}
