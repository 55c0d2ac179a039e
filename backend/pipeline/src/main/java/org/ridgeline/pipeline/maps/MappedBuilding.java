package org.ridgeline.pipeline.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.formats.maps.Clipping;
import org.ridgeline.formats.osm.OsmFeature;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Buffers;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.InvalidPlanException;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.reconstruct.Remodelling;

/** An outline of OpenStreetMap with the parts that lie in it, all in the city's system. */
record MappedBuilding(OsmFeature outline, List<OsmFeature> parts) {
    /** Parts that cover this share of an outline stand for all of it. */
    private static final double COVERED = 0.85;

    /** In metres: parts are drawn a little off their outline, and what that leaves over is no wing. */
    private static final double SLIVER = 0.25;

    /** In square metres. */
    private static final double LEAST_AREA = 0.01;

    private static final int MOST_COMPARED = 300;

    /** In metres: roofs that differ by less flicker from afar. */
    private static final double SAME_HEIGHT = 0.1;

    private static final Comparator<MappedBuilding> SMALLER_FIRST = Comparator.comparingDouble(
                    (MappedBuilding building) -> building.outline.area().getArea())
            .thenComparing(building -> building.outline.id());

    /** Whether it is another building on some of the same ground. */
    boolean overlaps(MappedBuilding other) {
        return !outline.id().equals(other.outline.id())
                && Overlay.intersection(outline.area(), other.outline.area()).getArea() >= SLIVER;
    }

    /** Nothing if it was mapped twice, so that the {@code others} which overlap it have all its roofs. */
    Optional<Building> build(List<MappedBuilding> others, HeightGuess guess, Terrain terrain) {
        double ground = ground(terrain);
        List<Mass> own = masses(guess);
        List<Mass> masses = own;
        for (MappedBuilding other : others) {
            masses = beside(masses, other, other.masses(guess), other.ground(terrain) - ground);
        }
        return masses.isEmpty() && !own.isEmpty() ? Optional.empty() : Optional.of(raise(masses, ground));
    }

    private double ground(Terrain terrain) {
        double lowest = Arrays.stream(outline.area().getCoordinates())
                .mapToDouble(corner -> terrain.heightAt(corner.x, corner.y))
                .min()
                .orElse(0);
        return Math.rint(1000 * lowest) / 1000;
    }

    /**
     * Two flat roofs of one height flicker where they overlap. That place goes to the mass which begins lower, or else to the
     * smaller building. The other's ground is {@code higher} by some metres.
     */
    private List<Mass> beside(List<Mass> masses, MappedBuilding other, List<Mass> theirs, double higher) {
        boolean yields = SMALLER_FIRST.compare(other, this) < 0;
        return masses.stream()
                .flatMap(mass -> without(
                        mass,
                        union(theirs.stream()
                                .filter(rival -> mass.shape() == RoofShape.FLAT
                                        && rival.shape() == RoofShape.FLAT
                                        && Math.abs(rival.top() + higher - mass.top()) < SAME_HEIGHT
                                        && (rival.bottom() == mass.bottom()
                                                ? yields
                                                : rival.bottom() < mass.bottom()))))
                        .stream())
                .toList();
    }

    private Building raise(List<Mass> masses, double ground) {
        boolean stands = masses.stream().anyMatch(mass -> mass.bottom() == 0);
        List<BuildingPart> solids = new ArrayList<>();
        boolean simplified = false;
        for (Mass mass : masses) {
            Optional<BuildingPart> solid = solid(mass, ground, stands);
            simplified |= solid.isEmpty();
            solid.or(() -> solid(mass.cutAt((mass.eaves() + mass.top()) / 2), ground, stands))
                    .ifPresent(solids::add);
        }
        // The highest mass gives the building its height.
        Mass.Basis basis = masses.stream()
                .max(Comparator.comparingDouble(Mass::top))
                .map(Mass::basis)
                .orElse(Mass.Basis.GUESS);
        RoofType roof = masses.stream()
                .max(Comparator.comparingDouble(mass -> mass.outline().getArea()))
                .map(mass -> mass.shape().type())
                .orElse(RoofType.UNKNOWN);
        Message reason = switch (basis) {
            case HEIGHT -> Message.of("pipeline.heightAsMapped");
            case LEVELS -> Message.of("pipeline.heightFromLevels");
            case GUESS -> Message.of("pipeline.heightGuessed");
        };
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>(outline.tags());
        attributes.put("height_estimated", basis != Mass.Basis.HEIGHT);
        attributes.put(OsmTown.HEIGHT_SOURCE, basis.name().toLowerCase(Locale.ROOT));
        return new Building(
                outline.id(),
                attributes,
                solids,
                new Assessment(
                        basis == Mass.Basis.HEIGHT ? Assessment.MAPPED : Assessment.ESTIMATED,
                        roof,
                        null,
                        0,
                        simplified ? Quality.FALLBACK : Quality.CHECK,
                        simplified ? Message.sentences(reason, Message.of("pipeline.mappedRoofFlat")) : reason));
    }

    private List<Mass> masses(HeightGuess guess) {
        List<Mass> whole = pieces(outline.area())
                .map(piece -> Mass.of(outline, piece, () -> guess.of(outline)))
                .toList();
        List<Mass> masses = new ArrayList<>();
        for (OsmFeature part : parts) {
            pieces(part.area())
                    .forEach(piece -> masses.add(Mass.of(
                            part,
                            piece,
                            () -> whole.isEmpty() ? Mass.LEVEL : whole.get(0).eaves())));
        }
        if (masses.isEmpty()) {
            return whole;
        }
        Geometry standing = union(masses.stream().filter(mass -> mass.bottom() == 0));
        if (standing.isEmpty()
                || union(masses.stream()).getArea() < COVERED * outline.area().getArea()) {
            double highest = masses.stream().mapToDouble(Mass::top).max().orElseThrow();
            double lowest = masses.stream()
                    .mapToDouble(mass -> mass.bottom() > 0 ? mass.bottom() : mass.top())
                    .min()
                    .orElseThrow();
            for (Mass mass : whole) {
                // An outline's height is that of its highest part, so it says little of the rest.
                Mass rest = mass.basis() == Mass.Basis.HEIGHT
                                && Math.abs(mass.top() - highest) < 1
                                && lowest > mass.bottom() + 1
                        ? mass.cutAt(lowest)
                        : mass;
                masses.addAll(without(rest, standing));
            }
        }
        return masses.size() > MOST_COMPARED ? masses : apart(masses);
    }

    /** Takes from each flat mass what lies wholly within another, as a podium does within its tower. */
    private static List<Mass> apart(List<Mass> given) {
        List<Mass> masses = new ArrayList<>();
        given.stream()
                .sorted(Comparator.comparingDouble((Mass mass) -> -mass.eaves()).thenComparingDouble(Mass::bottom))
                .forEachOrdered(mass -> {
                    Geometry hiding = union(masses.stream()
                            .filter(other -> mass.shape() == RoofShape.FLAT
                                    && other.bottom() <= mass.bottom()
                                    && other.outline().intersects(mass.outline())));
                    masses.addAll(without(mass, hiding));
                });
        return masses;
    }

    private static List<Mass> without(Mass mass, Geometry other) {
        if (other.isEmpty()) {
            return List.of(mass);
        }
        Geometry rest = OverlayNGRobust.overlay(mass.outline(), other, OverlayNG.DIFFERENCE);
        if (mass.outline().getArea() - rest.getArea() < SLIVER) {
            return List.of(mass);
        }
        return pieces(Buffers.mitred(Buffers.mitred(rest, -SLIVER, 5), SLIVER, 5))
                .map(mass::within)
                .toList();
    }

    /** In a building where nothing {@code stands}, such as a canopy, the footprint lies on the ground below. */
    private static Optional<BuildingPart> solid(Mass mass, double ground, boolean stands) {
        try {
            BuildingPart part = Remodelling.part(new RoofPlan(
                    MappedRoofs.faces(
                            mass.shape(), mass.outline(), mass.frame(), ground + mass.eaves(), ground + mass.top()),
                    ground + mass.bottom()));
            if (mass.bottom() == 0) {
                return Optional.of(part);
            }
            Map<Lod, Shape> shapes = new TreeMap<>(part.shapes());
            shapes.remove(Lod.LOD0);
            shapes.replaceAll((lod, shape) -> new Shape(
                    true,
                    shape.surfaces().stream()
                            .map(face -> face.type() == SurfaceType.GROUND
                                    ? new Surface(SurfaceType.OUTER_CEILING, face.rings())
                                    : face)
                            .toList()));
            if (!stands) {
                shapes.put(
                        Lod.LOD0,
                        new Shape(false, List.of(new Surface(SurfaceType.GROUND, Rings.of(mass.outline(), ground)))));
            }
            return Optional.of(new BuildingPart(shapes, null));
        } catch (InvalidPlanException | TopologyException noSolid) {
            return Optional.empty();
        }
    }

    private static Geometry union(Stream<Mass> masses) {
        List<Geometry> outlines = masses.<Geometry>map(Mass::outline).toList();
        return outlines.isEmpty() ? Rings.FACTORY.createPolygon() : OverlayNGRobust.union(outlines);
    }

    private static Stream<Polygon> pieces(Geometry area) {
        return Clipping.parts(area).stream().filter(piece -> piece.getArea() >= LEAST_AREA);
    }
}
