package org.ridgeline.pipeline.terrain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.terrain.HeightGrid;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.terrain.Heights;
import org.ridgeline.model.terrain.TerrainBuilder;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.Footprints;
import org.ridgeline.pipeline.ingest.HeightConversion;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.Systems;

/** Terrain files, placed in the working system. One that names no system is taken to be in the user's, or else in that. */
public final class OfficialTerrain {
    private record Sheet(HeightGrid grid, CoordinateSystem system, Envelope extent) {}

    private final List<Sheet> sheets = new ArrayList<>();
    private final CoordinateSystem working;
    private final List<Path> paths;

    public OfficialTerrain(Map<Path, HeightGrid> files, @Nullable CoordinateSystem given, CoordinateSystem working) {
        this.working = working;
        paths = List.copyOf(files.keySet());
        for (HeightGrid grid : files.values()) {
            CoordinateSystem system = Systems.declared(grid::system, given).orElse(given == null ? working : given);
            sheets.add(new Sheet(grid, system, box(grid.extent(), system, working)));
        }
    }

    public boolean isEmpty() {
        return sheets.isEmpty();
    }

    /** Without folders, because notes are public. */
    String label() {
        return Inputs.names(paths.stream().map(Path::getFileName).toList());
    }

    public List<Message> notes() {
        return sheets.stream().flatMap(sheet -> sheet.grid.notes().stream()).toList();
    }

    Envelope extent() {
        Envelope extent = new Envelope();
        sheets.forEach(sheet -> extent.expandToInclude(sheet.extent));
        return extent;
    }

    /** A builder whose nodes are the first file's where that can be, with the files' heights in it. */
    public TerrainBuilder start(Envelope area) {
        Sheet first = sheets.get(0);
        double spacing = first.grid.spacing()
                * first.extent.getHeight()
                / first.grid.extent().getHeight();
        TerrainBuilder terrain =
                new TerrainBuilder(area, spacing > 0 ? spacing : 1, first.extent.getMinX(), first.extent.getMinY());
        for (Sheet sheet : sheets) {
            Transform transform = sheet.system.transformTo(working);
            HeightConversion heights = new HeightConversion(sheet.system, working);
            double unit = sheet.grid.heightUnit().orElse(sheet.system.heightUnit());
            sheet.grid.read(box(area, working, sheet.system), (x, y, z) -> {
                if (Heights.occurs(z * unit)) {
                    double[] place = transform.apply(x, y);
                    terrain.add(place[0], place[1], z * unit + heights.offset(place[0], place[1]));
                }
            });
        }
        if (!terrain.settle()) {
            Envelope own = extent();
            throw new InputException(
                    Inputs.names(paths),
                    Message.of(
                            "pipeline.terrainNoHeight",
                            working.code(),
                            Footprints.place((own.getMinX() + own.getMaxX()) / 2, (own.getMinY() + own.getMaxY()) / 2),
                            Footprints.place(area.centre().x, area.centre().y)),
                    Message.of("pipeline.checkCoversSame"));
        }
        return terrain;
    }

    private static Envelope box(Envelope area, CoordinateSystem from, CoordinateSystem to) {
        Transform transform = from.transformTo(to);
        Envelope box = new Envelope();
        for (int corner = 0; corner < 4; corner++) {
            double[] place = transform.apply(
                    corner < 2 ? area.getMinX() : area.getMaxX(), corner % 2 == 0 ? area.getMinY() : area.getMaxY());
            box.expandToInclude(place[0], place[1]);
        }
        return box;
    }
}
