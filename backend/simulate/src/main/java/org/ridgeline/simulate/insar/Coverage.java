package org.ridgeline.simulate.insar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.geometry.Bounds;

/** A map of what radar passes show of the roofs and of the ground between them, in square metres from the north-west. */
public final class Coverage {
    /** From the best to the worst. */
    public enum Sight {
        CLEAR,
        /** Lit, but imaged in one pixel with something higher or lower. */
        LAYOVER,
        SHADOW
    }

    private static final List<Sight> SIGHTS = List.of(Sight.values());

    private final double west;
    private final double north;
    private final int columns;
    private final boolean[] roofs;
    private final byte[] sights;

    private Coverage(Coverage like, byte[] sights) {
        west = like.west;
        north = like.north;
        columns = like.columns;
        roofs = like.roofs;
        this.sights = sights;
    }

    public Coverage(Target target, Radar radar, Workers workers) {
        Bounds area = target.area();
        west = Math.ceil(area.minX());
        north = Math.floor(area.maxY());
        columns = (int) (area.maxX() - west);
        int rows = (int) (north - area.minY());
        roofs = new boolean[columns * rows];
        sights = new byte[roofs.length];
        workers.map(IntStream.range(0, rows).boxed().toList(), row -> look(target, radar, row), row -> {});
    }

    private int look(Target target, Radar radar, int row) {
        Target.Probe probe = target.new Probe();
        double top = target.area().maxZ() + 1;
        double[] down = {0, 0, -1};
        for (int column = 0; column < columns; column++) {
            double[] above = {west + column + 0.5, north - row - 0.5, top};
            probe.cast(above, down, 0, top + 1 - target.area().minZ(), false);
            roofs[row * columns + column] = probe.object >= 0;
            sights[row * columns + column] =
                    (byte) SIGHTS.indexOf(radar.sight(above[0], above[1], top - probe.distance, probe));
        }
        return row;
    }

    /** At each place, the better of the two. */
    public Coverage with(Coverage other) {
        byte[] best = Arrays.copyOf(sights, sights.length);
        for (int i = 0; i < best.length; i++) {
            best[i] = (byte) Math.min(best[i], other.sights[i]);
        }
        return new Coverage(this, best);
    }

    public double west() {
        return west;
    }

    public double north() {
        return north;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return roofs.length / columns;
    }

    public boolean isRoof(int cell) {
        return roofs[cell];
    }

    public Sight sight(int cell) {
        return SIGHTS.get(sights[cell]);
    }

    /** Of the roofs' area, or of the ground's. */
    public double share(boolean roof, Sight sight) {
        long all = IntStream.range(0, roofs.length)
                .filter(cell -> roofs[cell] == roof)
                .count();
        return IntStream.range(0, roofs.length)
                        .filter(cell -> roofs[cell] == roof && sight(cell) == sight)
                        .count()
                / (double) Math.max(1, all);
    }
}
