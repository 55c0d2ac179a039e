package org.ridgeline.app.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.app.store.Digests;
import org.ridgeline.app.store.EditLog;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceDistance;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.editing.EditableBuilding;
import org.ridgeline.reconstruct.Remodelling;
import org.ridgeline.reconstruct.edit.Storeys;

/**
 * All that the editor shows of a building, in its dataset's coordinates.
 *
 * @param version to send with the next edit
 * @param points x, y, z and the distance from the model, which is -1 for those outside the footprint
 * @param history the edits that can be undone, the latest first
 */
record EditorView(
        String id,
        String version,
        int revision,
        @Nullable Assessed fit,
        List<Cell> cells,
        List<Outline> footprints,
        List<Face> surfaces,
        List<double[]> points,
        List<EditLog.Entry> history) {

    record Assessed(
            String method, String roofType, @Nullable Double rmse, String quality, Message reason) {}

    /**
     * A face of the roof plan, whose rings hold x, y, z triples.
     *
     * @param roof the same for cells that are joined by ridges, hips and valleys
     * @param inside x and y of a place in it
     */
    record Cell(int part, int roof, double area, double[] inside, List<double[]> rings) {}

    record Outline(int part, List<double[]> rings) {}

    /** A surface, whose cell is -1 unless it is a roof. */
    record Face(String type, int cell, List<double[]> rings, double[] triangles) {}

    static EditorView of(EditableBuilding piece, int revision, List<EditLog.Entry> history) {
        Building building = piece.building();
        List<Cell> cells = new ArrayList<>();
        List<Outline> footprints = new ArrayList<>();
        List<Face> surfaces = new ArrayList<>();
        for (int part = 0; part < building.parts().size(); part++) {
            int first = cells.size();
            Optional<RoofPlan> plan = piece.plans().get(part);
            if (plan.isPresent()) {
                cells.addAll(cells(plan.get(), part, first));
                footprints.add(new Outline(
                        part,
                        Rings.of(
                                EditableBuilding.footprint(plan.get()),
                                plan.get().ground())));
            }
            for (Surface surface : building.parts().get(part).finest().surfaces()) {
                int cell = plan.map(known -> cellOf(surface, known)).orElse(-1);
                surfaces.add(new Face(
                        surface.type().name().toLowerCase(Locale.ROOT),
                        cell < 0 ? -1 : first + cell,
                        surface.rings(),
                        surface.triangles()));
            }
        }
        Assessment fit = building.assessment();
        return new EditorView(
                building.id(),
                version(building),
                revision,
                fit == null
                        ? null
                        : new Assessed(
                                fit.method(),
                                fit.roofType().label(),
                                fit.rmse(),
                                fit.quality().label(),
                                fit.reason()),
                cells,
                footprints,
                surfaces,
                points(piece),
                history);
    }

    /** It changes with anything in the building. */
    static String version(Building building) {
        return HexFormat.of().formatHex(Digests.sha256().digest(BuildingCodec.encode(building)), 0, 12);
    }

    private static List<Cell> cells(RoofPlan plan, int part, int first) {
        int[] roofs = Storeys.roofs(plan);
        List<Cell> cells = new ArrayList<>();
        for (RoofPlan.Face face : plan.faces()) {
            List<double[]> rings = Rings.of(face.outline(), 0);
            for (double[] ring : rings) {
                for (int at = 0; at < ring.length; at += 3) {
                    ring[at + 2] = face.plane().heightAt(ring[at], ring[at + 1]);
                }
                Arrays.setAll(ring, i -> Quantities.round(ring[i], 3));
            }
            Point inside = face.outline().getInteriorPoint();
            cells.add(new Cell(
                    part,
                    first + roofs[cells.size()],
                    Quantities.round(face.outline().getArea(), 2),
                    new double[] {inside.getX(), inside.getY()},
                    rings));
        }
        return cells;
    }

    private static int cellOf(Surface surface, RoofPlan plan) {
        if (surface.type() == SurfaceType.GROUND || surface.normal()[2] < 0.01) {
            return -1;
        }
        Point inside = Rings.project(surface.rings(), 2).getInteriorPoint();
        return IntStream.range(0, plan.faces().size())
                .filter(cell -> plan.faces().get(cell).outline().intersects(inside))
                .findFirst()
                .orElse(-1);
    }

    private static List<double[]> points(EditableBuilding piece) {
        PointCloud all = piece.points();
        PointCloud counted = piece.over(piece.building().parts());
        SurfaceDistance model =
                new SurfaceDistance(Remodelling.shell(piece.building().parts()));
        List<double[]> rows = new ArrayList<>();
        int next = 0;
        for (int i = 0; i < all.size(); i++) {
            boolean counts = next < counted.size() && counted.x(next) == all.x(i) && counted.y(next) == all.y(i);
            next += counts ? 1 : 0;
            rows.add(new double[] {
                all.x(i),
                all.y(i),
                all.z(i),
                counts ? Quantities.round(Math.sqrt(model.squared(all.x(i), all.y(i), all.z(i))), 3) : -1
            });
        }
        return rows;
    }
}
