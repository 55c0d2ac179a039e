package org.ridgeline.pipeline.consultation;

import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.VectorFiles;

/**
 * The land that a plan applies to. It is stored as JSON: add fields, never rename them.
 *
 * @param polygons each as its rings of x, y, z triples in the city's system
 */
public record PlanBoundary(List<List<double[]>> polygons) {
    private static final int MOST_CORNERS = 200_000;

    /** In metres: a plan lies no further from the city, and is no larger. */
    private static final double NEAR = 1000;

    private static final double WIDEST = 20_000;

    /** All polygons of a vector file together. */
    public static PlanBoundary read(Path file, CityScenes city) {
        Geometry land = OverlayNGRobust.union(
                areasOf(file, city).stream().map(Footprint::outline).toList(), Rings.FACTORY);
        return new PlanBoundary(Plans.polygons(land).stream()
                .map(polygon -> Rings.of(polygon, 0))
                .toList());
    }

    public Geometry land() {
        return Rings.FACTORY.buildGeometry(
                polygons.stream().map(rings -> Rings.project(rings, 2)).toList());
    }

    /** A closed line counts as its area, as CAD programs draw no other. A feature that cannot be read refuses the file. */
    static List<Footprint> areasOf(Path file, CityScenes city) {
        List<Footprint> areas = VectorFiles.read(file, city.system()).stream()
                .map(feature -> new Footprint(
                        feature.id(), GeometryFixer.fix(enclosed(feature.outline())), feature.attributes(), null))
                .filter(feature -> feature.outline().getArea() > 0)
                .toList();
        if (areas.isEmpty()
                || areas.stream()
                                .mapToLong(area -> area.outline().getNumPoints())
                                .sum()
                        > MOST_CORNERS) {
            throw new InputException(
                    file.toString(),
                    Message.of("procedure.noAreas", MOST_CORNERS),
                    Message.of("procedure.givePlanAlone"));
        }
        Envelope all = new Envelope();
        areas.forEach(area -> all.expandToInclude(area.box()));
        requireNear(all, file, city);
        return areas;
    }

    static void requireNear(Envelope area, Path file, CityScenes city) {
        if (!(area.distance(city.bounds().envelope()) <= NEAR && area.maxExtent() <= WIDEST)) {
            throw new InputException(
                    file.toString(), Message.of("procedure.notInCity"), Message.of("analysis.checkCoordinateSystem"));
        }
    }

    private static Geometry enclosed(Geometry shape) {
        return shape instanceof LineString line && line.isClosed() && line.getNumPoints() > 3
                ? Rings.FACTORY.createPolygon(line.getCoordinates())
                : shape;
    }
}
