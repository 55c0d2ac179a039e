import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.ridgeline.generalise.Generaliser;
import org.ridgeline.generalise.Scale;
import org.ridgeline.generalise.Sketch;
import org.ridgeline.generalise.Territory;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.pipeline.models.ModelLayers;

/** For each model, a row of plans and a row of oblique views, with a column for each rung. */
public class Series {
    static final int[] SCALES = {2000, 5000, 10_000, 25_000, 50_000, 100_000, 250_000};

    /** In pixels, before the picture is halved. */
    static final int SIDE = 520;

    static final int OBLIQUE = 380;

    public static void main(String[] arguments) throws IOException {
        BufferedImage sheet = new BufferedImage(
                SIDE * SCALES.length, (SIDE + OBLIQUE) * (arguments.length - 1), BufferedImage.TYPE_INT_RGB);
        for (int row = 1; row < arguments.length; row++) {
            try (ModelFiles files = ModelFiles.open(List.of(Path.of(arguments[row])), null)) {
                Map<String, Building> buildings =
                        files.readAll().stream().collect(Collectors.toMap(Building::id, each -> each));
                List<Sketch> sketches =
                        buildings.values().stream().flatMap(each -> Sketch.of(each).stream()).toList();
                Bounds all = buildings.values().stream().map(Building::bounds).reduce(Bounds.EMPTY, Bounds::union);
                GroundCover cover = files.layers().map(ModelLayers::cover).orElse(GroundCover.NONE);
                for (int column = 0; column < SCALES.length; column++) {
                    Generaliser generaliser = new Generaliser(Scale.of(SCALES[column]));
                    List<Surface> faces = generaliser.arrange(sketches, Territory.everywhere(cover)).stream()
                            .map(figure -> generaliser.draw(figure, buildings.get(figure.leader().id())))
                            .flatMap(drawn -> drawn.building().visibleSurfaces().stream())
                            .toList();
                    int top = (row - 1) * (SIDE + OBLIQUE);
                    sheet.setRGB(column * SIDE, top, SIDE, SIDE, view(faces, all, 90, SIDE), 0, SIDE);
                    sheet.setRGB(column * SIDE, top + SIDE, SIDE, OBLIQUE, view(faces, all, 35, OBLIQUE), 0, SIDE);
                }
            }
        }
        BufferedImage half = new BufferedImage(sheet.getWidth() / 2, sheet.getHeight() / 2, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = half.createGraphics();
        graphics.drawImage(sheet.getScaledInstance(half.getWidth(), half.getHeight(), BufferedImage.SCALE_AREA_AVERAGING), 0, 0, null);
        graphics.setColor(Color.DARK_GRAY);
        for (int column = 0; column < SCALES.length; column++) {
            graphics.drawString("1:%,d".formatted(SCALES[column]), column * SIDE / 2 + 6, 14);
        }
        ImageIO.write(half, arguments[0].replaceFirst(".*\\.", ""), new File(arguments[0]));
    }

    /** From the south, so many degrees above the horizon. Roofs are darker the higher they are. */
    static int[] view(List<Surface> faces, Bounds all, double degrees, int height) {
        int[] pixels = new int[SIDE * height];
        double[] nearest = new double[pixels.length];
        Arrays.fill(pixels, 0xF3F0E9);
        Arrays.fill(nearest, -1e18);
        double perMetre = 0.88 * SIDE / all.envelope().maxExtent();
        double sin = Math.sin(Math.toRadians(degrees));
        double cos = Math.cos(Math.toRadians(degrees));
        for (Surface face : faces) {
            double[] normal = face.normal();
            float high = (float) Math.min(1, (face.bounds().maxZ() - all.minZ()) / 45);
            int colour = normal[2] > 0.05
                    ? Color.HSBtoRGB(0.055f, 0.3f + 0.3f * high, (float) (0.92 - 0.45 * high - 0.12 * normal[0]))
                    : Color.HSBtoRGB(0.1f, 0.08f, (float) (0.8 - 0.15 * normal[0]));
            double[] xyz = face.triangles();
            for (int i = 0; i < xyz.length; i += 3) {
                double north = xyz[i + 1] - all.centreY();
                double up = xyz[i + 2] - all.minZ();
                xyz[i] = SIDE / 2.0 + perMetre * (xyz[i] - all.centreX());
                xyz[i + 1] = height / 2.0 - perMetre * (north * sin + up * cos);
                xyz[i + 2] = up * sin - north * cos;
            }
            for (int i = 0; i < xyz.length; i += 9) {
                fill(Arrays.copyOfRange(xyz, i, i + 9), colour, pixels, nearest);
            }
        }
        return pixels;
    }

    static void fill(double[] t, int colour, int[] pixels, double[] nearest) {
        Bounds box = Bounds.of(t);
        double area = (t[3] - t[0]) * (t[7] - t[1]) - (t[4] - t[1]) * (t[6] - t[0]);
        for (int y = (int) Math.max(0, box.minY()); y <= box.maxY() && y < pixels.length / SIDE; y++) {
            for (int x = (int) Math.max(0, box.minX()); x <= box.maxX() && x < SIDE; x++) {
                double b = ((x - t[0]) * (t[7] - t[1]) - (y - t[1]) * (t[6] - t[0])) / area;
                double c = ((t[3] - t[0]) * (y - t[1]) - (t[4] - t[1]) * (x - t[0])) / area;
                double depth = t[2] + b * (t[5] - t[2]) + c * (t[8] - t[2]);
                if (b >= 0 && c >= 0 && b + c <= 1 && depth > nearest[y * SIDE + x]) {
                    nearest[y * SIDE + x] = depth;
                    pixels[y * SIDE + x] = colour;
                }
            }
        }
    }
}
