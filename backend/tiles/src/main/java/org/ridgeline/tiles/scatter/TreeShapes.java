package org.ridgeline.tiles.scatter;

import java.util.List;
import org.ridgeline.formats.gltf.InstancedGlb;
import org.ridgeline.formats.gltf.Material;
import org.ridgeline.tiles.buildings.TileFrame;

/** Draws each tree as a copy of one crown and of one trunk. */
final class TreeShapes {
    private static final Material CROWN = new Material("crown", 0x9DB584);
    private static final Material TRUNK = new Material("trunk", 0x8C7B68);
    private static final float[] BALL = ball(5, 8);
    private static final float[] SPINDLE = ball(2, 4);

    private TreeShapes() {}

    static byte[] glb(List<Item> trees, TileFrame frame) {
        float[] feet = new float[3 * trees.size()];
        float[] trunks = new float[feet.length];
        float[] middles = new float[feet.length];
        float[] crowns = new float[feet.length];
        for (int i = 0; i < trees.size(); i++) {
            Item tree = trees.get(i);
            double[] foot = frame.place(tree.x(), tree.y(), tree.z());
            double radius = Trees.radius(tree.traits());
            double height = Trees.height(tree.traits());
            double half = (height - Trees.trunk(tree.traits())) / 2;
            double girth = 0.15 + 0.025 * height;
            // The trunk is a spindle, whose lower half is flattened.
            set(feet, i, foot[0], foot[1], foot[2]);
            set(trunks, i, girth, girth, height - half / 2);
            set(middles, i, foot[0], foot[1], foot[2] + height - half);
            set(crowns, i, radius, radius, half);
        }
        float[] stump = SPINDLE.clone();
        for (int z = 2; z < stump.length; z += 3) {
            stump[z] = Math.max(stump[z], -0.03f);
        }
        return new InstancedGlb(frame.origin(), frame.axes())
                .add(CROWN, BALL, BALL, middles, crowns)
                .add(TRUNK, stump, SPINDLE, feet, trunks)
                .write();
    }

    private static void set(float[] values, int index, double x, double y, double z) {
        values[3 * index] = (float) x;
        values[3 * index + 1] = (float) y;
        values[3 * index + 2] = (float) z;
    }

    /** The triangles of a unit sphere, whose corners are also their normals. */
    private static float[] ball(int rings, int sectors) {
        float[] xyz = new float[18 * (rings - 1) * sectors];
        int corner = 0;
        for (int ring = 1; ring < rings; ring++) {
            for (int s = 0; s < sectors; s++) {
                int[] grid = {ring, s, ring, s + 1, ring + 1, s + 1, ring, s + 1, ring, s, ring - 1, s};
                for (int i = 0; i < grid.length; i += 2) {
                    double tilt = Math.PI * grid[i] / rings;
                    double turn = 2 * Math.PI * (grid[i + 1] - grid[i] / 2.0) / sectors;
                    set(
                            xyz,
                            corner++,
                            Math.sin(tilt) * Math.cos(turn),
                            Math.sin(tilt) * Math.sin(turn),
                            -Math.cos(tilt));
                }
            }
        }
        return xyz;
    }
}
