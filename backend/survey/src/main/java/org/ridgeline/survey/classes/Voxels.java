package org.ridgeline.survey.classes;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;

/**
 * Points averaged in cubes that are anchored to the coordinate system. That makes a dense cloud look like any other,
 * bounds the work per square metre, and makes the result independent of the points' order.
 */
final class Voxels {
    /** In metres. */
    static final double SIZE = 0.5;

    private static final int INDEX_BITS = 26;
    private static final int LAYER_BITS = 14;

    /** In metres from the area's south-west corner. */
    final PointCloud centres;
    /** Each point's voxel. */
    final int[] ofPoint;
    /** For each voxel, the share of its points after which the pulse went on. */
    final float[] pierced;
    /** And the share that were not their pulse's first. */
    final float[] late;

    /** The area must be at most a kilometre wide, and begin on a whole metre. */
    Voxels(PointCloud points, Envelope area) {
        long[] keys = new long[points.size()];
        double floor = Math.floor(points.bounds().minZ());
        for (int i = 0; i < keys.length; i++) {
            long column = (long) ((points.x(i) - area.getMinX()) / SIZE);
            long row = (long) ((points.y(i) - area.getMinY()) / SIZE);
            long layer = Math.min((1 << LAYER_BITS) - 1, (long) ((points.z(i) - floor) / SIZE));
            keys[i] = ((row << 11 | column) << LAYER_BITS | layer) << INDEX_BITS | i;
        }
        Arrays.sort(keys);
        centres = new PointCloud(1024);
        ofPoint = new int[keys.length];
        pierced = new float[keys.length];
        late = new float[keys.length];
        for (int first = 0, end = 0; first < keys.length; first = end) {
            // Sums of whole millimetres are the same in any order.
            long x = 0;
            long y = 0;
            long z = 0;
            int onward = 0;
            int later = 0;
            for (; end < keys.length && keys[end] >> INDEX_BITS == keys[first] >> INDEX_BITS; end++) {
                int i = (int) (keys[end] & ((1 << INDEX_BITS) - 1));
                x += Math.round(1000 * (points.x(i) - area.getMinX()));
                y += Math.round(1000 * (points.y(i) - area.getMinY()));
                z += Math.round(1000 * points.z(i));
                onward += points.isLastReturn(i) ? 0 : 1;
                later += points.returnNumber(i) > 1 ? 1 : 0;
                ofPoint[i] = centres.size();
            }
            double divisor = 1000.0 * (end - first);
            pierced[centres.size()] = (float) onward / (end - first);
            late[centres.size()] = (float) later / (end - first);
            centres.add((double) x / divisor, (double) y / divisor, (double) z / divisor, PointClass.OTHER);
        }
    }
}
