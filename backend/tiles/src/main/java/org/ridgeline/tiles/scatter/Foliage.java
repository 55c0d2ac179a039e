package org.ridgeline.tiles.scatter;

import java.util.List;
import java.util.SplittableRandom;
import org.ridgeline.formats.gltf.InstancedGlb;
import org.ridgeline.formats.gltf.Material;
import org.ridgeline.tiles.buildings.TileFrame;

/**
 * Trees for the viewer's own shader, which makes a trunk, limbs and clumps of leaves out of cards that face the eye. Each
 * tree is a copy of one set of cards, whose scale is its crown's radius, its trunk's height and its own. Other clients would
 * see nothing, and get {@link TreeShapes}.
 */
final class Foliage {
    private static final int CLUMPS = 30;
    private static final int LIMBS = 12;

    /** The ranks of cards that are no clump. */
    private static final int LIMB = -1;

    private static final int TRUNK = -2;

    /** In metres: a client takes a tile's extent from the corners, so two of them lie this far out. */
    private static final float REACH = 40;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    private static final int CARDS = CLUMPS + LIMBS + 1;

    private Foliage() {}

    static byte[] glb(List<Item> trees, TileFrame frame) {
        float[] feet = new float[3 * trees.size()];
        float[] sizes = new float[feet.length];
        for (int i = 0; i < trees.size(); i++) {
            Item tree = trees.get(i);
            double[] foot = frame.place(tree.x(), tree.y(), tree.z());
            double[] size = {Trees.radius(tree.traits()), Trees.trunk(tree.traits()), Trees.height(tree.traits())};
            for (int axis = 0; axis < 3; axis++) {
                feet[3 * i + axis] = (float) foot[axis];
                sizes[3 * i + axis] = (float) size[axis];
            }
        }
        int vertices = 4 * CARDS + 2;
        float[] corners = new float[3 * vertices];
        float[] normals = new float[corners.length];
        for (int i = 0; i < corners.length; i++) {
            // The shader reads a tree's scale from what it makes of this normal.
            normals[i] = (float) Math.sqrt(1.0 / 3);
            corners[i] = i < 3 * 4 * CARDS ? 0 : i < corners.length - 3 ? -REACH : REACH;
        }
        float[][] cards = new float[3][2 * vertices];
        int[] triangles = new int[6 * CARDS];
        for (int card = 0; card < CARDS; card++) {
            int rank = card < CLUMPS ? card : card < CARDS - 1 ? LIMB : TRUNK;
            double[] place = placeOf(card % CLUMPS);
            for (int corner = 0; corner < 4; corner++) {
                double[] values = {corner % 2 * 2 - 1, corner < 2 ? -1 : 1, place[0], place[1], place[2], rank};
                for (int i = 0; i < values.length; i++) {
                    cards[i / 2][2 * (4 * card + corner) + i % 2] = (float) values[i];
                }
            }
            int[] order = {0, 1, 2, 2, 1, 3};
            for (int i = 0; i < order.length; i++) {
                triangles[6 * card + i] = 4 * card + order[i];
            }
        }
        return new InstancedGlb(frame.origin(), frame.axes())
                .add(new Material("foliage", 0x5F7F3F, true, null), corners, normals, feet, sizes)
                .index(triangles, cards)
                .write();
    }

    /** In the unit ball. However many of the first are taken, they are spread evenly, so a far tree needs only a few. */
    private static double[] placeOf(int clump) {
        double rise = 0.97 - 1.8 * ((Integer.reverse(clump) >>> 8) / (double) (1 << 24));
        double out = new SplittableRandom(clump).nextDouble(0.8, 1);
        double level = out * Math.sqrt(1 - rise * rise);
        return new double[] {level * Math.cos(GOLDEN_ANGLE * clump), level * Math.sin(GOLDEN_ANGLE * clump), out * rise
        };
    }
}
