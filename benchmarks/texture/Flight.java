package org.ridgeline.pipeline.texturing;

import org.ridgeline.model.terrain.GridTerrain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.pipeline.simulation.PhotoSimulation;
import org.ridgeline.simulate.photos.PhotoFlight;
import org.ridgeline.simulate.town.Town;
/** Photographs 1,000 buildings of three generated towns that stand side by side, or scores the model that was textured from that. */
public class Flight {
    private static final int BUILDINGS = 1000;

    public static void main(String[] arguments) {
        Town town = city();
        Bounds built = town.buildings().stream().map(Building::bounds).reduce(Bounds.EMPTY, Bounds::union);
        List<PhotoFlight.Shot> shots = PhotoFlight.over(built, 100, 20, 1);
        if (arguments[0].equals("photograph")) {
            PhotoSimulation.write(town, shots, Path.of(arguments[1]), Runtime.getRuntime().availableProcessors(), Progress.NONE);
            return;
        }
        try (ModelFiles model = ModelFiles.open(List.of(Path.of(arguments[1])), null)) {
            FacadeScore score = FacadeScore.of(town, shots.stream().map(PhotoFlight.Shot::camera).toList(), model.readAll(), model.images());
            System.out.printf(Locale.ROOT, "Own colour: %.2f%% of %,d m² of visible facades%n", 100 * score.share(), score.visible() / 4);
        }
    }

    /** One town, its mirror image to the east, and so on, so that the ground has no step. */
    private static Town city() {
        Town town = Town.generate(1);
        GridTerrain land = town.terrain();
        double width = land.bounds().maxX() - land.bounds().minX();
        int cells = land.columns() - 1;
        List<Building> buildings = new ArrayList<>();
        List<Town.Tree> trees = new ArrayList<>();
        for (int copy = 0; copy < 3; copy++) {
            double sense = copy == 1 ? -1 : 1;
            double shift = copy == 1 ? 2 * land.bounds().maxX() : copy * width;
            for (Building building : town.buildings()) {
                buildings.add(building.withId(building.id() + "-" + copy).withSurfaces(face -> moved(face, sense, shift)));
            }
            town.trees().forEach(tree -> trees.add(new Town.Tree(shift + sense * tree.x(), tree.y(), tree.z(), tree.radius(), tree.halfHeight())));
        }
        buildings.sort(Comparator.comparingDouble(building -> building.bounds().minX()));
        float[] heights = new float[(3 * cells + 1) * land.rows()];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = land.node(cells - Math.abs(i % (3 * cells + 1) % (2 * cells) - cells), i / (3 * cells + 1));
        }
        GridTerrain terrain = new GridTerrain(land.bounds().minX(), land.bounds().minY(), land.cellSize(), 3 * cells + 1, land.rows(), heights);
        return new Town(town.system(), terrain, buildings.subList(0, BUILDINGS), town.footprints(), trees, town.river());
    }

    private static Surface moved(Surface face, double sense, double shift) {
        return new Surface(face.type(), face.rings().stream().map(ring -> {
            double[] moved = new double[ring.length];
            for (int at = 0; at < ring.length; at += 3) {
                int to = sense > 0 ? at : ring.length - 3 - at;
                System.arraycopy(ring, at, moved, to, 3);
                moved[to] = shift + sense * ring[at];
            }
            return moved;
        }).toList());
    }
}
