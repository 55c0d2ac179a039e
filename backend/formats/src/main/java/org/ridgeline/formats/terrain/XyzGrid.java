package org.ridgeline.formats.terrain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.xyz.XyzText;
import org.ridgeline.model.BadRows;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;

/** A text file with x, y and z on each line, at the nodes of a regular grid. A .prj may name its system. */
public final class XyzGrid implements HeightGrid {
    private static final int SAMPLE = 2000;

    private final Path file;
    private final double spacing;
    private @Nullable Envelope extent;
    private List<Message> notes = List.of();

    private XyzGrid(Path file, double spacing) {
        this.file = file;
        this.spacing = spacing;
    }

    /** Nothing, if the first lines are scattered points. */
    public static Optional<HeightGrid> open(Path file) {
        List<double[]> nodes = new ArrayList<>();
        read(file, SAMPLE, (x, y, z) -> nodes.add(new double[] {x, y}));
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < nodes.size(); i++) {
            double step = Math.max(
                    Math.abs(nodes.get(i)[0] - nodes.get(i - 1)[0]), Math.abs(nodes.get(i)[1] - nodes.get(i - 1)[1]));
            least = step > 0 ? Math.min(least, step) : least;
        }
        double spacing = least;
        long regular = IntStream.range(1, nodes.size())
                .filter(i -> nodes.get(i)[0] == nodes.get(i - 1)[0] || nodes.get(i)[1] == nodes.get(i - 1)[1])
                // A dense cloud that is sorted by x has equal neighbours too, but no even steps.
                .filter(i -> Math.hypot(nodes.get(i)[0] - nodes.get(i - 1)[0], nodes.get(i)[1] - nodes.get(i - 1)[1])
                        < 1.5 * spacing)
                .count();
        return Double.isFinite(spacing) && 2 * regular >= nodes.size()
                ? Optional.of(new XyzGrid(file, spacing))
                : Optional.empty();
    }

    @Override
    public Envelope extent() {
        if (extent == null) {
            Envelope box = new Envelope();
            notes = read(file, Long.MAX_VALUE, (x, y, z) -> box.expandToInclude(x, y))
                    .notes(file, String.valueOf(file.getFileName()));
            extent = box;
        }
        return extent.copy();
    }

    @Override
    public List<Message> notes() {
        extent();
        return notes;
    }

    @Override
    public double spacing() {
        return spacing;
    }

    @Override
    public Optional<CoordinateSystem> system() {
        return Sources.systemBeside(file);
    }

    @Override
    public void read(Envelope area, Sink sink) {
        if (area.intersects(extent())) {
            read(file, Long.MAX_VALUE, sink);
        }
    }

    private static BadRows read(Path file, long most, Sink sink) {
        return XyzText.read(file, most, (x, y, z, pointClass) -> sink.accept(x, y, z));
    }
}
