package org.ridgeline.tiles.buildings;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.generalise.Generalised;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.tiles.buildings.WindowPlan.Purpose;
import org.ridgeline.tiles.buildings.WindowPlan.Storeys;

/**
 * The numbers at each corner from which the viewer's shader draws the facades and roofs of one tile: the building's {@link
 * Style}, the wall's eaves, and its {@link WallLayout}. They add no vertex.
 */
final class Facades {
    private static final int[] NOTHING = {};

    /** For a surface that is drawn as it is. */
    static final Function<Corner, int[]> PLAIN = corner -> NOTHING;

    /** A face whose normal has more of a vertical part is no wall. */
    private static final double UPRIGHT = 0.2;

    /** In square metres that show. Most walls are small or hidden, and their numbers would only make the tile larger. */
    private static final double SMALLEST_BLANK = 30;

    private static final double SMALLEST_WINDOWED = 6;

    /** @param storeys null if its walls stay blank */
    private record Dress(int code, @Nullable Storeys storeys) {}

    private final List<Dress> dresses;
    private final PartyWalls partyWalls;

    /** Beyond 1:5,000 a window is smaller than a pixel, and only the style is told. */
    Facades(
            List<Generalised> features,
            List<List<Shape>> shapes,
            WindowPlan plan,
            @Nullable Terrain terrain,
            ScaleLevel scaleLevel) {
        boolean near = scaleLevel.compareTo(ScaleLevel.TERRACES) <= 0;
        dresses = IntStream.range(0, features.size())
                .mapToObj(row -> {
                    Generalised feature = features.get(row);
                    Storeys storeys =
                            near ? plan.of(feature.building(), terrain).orElse(null) : null;
                    Style style = Style.of(feature, storeys == null ? Purpose.UNKNOWN : storeys.purpose());
                    return new Dress(
                            style.code(feature.building().id()), hasOpenings(shapes.get(row)) ? null : storeys);
                })
                .toList();
        partyWalls = new PartyWalls(shapes.stream()
                .flatMap(List::stream)
                .flatMap(shape -> shape.surfaces().stream())
                .filter(surface -> near && isWall(surface))
                .toList());
    }

    Function<Corner, int[]> of(Surface surface, int row) {
        Dress dress = dresses.get(row);
        if (!isWall(surface) || dress.storeys == null) {
            return isWall(surface) || surface.type() == SurfaceType.ROOF ? corner -> new int[] {dress.code, 0} : PLAIN;
        }
        double covered = partyWalls.coveredUpTo(surface);
        WallLayout layout = new WallLayout(surface, dress.storeys, covered);
        Bounds box = surface.bounds();
        double open = Math.min(1, (box.maxZ() - covered) / (box.maxZ() - box.minZ()));
        if (open * surface.area() < (layout.isBlank() ? SMALLEST_BLANK : SMALLEST_WINDOWED)) {
            return corner -> new int[] {dress.code, 0};
        }
        return corner -> {
            int[] at = layout.at(corner.x(), corner.y(), corner.z());
            return new int[] {dress.code, layout.eaves(), at[0], at[1], at[2], at[3], at[4], at[5]};
        };
    }

    static boolean isWall(Surface surface) {
        return switch (surface.type()) {
            case GROUND, CLOSURE, ROOF, WINDOW, DOOR, INTERIOR_WALL, FLOOR, CEILING -> false;
            default -> Math.abs(surface.normal()[2]) < UPRIGHT && surface.area() > 0;
        };
    }

    private static boolean hasOpenings(List<Shape> shapes) {
        return shapes.stream()
                .flatMap(shape -> shape.surfaces().stream())
                .anyMatch(surface -> surface.type() == SurfaceType.WINDOW || surface.type() == SurfaceType.DOOR);
    }
}
