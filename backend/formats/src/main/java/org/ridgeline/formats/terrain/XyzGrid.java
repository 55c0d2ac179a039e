package org.ridgeline.formats.terrain;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.FileKind;
import org.ridgeline.formats.Sources;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;

/** A text file with x, y and z on each line, at the nodes of a regular grid. It names no coordinate system. */
public final class XyzGrid implements HeightGrid {
    private static final int SAMPLE = 2000;
    private static final Pattern BLANKS = Pattern.compile("[\\s;]+");
    private static final Pattern COMMAS = Pattern.compile("[\\s,]+");

    private final Path file;
    private final double spacing;
    private @Nullable Envelope extent;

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
                .count();
        return Double.isFinite(spacing) && 2 * regular >= nodes.size()
                ? Optional.of(new XyzGrid(file, spacing))
                : Optional.empty();
    }

    @Override
    public Envelope extent() {
        if (extent == null) {
            Envelope box = new Envelope();
            read(file, Long.MAX_VALUE, (x, y, z) -> box.expandToInclude(x, y));
            extent = box;
        }
        return extent.copy();
    }

    @Override
    public double spacing() {
        return spacing;
    }

    @Override
    public Optional<CoordinateSystem> system() {
        return Optional.empty();
    }

    @Override
    public void read(Envelope area, Sink sink) {
        if (area.intersects(extent())) {
            read(file, Long.MAX_VALUE, sink);
        }
    }

    private static void read(Path file, long lines, Sink sink) {
        try (BufferedReader in =
                new BufferedReader(new InputStreamReader(Sources.open(file), StandardCharsets.ISO_8859_1))) {
            boolean begun = false;
            long number = 0;
            for (String raw = in.readLine(); raw != null && number++ < lines; raw = in.readLine()) {
                // Without its byte-order mark and zero bytes, any Unicode reads as ASCII.
                String line = (number == 1 ? raw.replaceFirst("^[^\\p{ASCII}]+", "") : raw)
                        .replace("\0", "")
                        .strip();
                double[] xyz = numbers(line);
                if (xyz != null) {
                    begun = true;
                    sink.accept(xyz[0], xyz[1], xyz[2]);
                } else if (begun && !line.isEmpty() && !line.startsWith("#")) {
                    throw new InputException(
                            Sources.name(file),
                            "line " + number + " is not three numbers",
                            "Export or download the grid again.");
                }
            }
        } catch (IOException e) {
            throw FileKind.unreadable(file, e);
        }
    }

    /** Commas separate the numbers, unless there are three without that: then they are decimal commas. */
    private static double @Nullable [] numbers(String line) {
        String[] fields = BLANKS.split(line, -1);
        if (fields.length < 3 || fields[0].endsWith(",")) {
            fields = COMMAS.split(line, -1);
        }
        if (fields.length < 3) {
            return null;
        }
        try {
            double[] xyz = new double[3];
            for (int i = 0; i < 3; i++) {
                xyz[i] = i == 2 && fields[i].equalsIgnoreCase("nan")
                        ? Double.NaN
                        : Double.parseDouble(fields[i].replace(',', '.'));
            }
            return xyz;
        } catch (NumberFormatException text) {
            return null;
        }
    }
}
