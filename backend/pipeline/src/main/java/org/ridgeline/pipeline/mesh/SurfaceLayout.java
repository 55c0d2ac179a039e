package org.ridgeline.pipeline.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.terrain.RasterFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.Footprints;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.SurfaceFiles;
import org.ridgeline.pipeline.ingest.Systems;

/** Settles the system and the one grid of square cells that a surface's sheets are put on. It reads only headers. */
public final class SurfaceLayout {
    /** In cells, either way. */
    private static final int WIDEST = 1_000_000;

    /** In metres. */
    public static final int COARSEST = 8;

    /** Stands in where a mesh file needs no place on the globe, and the raster names none. */
    private static final String UNNAMED = "PROJCS[\"the raster's own system\",GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\","
            + "SPHEROID[\"WGS 84\",6378137,298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]],"
            + "PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"central_meridian\",0.5],UNIT[\"metre\",1]]";

    /** A file, its own system, and the box around it in the working one. */
    public record Sheet(RasterFile file, CoordinateSystem system, Envelope box) {}

    public final List<Sheet> sheets = new ArrayList<>();
    final List<Sheet> photos = new ArrayList<>();
    public final List<Message> notes = new ArrayList<>();
    public final CoordinateSystem system;
    final Grid grid;

    /** @param onGlobe whether the result needs a system that has an EPSG code */
    public SurfaceLayout(SurfaceFiles files, @Nullable String crs, boolean onGlobe) {
        CoordinateSystem given = Systems.chosen(crs);
        RasterFile first = files.sheets.get(0);
        Optional<CoordinateSystem> named = files.sheets.stream()
                .flatMap(file -> Systems.declared(file::system, given).stream())
                .findFirst()
                .or(() -> Optional.ofNullable(given));
        boolean othersPlaced = Stream.concat(files.photos.stream(), files.terrains.stream())
                .anyMatch(file -> Systems.usable(file::system).isPresent());
        if (named.isEmpty() && (onGlobe || othersPlaced || first.spacing() < 0.005)) {
            throw new InputException(
                    Sources.name(first.file()),
                    Message.of("pipeline.namesNoCoordinateSystem"),
                    Message.of("pipeline.nameEpsgCode", Systems.FLAG));
        } else if (named.isEmpty()) {
            notes.add(Message.of("pipeline.rasterNamesNo"));
        }
        CoordinateSystem assumed = given != null ? given : named.orElseGet(() -> CoordinateSystem.parse(UNNAMED));
        CoordinateSystem own = Systems.declared(first::system, given).orElse(assumed);
        boolean usable = !onGlobe
                && !own.isGeographic()
                && own.unit() == 1
                && own.horizontalCode().isEmpty();
        system = usable ? own.withHeightUnit(1) : metric(first, own);
        if (!system.equals(own)) {
            notes.add(Message.of("pipeline.rasterConvertedFrom", own.name(), system.code(), system.name()));
        }
        files.sheets.forEach(file -> sheets.add(place(file, given, assumed)));
        if (given != null && sheets.stream().noneMatch(sheet -> given.hasPlanOf(sheet.system))) {
            notes.add(Message.of("pipeline.notUsedBecause", given.code()));
        }
        grid = grid(files);
        files.photos.forEach(file -> photos.add(place(file, given, assumed)));
        if (!photos.isEmpty() && photos.stream().noneMatch(photo -> photo.box.intersects(grid.envelope()))) {
            throw new InputException(
                    Sources.name(files.photos.get(0).file()),
                    Message.of("pipeline.orthophotoDoesNot"),
                    Message.of("pipeline.checkCoordinateSystem"));
        }
    }

    /** Whether some terrain files reach over nearly all of the surface. */
    boolean isCoveredBy(List<RasterFile> terrains, @Nullable String crs) {
        Geometry all = OverlayNGRobust.union(
                terrains.stream()
                        .map(file ->
                                Rings.FACTORY.toGeometry(place(file, Systems.chosen(crs), sheets.get(0).system).box))
                        .toList(),
                Rings.FACTORY);
        return sheets.stream()
                .allMatch(sheet ->
                        all.intersection(Rings.FACTORY.toGeometry(sheet.box)).getArea() > 0.95 * sheet.box.getArea());
    }

    /** Whether its cells are small enough to tell houses from the ground. */
    public boolean showsBuildings() {
        return grid.cell() <= COARSEST;
    }

    /** The x of a column, which need not be whole. */
    double x(double column) {
        return grid.x(0) + column * grid.cell();
    }

    /** The y of a row that is counted from the south. */
    double y(double row) {
        return grid.y(grid.rows() - 1) + row * grid.cell();
    }

    private static CoordinateSystem metric(RasterFile file, CoordinateSystem own) {
        Coordinate centre = file.grid().envelope().centre();
        double[] place = own.isGeographic() ? new double[] {centre.x, centre.y} : own.toWgs84(centre.x, centre.y);
        if (!(Math.abs(place[0]) <= 360 && Math.abs(place[1]) < 90)) {
            throw new InputException(
                    Sources.name(file.file()),
                    Message.of("pipeline.cellsAroundLie", Footprints.place(centre.x, centre.y), own.code()),
                    Message.of("pipeline.nameSystemThey"));
        }
        return own.metric(centre.x, centre.y);
    }

    private Sheet place(RasterFile file, @Nullable CoordinateSystem given, CoordinateSystem assumed) {
        CoordinateSystem own = Systems.declared(file::system, given).orElse(assumed);
        return new Sheet(file, own, outline(file, own).getEnvelopeInternal());
    }

    private Geometry outline(RasterFile file, CoordinateSystem own) {
        Envelope box = file.grid().envelope();
        return own.transformTo(system).apply(Densifier.densify(Rings.FACTORY.toGeometry(box), box.maxExtent() / 8));
    }

    /** The first sheet's own cells where that is possible. */
    private Grid grid(SurfaceFiles files) {
        Sheet first = sheets.get(0);
        Grid own = first.file.grid();
        Geometry outline = outline(first.file, first.system);
        double cell = outline.getArea() > (1 - 1e-9) * first.box.getArea()
                ? Math.min(first.box.getWidth() / own.columns(), first.box.getHeight() / own.rows())
                : Math.sqrt(outline.getArea() / own.columns() / own.rows());
        cell = first.system.hasPlanOf(system) ? Math.min(own.cell(), own.cellHeight()) : cell;
        Envelope all = new Envelope();
        sheets.forEach(sheet -> all.expandToInclude(sheet.box));
        double west = first.box.getMinX() - Math.rint((first.box.getMinX() - all.getMinX()) / cell) * cell;
        double north = first.box.getMaxY() + Math.rint((all.getMaxY() - first.box.getMaxY()) / cell) * cell;
        double columns = Math.rint((all.getMaxX() - west) / cell);
        double rows = Math.rint((north - all.getMinY()) / cell);
        if (!(columns <= WIDEST && rows <= WIDEST)) {
            throw new InputException(
                    Inputs.names(files.paths()),
                    Message.of("pipeline.mosaicWouldOver", WIDEST),
                    Message.of("pipeline.checkSheetsCoordinate"));
        } else if (columns < 2 || rows < 2) {
            throw new InputException(
                    Inputs.names(files.paths()),
                    Message.of("pipeline.underCells"),
                    Message.of("pipeline.giveLargerRaster"));
        }
        return new Grid(west, north, cell, cell, (int) columns, (int) rows);
    }
}
