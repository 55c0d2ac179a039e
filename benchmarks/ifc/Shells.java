import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ridgeline.analysis.proposal.OwnWindow;
import org.ridgeline.analysis.proposal.UploadedModel;
import org.ridgeline.formats.gltf.GltfReader;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.rays.RayScene;
import org.ridgeline.model.rays.RayTile;
import org.ridgeline.pipeline.planning.CityFiles;
import org.ridgeline.pipeline.planning.ProposalFiles;

/**
 * Arguments: a city model, then glTF files that the page made of IFC. Reduces each, and holds what is left against the
 * whole model with random rays from outside.
 */
public class Shells {
    private static final int RAYS = 200_000;
    private static final double FAR = 500;

    /** In metres: a ray that meets the shell this much later has found a hole. A window's glass moves by less. */
    private static final double HOLE = 0.25;

    public static void main(String[] args) {
        try (CityFiles files = CityFiles.read(List.of(Path.of(args[0])), null, null, List.of(), List.of())) {
            for (String name : List.of(args).subList(1, args.length)) {
                long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                UploadedModel model = ProposalFiles.read(Path.of(name), files.city());
                double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
                List<OwnWindow> windows = model.surfaces().stream().flatMap(face -> OwnWindow.of(face).stream()).toList();
                System.out.printf("%s: %.1f s; %d windows, %d with a room%n", Path.of(name).getFileName(), seconds,
                        windows.size(), windows.stream().filter(window -> !window.room().isEmpty()).count());
                model.architecture().notes().forEach(note -> System.out.println("  " + note));
                model.architecture().storeys().forEach(storey -> System.out.println("  " + storey));
                Bounds box = new Shape(false, model.surfaces()).bounds();
                System.out.println("  " + box + (model.placed() ? "" : "; " + holes(Path.of(name), model, box)));
            }
        }
    }

    private static String holes(Path file, UploadedModel model, Bounds box) {
        double[] yUp = GltfReader.read(file).shown().stream()
                .flatMap(node -> node.parts().stream())
                .flatMapToDouble(part -> Arrays.stream(part.triangles()))
                .toArray();
        double[] zUp = new double[yUp.length];
        Arrays.setAll(zUp, i -> i % 3 == 0 ? yUp[i] : i % 3 == 1 ? -yUp[i + 1] : yUp[i - 1]);
        RayScene whole = sceneOf(zUp);
        RayScene shell = sceneOf(model.surfaces().stream().flatMapToDouble(face -> Arrays.stream(face.triangles())).toArray());
        SplittableRandom random = new SplittableRandom(1);
        Ray ray = new Ray();
        int hits = 0;
        int holes = 0;
        int leaks = 0;
        for (int i = 0; i < RAYS; i++) {
            double turn = random.nextDouble(2 * Math.PI);
            double down = random.nextDouble();
            double level = Math.sqrt(1 - down * down);
            double[] along = {level * Math.cos(turn), level * Math.sin(turn), -down};
            ray.aim(random.nextDouble(box.minX(), box.maxX()) - FAR * along[0], random.nextDouble(box.minY(), box.maxY()) - FAR * along[1],
                    random.nextDouble(box.minZ(), box.maxZ()) - FAR * along[2], along[0], along[1], along[2], 0, 2 * FAR);
            if (whole.closestHit(ray)) {
                hits++;
                double distance = ray.distance();
                boolean stopped = shell.closestHit(ray.range(0, 2 * FAR));
                leaks += stopped ? 0 : 1;
                holes += !stopped || ray.distance() > distance + HOLE ? 1 : 0;
            }
        }
        return "of the rays, %.2f %% find a hole and %.3f %% pass through".formatted(100.0 * holes / hits, 100.0 * leaks / hits);
    }

    private static RayScene sceneOf(double[] triangles) {
        return new RayScene(List.of(new RayTile(List.of(new RayTile.Mesh(0, triangles)))));
    }
}
