package org.ridgeline.app.tours;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;

/**
 * What the ground means to a walker. Places are longitude and latitude.
 *
 * @param barred water and private yards where no bridge crosses them, each as rings
 * @param decks the triangles of bridges that one walks on; a corner's third number is its elevation
 * @param streets places on the middle lines of streets and paths, each with the line's heading as its third number
 */
record Walkways(List<List<List<double[]>>> barred, List<List<double[]>> decks, List<double[]> streets) {
    /** The least vertical part of a deck's normal. */
    private static final double LEVEL = 0.8;

    /** In metres, between the places on a street. */
    private static final double PACE = 8;

    static Walkways in(Envelope area, GroundCover cover, CoordinateSystem system) {
        List<Surface> decks = cover.objects().in(area).stream()
                .filter(object -> object.type() == GroundObject.Type.BRIDGE)
                .flatMap(bridge -> bridge.surfaces().stream())
                .filter(surface -> surface.normal()[2] > LEVEL)
                .toList();
        Geometry crossings = Overlay.union(decks.stream()
                .map(deck -> Overlay.valid(Rings.project(deck.rings(), 2)))
                .toList());
        Geometry barred = Overlay.union(cover.areas().in(area).stream()
                .filter(each -> each.grade() == Grade.GROUND
                        && (each.kind() == CoverClass.WATER || each.kind() == CoverClass.YARD))
                .map(CoverArea::outline)
                .map(outline -> Overlay.clip(outline, area))
                .toList());
        return new Walkways(
                Overlay.polygons(Overlay.difference(barred, crossings)).stream()
                        .map(plan -> rings(plan, system))
                        .toList(),
                decks.stream().flatMap(deck -> triangles(deck, system)).toList(),
                cover.ways().in(area).stream()
                        .filter(way -> way.grade() != Grade.TUNNEL
                                && way.kind().cover().isPaved()
                                && way.kind().cover() != CoverClass.RAILWAY)
                        .flatMap(way ->
                                places(Densifier.densify(way.axis(), PACE).getCoordinates(), area, system))
                        .toList());
    }

    static List<List<double[]>> rings(Polygon plan, CoordinateSystem system) {
        return Overlay.rings(plan).stream()
                .map(ring -> Arrays.stream(ring)
                        .map(corner -> degrees(corner.x, corner.y, system))
                        .toList())
                .toList();
    }

    private static Stream<List<double[]>> triangles(Surface deck, CoordinateSystem system) {
        double[] xyz = deck.triangles();
        return Stream.iterate(0, at -> at < xyz.length, at -> at + 9)
                .map(at -> Stream.of(at, at + 3, at + 6)
                        .map(i -> with(degrees(xyz[i], xyz[i + 1], system), xyz[i + 2]))
                        .toList());
    }

    private static Stream<double[]> places(Coordinate[] line, Envelope area, CoordinateSystem system) {
        List<double[]> places = new ArrayList<>();
        for (int i = 1; i < line.length; i++) {
            Coordinate from = line[i - 1];
            if (area.contains(from)) {
                double heading = Math.toDegrees(Math.atan2(line[i].x - from.x, line[i].y - from.y));
                places.add(with(degrees((from.x + line[i].x) / 2, (from.y + line[i].y) / 2, system), heading));
            }
        }
        return places.stream();
    }

    private static double[] with(double[] place, double third) {
        return new double[] {place[0], place[1], Math.rint(100 * third) / 100};
    }

    private static double[] degrees(double x, double y, CoordinateSystem system) {
        return Arrays.stream(system.toWgs84(x, y))
                .map(degrees -> Math.rint(degrees * 1e7) / 1e7)
                .toArray();
    }
}
