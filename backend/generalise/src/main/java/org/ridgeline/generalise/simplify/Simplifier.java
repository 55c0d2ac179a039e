package org.ridgeline.generalise.simplify;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.generalise.simplify.RoofFacets.Seam;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.Cells;
import org.ridgeline.model.roof.Cut;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.solid.InvalidPlanException;
import org.ridgeline.model.solid.SolidValidator;

/**
 * Simplifies a building by cell decomposition, after Kada (2007), "Scale-dependent simplification of 3D building models
 * based on cell decomposition and primitive instancing".
 *
 * <p>Each result is measured against its source. Where the two are further apart than the distance, the tolerances
 * around that place fall and the five steps run again, so that a tower stays while the dormers beside it go.
 */
public final class Simplifier {
    /** The first tolerance, as a share of the distance. */
    private static final double TOLERANCE = 0.9;
    /** Places between the samples may be a little further off than the samples are. */
    private static final double SAMPLED = 0.97;
    /** Keeps the opposite facades of a small building apart: a share of the root of its area. */
    private static final double SMALL = 0.45;

    private static final int LOCAL_ROUNDS = 6;
    private static final int ROUNDS = 10;
    /** With more surfaces, each round is slow, and one that fails is seldom followed by one that fits. */
    private static final int INTRICATE = 500;

    private static final int INTRICATE_ROUNDS = 5;
    private static final int MOST_PLANES = 400;
    private static final int MOST_SURFACES = 50_000;
    private static final int MOST_STRAYS = 200;
    /** Openings and rooms are details at any distance. */
    private static final int SOURCE_LOD = 2;

    private final RoofFacets view;
    private final Tolerances tolerances;
    private final List<Seam> facades;
    private final double axis;

    private Simplifier(RoofFacets view, double distance, double roofDistance) {
        this.view = view;
        double area = view.facets().stream().mapToDouble(RoofFacets.Facet::area).sum();
        tolerances = new Tolerances(
                view,
                Math.min(TOLERANCE * distance, SMALL * Math.sqrt(area)),
                Math.min(TOLERANCE * roofDistance, SMALL * Math.sqrt(area)));
        facades = view.seams().stream()
                .filter(seam -> seam.other() == RoofFacets.OUTSIDE)
                .toList();
        axis = WallPlanes.mainAxis(facades);
    }

    /**
     * Valid solids that stay within {@code distance} metres of the part's outer skin, as it does of them. Where there
     * are none that are simpler, as for a bare footprint or an archway wider than that, the part's own shape is kept.
     */
    public static List<Shape> simplify(BuildingPart part, double distance) {
        return simplify(part, distance, distance);
    }

    /** As above, where the facades approximate the outline within {@code distance}, and the skin stays within {@code roofDistance}. */
    public static List<Shape> simplify(BuildingPart part, double distance, double roofDistance) {
        Shape source = source(part);
        if (source.surfaces().size() > MOST_SURFACES || Building.isOversized(source.bounds())) {
            return List.of(source);
        }
        RoofFacets view = new RoofFacets(source);
        if (view.facets().isEmpty() || view.bounds().maxZ() - view.bounds().minZ() < 0.2) {
            return List.of(source);
        }
        Simplifier steps = new Simplifier(view, distance, roofDistance);
        Deviation deviation = new Deviation(source, view, SAMPLED * roofDistance);
        int rounds = source.surfaces().size() > INTRICATE ? INTRICATE_ROUNDS : ROUNDS;
        for (int round = 0; round < rounds; round++) {
            List<Shape> solids = steps.run();
            Shape all = new Shape(
                    true, solids.stream().flatMap(s -> s.surfaces().stream()).toList());
            List<Coordinate> strays = solids.isEmpty() ? List.of() : deviation.strays(all);
            if (!solids.isEmpty() && strays.isEmpty()) {
                boolean noSimpler = all.surfaces().size() > source.surfaces().size()
                        && SolidValidator.problem(source).isEmpty();
                return noSimpler ? List.of(source) : solids;
            }
            if (solids.isEmpty() || round >= LOCAL_ROUNDS) {
                steps.tolerances.tightenAll();
            } else {
                steps.tolerances.tighten(thinned(strays), roofDistance * (0.3 + 0.2 * round));
            }
        }
        return List.of(source);
    }

    /** The first three steps alone: an outline with few walls, square where it was nearly so. It may be in pieces. */
    public static List<Polygon> simplify(Polygon outline, double tolerance) {
        RoofFacets view =
                new RoofFacets(new Shape(false, List.of(new Surface(SurfaceType.ROOF, Rings.of(outline, 0)))));
        double widest = Math.min(tolerance, SMALL * Math.sqrt(outline.getArea()));
        Tolerances tolerances = new Tolerances(view, widest, widest);
        List<Cut> walls =
                WallPlanes.approximate(view.seams(), tolerances, WallPlanes.mainAxis(view.seams()), List.of());
        return walls.size() > MOST_PLANES ? List.of(outline) : GroundPlan.of(view, walls, tolerances.widest());
    }

    /** The shape of a part that generalisation starts from: its LoD 2, or the nearest that has a height. */
    public static Shape source(BuildingPart part) {
        Shape shape = part.shapeUpTo(SOURCE_LOD);
        Bounds box = shape.bounds();
        return box.maxZ() > box.minZ() && shape.surfaces().size() > 2 ? shape : part.shapeUpTo(SOURCE_LOD + 1);
    }

    /** The five steps, at the present tolerances. Gives nothing if they fail. */
    private List<Shape> run() {
        List<Cut> walls = WallPlanes.approximate(facades, tolerances, axis, List.of());
        RoofPlanes roofs = new RoofPlanes(view, tolerances, axis);
        if (walls.size() > MOST_PLANES || roofs.planes().size() > MOST_PLANES) {
            return List.of();
        }
        List<Cut> cuts = RoofCuts.of(view, roofs, tolerances, axis, walls);
        List<Shape> solids = new ArrayList<>();
        for (Polygon piece : GroundPlan.of(view, walls, tolerances.widest())) {
            try {
                solids.add(Extruder.extrude(RoofCells.plan(new Cells(piece, cuts), view, roofs, tolerances)));
            } catch (InvalidPlanException sliver) {
                // If the piece mattered, the measuring finds it missing.
            }
        }
        return solids;
    }

    private static List<Coordinate> thinned(List<Coordinate> places) {
        int step = 1 + places.size() / MOST_STRAYS;
        return IntStream.iterate(0, i -> i < places.size(), i -> i + step)
                .mapToObj(places::get)
                .toList();
    }
}
