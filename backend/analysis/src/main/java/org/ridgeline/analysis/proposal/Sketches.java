package org.ridgeline.analysis.proposal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofEnvelope;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.solid.InvalidPlanException;
import org.ridgeline.model.text.Message;

/** Turns drawn footprints and blocks into solids. */
final class Sketches {
    private static final int MOST_CORNERS = 1000;
    private static final int MOST_BLOCKS = 2000;
    private static final double WIDEST = 2000;

    private Sketches() {}

    /** Stands on the lowest ground along its outline. Its height, and a lift off the ground, count from the mean ground. */
    static BuildingPart drawn(Proposal proposal, List<double[]> corners, Ground terrain) {
        Polygon footprint = polygon(proposal, List.of(corners));
        DoubleSummaryStatistics ground = Arrays.stream(
                        Densifier.densify(footprint.getExteriorRing(), 2).getCoordinates())
                .mapToDouble(place -> terrain.heightAt(place.x, place.y))
                .summaryStatistics();
        double storeys = proposal.number("number of storeys", proposal.storeys(), 4, 1, 300);
        double eaves = ground.getAverage()
                + proposal.number("height", proposal.height(), storeys * proposal.storey(), 1, 1000);
        double lift = proposal.number("lift", proposal.lift(), 0, -500, eaves - ground.getAverage() - 0.5);
        double base = lift > 0 ? ground.getAverage() + lift : ground.getMin();
        String form = proposal.choice("roof", proposal.roof(), "flat", "gable", "hip", "shed");
        double rise = Math.tan(
                Math.toRadians(proposal.number("pitch", proposal.pitch(), form.equals("shed") ? 15 : 35, 1, 75)));
        List<Plane> planes = new ArrayList<>();
        for (int quarter : switch (form) {
            case "shed" -> new int[] {1};
            case "gable" -> new int[] {1, 3};
            case "hip" -> new int[] {1, 3, 0, 2};
            default -> new int[0];
        }) {
            double dx = Math.cos(Plans.axis(footprint) + quarter * Math.PI / 2);
            double dy = Math.sin(Plans.axis(footprint) + quarter * Math.PI / 2);
            Coordinate foot = Arrays.stream(footprint.getCoordinates())
                    .min(Comparator.comparingDouble(corner -> corner.x * dx + corner.y * dy))
                    .orElseThrow();
            planes.add(new Plane(foot.x, foot.y, eaves, rise * dx, rise * dy));
        }
        return part(
                proposal,
                planes.isEmpty()
                        ? RoofPlan.block(footprint, base, eaves)
                        : new RoofPlan(RoofEnvelope.faces(List.of(new RoofEnvelope.Wing(footprint, planes))), base));
    }

    static List<BuildingPart> blocks(Proposal proposal, List<Proposal.Block> blocks) {
        if (blocks.isEmpty() || blocks.size() > MOST_BLOCKS || blocks.stream().anyMatch(Objects::isNull)) {
            throw proposal.problem(
                    Message.of("analysis.blocksEmptyOne", blocks.size()),
                    Message.of("analysis.giveFromTo", MOST_BLOCKS));
        }
        return blocks.stream()
                .map(block -> part(
                        proposal,
                        RoofPlan.block(
                                polygon(proposal, block.rings()),
                                proposal.number("base", block.base(), 0, -1000, 10_000),
                                proposal.number("top", block.top(), 0, block.base() + 0.01, block.base() + 1100))))
                .toList();
    }

    private static BuildingPart part(Proposal proposal, RoofPlan plan) {
        try {
            return new BuildingPart(Map.of(Lod.LOD2_2, Extruder.extrude(plan)), plan);
        } catch (InvalidPlanException e) {
            throw proposal.problem(Message.of("analysis.footprintRoofMake"), Message.of("analysis.moveCornersNearly"));
        }
    }

    private static Polygon polygon(Proposal proposal, @Nullable List<List<double[]>> rings) {
        if (rings == null
                || rings.isEmpty()
                || rings.stream()
                        .anyMatch(ring -> ring == null
                                || ring.size() < 3
                                || ring.size() > MOST_CORNERS
                                || ring.stream().anyMatch(corner -> corner == null || corner.length < 2))) {
            throw proposal.problem(
                    Message.of("analysis.footprintIncompleteToo"),
                    Message.of("analysis.giveFromCorners", MOST_CORNERS));
        }
        Polygon polygon = Rings.FACTORY.createPolygon(
                Plans.polygon(rings.get(0)).getExteriorRing(),
                rings.stream()
                        .skip(1)
                        .map(ring -> Plans.polygon(ring).getExteriorRing())
                        .toArray(LinearRing[]::new));
        if (!polygon.isValid() || polygon.getArea() < 0.01) {
            throw proposal.problem(
                    Message.of("analysis.footprintCrossesItself"), Message.of("analysis.giveCornersOrder"));
        }
        if (polygon.getEnvelopeInternal().maxExtent() > WIDEST) {
            throw proposal.problem(Message.of("analysis.footprintMoreThan"), Message.of("analysis.checkCorners"));
        }
        return polygon;
    }
}
