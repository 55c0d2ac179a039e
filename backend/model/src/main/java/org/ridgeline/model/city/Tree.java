package org.ridgeline.model.city;

/**
 * A single tree, in metres. Its crown is an ellipsoid of the given radius, from {@code trunk} to {@code height} above the
 * elevation {@code ground}.
 */
public record Tree(double x, double y, double ground, double trunk, double height, double radius) {
    /** The crown as triangles that face outward, nine numbers each. Their corners lie on the ellipsoid. */
    public double[] crown(int rings, int sectors) {
        double[] triangles = new double[9 * 2 * (rings - 1) * sectors];
        int at = 0;
        for (int ring = 1; ring < rings; ring++) {
            for (int s = 0; s < sectors; s++) {
                int[] corners = {ring, s, ring, s + 1, ring + 1, s + 1, ring, s + 1, ring, s, ring - 1, s};
                for (int i = 0; i < corners.length; i += 2) {
                    double tilt = Math.PI * corners[i] / rings;
                    double turn = 2 * Math.PI * corners[i + 1] / sectors;
                    triangles[at++] = x + radius * Math.sin(tilt) * Math.cos(turn);
                    triangles[at++] = y + radius * Math.sin(tilt) * Math.sin(turn);
                    triangles[at++] = ground + trunk + (height - trunk) * (1 - Math.cos(tilt)) / 2;
                }
            }
        }
        return triangles;
    }
}
