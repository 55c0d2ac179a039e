package org.ridgeline.pipeline.planning;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.Analyses;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.addresses.AddressLayer;

/** A small scene to ask questions of, in metres east and north of a place in Berlin where grid north is true north. */
final class Street {
    static final CoordinateSystem SYSTEM = CoordinateSystem.parse("EPSG:25833");
    static final double X = 500_000;
    static final double Y = SYSTEM.fromWgs84(15, 52.52)[1];

    final List<Building> standing = new ArrayList<>();
    final List<Building> proposed = new ArrayList<>();
    final List<StudyInputs.View> views = new ArrayList<>();
    final List<GroundFeature> ground = new ArrayList<>();
    final List<Study.Named> compared = new ArrayList<>();
    final List<Tree> trees = new ArrayList<>();
    final List<Path> rules = new ArrayList<>();
    final Map<String, Path> files = new HashMap<>();
    final Set<String> demolished = new HashSet<>();
    Terrain terrain = Terrain.level(new Envelope(X - 500, X + 500, Y - 500, Y + 500), 0);

    static double[] at(double east, double north) {
        return new double[] {X + east, Y + north};
    }

    static double[] at(double east, double north, double z) {
        return new double[] {X + east, Y + north, z};
    }

    static double[][] box(double west, double south, double east, double north) {
        return new double[][] {at(west, south), at(east, south), at(east, north), at(west, north)};
    }

    static Building block(String id, double west, double south, double east, double north, double top) {
        return Built.ofBlocks(id, List.of(new Proposal.Block(List.of(List.of(box(west, south, east, north))), 0, top)));
    }

    static String fact(Result result, String label) {
        return result.facts().stream()
                .filter(fact -> fact.label().toString().equals(label))
                .findFirst()
                .orElseThrow()
                .value()
                .toString();
    }

    static List<List<Object>> table(Result result, String id) {
        return result.tables().stream()
                .filter(table -> table.id().equals(id))
                .findFirst()
                .map(Result.Table::rows)
                .orElse(List.of());
    }

    static float valueAt(Result result, double east, double north) {
        Grid grid = result.raster().grid();
        int row = (int) ((grid.north() - Y - north) / grid.cell());
        return result.raster().values()[row * grid.columns() + (int) ((X + east - grid.west()) / grid.cell())];
    }

    Street with(Building... buildings) {
        standing.addAll(List.of(buildings));
        return this;
    }

    Street propose(Building building) {
        proposed.clear();
        proposed.add(building);
        return this;
    }

    CityScenes city() {
        BuildingLayer buildings = BuildingLayer.of(standing);
        return new CityScenes(CityModel.of(SYSTEM, buildings)
                .withTerrain(terrain)
                .withTrees((area, sink) -> trees.forEach(sink))
                .withCover(GroundCover.of(ground, List.of()))
                .withAddresses(AddressLayer.of(buildings, GroundCover.NONE)));
    }

    /** Takes names and values in turn. */
    Result ask(String kind, Object... parameters) {
        Map<String, Object> given = new HashMap<>();
        for (int i = 0; i < parameters.length; i += 2) {
            given.put((String) parameters[i], parameters[i + 1]);
        }
        Analysis analysis = Analyses.named(kind);
        CityScenes city = city();
        return analysis.run(analysis.planner()
                .apply(new Study(
                        city,
                        new Variant(proposed, demolished),
                        new Values(analysis.parameters(), given, Parameter::name),
                        StudyInputFiles.read(files, city, RuleBook.with(rules), views),
                        () -> ZoneId.of("Europe/Berlin"),
                        new Work(2, Progress.NONE),
                        compared)));
    }
}
