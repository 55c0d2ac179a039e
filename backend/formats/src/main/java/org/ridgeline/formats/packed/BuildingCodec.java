package org.ridgeline.formats.packed;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.RoofPlan;

/**
 * The stored form of a building: compact, and exact to the bit. The first byte is the format's version. Rows are never
 * rewritten, so every version that was ever written must stay readable.
 */
public final class BuildingCodec {
    private static final int PLAIN = 1;

    /** As {@link #PLAIN}, followed by {@link DetailCodec}'s part. */
    private static final int DETAILED = 2;

    /** As {@link #DETAILED}, with a confidence after the assessment. */
    private static final int RATED = 3;

    /** A type's code is its place here: only append. */
    static final List<SurfaceType> SURFACE_TYPES = List.of(
            SurfaceType.GROUND,
            SurfaceType.WALL,
            SurfaceType.ROOF,
            SurfaceType.CLOSURE,
            SurfaceType.OUTER_CEILING,
            SurfaceType.OUTER_FLOOR,
            SurfaceType.WINDOW,
            SurfaceType.DOOR,
            SurfaceType.INTERIOR_WALL,
            SurfaceType.CEILING,
            SurfaceType.FLOOR,
            SurfaceType.OTHER);

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private BuildingCodec() {}

    public static byte[] encode(Building building) {
        Packer out = new Packer();
        Assessment assessment = building.assessment();
        Double confidence = assessment == null ? null : assessment.confidence();
        boolean detailed = confidence != null || DetailCodec.isNeeded(building);
        out.count(confidence != null ? RATED : detailed ? DETAILED : PLAIN);
        out.text(building.id());
        out.text(StoredJson.write(building.attributes()));
        out.list(building.parts(), part -> writePart(out, part));
        out.flag(assessment != null);
        if (assessment != null) {
            writeAssessment(out, assessment);
        }
        if (confidence != null) {
            out.number(confidence);
        }
        if (detailed) {
            DetailCodec.write(out, building);
        }
        return out.toBytes();
    }

    @SuppressWarnings("unchecked") // the keys of a JSON object are texts
    public static Building decode(byte[] bytes) {
        Unpacker in = new Unpacker(bytes);
        int version = in.count();
        if (version < PLAIN || version > RATED) {
            throw new IllegalStateException("A building is stored in format " + version + ", by a newer Ridgeline");
        }
        Building plain = new Building(
                in.text(),
                StoredJson.read(in.text(), LinkedHashMap.class),
                in.list(() -> readPart(in)),
                in.flag() ? readAssessment(in, version == RATED) : null);
        return version == PLAIN ? plain : DetailCodec.read(in, plain);
    }

    static void writeShapes(Packer out, Map<Lod, Shape> shapes) {
        out.list(shapes.entrySet(), shape -> {
            out.text(shape.getKey().toString());
            out.flag(shape.getValue().solid());
            out.list(shape.getValue().surfaces(), surface -> writeSurface(out, surface));
        });
    }

    private static void writePart(Packer out, BuildingPart part) {
        writeShapes(out, part.shapes());
        RoofPlan plan = part.roofPlan();
        out.flag(plan != null);
        if (plan != null) {
            out.list(plan.faces(), face -> writeFace(out, face));
            out.coordinate(2, plan.ground());
        }
    }

    static Map<Lod, Shape> readShapes(Unpacker in) {
        Map<Lod, Shape> shapes = new TreeMap<>();
        for (int left = in.count(); left > 0; left--) {
            shapes.put(Lod.parse(in.text()), new Shape(in.flag(), in.list(() -> readSurface(in))));
        }
        return shapes;
    }

    private static BuildingPart readPart(Unpacker in) {
        return new BuildingPart(
                readShapes(in), in.flag() ? new RoofPlan(in.list(() -> readFace(in)), in.coordinate(2)) : null);
    }

    private static void writeSurface(Packer out, Surface surface) {
        out.count(SURFACE_TYPES.indexOf(surface.type()));
        out.list(surface.rings(), ring -> {
            out.count(ring.length / 3);
            for (int i = 0; i < ring.length; i++) {
                out.coordinate(i % 3, ring[i]);
            }
        });
    }

    private static Surface readSurface(Unpacker in) {
        return new Surface(SURFACE_TYPES.get(in.count()), in.list(() -> {
            double[] ring = new double[3 * in.count()];
            for (int i = 0; i < ring.length; i++) {
                ring[i] = in.coordinate(i % 3);
            }
            return ring;
        }));
    }

    static void writePolygon(Packer out, Polygon outline) {
        writeLine(out, outline.getExteriorRing());
        out.count(outline.getNumInteriorRing());
        for (int i = 0; i < outline.getNumInteriorRing(); i++) {
            writeLine(out, outline.getInteriorRingN(i));
        }
    }

    static Polygon readPolygon(Unpacker in) {
        Supplier<LinearRing> ring = () -> GEOMETRY.createLinearRing(readLine(in));
        return GEOMETRY.createPolygon(ring.get(), in.list(ring).toArray(LinearRing[]::new));
    }

    private static void writeFace(Packer out, RoofPlan.Face face) {
        writePolygon(out, face.outline());
        Plane plane = face.plane();
        for (double value : new double[] {plane.x(), plane.y(), plane.z(), plane.slopeX(), plane.slopeY()}) {
            out.number(value);
        }
    }

    private static RoofPlan.Face readFace(Unpacker in) {
        return new RoofPlan.Face(
                readPolygon(in), new Plane(in.number(), in.number(), in.number(), in.number(), in.number()));
    }

    static void writeLine(Packer out, LineString line) {
        out.list(List.of(line.getCoordinates()), corner -> {
            out.coordinate(0, corner.x);
            out.coordinate(1, corner.y);
        });
    }

    static Coordinate[] readLine(Unpacker in) {
        return in.list(() -> new Coordinate(in.coordinate(0), in.coordinate(1))).toArray(Coordinate[]::new);
    }

    private static void writeAssessment(Packer out, Assessment assessment) {
        out.text(assessment.method());
        out.text(assessment.roofType().name());
        Double rmse = assessment.rmse();
        out.flag(rmse != null);
        if (rmse != null) {
            out.number(rmse);
        }
        out.count(assessment.pointCount());
        out.text(assessment.quality().name());
        out.message(assessment.reason());
    }

    private static Assessment readAssessment(Unpacker in, boolean rated) {
        return new Assessment(
                in.text(),
                RoofType.valueOf(in.text()),
                in.flag() ? Double.valueOf(in.number()) : null,
                in.count(),
                Quality.valueOf(in.text()),
                in.message(),
                rated ? Double.valueOf(in.number()) : null);
    }
}
