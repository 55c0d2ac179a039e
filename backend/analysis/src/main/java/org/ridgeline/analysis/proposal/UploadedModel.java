package org.ridgeline.analysis.proposal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/**
 * The faces of a model file, as they stand in it.
 *
 * @param placed whether the file has put them in the city's coordinates, with z up
 * @param grounded whether their heights are the city's too
 * @param upAxis the one that its format usually has
 * @param architecture of a model that was made from IFC, and so is in metres with z up
 */
public record UploadedModel(
        List<Surface> surfaces,
        boolean placed,
        boolean grounded,
        String upAxis,
        @Nullable Architecture architecture) {
    private static final Map<String, Double> METRES =
            Map.of("m", 1.0, "cm", 0.01, "mm", 0.001, "ft", 0.3048, "in", 0.0254);

    public UploadedModel(List<Surface> surfaces, boolean placed, boolean grounded, String upAxis) {
        this(surfaces, placed, grounded, upAxis, null);
    }

    /** The unit in which it has the size of a building. */
    public String likelyUnit() {
        Bounds box = new Shape(false, surfaces).bounds();
        double size = Math.max(box.envelope().maxExtent(), box.maxZ() - box.minZ());
        return placed || architecture != null || size < 500 ? "m" : size < 5000 ? "cm" : "mm";
    }

    /** Scaled, stood upright, turned and moved as a proposal says. */
    BuildingPart place(Proposal proposal, Ground terrain) {
        double[] position = proposal.position();
        if (position == null ? !placed : position.length < 2) {
            throw proposal.problem(Message.of("analysis.fileDoesNot"), Message.of("analysis.givePositionX"));
        }
        boolean known = placed || architecture != null;
        double scale = known
                ? 1
                : METRES.getOrDefault(proposal.choice("unit", proposal.unit(), "m", "cm", "mm", "ft", "in"), 1.0);
        boolean yUp = !known
                && proposal.choice("up axis", proposal.upAxis(), upAxis, upAxis.equals("y") ? "z" : "y")
                        .equals("y");
        List<Surface> upright = moved(surfaces, p ->
                new double[] {scale * p[0], scale * (yUp ? -p[2] : p[1]), scale * (yUp ? p[1] : p[2])});
        Bounds box = new Shape(false, upright).bounds();
        if (box.envelope().maxExtent() > 2000 || box.maxZ() - box.minZ() > 1100) {
            throw proposal.problem(Message.of("analysis.wouldMoreThan"), Message.of("analysis.chooseSmallerUnit"));
        }
        double[] middle = architecture == null ? new double[] {box.centreX(), box.centreY()} : centroid(upright);
        double x = position == null ? middle[0] : position[0];
        double y = position == null ? middle[1] : position[1];
        boolean stays = grounded && position == null;
        double base = (architecture != null
                        ? box.minZ() + (stays ? 0 : terrain.heightAt(x, y) - architecture.groundFloor())
                        : stays ? Footing.of(upright, terrain).meantBase() : terrain.heightAt(x, y))
                + proposal.number("lift", proposal.lift(), 0, -500, 500);
        double turn = -Math.toRadians(proposal.number("rotation", proposal.rotation(), 0, -360, 360));
        return new BuildingPart(
                Map.of(Lod.LOD2_2, new Shape(false, moved(upright, p -> new double[] {
                    x + (p[0] - middle[0]) * Math.cos(turn) - (p[1] - middle[1]) * Math.sin(turn),
                    y + (p[0] - middle[0]) * Math.sin(turn) + (p[1] - middle[1]) * Math.cos(turn),
                    base + p[2] - box.minZ()
                }))),
                null);
    }

    /** By area, as a survey mark or another stray part may lie far from the building. */
    private static double[] centroid(List<Surface> surfaces) {
        double[] sums = new double[3];
        for (Surface surface : surfaces) {
            sums[0] += surface.area() * surface.bounds().centreX();
            sums[1] += surface.area() * surface.bounds().centreY();
            sums[2] += surface.area();
        }
        return new double[] {sums[0] / sums[2], sums[1] / sums[2]};
    }

    /** Faces with each corner mapped. */
    public static List<Surface> moved(List<Surface> surfaces, UnaryOperator<double[]> move) {
        return surfaces.stream()
                .map(surface -> new Surface(
                        surface.type(),
                        surface.rings().stream()
                                .map(ring -> {
                                    double[] copy = new double[ring.length];
                                    for (int at = 0; at < ring.length; at += 3) {
                                        System.arraycopy(
                                                move.apply(Arrays.copyOfRange(ring, at, at + 3)), 0, copy, at, 3);
                                    }
                                    return copy;
                                })
                                .toList(),
                        null,
                        surface.paint(),
                        surface.attributes()))
                .toList();
    }
}
