package org.ridgeline.analysis.proposal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.rays.RayScene;
import org.ridgeline.model.rays.RayTile;
import org.ridgeline.model.text.Message;

/**
 * A proposal made into a building, with its measures in metres.
 *
 * @param floorArea gross: the area of each storey that has 2 m of room above its floor
 */
public record Built(Building building, double height, double footprintArea, double floorArea, double volume) {
    private static final double HEADROOM = 2;
    private static final int PROBES = 120;

    /** {@code files} reads the model file of an id. */
    public static Built of(Proposal proposal, Ground terrain, Function<String, UploadedModel> files) {
        if (Stream.of(proposal.footprint(), proposal.blocks(), proposal.file())
                        .filter(Objects::nonNull)
                        .count()
                != 1) {
            throw proposal.problem(Message.of("analysis.needsExactlyOne"), Message.of("analysis.giveOne"));
        }
        List<BuildingPart> parts = proposal.footprint() != null
                ? List.of(Sketches.drawn(proposal, proposal.footprint(), terrain))
                : proposal.blocks() != null
                        ? Sketches.blocks(proposal, proposal.blocks())
                        : List.of(files.apply(Objects.requireNonNull(proposal.file()))
                                .place(proposal, terrain));
        Building building = new Building(proposal.name(), Map.of(), parts, null);
        requireNear(proposal, building, terrain);
        if (proposal.file() == null) {
            return exact(building, proposal);
        }
        Built probed = probed(building, proposal.storey());
        UploadedModel model = files.apply(proposal.file());
        return model.architecture() == null
                ? probed
                : probed.asStated(model.architecture(), new Shape(false, model.surfaces()).bounds());
    }

    /** With the architect's storeys, and its height from the ground floor. Its largest storey is its footprint, as a model may hold its grounds too. The {@code box} is the model's before it was placed. */
    private Built asStated(Architecture architecture, Bounds box) {
        Floors floors = architecture.floors().orElse(Floors.of(building));
        return new Built(
                floors.notedOn(building),
                box.maxZ() - architecture.groundFloor(),
                architecture.storeys().stream()
                        .filter(Architecture.Storey::isAboveGround)
                        .mapToDouble(Architecture.Storey::grossArea)
                        .max()
                        .orElse(footprintArea),
                floors.area(),
                volume);
    }

    static void requireNear(Proposal proposal, Building building, Ground terrain) {
        if (building.bounds().envelope().distance(terrain.bounds().envelope()) > 5000) {
            throw proposal.problem(Message.of("analysis.standsMoreThan"), Message.of("analysis.givePlaceCitys"));
        }
    }

    /** A building of blocks, which need no terrain. */
    public static Building ofBlocks(String name, List<Proposal.Block> blocks) {
        return new Building(name, Map.of(), Sketches.blocks(Proposal.ofBlocks(name, blocks), blocks), null);
    }

    private static Built exact(Building building, Proposal proposal) {
        Measures measures = Measures.of(building);
        double floors = 0;
        double most = 0;
        for (BuildingPart part : building.parts()) {
            double eaves = part.finest().surfaces(SurfaceType.ROOF).stream()
                    .mapToDouble(roof -> roof.bounds().minZ())
                    .min()
                    .orElseThrow();
            boolean standing = proposal.lift() == null || proposal.lift() <= 0;
            double walls = proposal.height() != null && standing
                    ? proposal.height()
                    : eaves - part.finest().bounds().minZ();
            double storeys = proposal.footprint() != null && proposal.height() == null && standing
                    ? Objects.requireNonNullElse(proposal.storeys(), 4)
                    : storeys(walls, proposal.storey());
            most = Math.max(most, storeys);
            floors += storeys
                    * part.finest().surfaces(SurfaceType.GROUND).stream()
                            .mapToDouble(Surface::area)
                            .sum();
        }
        return new Built(
                new Floors((int) most, floors).notedOn(building),
                measures.height(),
                measures.footprintArea(),
                floors,
                measures.volume());
    }

    /** A model need not be closed, so it is measured by upright rays, from its lowest to its highest face. */
    static Built probed(Building building, double storey) {
        Body body = Body.of(0, building, true).orElseThrow();
        RayScene scene = new RayScene(List.of(new RayTile(List.of(body.mesh()))));
        Bounds box = body.bounds();
        double cell = box.envelope().getArea() / (PROBES * PROBES);
        double[] sums = new double[3];
        double most = 0;
        Ray ray = new Ray();
        for (int row = 0; row < PROBES; row++) {
            for (int column = 0; column < PROBES; column++) {
                double x = box.minX() + (column + 0.5) * box.envelope().getWidth() / PROBES;
                double y = box.minY() + (row + 0.5) * box.envelope().getHeight() / PROBES;
                if (scene.closestHit(ray.aim(x, y, box.maxZ() + 1, 0, 0, -1, 0, 1e4))) {
                    double top = box.maxZ() + 1 - ray.distance();
                    boolean floored =
                            scene.closestHit(ray.aim(x, y, box.minZ() - 1, 0, 0, 1, 0, top - box.minZ() + 0.99));
                    double height = top - (floored ? box.minZ() - 1 + ray.distance() : box.minZ());
                    most = Math.max(most, storeys(height, storey));
                    sums[0] += cell;
                    sums[1] += cell * storeys(height, storey);
                    sums[2] += cell * height;
                }
            }
        }
        return new Built(new Floors((int) most, sums[1]).notedOn(building), body.height(), sums[0], sums[1], sums[2]);
    }

    private static double storeys(double height, double storey) {
        return Math.max(0, Math.floor((height - HEADROOM) / storey + 1e-6) + 1);
    }
}
