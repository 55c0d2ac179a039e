package org.ridgeline.survey.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.terrain.Terrain;

/**
 * Finds single trees in the vegetation points. Their heights make a canopy of square metres, which is smoothed. From each
 * square a path leads uphill to a top, and the squares that reach one top are its crown.
 */
public final class TreeFinder {
    /** In metres: wider than any crown. */
    private static final int HALO = 24;
    /** Lower growth, in metres, is no tree. */
    private static final double LOWEST = 3;

    private static final double TALLEST = 100;
    /** Two tops are one tree within these metres, and this share of the height. */
    private static final double APART = 1.5;

    private static final double APART_BY_HEIGHT = 0.12;
    /** A crown covers at least so many square metres, and this share of its height squared; a pole or wire does not. */
    private static final double SMALLEST = 5;

    private static final double SLIMMEST = 0.025;
    /** A crown is at most so many times as deep as it is wide. */
    private static final double DEEPEST = 1.6;

    private static final int SIDE = Block.SIZE + 2 * HALO;

    private final Envelope area;
    private final Terrain terrain;
    private final float[] canopy = new float[SIDE * SIDE];

    private TreeFinder(Block block, Terrain terrain) {
        area = block.envelope(HALO);
        this.terrain = terrain;
    }

    /** The trees whose tops are in the block, from south to north. */
    public static List<Tree> in(Block block, PointStore classified, Terrain terrain) {
        TreeFinder finder = new TreeFinder(block, terrain);
        classified.forEachIn(finder.area, (x, y, z, pointClass, number, count) -> {
            if (PointClass.isVegetation(pointClass)) {
                finder.add(x, y, z);
            }
        });
        return finder.trees();
    }

    private void add(double x, double y, double z) {
        double height = z - terrain.heightAt(x, y);
        int column = (int) (x - area.getMinX());
        int row = (int) (y - area.getMinY());
        if (height >= LOWEST && height < TALLEST && column < SIDE && row < SIDE) {
            canopy[row * SIDE + column] = Math.max(canopy[row * SIDE + column], (float) height);
        }
    }

    private List<Tree> trees() {
        float[] smooth = smoothed();
        int[] uphill = new int[smooth.length];
        Arrays.setAll(uphill, at -> smooth[at] > 0 ? highestNear(smooth, at) : at);
        Map<Integer, Crown> crowns = new TreeMap<>();
        for (int at = 0; at < smooth.length; at++) {
            int top = at;
            while (uphill[top] != top) {
                top = uphill[top];
            }
            if (smooth[at] > 0 && isInBlock(top % SIDE) && isInBlock(top / SIDE)) {
                crowns.computeIfAbsent(top, key -> new Crown()).add(at % SIDE, at / SIDE, canopy[at]);
            }
        }
        List<Tree> trees = new ArrayList<>();
        for (Crown crown : crowns.values()) {
            if (crown.height >= LOWEST && crown.squares >= Math.max(SMALLEST, SLIMMEST * crown.height * crown.height)) {
                double x = area.getMinX() + crown.columns / crown.squares + 0.5;
                double y = area.getMinY() + crown.rows / crown.squares + 0.5;
                double radius = Math.sqrt(crown.squares / Math.PI);
                double trunk = Math.max(0.2 * crown.height, crown.height - 2 * DEEPEST * radius);
                trees.add(new Tree(
                        rounded(x),
                        rounded(y),
                        rounded(terrain.heightAt(x, y)),
                        rounded(trunk),
                        rounded(crown.height),
                        rounded(radius)));
            }
        }
        return trees;
    }

    /** The mean of the leaves around each square that has some, or lies among some as in a sparse survey; else 0. */
    private float[] smoothed() {
        float[] smooth = new float[canopy.length];
        for (int row = 1; row < SIDE - 1; row++) {
            for (int at = row * SIDE + 1; at < (row + 1) * SIDE - 1; at++) {
                float sum = 0;
                int count = 0;
                for (int k = 0; k < 9; k++) {
                    float height = canopy[at + (k / 3 - 1) * SIDE + k % 3 - 1];
                    sum += height;
                    count += height > 0 ? 1 : 0;
                }
                smooth[at] = canopy[at] > 0 || count >= 4 ? sum / (count + 0.5f) : 0;
            }
        }
        return smooth;
    }

    /** A higher square beside this one, or failing that within a tree's reach; else the square itself. */
    private static int highestNear(float[] smooth, int at) {
        int best = at;
        int furthest = (int) (APART + APART_BY_HEIGHT * smooth[at]);
        for (int reach = 1; reach <= furthest && best == at; reach++) {
            for (int row = Math.max(0, at / SIDE - reach); row <= Math.min(SIDE - 1, at / SIDE + reach); row++) {
                for (int column = Math.max(0, at % SIDE - reach);
                        column <= Math.min(SIDE - 1, at % SIDE + reach);
                        column++) {
                    int other = row * SIDE + column;
                    best = smooth[other] > smooth[best] || (smooth[other] >= smooth[best] && other > best)
                            ? other
                            : best;
                }
            }
        }
        return best;
    }

    private static boolean isInBlock(int index) {
        return index >= HALO && index < HALO + Block.SIZE;
    }

    private static double rounded(double metres) {
        return Math.rint(100 * metres) / 100;
    }

    private static final class Crown {
        double squares;
        double columns;
        double rows;
        double height;

        void add(int column, int row, double top) {
            squares++;
            columns += column;
            rows += row;
            height = Math.max(height, top);
        }
    }
}
