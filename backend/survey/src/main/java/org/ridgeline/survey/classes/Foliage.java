package org.ridgeline.survey.classes;

import java.util.Arrays;
import java.util.BitSet;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.terrain.Terrain;

/**
 * Finds the top of the vegetation in a survey that has classed its buildings, without classifying all its points. What
 * stands high, clear of the buildings, and lets the laser through is leaves. The {@link Classifier} judges only the places
 * where the laser stops, as it does on a dense crown and on a roof that the survey has missed.
 */
public final class Foliage {
    /** In metres: the side of the cells that are in doubt or not, and the margin around the block. */
    private static final int CELL = 4;

    private static final int HALO = 2 * CELL;
    private static final int SIDE = Block.SIZE + 2 * HALO;
    private static final int CELLS = SIDE / CELL;

    /** Lower things, in metres, are no part of a crown. */
    private static final double LOWEST = 2.5;

    /** A cell is in doubt if the laser stops on so many of its square metres, and on most of those that are covered. */
    private static final int OPAQUE = 4;

    private final Classifier classifier;
    private final Terrain terrain;
    private final Block block;
    private final Envelope area;

    /** For each square metre, the highest point that may be a leaf, and the highest of a building. */
    private final float[] tops = new float[SIDE * SIDE];

    private final float[] roofs = new float[SIDE * SIDE];

    /** The squares whose top let its pulse go on. */
    private final BitSet pierced = new BitSet();

    private final BitSet doubtfulCells = new BitSet();

    private Foliage(Classifier classifier, Block block, Terrain terrain) {
        this.classifier = classifier;
        this.terrain = terrain;
        this.block = block;
        area = block.envelope(HALO);
        Arrays.fill(tops, Float.NEGATIVE_INFINITY);
        Arrays.fill(roofs, Float.NEGATIVE_INFINITY);
    }

    /**
     * Vegetation points of a block, among them the highest of each square metre of its crowns. The points that were in
     * doubt and proved to be a building's come too, in that class.
     */
    public static PointCloud in(Block block, Classifier classifier, Terrain terrain) {
        Foliage foliage = new Foliage(classifier, block, terrain);
        classifier.store().forEachIn(foliage.area, foliage::add);
        foliage.dropWhatIsNoCrown();
        foliage.findDoubts();
        return foliage.leaves();
    }

    private void add(double x, double y, double z, int given, int number, int count) {
        int square = square(x, y);
        if (given == PointClass.BUILDING) {
            roofs[square] = Math.max(roofs[square], (float) z);
        } else if ((float) z >= tops[square] && classifier.mayBeVegetation(given, x, y)) {
            pierced.set(square, number < count || ((float) z == tops[square] && pierced.get(square)));
            tops[square] = (float) z;
        }
    }

    /** Surveys leave cars, walls and balconies unclassified too. */
    private void dropWhatIsNoCrown() {
        for (int square = 0; square < tops.length; square++) {
            if (isCovered(square)
                    && (isOnBuilding(square) || tops[square] < terrain.heightAt(x(square), y(square)) + LOWEST)) {
                tops[square] = Float.NEGATIVE_INFINITY;
            }
        }
    }

    /** Under a roof, or beside a higher one and as opaque as a wall. */
    private boolean isOnBuilding(int square) {
        boolean under = roofs[square] > tops[square];
        for (int k = 0; k < 9 && !pierced.get(square); k++) {
            under |= roofs[near(square, k, SIDE)] > tops[square];
        }
        return under;
    }

    /** A roof's edge lets the laser through, so the cells around one in doubt are in doubt too. */
    private void findDoubts() {
        int[] covered = new int[CELLS * CELLS];
        int[] opaque = new int[covered.length];
        for (int square = 0; square < tops.length; square++) {
            if (isCovered(square)) {
                covered[cell(square)]++;
                opaque[cell(square)] += pierced.get(square) ? 0 : 1;
            }
        }
        for (int cell = 0; cell < covered.length; cell++) {
            for (int k = 0; k < 9 && opaque[cell] >= OPAQUE && 2 * opaque[cell] > covered[cell]; k++) {
                doubtfulCells.set(near(cell, k, CELLS));
            }
        }
    }

    private PointCloud leaves() {
        PointCloud leaves = new PointCloud(1024);
        Envelope core = block.envelope(0);
        for (int square = 0; square < tops.length; square++) {
            if (isCovered(square) && !doubtfulCells.get(cell(square)) && core.contains(x(square), y(square))) {
                leaves.add(x(square), y(square), tops[square], PointClass.HIGH_VEGETATION);
            }
        }
        if (!doubtfulCells.isEmpty()) {
            Patch.Places doubtful = (x, y) -> doubtfulCells.get(cell(square(x, y)));
            classifier.classify(Patch.of(classifier.store(), block, doubtful, terrain), (x, y, z, found, n, count) -> {
                if (PointClass.isVegetation(found) || found == PointClass.BUILDING) {
                    leaves.add(x, y, z, found);
                }
            });
        }
        return leaves;
    }

    private boolean isCovered(int square) {
        return tops[square] > Float.NEGATIVE_INFINITY;
    }

    private int square(double x, double y) {
        return Math.min(SIDE - 1, (int) (y - area.getMinY())) * SIDE + Math.min(SIDE - 1, (int) (x - area.getMinX()));
    }

    private double x(int square) {
        return area.getMinX() + square % SIDE + 0.5;
    }

    private double y(int square) {
        int row = square / SIDE;
        return area.getMinY() + row + 0.5;
    }

    private static int cell(int square) {
        return square / SIDE / CELL * CELLS + square % SIDE / CELL;
    }

    /** The k-th of the nine places at and around one in a square grid, or the nearest to it at the grid's edge. */
    private static int near(int at, int k, int side) {
        int row = Math.max(0, Math.min(side - 1, at / side + k / 3 - 1));
        return row * side + Math.max(0, Math.min(side - 1, at % side + k % 3 - 1));
    }
}
