package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ridgeline.analysis.scene.Shelf;
import org.ridgeline.analysis.solar.SolarBuilding;
import org.ridgeline.model.blocks.Block;

/** A solar cadastre's roofs and buildings, read block by block. Its columns have the same names in every language. */
public record CadastreData(Shelf shelf) implements ResultData {
    private static final List<String> ROOFS = List.of(
            "building",
            "address",
            "face",
            "suitability",
            "area_m2",
            "slope",
            "azimuth",
            "percent_of_best",
            "usable_m2",
            "kwp",
            "kwh_per_m2",
            "kwh");
    private static final List<String> BUILDINGS =
            List.of("building", "address", "suitability", "area_m2", "usable_m2", "kwp", "kwh");

    @Override
    public void features(FeatureSink sink) throws IOException {
        for (Block block : shelf.blocks()) {
            for (SolarBuilding building : read(block)) {
                for (SolarBuilding.Roof roof : building.roofs()) {
                    sink.accept("roofs", "polygon", roof.rings(), true, properties(building, roof));
                }
            }
        }
    }

    /** Of a roof face, without those that are not known. */
    public static Map<String, Object> properties(SolarBuilding building, SolarBuilding.Roof roof) {
        List<Object> cells = cells(building, roof);
        Map<String, Object> properties = new LinkedHashMap<>();
        IntStream.range(0, cells.size())
                .filter(i -> !cells.get(i).equals(Double.NaN))
                .forEach(i -> properties.put(ROOFS.get(i), cells.get(i)));
        return properties;
    }

    @Override
    public List<String> tables() {
        return List.of("buildings", "roofs");
    }

    @Override
    public void rows(String table, RowSink sink) throws IOException {
        boolean totals = table.equals("buildings");
        sink.accept(totals ? BUILDINGS : ROOFS);
        for (Block block : shelf.blocks()) {
            for (SolarBuilding building : read(block)) {
                for (List<Object> row : totals
                        ? List.of(cells(building))
                        : building.roofs().stream()
                                .map(roof -> cells(building, roof))
                                .toList()) {
                    sink.accept(row);
                }
            }
        }
    }

    private List<SolarBuilding> read(Block block) {
        return SolarBuilding.read(shelf.read(block).orElseThrow());
    }

    private static List<Object> cells(SolarBuilding building, SolarBuilding.Roof roof) {
        return List.of(
                building.id(),
                building.address(),
                roof.face(),
                roof.suitability().id(),
                roof.area(),
                roof.slope(),
                roof.azimuth(),
                roof.percent(),
                roof.usableArea(),
                roof.kwp(),
                roof.sunlight(),
                roof.kwh());
    }

    private static List<Object> cells(SolarBuilding building) {
        return List.of(
                building.id(),
                building.address(),
                building.suitability().id(),
                building.total(SolarBuilding.Roof::area),
                building.total(SolarBuilding.Roof::usableArea),
                building.total(SolarBuilding.Roof::kwp),
                building.total(SolarBuilding.Roof::kwh));
    }
}
