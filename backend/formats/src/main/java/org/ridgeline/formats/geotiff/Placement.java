package org.ridgeline.formats.geotiff;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ridgeline.formats.TextFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;

/** Where a TIFF lies on the earth: by its GeoTIFF tags, or failing those by the world and .prj files beside it. */
final class Placement {
    private static final Pattern ESRI_TEXT = Pattern.compile("ESRI PE String = ([^|]+)");

    private final Path file;
    private final TiffDirectory tags;
    private final GeoKeys keys;

    Placement(Path file, TiffDirectory tags) throws IOException {
        this.file = file;
        this.tags = tags;
        keys = new GeoKeys(Arrays.stream(tags.numbers(TiffDirectory.GEO_KEYS))
                .mapToInt(number -> (int) number)
                .toArray());
    }

    /** The first pixel's outer corner and the steps of a column and a row, as x, y, dx, dy; empty if unknown. */
    double[] transform() throws IOException {
        double[] scale = tags.numbers(TiffDirectory.PIXEL_SCALE);
        double[] tie = tags.numbers(TiffDirectory.TIE_POINTS);
        double[] matrix = tags.numbers(TiffDirectory.TRANSFORMATION);
        double shift = keys.isPixelAPoint() ? 0.5 : 0;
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
            throw new InputException(
                    file.toString(), Message.of("formats.worldFileDoes"), Message.of("formats.exportItAgain"));
        }
    }

    Optional<CoordinateSystem> system() throws IOException {
        String name = file.toString();
        Optional<CoordinateSystem> coded = keys.system(name);
        if (coded.isPresent()) {
            return coded;
        }
        Matcher esri = ESRI_TEXT.matcher(tags.text(TiffDirectory.GEO_TEXT));
        String text = esri.find() ? esri.group(1) : beside("prj");
        return Optional.of(text)
                .filter(given -> !given.isEmpty())
                .map(given -> CoordinateSystem.parse(given, name))
                .map(keys::complete);
    }

    /** The keys may state one without naming a system. */
    OptionalDouble heightUnit() {
        return keys.heightUnit();
    }

    private static double[] upright(double x, double y, double dx, double dy, double turn, double shift) {
        if (!(dx > 0) || dy == 0 || turn > 1e-9 * dx || !Double.isFinite(x + y + dx + dy)) {
            throw new UnsupportedTiffException(Message.of("formats.gridRotatedMirrored"));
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
                    return TextFile.read(other).strip();
                }
            }
        }
        return "";
    }
}
