package org.ridgeline.model.city;

import org.locationtech.jts.geom.Envelope;

/**
 * A single tree, in metres. Its crown is an ellipsoid of the given radius, from {@code trunk} to {@code height} above the
 * elevation {@code ground}.
 */
public record Tree(double x, double y, double ground, double trunk, double height, double radius)
        implements GroundFeature {
    @Override
    public Envelope box() {
        return new Envelope(x, x, y, y);
    }

    /** With its sizes as every store keeps them, so that all give the same answers. */
    public Tree inDecimetres() {
        int tall = Math.max(2, decimetres(height));
        return new Tree(
                x, y, ground, Math.min(tall - 1, decimetres(trunk)) / 10.0, tall / 10.0, decimetres(radius) / 10.0);
    }

    /** At most what fits in ten bits. */
    private static int decimetres(double metres) {
        return (int) Math.max(1, Math.min(1023, Math.round(10 * metres)));
    }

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
