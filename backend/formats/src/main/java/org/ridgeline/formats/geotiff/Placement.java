package org.ridgeline.formats.geotiff;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ridgeline.formats.csv.TextFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;

/** Where a TIFF lies on the earth: by its GeoTIFF tags, or failing those by the world and .prj files beside it. */
final class Placement {
    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int USER_DEFINED = 32767;
    private static final Pattern ESRI_TEXT = Pattern.compile("ESRI PE String = ([^|]+)");
    private static final Map<Integer, Double> UNITS =
            Map.of(9001, 1.0, 9002, CoordinateSystem.FOOT, 9003, CoordinateSystem.US_SURVEY_FOOT);

    private final Path file;
    private final TiffDirectory tags;
    private final Map<Integer, Integer> keys = new HashMap<>();

    Placement(Path file, TiffDirectory tags) throws IOException {
        this.file = file;
        this.tags = tags;
        double[] directory = tags.numbers(TiffDirectory.GEO_KEYS);
        for (int at = 4; at + 4 <= directory.length; at += 4) {
            if (directory[at + 1] == 0) {
                keys.put((int) directory[at], (int) directory[at + 3]);
            }
        }
    }

    /** The first pixel's outer corner and the steps of a column and a row, as x, y, dx, dy; empty if unknown. */
    double[] transform() throws IOException {
        double[] scale = tags.numbers(TiffDirectory.PIXEL_SCALE);
        double[] tie = tags.numbers(TiffDirectory.TIE_POINTS);
        double[] matrix = tags.numbers(TiffDirectory.TRANSFORMATION);
        double shift = keys.getOrDefault(RASTER_TYPE, 1) == 2 ? 0.5 : 0;
        if (scale.length >= 2 && tie.length >= 6) {
            return upright(tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1], scale[0], -scale[1], 0, shift);
        } else if (matrix.length == 16) {
            return upright(matrix[3], matrix[7], matrix[0], matrix[5], Math.hypot(matrix[1], matrix[4]), shift);
        }
        String world = beside("tfw", "tifw", "tiffw", "wld");
        if (world.isEmpty()) {
            return new double[0];
        }
        try {
            double[] w = Arrays.stream(world.replace(',', '.').split("\\s+", -1))
                    .limit(6)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return upright(w[4], w[5], w[0], w[3], Math.hypot(w[1], w[2]), 0.5);
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw new InputException(file.toString(), "its world file does not hold six numbers", "Export it again.");
        }
    }

    Optional<CoordinateSystem> system() throws IOException {
        String name = file.toString();
        int code = keys.getOrDefault(keys.getOrDefault(MODEL_TYPE, 0) == 2 ? 2048 : 3072, 0);
        Matcher esri = ESRI_TEXT.matcher(tags.text(TiffDirectory.GEO_TEXT));
        if (code == 0 || code >= USER_DEFINED) {
            String text = esri.find() ? esri.group(1) : beside("prj");
            return text.isEmpty() ? Optional.empty() : Optional.of(CoordinateSystem.parse(text, name));
        }
        CoordinateSystem system = CoordinateSystem.parse("EPSG:" + code, name);
        int vertical = keys.getOrDefault(4096, 0);
        if (vertical > 5106 && vertical < USER_DEFINED) {
            try {
                system = CoordinateSystem.parse("EPSG:" + code + "+" + vertical, name);
            } catch (InputException notAHeightSystem) {
                // The horizontal system alone still places the raster.
            }
        }
        Double unit = UNITS.get(keys.getOrDefault(3076, 0));
        Double heightUnit = UNITS.get(keys.getOrDefault(4099, 0));
        system = unit == null ? system : system.withUnit(unit);
        return Optional.of(heightUnit == null ? system : system.withHeightUnit(heightUnit));
    }

    private static double[] upright(double x, double y, double dx, double dy, double turn, double shift) {
        if (!(dx > 0) || dy == 0 || turn > 1e-9 * dx || !Double.isFinite(x + y + dx + dy)) {
            throw new UnsupportedOperationException("its grid is rotated or mirrored");
        }
        return new double[] {x - shift * dx, y - shift * dy, dx, dy};
    }

    /** The text of the first file of the same name with one of these extensions, or "". */
    private String beside(String... extensions) throws IOException {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + ".";
        for (String extension : extensions) {
            for (String spelling : List.of(extension, extension.toUpperCase(Locale.ROOT))) {
                Path other = file.resolveSibling(stem + spelling);
                if (Files.isRegularFile(other) && Files.size(other) < 1 << 16) {
                    return TextFile.decode(Files.readAllBytes(other)).strip();
                }
            }
        }
        return "";
    }
}
