package org.ridgeline.analysis.wind;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Tree;
import org.ridgeline.analysis.wind.flow.Site;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.rays.Ray;

/** A scene as the wind meets it. One thread uses it. */
final class BuiltSite implements Site {
    /** In m²/m³: the year's mean of a tree that sheds its leaves, and that of any other. */
    private static final double DECIDUOUS = 0.6;

    private static final double DENSE = 1;

    /** In metres: a lower gap under a building is taken for a misfit between it and the terrain. */
    private static final double LOWEST_PASSAGE = 2.2;

    private static final double DEEPEST_FLOOR = 50;
    private static final double[] DOWN = {0, 0, -1};

    private final Scene scene;
    private final List<Tree> trees;
    private final Ray ray = new Ray();

    /** Walls and screens, widened to a cell, since the probes would miss them. */
    private final List<Screen> screens;

    private record Screen(PreparedGeometry outline, Body body) {}

    BuiltSite(Scene scene, List<Tree> trees, double cell) {
        this.scene = scene;
        this.trees = trees;
        screens = scene.bodies().stream()
                .filter(Body::proposed)
                .filter(body ->
                        4 * body.outline().getArea() < cell * body.outline().getLength())
                .map(body -> new Screen(
                        PreparedGeometryFactory.prepare(body.outline().buffer(cell / 2, 1)), body))
                .toList();
    }

    @Override
    public double groundAt(double x, double y) {
        return scene.ground().heightAt(x, y);
    }

    @Override
    public boolean isBuiltAt(double x, double y, double[] span) {
        span[0] = Double.NEGATIVE_INFINITY;
        span[1] = scene.roofAt(x, y, ray);
        double ground = groundAt(x, y);
        // A bridge is left out: its deck is thin, and people on it count as on the ground.
        if (span[1] > ground && ray.object() != Scene.STRUCTURE) {
            double[] head = {x, y, ground + LOWEST_PASSAGE};
            // A floor underneath shows that a ceiling is only that of a lower part, on which another stands.
            if (span[1] > head[2]
                    && !scene.isWalledIn(head, DOWN, DEEPEST_FLOOR, ray)
                    && !scene.isIndoors(x, y, head[2], ray)) {
                double underside = head[2] + ray.distance();
                span[0] = underside < span[1] - Sampler.LIFT ? underside : span[0];
            }
            return true;
        }
        for (Screen screen : screens) {
            if (screen.outline.intersects(Rings.FACTORY.createPoint(new Coordinate(x, y)))) {
                span[1] = ground + screen.body.height();
                return true;
            }
        }
        return false;
    }

    @Override
    public List<Crown> crowns() {
        return Tree.besides(
                        trees, scene.bodies().stream().filter(Body::proposed).toList())
                .stream()
                .map(tree -> new Crown(tree.standingAt(0), tree.leaves() == Tree.Leaves.DECIDUOUS ? DECIDUOUS : DENSE))
                .toList();
    }
}
