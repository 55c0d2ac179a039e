package org.ridgeline.analysis.sight;

import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.rays.RayScene;
import org.ridgeline.model.rays.RayTile;

/**
 * What a picture shows.
 *
 * @param area beyond it all is haze
 * @param highlighted the numbers of the buildings that get a colour of their own
 * @param close whether it is seen from among the houses, which then need outlines, and the trees their trunks
 */
record Stage(CityScenes city, Scene scene, Envelope area, IntPredicate highlighted, boolean close) {
    private static final int SIDES = 6;

    /** Those of the surveyed trees in an area. They are only drawn: no analysis counts them. */
    RayScene trunks(Envelope near) {
        Ray ray = new Ray();
        List<RayTile.Mesh> meshes = close && scene.hasFoliage()
                ? city.model().trees().in(near).stream()
                        .filter(tree -> Double.isNaN(scene.roofAt(tree.x(), tree.y(), ray)))
                        .map(this::trunk)
                        .toList()
                : List.of();
        return new RayScene(meshes.isEmpty() ? List.of() : List.of(new RayTile(meshes)));
    }

    /** A cone from the ground into the crown. */
    private RayTile.Mesh trunk(Tree tree) {
        double foot = scene.ground().heightAt(tree.x(), tree.y());
        double radius = 0.08 + 0.012 * tree.height();
        double[] triangles = new double[9 * SIDES];
        for (int corner = 0; corner < 3 * SIDES; corner++) {
            boolean tip = corner % 3 == 2;
            int side = corner / 3 + corner % 3;
            double turn = 2 * Math.PI * side / SIDES;
            triangles[3 * corner] = tree.x() + (tip ? 0 : radius * Math.cos(turn));
            triangles[3 * corner + 1] = tree.y() + (tip ? 0 : radius * Math.sin(turn));
            triangles[3 * corner + 2] = foot + (tip ? 0.9 * tree.height() : -0.3);
        }
        return new RayTile.Mesh(Scene.TREE, triangles, false);
    }
}
