package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.solid.InvalidPlanException;

/** Turns a figure into solids. */
final class Drawing {
    /** A pitched roof needs an outline that fills this share of the rectangle around it. */
    private static final double PITCHED_FILL = 0.55;

    private static final double TYPICAL_GRADIENT = 0.9;
    private static final double HIGHEST_ROOF = 6;
    private static final double WIDEST_ROOF = 36;
    /** A terrace on a slope stands at least this many metres above its highest ground, or its roofs' own height. */
    private static final double LEAST_HEIGHT = 2.5;

    private Drawing() {}

    /** A figure that is drawn without its building. */
    static List<Shape> of(Figure figure, Scale scale) {
        Landmark landmark = figure.leader().landmark();
        if (figure.style() == Figure.Style.SYMBOL && landmark != null) {
            try {
                return List.of(Extruder.extrude(Symbolisation.plan(figure, landmark, scale)));
            } catch (InvalidPlanException tooSmall) {
                return blocks(figure, RoofType.FLAT);
            }
        }
        return blocks(figure, figure.style() == Figure.Style.TYPICAL ? roof(figure) : RoofType.FLAT);
    }

    /** The last resort: a block on the rectangle around each member, which takes no geometry that could fail. */
    static List<Shape> boxes(Figure figure) {
        return figure.members().stream().map(Drawing::box).toList();
    }

    private static Shape box(Sketch sketch) {
        Envelope box = sketch.outline().getEnvelopeInternal();
        double[] x = {box.getMinX(), box.getMaxX(), box.getMaxX(), box.getMinX()};
        double[] y = {box.getMinY(), box.getMinY(), box.getMaxY(), box.getMaxY()};
        double low = sketch.ground();
        double high = sketch.level();
        List<Surface> faces = new ArrayList<>();
        faces.add(face(SurfaceType.GROUND, x[3], y[3], low, x[2], y[2], low, x[1], y[1], low, x[0], y[0], low));
        if (sketch.stands()) {
            faces.add(face(SurfaceType.ROOF, x[0], y[0], high, x[1], y[1], high, x[2], y[2], high, x[3], y[3], high));
            for (int a = 3, b = 0; b < 4; a = b, b++) {
                faces.add(face(SurfaceType.WALL, x[a], y[a], low, x[b], y[b], low, x[b], y[b], high, x[a], y[a], high));
            }
        }
        return new Shape(sketch.stands(), faces);
    }

    private static Surface face(SurfaceType type, double... ring) {
        return new Surface(type, List.of(ring));
    }

    /** Gables and hips count together against flat roofs. */
    static RoofType roof(Figure figure) {
        if (!figure.leader().stands()) {
            return RoofType.UNKNOWN;
        }
        double gables = figure.mean(member -> member.roof() == RoofType.GABLE ? 1 : 0);
        double hips = figure.mean(member -> member.roof() == RoofType.HIP ? 1 : 0);
        return gables + hips < 0.5 ? RoofType.FLAT : gables >= hips ? RoofType.GABLE : RoofType.HIP;
    }

    /** A building's own shape, where its figure has been moved to. */
    static Shape moved(Shape shape, AffineTransformation motion) {
        if (motion.isIdentity()) {
            return shape;
        }
        List<Surface> surfaces = new ArrayList<>();
        Coordinate place = new Coordinate();
        for (Surface surface : shape.surfaces()) {
            List<double[]> rings = surface.rings().stream().map(double[]::clone).toList();
            for (double[] ring : rings) {
                for (int i = 0; i < ring.length; i += 3) {
                    motion.transform(new Coordinate(ring[i], ring[i + 1]), place);
                    ring[i] = place.x;
                    ring[i + 1] = place.y;
                }
            }
            surfaces.add(new Surface(surface.type(), rings));
        }
        return new Shape(shape.solid(), surfaces);
    }

    private static List<Shape> blocks(Figure figure, RoofType roof) {
        double ground = Double.POSITIVE_INFINITY;
        double level = figure.mean(Sketch::level);
        double height = figure.mean(member -> member.level() - member.ground());
        for (Sketch member : figure.members()) {
            ground = Math.min(ground, member.ground());
            level = Math.max(level, member.ground() + Math.min(LEAST_HEIGHT, height));
        }
        List<Shape> shapes = new ArrayList<>();
        for (Polygon piece : Outlines.pieces(figure.outline())) {
            Shape footprint = new Shape(false, List.of(new Surface(SurfaceType.GROUND, Rings.of(piece, ground))));
            RoofPlan flat = RoofPlan.block(piece, ground, level);
            Optional<Shape> solid = pitched(figure, piece, roof, ground, level, height)
                    .flatMap(Drawing::extruded)
                    .or(() -> figure.leader().stands() ? extruded(flat) : Optional.empty());
            shapes.add(solid.orElse(footprint));
        }
        return shapes;
    }

    /** It rises as far above the mean level as its eaves are below, so the volume stays. */
    private static Optional<RoofPlan> pitched(
            Figure figure, Polygon outline, RoofType roof, double ground, double level, double height) {
        Rectangle box = Rectangle.around(outline);
        if ((roof != RoofType.GABLE && roof != RoofType.HIP)
                || outline.getArea() < PITCHED_FILL * box.area()
                || outline.getNumInteriorRing() > 0
                || (box.width() > WIDEST_ROOF && !figure.isEnlarged())) {
            return Optional.empty();
        }
        // A house keeps the direction of its ridge; that of a terrace runs along it.
        boolean house = figure.leader().outline().getArea() > figure.area() / 2;
        if (house && roof == RoofType.GABLE && Math.abs(Math.sin(figure.leader().ridge() - box.angle())) > 0.8) {
            box = box.turned();
        }
        double rise = Math.min(Math.min(HIGHEST_ROOF, 0.8 * height), TYPICAL_GRADIENT * box.width() / 2);
        List<Plane> planes = Roofs.pitched(box, level - rise / 2, level + rise / 2, roof == RoofType.HIP);
        return Optional.of(Roofs.lowest(outline, planes, ground));
    }

    private static Optional<Shape> extruded(RoofPlan plan) {
        try {
            return Optional.of(Extruder.extrude(plan));
        } catch (InvalidPlanException noSolid) {
            return Optional.empty();
        }
    }
}
