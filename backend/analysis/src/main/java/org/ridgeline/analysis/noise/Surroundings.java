package org.ridgeline.analysis.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.ridgeline.analysis.noise.propagation.Bands;
import org.ridgeline.analysis.noise.propagation.Obstacle;
import org.ridgeline.analysis.noise.propagation.States;
import org.ridgeline.analysis.proposal.NoiseWall;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.generalise.SteppedBlocks;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/** What stands in the sound's way in one district after another: the buildings as stepped blocks, and barriers. For one thread. */
final class Surroundings {
    /** In metres: how far a block's outline may be straightened, so that a facade is one mirror. */
    private static final double STRAIGHTENED = 0.1;

    /** A building with its blocks. */
    record Standing(Body body, List<Obstacle> blocks, int states, boolean noiseWall) {}

    /** What stands in an area. {@code today} is its scene without the variant. */
    record Found(Scene today, List<Standing> buildings, List<Obstacle> obstacles) {}

    private final Study study;
    private final Map<String, Double> wallAbsorptions = new HashMap<>();

    /** Those of the last district, of which the next shares most. */
    private Map<Integer, Standing> last = Map.of();

    Surroundings(Study study) {
        this.study = study;
        study.variant()
                .added()
                .forEach(building -> NoiseWall.absorptionOf(building)
                        .ifPresent(absorption -> wallAbsorptions.put(building.id(), absorption)));
    }

    Found in(Envelope area) {
        StudyScenes scenes = study.scenes(Plans.box(area, 0), 90);
        Map<Integer, Body> bodies = new TreeMap<>();
        for (Scene scene : List.of(scenes.before(), scenes.after())) {
            scene.bodiesIn(area).stream()
                    .filter(body -> !Building.isOversized(body.bounds()))
                    .forEach(body -> bodies.put(body.number(), body));
        }
        List<Body> all = List.copyOf(bodies.values());
        Standing[] standing = new Standing[all.size()];
        study.work().each(Message.of("noise.makingBlocks"), (all.size() + 63) / 64, batch -> {
            for (int i = 64 * batch; i < Math.min(all.size(), 64 * batch + 64); i++) {
                Standing known = last.get(all.get(i).number());
                standing[i] = known == null ? standing(all.get(i)) : known;
            }
        });
        last = new HashMap<>();
        List<Obstacle> obstacles = new ArrayList<>();
        for (Standing building : standing) {
            last.put(building.body.number(), building);
            obstacles.addAll(building.blocks);
        }
        study.inputs().features("barriers").forEach(barrier -> addBarrier(barrier, area, obstacles));
        return new Found(scenes.before(), List.of(standing), obstacles);
    }

    private Standing standing(Body body) {
        int states = body.proposed()
                ? States.VARIANT
                : study.variant().demolished().contains(body.id()) ? States.TODAY : States.BOTH;
        Double ofWall = body.proposed() ? wallAbsorptions.get(body.id()) : null;
        double[] reflectance =
                evenly(1 - Objects.requireNonNullElse(ofWall, study.values().number("wallAbsorption")));
        List<Obstacle> blocks = new ArrayList<>();
        for (SteppedBlocks.Block block : ofWall == null
                ? SteppedBlocks.under(body.surfaces())
                : body.roofs().stream()
                        .map(top -> new SteppedBlocks.Block(
                                Rings.project(top.rings(), 2), top.bounds().maxZ()))
                        .toList()) {
            Geometry straight =
                    ofWall == null ? DouglasPeuckerSimplifier.simplify(block.outline(), STRAIGHTENED) : block.outline();
            Overlay.polygons(straight)
                    .forEach(outline ->
                            blocks.add(new Obstacle(Rings.of(outline, block.height()), true, reflectance, states)));
        }
        return new Standing(body, blocks, states, ofWall != null);
    }

    /** Its line is that of its top, unless it has a height above the ground. */
    private void addBarrier(Footprint feature, Envelope area, List<Obstacle> obstacles) {
        Fields fields = new Fields(feature, Message.of("noise.namedBarrier", feature.id()));
        Double height = fields.number("height", 0.1, 50);
        if (feature.outline().getDimension() != 1) {
            throw new InputException(fields.subject(), Message.of("noise.wallNoLine"), Message.of("noise.giveTop"));
        } else if (height == null
                && Arrays.stream(feature.outline().getCoordinates()).anyMatch(top -> Double.isNaN(top.getZ()))) {
            throw fields.missing("height", Message.of("noise.giveTop"));
        }
        double[] absorption = Objects.requireNonNullElse(
                fields.bands("a_", 0, 1),
                evenly(fields.number("absorption", study.values().number("wallAbsorption"), 0, 1)));
        double[] reflectance = Arrays.stream(absorption).map(share -> 1 - share).toArray();
        for (int i = 0; i < feature.outline().getNumGeometries(); i++) {
            Geometry line = feature.outline().getGeometryN(i);
            if (line.getLength() > 50_000) {
                throw new InputException(
                        fields.subject(), Message.of("noise.wallNoLine"), Message.of("noise.giveWallLine", 50));
            } else if (area.intersects(line.getEnvelopeInternal())) {
                Coordinate[] corners = (height == null ? line : Densifier.densify(line, 10)).getCoordinates();
                double[] top = Arrays.stream(corners)
                        .flatMapToDouble(corner -> DoubleStream.of(
                                corner.x,
                                corner.y,
                                height == null
                                        ? corner.getZ()
                                        : study.city().ground().heightAt(corner.x, corner.y) + height))
                        .toArray();
                obstacles.add(new Obstacle(List.of(top), false, reflectance, States.BOTH));
            }
        }
    }

    private static double[] evenly(double share) {
        return DoubleStream.generate(() -> share).limit(Bands.COUNT).toArray();
    }
}
