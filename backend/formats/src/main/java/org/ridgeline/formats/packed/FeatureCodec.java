package org.ridgeline.formats.packed;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Outlying;
import org.ridgeline.model.city.PlaceName;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.SpotHeight;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;

/** The stored form of ground features: compact, and exact to the bit. Classes are stored by name. */
public final class FeatureCodec {
    /** A kind's code is its place here: only append. */
    public static final List<Class<? extends GroundFeature>> KINDS = List.of(
            Tree.class,
            CoverArea.class,
            Way.class,
            GroundObject.class,
            PlaceName.class,
            Address.class,
            SpotHeight.class,
            Footprint.class,
            Outlying.class);

    private FeatureCodec() {}

    /** Of a footprint, only the outline is kept, and of an object all but its textures. */
    public static void write(Packer out, GroundFeature feature) {
        if (feature instanceof Tree tree) {
            DoubleStream.of(tree.x(), tree.y(), tree.ground(), tree.trunk(), tree.height(), tree.radius())
                    .forEach(out::number);
        } else if (feature instanceof CoverArea area) {
            out.text(area.kind().name());
            BuildingCodec.writePolygon(out, area.outline());
            out.text(area.grade().name());
            out.text(area.origin().name());
            out.number(area.level());
        } else if (feature instanceof Way way) {
            out.text(way.kind().name());
            BuildingCodec.writeLine(out, way.axis());
            out.number(way.width());
            out.text(way.grade().name());
            out.text(way.name());
        } else if (feature instanceof GroundObject object) {
            write(out, object);
        } else if (feature instanceof PlaceName name) {
            out.text(name.kind().name());
            out.text(name.name());
            place(out, name.x(), name.y());
        } else if (feature instanceof Address address) {
            Stream.of(address.street(), address.number(), address.town()).forEach(out::text);
            out.flag(address.numberFirst());
            place(out, address.x(), address.y());
            out.list(Stream.ofNullable(address.building()).toList(), out::text);
        } else if (feature instanceof SpotHeight spot) {
            out.flag(spot.deck());
            place(out, spot.x(), spot.y(), spot.z());
        } else if (feature instanceof Footprint footprint) {
            out.list(Overlay.polygons(footprint.outline()), polygon -> BuildingCodec.writePolygon(out, polygon));
        } else if (feature instanceof Outlying outlying) {
            out.flag(outlying.feature() instanceof Way);
            write(out, outlying.feature());
        }
    }

    public static GroundFeature read(Unpacker in, Class<? extends GroundFeature> kind) {
        if (kind == Tree.class) {
            return new Tree(in.number(), in.number(), in.number(), in.number(), in.number(), in.number());
        } else if (kind == CoverArea.class) {
            return new CoverArea(
                    CoverClass.valueOf(in.text()),
                    BuildingCodec.readPolygon(in),
                    Grade.valueOf(in.text()),
                    CoverArea.Origin.valueOf(in.text()),
                    in.number());
        } else if (kind == Way.class) {
            return new Way(
                    WayClass.valueOf(in.text()),
                    Rings.FACTORY.createLineString(BuildingCodec.readLine(in)),
                    in.number(),
                    Grade.valueOf(in.text()),
                    in.text());
        } else if (kind == GroundObject.class) {
            return object(in);
        } else if (kind == PlaceName.class) {
            return new PlaceName(PlaceName.Kind.valueOf(in.text()), in.text(), in.coordinate(0), in.coordinate(1));
        } else if (kind == Address.class) {
            return new Address(
                    in.text(),
                    in.text(),
                    in.text(),
                    in.flag(),
                    in.coordinate(0),
                    in.coordinate(1),
                    in.list(in::text).stream().findFirst().orElse(null));
        } else if (kind == SpotHeight.class) {
            return new SpotHeight(in.flag(), in.coordinate(0), in.coordinate(1), in.coordinate(2));
        } else if (kind == Outlying.class) {
            return new Outlying(read(in, in.flag() ? Way.class : CoverArea.class));
        }
        return new Footprint(
                "",
                Rings.FACTORY.createMultiPolygon(
                        in.list(() -> BuildingCodec.readPolygon(in)).toArray(Polygon[]::new)));
    }

    private static void place(Packer out, double... coordinates) {
        for (int axis = 0; axis < coordinates.length; axis++) {
            out.coordinate(axis, coordinates[axis]);
        }
    }

    private static void write(Packer out, GroundObject object) {
        out.text(object.type().name());
        out.text(object.id());
        out.text(StoredJson.write(object.attributes()));
        Map<Lod, Shape> shapes = Map.of(
                object.lod(),
                new Shape(
                        false,
                        object.surfaces().stream()
                                .map(face ->
                                        new Surface(face.type(), face.rings(), null, face.paint(), face.attributes()))
                                .toList()));
        BuildingCodec.writeShapes(out, shapes);
        DetailCodec.writeSurfaces(out, shapes);
        out.flag(object.draped());
    }

    private static GroundObject object(Unpacker in) {
        GroundObject.Type type = GroundObject.Type.valueOf(in.text());
        String id = in.text();
        Map<String, @Nullable Object> attributes = DetailCodec.attributes(in);
        Map.Entry<Lod, Shape> shape = DetailCodec.readSurfaces(in, BuildingCodec.readShapes(in))
                .entrySet()
                .iterator()
                .next();
        return new GroundObject(
                type, id, attributes, shape.getKey(), shape.getValue().surfaces(), in.flag());
    }
}
