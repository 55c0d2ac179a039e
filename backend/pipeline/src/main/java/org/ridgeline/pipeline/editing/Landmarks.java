package org.ridgeline.pipeline.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.proposal.UploadedModel;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.planning.ProposalFiles;

/** Replaces a building's shape with a model from a file. */
public final class Landmarks {
    private static final int MOST_FACES = 20_000;

    /**
     * How a model that has no place of its own is stood on the building's.
     *
     * @param rotation clockwise in degrees
     */
    public record Placing(
            @Nullable String unit,
            @Nullable String upAxis,
            @Nullable Double rotation) {}

    private Landmarks() {}

    /** The building keeps its id and attributes, and gets a part for each solid in the file. */
    public static Building replace(EditableBuilding piece, Path file, Placing placing, CityScenes city) {
        UploadedModel model = ProposalFiles.read(file, city);
        if (model.surfaces().size() > MOST_FACES) {
            throw new InputException(
                    file.toString(),
                    Message.of("edit.faces", model.surfaces().size()),
                    Message.of("edit.reduceFewer", MOST_FACES));
        }
        Building old = piece.building();
        Bounds site = old.bounds();
        double[] position = model.placed() || site.isEmpty() ? null : new double[] {site.centreX(), site.centreY()};
        double lift = position == null ? 0 : site.minZ() - city.ground().heightAt(position[0], position[1]);
        Proposal proposal = new Proposal(
                old.id(),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                "model",
                position,
                Objects.requireNonNullElse(placing.unit(), model.likelyUnit()),
                placing.upAxis(),
                placing.rotation(),
                lift);
        Shape placed = Built.of(proposal, city.ground(), id -> model)
                .building()
                .parts()
                .get(0)
                .finest();
        if (!site.isEmpty() && !site.envelope().intersects(placed.bounds().envelope())) {
            throw new InputException(
                    file.toString(), Message.of("edit.coordinatesPutApart"), Message.of("edit.chooseBuildingShows"));
        }
        List<BuildingPart> parts = Solids.of(placed.surfaces(), file.toString()).stream()
                .map(solid -> new BuildingPart(Map.of(Lod.LOD2_2, solid), null))
                .toList();
        return piece.with(parts, List.of());
    }
}
