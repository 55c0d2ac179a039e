package org.ridgeline.analysis.sight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.rays.Ray;

/** Proposes viewpoints from a map of how much of some buildings is seen. */
final class Vantages {
    /** Two viewpoints lie this many degrees apart around the site, or one is this many times as far from it. */
    private static final double APART = 50;

    private static final double FURTHER = 2.5;

    /** Ground that is not known to be a street or a square comes second. */
    private static final double PRIVATE = 0.1;

    /** In metres: the room that a viewer has ahead. */
    private static final double ELBOW_ROOM = 12;

    private record Spot(double x, double y, double distance, double bearing, double worth) {
        boolean repeats(Spot other) {
            return Math.abs(Math.IEEEremainder(bearing - other.bearing, 360)) < APART
                    && Math.max(distance, other.distance) < FURTHER * Math.min(distance, other.distance);
        }
    }

    private Vantages() {}

    /** Places on dry, open ground within the data where the buildings appear largest while a picture still holds them whole. */
    static List<double[]> propose(
            Result.Raster seen, Scene scene, GroundCover cover, Bounds site, double eyeHeight, int count) {
        Grid grid = seen.grid();
        STRtree areas = new STRtree();
        cover.areas().forEach(grid.envelope(), area -> areas.insert(area.box(), area));
        List<Spot> spots = new ArrayList<>();
        Ray ray = new Ray();
        for (int cell = 0; cell < grid.size(); cell++) {
            double x = grid.xOf(cell);
            double y = grid.yOf(cell);
            double[] eye = {x, y, scene.ground().heightAt(x, y) + eyeHeight};
            double distance = Math.hypot(site.centreX() - x, site.centreY() - y);
            if (seen.values()[cell] > 0
                    && scene.ground().bounds().envelope().contains(x, y)
                    && Double.isNaN(scene.roofAt(x, y, ray))
                    && new Framing(eye, site).lens().isPresent()) {
                double bearing = Math.toDegrees(Math.atan2(site.centreX() - x, site.centreY() - y));
                double worth = seen.values()[cell]
                        / (distance * distance)
                        * access(areas, x, y)
                        * openness(scene, eye, bearing, ray);
                if (worth > 0) {
                    spots.add(new Spot(x, y, distance, bearing, worth));
                }
            }
        }
        spots.sort(Comparator.comparingDouble(spot -> -spot.worth));
        List<Spot> chosen = new ArrayList<>();
        for (Spot spot : spots) {
            if (chosen.size() < count && chosen.stream().noneMatch(spot::repeats)) {
                chosen.add(spot);
            }
        }
        return chosen.stream().map(spot -> new double[] {spot.x, spot.y}).toList();
    }

    /** Near 0 where a wall would fill the picture. */
    private static double openness(Scene scene, double[] eye, double bearing, Ray ray) {
        double openness = 1;
        for (int side = -2; side <= 2; side++) {
            double turn = Math.toRadians(bearing + 15 * side);
            openness *=
                    scene.isWalledIn(eye, new double[] {Math.sin(turn), Math.cos(turn), 0}, ELBOW_ROOM, ray) ? 0.6 : 1;
        }
        return openness;
    }

    private static double access(STRtree areas, double x, double y) {
        Geometry point = Rings.FACTORY.createPoint(new Coordinate(x, y));
        List<?> near = areas.query(point.getEnvelopeInternal());
        return near.stream()
                .map(CoverArea.class::cast)
                .filter(area -> area.outline().intersects(point))
                .mapToDouble(area -> area.kind() == CoverClass.WATER || area.kind() == CoverClass.RAILWAY
                        ? 0
                        : area.kind().isPaved() ? 1 : PRIVATE)
                .min()
                .orElse(PRIVATE);
    }
}
