package org.ridgeline.pipeline.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.geojson.GeoJsonWriter;
import org.ridgeline.formats.insar.SceneFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.radar.Aspect;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.buildings.BuildOptions;
import org.ridgeline.pipeline.buildings.City;
import org.ridgeline.pipeline.buildings.LayerWriters;
import org.ridgeline.pipeline.delivery.Delivery;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.TreeFiles;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.simulate.insar.Coverage;
import org.ridgeline.simulate.insar.Pass;
import org.ridgeline.simulate.insar.Radar;
import org.ridgeline.simulate.insar.Sensor;
import org.ridgeline.simulate.insar.Target;
import org.ridgeline.simulate.insar.Truth;
import org.ridgeline.simulate.town.Town;

/** Flies a radar past a city, and writes the scene, its truth, and maps of what each pass loses. */
public final class RadarSimulation {
    /** In metres: the longest side of a city. */
    private static final int WIDEST = 3000;

    private static final int BYTES_PER_PIXEL = 30;

    /**
     * What is flown over.
     *
     * @param models none for the generated town
     */
    public record Files(
            List<Path> models,
            @Nullable String crs,
            @Nullable Path terrain,
            @Nullable Path trees) {}

    /** The files that were written, and a sentence on each pass. */
    public record Outcome(List<Path> files, List<String> sentences) {}

    private final CoordinateSystem system;
    private final List<Building> buildings;
    private final Target target;

    public RadarSimulation(CoordinateSystem system, List<Building> buildings, List<Town.Tree> trees, Terrain terrain) {
        this.system = system;
        this.buildings = buildings;
        target = new Target(buildings, trees, terrain);
    }

    public static RadarSimulation of(Files files, long seed, int threads, Progress progress) {
        if (files.models.isEmpty()) {
            if (files.terrain != null || files.trees != null) {
                throw new InputException(
                        files.terrain != null ? "--terrain" : "--trees",
                        Message.of("pipeline.generatedTownOwn"),
                        Message.of("pipeline.nameCityModel"));
            }
            Town town = Simulation.generate(seed, progress);
            return new RadarSimulation(town.system(), town.buildings(), town.trees(), town.terrain());
        }
        // This refuses whatever is no model, in the words of the other commands.
        ModelFiles.open(files.models, files.crs).close();
        List<Building> buildings = new ArrayList<>();
        City city;
        try (Delivery delivery = Delivery.open(
                Stream.concat(files.models.stream(), Stream.ofNullable(files.terrain))
                        .toList(),
                null)) {
            city = delivery.build(BuildOptions.of(files.crs, null, threads), LayerWriters.of(buildings::add), progress);
        }
        buildings.removeIf(building -> building.bounds().isEmpty() || Building.isOversized(building.bounds()));
        Envelope box = new Envelope();
        buildings.forEach(building -> box.expandToInclude(building.bounds().envelope()));
        if (box.isNull() || Math.max(box.getWidth(), box.getHeight()) > WIDEST) {
            throw new InputException(
                    Inputs.names(files.models),
                    box.isNull()
                            ? Message.of("pipeline.holdsNoBuildingShape")
                            : Message.of("pipeline.spansMoreThan", WIDEST / 1000),
                    Message.of("pipeline.giveDistrictRidgeline"));
        }
        box.expandBy(100);
        List<Town.Tree> trees = files.trees == null
                ? List.of()
                : TreeFiles.read(files.trees, city.crs(), box).stream()
                        .filter(tree -> box.contains(tree.x(), tree.y()))
                        .map(tree -> new Town.Tree(
                                tree.x(),
                                tree.y(),
                                city.terrain().heightAt(tree.x(), tree.y()) + (tree.trunk() + tree.height()) / 2,
                                tree.radius(),
                                (tree.height() - tree.trunk()) / 2))
                        .toList();
        return new RadarSimulation(city.crs(), buildings, trees, city.terrain());
    }

    /** The same seed gives the same bytes. */
    public Outcome write(List<Pass> passes, Sensor sensor, long seed, Path folder, int threads, Progress progress) {
        double pixels = passes.stream()
                .map(pass -> Radar.track(target, pass, sensor))
                .mapToDouble(track -> (double) track.rows() * track.columns())
                .sum();
        if (pixels * BYTES_PER_PIXEL
                > Math.min(8e9, (double) Runtime.getRuntime().maxMemory())) {
            throw new InputException(
                    "--spacing", Message.of("pipeline.pixelsDoNot", pixels), Message.of("pipeline.giveWiderOne"));
        }
        Path truth = folder.resolve("truth.geojson");
        WholeFile.requireWritable(truth);
        List<Aspect> aspects = new ArrayList<>();
        List<Coverage> maps = new ArrayList<>();
        try (Workers workers = new Workers(threads)) {
            for (Pass pass : passes) {
                progress.report(Message.of("pipeline.flying"), aspects.size(), passes.size());
                Radar radar = new Radar(target, pass, sensor, SceneFile.MOST_ASPECTS * seed + aspects.size(), workers);
                aspects.add(radar.aspect());
                maps.add(new Coverage(target, radar, workers));
            }
        }
        progress.report(Message.of("pipeline.flying"), passes.size(), passes.size());
        List<Path> files = new ArrayList<>(SceneFile.write(aspects, system, folder));
        WholeFile.write(truth, out -> GeoJsonWriter.write(Truth.blocks(buildings, target), system, out));
        files.add(truth);
        CoverageMaps coverage = new CoverageMaps(passes, maps);
        files.addAll(coverage.write(system, folder));
        return new Outcome(files, coverage.sentences());
    }
}
