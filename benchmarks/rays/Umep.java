import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.ridgeline.analysis.scene.*;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.sun.SkyView;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.Progress;
import org.ridgeline.pipeline.planning.CityFiles;
import org.ridgeline.model.text.Message;

/** Compares shadows and sky view with UMEP's in a folder of its rasters, whose surface is taken as the terrain. */
public class Umep {
    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0]);
        Path surface = folder.resolve("reference-input-dsm.tif");
        CityScenes city = CityFiles.read(List.of(), null, surface, List.of(), List.of()).city();
        Work work = new Work(Runtime.getRuntime().availableProcessors(), Progress.NONE);
        Scene scene = city.scene(List.of(), Variant.NONE, city.ground(), List.of(), work);
        Samples cells = new Samples();
        try (GeoTiff tiff = GeoTiff.open(surface)) {
            Grid grid = tiff.grid();
            for (int i = 0; i < grid.columns() * grid.rows(); i++) {
                double x = grid.x(i % grid.columns());
                double y = grid.y(i / grid.columns());
                cells.add(x, y, scene.ground().heightAt(x, y) + Sampler.LIFT, null, Scene.NOTHING, i);
            }
        }
        for (int[] sun : new int[][] {{90, 30}, {180, 60}, {270, 45}}) {
            double[] direction = new Observer(0, 0, 0).direction(new Observer.Position(sun[0], sun[1]));
            float[] ours = Exposure.of(scene, cells, new Sky(direction, new double[] {1}, false, 0), work, Message.NONE);
            compare("Sun at " + sun[0] + ", " + sun[1], cells, ours, folder.resolve(String.format(Locale.ROOT, "reference-sunlit-az%03d-alt%d.tif", sun[0], sun[1])));
        }
        Samples some = cells.where(i -> i % 7 == 0);
        compare("Sky view, every 7th cell", some, Exposure.of(scene, some, SkyView.sky(true), work, Message.NONE), folder.resolve("reference-svf.tif"));
    }

    private static void compare(String name, Samples cells, float[] ours, Path reference) {
        try (GeoTiff tiff = GeoTiff.open(reference)) {
            float[] theirs = tiff.readAll();
            double[] sums = new double[6];
            for (int i = 0; i < ours.length; i++) {
                double a = ours[i];
                double b = theirs[cells.key(i)];
                double[] terms = {a, b, Math.abs(a - b), a * a, b * b, a * b};
                for (int k = 0; k < sums.length; k++) {
                    sums[k] += terms[k] / ours.length;
                }
            }
            double correlation = (sums[5] - sums[0] * sums[1]) / Math.sqrt((sums[3] - sums[0] * sums[0]) * (sums[4] - sums[1] * sums[1]));
            System.out.printf(Locale.ROOT, "%s: mean %.4f, UMEP's %.4f, mean difference %.4f, correlation %.4f%n", name, sums[0], sums[1], sums[2], correlation);
        }
    }
}
