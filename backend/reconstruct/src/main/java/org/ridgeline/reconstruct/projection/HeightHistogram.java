package org.ridgeline.reconstruct.projection;

/** Parts ground from roof at the emptiest layer between them, where there are only walls. */
final class HeightHistogram {
    /** In metres. */
    private static final double LAYER = 0.5;
    /** The parting lies in this range of layers: above cars and hedges, and below the eaves of a garage. */
    private static final int LOWEST = 3;

    private static final int HIGHEST = 5;

    private HeightHistogram() {}

    /** Takes heights above the terrain, which on a hillside do not smear the ground over many layers. */
    static double parting(double[] heights) {
        int[] counts = new int[HIGHEST + 1];
        for (double height : heights) {
            if (height >= 0 && height < LAYER * counts.length) {
                counts[(int) (height / LAYER)]++;
            }
        }
        int emptiest = LOWEST;
        for (int layer = LOWEST; layer <= HIGHEST; layer++) {
            emptiest = counts[layer] < counts[emptiest] ? layer : emptiest;
        }
        return (emptiest + 0.5) * LAYER;
    }
}
