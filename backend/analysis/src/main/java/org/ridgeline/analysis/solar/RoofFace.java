package org.ridgeline.analysis.solar;

import java.util.ArrayList;
import java.util.List;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.rays.Ray;

/**
 * A roof face that is at least partly in the open.
 *
 * @param number among its building's roof faces, from 1
 * @param area of the part in the open, in square metres
 */
record RoofFace(Body body, int number, Surface surface, double area) {
    /** Adds samples on the roofs of some buildings. Each one's key is its face's place in the list. */
    static List<RoofFace> sample(Scene scene, List<Body> bodies, double cell, Samples samples) {
        List<RoofFace> faces = new ArrayList<>();
        Ray ray = new Ray();
        for (Body body : bodies) {
            List<Surface> roofs = body.roofs();
            for (int i = 0; i < roofs.size(); i++) {
                double open = Sampler.face(scene, body, roofs.get(i), cell, faces.size(), samples, ray);
                if (open > 0) {
                    faces.add(new RoofFace(
                            body, i + 1, roofs.get(i), open * roofs.get(i).area()));
                }
            }
        }
        return faces;
    }

    /** In degrees. */
    double slope() {
        return Math.toDegrees(Math.acos(Math.min(1, surface.normal()[2])));
    }
}
