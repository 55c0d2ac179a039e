package org.ridgeline.analysis.scene;

import org.ridgeline.model.rays.RayTile;

/** A tree, whose crown is an ellipsoid from {@code trunk} to {@code height} metres above the ground. */
public record Tree(double x, double y, double trunk, double height, double radius) {
    private static final int RINGS = 4;
    private static final int SECTORS = 8;

    RayTile.Mesh mesh(Ground ground) {
        double base = ground.heightAt(x, y);
        double[] triangles = new double[9 * 2 * (RINGS - 1) * SECTORS];
        int at = 0;
        for (int ring = 1; ring < RINGS; ring++) {
            for (int s = 0; s < SECTORS; s++) {
                int[] corners = {ring, s, ring, s + 1, ring + 1, s + 1, ring, s + 1, ring, s, ring - 1, s};
                for (int i = 0; i < corners.length; i += 2) {
                    double tilt = Math.PI * corners[i] / RINGS;
                    double turn = 2 * Math.PI * corners[i + 1] / SECTORS;
                    triangles[at++] = x + radius * Math.sin(tilt) * Math.cos(turn);
                    triangles[at++] = y + radius * Math.sin(tilt) * Math.sin(turn);
                    triangles[at++] = base + trunk + (height - trunk) * (1 - Math.cos(tilt)) / 2;
                }
            }
        }
        return new RayTile.Mesh(Scene.TREE, triangles, true);
    }
}
