package org.ridgeline.analysis.solar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.result.BuildingName;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Faces;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** Sums up a cadastre building by building, in bounded memory. A town's map shows each roof, and a city's the power by area. */
final class CadastreTotals {
    private static final int MOST_MAPPED = 3000;
    private static final int LISTED = 25;
    private static final double SMALLEST_CELL = 50;
    private static final int CELLS_ACROSS = 500;

    private final boolean withEnergy;
    private final boolean mapsRoofs;
    private final Grid grid;
    private final float[] power;
    private final List<SolarBuilding.Roof> mapped = new ArrayList<>();
    private final PriorityQueue<SolarBuilding> largest =
            new PriorityQueue<>(Comparator.comparingDouble((SolarBuilding one) -> one.total(SolarBuilding.Roof::kwp))
                    .thenComparing(SolarBuilding::id));

    /** For each class: its faces, their area, the usable area, kWp and kWh. */
    private final Map<Suitability, double[]> classes = new EnumMap<>(Suitability.class);

    private int buildings;
    private int suitable;

    CadastreTotals(List<BuildingLayer.Entry> all, boolean withEnergy) {
        this.withEnergy = withEnergy;
        mapsRoofs = all.size() <= MOST_MAPPED;
        Envelope box = all.stream()
                .map(BuildingLayer.Entry::bounds)
                .reduce(Bounds.EMPTY, Bounds::union)
                .envelope();
        box.expandBy(1);
        grid = Sampler.grid(box, Math.max(SMALLEST_CELL, Scale.roundStep(box.maxExtent() / CELLS_ACROSS)));
        power = new float[grid.size()];
    }

    void add(SolarBuilding building) {
        buildings++;
        if (building.suitability() != Suitability.UNSUITABLE) {
            suitable++;
            largest.add(building);
        }
        if (largest.size() > LISTED) {
            largest.remove();
        }
        for (SolarBuilding.Roof roof : building.roofs()) {
            double[] sums = classes.computeIfAbsent(roof.suitability(), unused -> new double[5]);
            double[] own = {1, roof.area(), roof.usableArea(), roof.kwp(), roof.kwh()};
            Arrays.setAll(sums, i -> sums[i] + own[i]);
            Bounds box = Bounds.of(roof.rings().get(0));
            power[grid.row(box.centreY()) * grid.columns() + grid.column(box.centreX())] += (float) roof.kwp();
            if (mapsRoofs) {
                mapped.add(roof);
            }
        }
    }

    void report(Findings findings) {
        Message kwp = Quantities.quantity(sum(3), 0, "kWp");
        findings.summary = Message.sentences(
                Message.of("solar.summary", suitable, buildings, kwp),
                withEnergy
                        ? Message.of(
                                "solar.summaryEnergy", Quantities.quantity(sum(4) / 1000, sum(4) < 1e5 ? 1 : 0, "MWh"))
                        : Message.NONE);
        findings.fact(Message.of("analysis.roofArea"), sum(1), 0, "m²");
        findings.fact(Message.of("solar.usableArea"), sum(2), 0, "m²");
        findings.fact(Message.of("solar.power"), kwp);
        if (withEnergy && sum(3) > 0) {
            findings.fact(Message.of("solar.specificYield"), sum(4) / sum(3), 0, "kWh/kWp");
        }
        tables(findings);
        if (mapsRoofs) {
            mapRoofs(findings);
        } else {
            mapPower(findings);
        }
    }

    private double sum(int measure) {
        return classes.values().stream().mapToDouble(sums -> sums[measure]).sum();
    }

    private void tables(Findings findings) {
        Message suitability = Message.of("solar.suitability");
        List<List<Object>> byClass = findings.table(
                "classes",
                Message.of("solar.byClass"),
                columns(suitability, Message.of("analysis.roofFaces"), Message.of("analysis.areaM")));
        classes.forEach((one, sums) -> byClass.add(
                0, row(List.of(one.label(), (int) sums[0], Math.rint(sums[1])), sums[2], sums[3], sums[4])));
        List<List<Object>> rows = findings.table(
                "largest", Message.of("solar.largest"), columns(Message.of("analysis.building"), suitability));
        while (!largest.isEmpty()) {
            SolarBuilding one = largest.remove();
            rows.add(
                    0,
                    row(
                            List.of(
                                    new BuildingName(one.address(), one.id()),
                                    one.suitability().label()),
                            one.total(SolarBuilding.Roof::usableArea),
                            one.total(SolarBuilding.Roof::kwp),
                            one.total(SolarBuilding.Roof::kwh)));
        }
    }

    private Message[] columns(Message... first) {
        List<Message> columns = new ArrayList<>(List.of(first));
        columns.add(Message.of("solar.usableAreaM"));
        columns.add(Message.verbatim("kWp"));
        if (withEnergy) {
            columns.add(Message.of("analysis.electricityKwhYear"));
        }
        return columns.toArray(Message[]::new);
    }

    private List<Object> row(List<Object> first, double usable, double kwp, double kwh) {
        List<Object> row = new ArrayList<>(first);
        row.add(Math.rint(usable));
        row.add(Quantities.round(kwp, 1));
        if (withEnergy) {
            row.add(Math.rint(kwh));
        }
        return row;
    }

    @SuppressWarnings("EnumOrdinal") // The scale numbers the classes in their order.
    private void mapRoofs(Findings findings) {
        double size = Math.max(1, Quantities.round(Math.sqrt(sum(1) / 150_000), 1));
        Samples samples = new Samples();
        for (SolarBuilding.Roof roof : mapped) {
            Surface face = new Surface(SurfaceType.ROOF, roof.rings());
            double[] normal = face.normal();
            Faces.spread(face, size)
                    .forEach(at -> samples.add(
                            at[0],
                            at[1],
                            at[2],
                            normal,
                            Scene.NOTHING,
                            roof.suitability().ordinal()));
        }
        float[] values = new float[samples.size()];
        IntStream.range(0, values.length).forEach(i -> values[i] = samples.key(i));
        findings.patches = Result.Patches.of(samples, size, values, List.of());
        findings.scale = Scale.classes(
                Message.of("solar.suitability"),
                0,
                Arrays.stream(Suitability.values())
                        .map(one -> new Scale.Category(one.colour, one.label()))
                        .toArray(Scale.Category[]::new));
    }

    private void mapPower(Findings findings) {
        double hectares = grid.cell() * grid.cell() / 1e4;
        double most = 0;
        for (int cell = 0; cell < power.length; cell++) {
            most = Math.max(most, power[cell] / hectares);
            power[cell] = power[cell] == 0 ? Float.NaN : (float) Quantities.round(power[cell] / hectares, 1);
        }
        findings.raster = new Result.Raster(grid, power);
        findings.scale = Scale.rising(Message.of("solar.power"), "kWp/ha", most);
    }
}
