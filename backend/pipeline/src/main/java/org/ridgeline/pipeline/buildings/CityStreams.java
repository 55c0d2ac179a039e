package org.ridgeline.pipeline.buildings;

import static org.ridgeline.pipeline.export.ModelWriter.unchecked;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.csv.CsvWriter;
import org.ridgeline.formats.report.FitReport;
import org.ridgeline.formats.terrain.LayersFileWriter;
import org.ridgeline.model.city.LayerWriter;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.export.ExportFormat;
import org.ridgeline.pipeline.export.ModelWriter;

/** Writes a city's layers to streams as they are built. All but the model's may be absent, and all stay open. */
final class CityStreams implements AutoCloseable {
    private final ExportFormat format;
    private final OutputStream model;
    private final @Nullable OutputStream layers;
    private final @Nullable OutputStream page;
    private final @Nullable OutputStream treeTable;
    private final FitReport report = new FitReport();
    private final List<LayerWriter<Tree>> treeWriters = new ArrayList<>();
    private @Nullable ModelWriter writer;

    CityStreams(
            ExportFormat format,
            OutputStream model,
            @Nullable OutputStream layers,
            @Nullable OutputStream page,
            @Nullable OutputStream treeTable) {
        this.format = format;
        this.model = model;
        this.layers = layers;
        this.page = page;
        this.treeTable = treeTable;
    }

    LayerWriters writers() {
        LayerWriter<Tree> trees = LayerWriter.of(
                tree -> treeWriters.forEach(each -> each.add(tree)), () -> treeWriters.forEach(LayerWriter::finish));
        return LayerWriters.ofArrivals(this::add)
                .withTerrain(this::begin)
                .withTrees(layers == null && treeTable == null ? null : () -> trees);
    }

    City finish(City city) {
        Objects.requireNonNull(writer).finish();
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
    }

    private void begin(CoordinateSystem system, Terrain terrain) {
        writer = format.open(model, system, terrain.bounds());
        if (layers != null) {
            treeWriters.add(new LayersFileWriter(layers, system, terrain));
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

    private void add(Arrival arrival) {
        Objects.requireNonNull(writer).write(arrival.building());
        PointCloud points = arrival.points();
        if (page != null && points != null) {
            report.add(arrival.building(), points);
        }
    }
}
