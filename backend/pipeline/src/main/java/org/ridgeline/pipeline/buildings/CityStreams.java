package org.ridgeline.pipeline.buildings;

import static org.ridgeline.pipeline.export.ModelWriter.unchecked;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.csv.CsvWriter;
import org.ridgeline.formats.report.FitReport;
import org.ridgeline.formats.terrain.LayersFileWriter;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.LayerWriter;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.cover.CoverWork;
import org.ridgeline.pipeline.cover.MappedTrees;
import org.ridgeline.pipeline.export.CoverExport;
import org.ridgeline.pipeline.export.ExportFormat;
import org.ridgeline.pipeline.export.ModelWriter;
import org.ridgeline.pipeline.maps.MapFiles;

/** Writes a city's layers to streams as they are built. All but the model's may be absent, and all stay open. */
final class CityStreams implements AutoCloseable {
    private final ExportFormat format;
    private final OutputStream model;
    private final @Nullable OutputStream layers;
    private final @Nullable OutputStream page;
    private final @Nullable OutputStream treeTable;
    private final FitReport report = new FitReport();
    private final boolean withGround;
    private final List<String> credits;
    private final List<LayerWriter<Tree>> treeWriters = new ArrayList<>();
    private final Set<Block> wooded = new HashSet<>();
    private @Nullable ModelWriter writer;
    private @Nullable LayersFileWriter layersFile;
    private @Nullable CoverWork ground;

    CityStreams(
            ExportFormat format,
            OutputStream model,
            @Nullable OutputStream layers,
            @Nullable OutputStream page,
            @Nullable OutputStream treeTable,
            boolean withGround,
            List<String> credits) {
        this.credits = credits;
        this.withGround = withGround;
        this.format = format;
        this.model = model;
        this.layers = layers;
        this.page = page;
        this.treeTable = treeTable;
    }

    LayerWriters writers() {
        LayerWriter<Tree> trees = tree -> {
            wooded.add(Block.at(tree.x(), tree.y()));
            write(tree);
        };
        return LayerWriters.ofArrivals(this::add)
                .withTerrain(this::begin)
                .withTrees(layers == null && treeTable == null ? null : () -> trees)
                .withGround(withGround ? () -> Objects.requireNonNull(ground) : null);
    }

    /** Adds the ground cover and the trees of maps, and returns the city with the notes on its maps. */
    City finish(City built, MapFiles maps, int threads, Progress progress) {
        List<Message> notes = new ArrayList<>(built.notes());
        GroundCover cover = ground == null
                ? GroundCover.NONE
                : ground.build(built.terrain(), maps.source(built.crs(), notes, progress), threads, progress);
        if (ground != null) {
            new MappedTrees(ground.sources(), built.terrain(), wooded::contains).forEach(null, this::write);
        }
        treeWriters.forEach(LayerWriter::finish);
        CoverExport.write(cover, built.terrain(), null, threads, Objects.requireNonNull(writer));
        writer.finish();
        if (layersFile != null) {
            layersFile.addCover(cover, null);
            layersFile.finish();
        }
        City city = new City(built.crs(), built.terrain(), List.copyOf(notes), built.summary());
        OutputStream html = page;
        if (html != null) {
            unchecked(() -> report.write(
                    Stream.concat(
                                    city.summary().sentences().stream(),
                                    city.notes().stream().map(Message::toString))
                            .toList(),
                    html));
        }
        return city;
    }

    @Override
    public void close() {
        if (writer != null) {
            writer.close();
        }
        if (ground != null) {
            ground.close();
        }
    }

    private void begin(CoordinateSystem system, Terrain terrain) {
        writer = format.open(model, system, terrain.bounds());
        writer.credit(credits);
        ground = withGround ? new CoverWork(system) : null;
        if (layers != null) {
            layersFile = new LayersFileWriter(layers, system, terrain);
            treeWriters.add(layersFile::add);
        }
        if (treeTable != null) {
            CsvWriter csv = new CsvWriter(treeTable);
            unchecked(() -> csv.row(List.of("x", "y", "ground", "height", "radius", "trunk")));
            treeWriters.add(LayerWriter.of(
                    tree -> unchecked(() -> csv.row(
                            List.of(tree.x(), tree.y(), tree.ground(), tree.height(), tree.radius(), tree.trunk()))),
                    () -> unchecked(csv::flush)));
        }
    }

    private void write(Tree tree) {
        treeWriters.forEach(each -> each.add(tree));
    }

    private void add(Arrival arrival) {
        Objects.requireNonNull(writer).write(arrival.building());
        if (ground != null) {
            ground.addFootprint(arrival.building());
        }
        PointCloud points = arrival.points();
        if (page != null && points != null) {
            report.add(arrival.building(), points);
        }
    }
}
