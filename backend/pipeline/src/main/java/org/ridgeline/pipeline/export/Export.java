package org.ridgeline.pipeline.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.terrain.LayersFile;
import org.ridgeline.generalise.SteppedBlocks;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.gis.GisLayer;
import org.ridgeline.pipeline.ingest.Footprints;
import org.ridgeline.pipeline.models.ModelLayers;

/**
 * What to write of a city, and how.
 *
 * @param name of the model's file, without ".zip"
 * @param zipped whether the model goes into one archive with its pictures and materials
 * @param area null for everything
 * @param level the finest level of detail to write; LoD 1.3 is derived where a building lacks it
 * @param withGround whether roads, water, bridges and the rest of the ground cover are written
 * @param threads how many make those
 * @param layers those to write for a GIS; none for the usual ones
 */
public record Export(
        String name,
        ExportFormat format,
        boolean zipped,
        @Nullable ExportArea area,
        Lod level,
        boolean withTerrain,
        boolean withGround,
        int threads,
        Set<GisLayer> layers) {
    public static final Lod FINEST = new Lod(4, -1);

    public Export {
        if (!layers.isEmpty() && !format.isForGis()) {
            throw new InputException("layer", Message.of("gis.formatNoLayers"), Message.of("gis.chooseGisFormat"));
        } else if (layers.size() > 1 && format == ExportFormat.GEOJSON) {
            throw new InputException("layer", Message.of("gis.geojsonOneLayer"), Message.of("gis.nameOneLayer"));
        } else if (withTerrain && format.isForGis()) {
            throw new InputException("terrain", Message.of("gis.formatNoTerrain"), Message.of("gis.leaveOutTerrain"));
        }
    }

    /** A city to write. */
    public interface Content {
        CoordinateSystem system();

        /** Any box near the buildings. */
        Bounds near();

        Images images();

        /** Hands over at least the buildings that touch {@code area}, or all if that is null. */
        void buildings(@Nullable Envelope area, Consumer<Building> sink);

        /** Asked for after the buildings, and only if it is to be written. */
        Terrain terrain();

        /** Asked for after the buildings. */
        default GroundCover cover() {
            return GroundCover.NONE;
        }

        /** Asked for after the buildings. */
        default CityLayer<Tree> trees() {
            return layers().map(ModelLayers::trees).orElse(CityLayer.empty());
        }

        /** What each building is called, by its id, if that is known before they are read. */
        default Optional<UnaryOperator<String>> addresses() {
            return Optional.empty();
        }

        /** What must be shown with it. Asked for before the buildings. */
        default List<String> credits() {
            return List.of();
        }

        /** What goes beside a model that can be read again. Asked for after the buildings. */
        default Optional<ModelLayers> layers() {
            return Optional.empty();
        }
    }

    /** A city that can be read by area, and a box near its buildings. */
    public record Whole(CityModel city, Bounds near, Optional<UnaryOperator<String>> addresses) implements Content {
        public Whole(CityModel city, Bounds near) {
            this(city, near, Optional.empty());
        }

        @Override
        public CityLayer<Tree> trees() {
            return city.trees();
        }

        @Override
        public CoordinateSystem system() {
            return city.system();
        }

        @Override
        public Images images() {
            return city.buildings().images();
        }

        @Override
        public void buildings(@Nullable Envelope area, Consumer<Building> sink) {
            city.buildings().forEach(area, sink);
        }

        @Override
        public List<String> credits() {
            return city.credits();
        }

        @Override
        public Terrain terrain() {
            return city.terrain().orElseThrow();
        }

        @Override
        public GroundCover cover() {
            return city.cover();
        }
    }

    /** A city without a terrain, whose {@code source} hands all its buildings to a sink. */
    public record Buildings(
            CoordinateSystem system,
            Bounds near,
            Images images,
            Optional<ModelLayers> layers,
            Consumer<Consumer<Building>> source)
            implements Content {
        @Override
        public void buildings(@Nullable Envelope area, Consumer<Building> sink) {
            source.accept(sink);
        }

        @Override
        public List<String> credits() {
            return layers.map(found -> found.cover().credits()).orElse(List.of());
        }

        @Override
        public Terrain terrain() {
            throw new UnsupportedOperationException("There is no terrain to write");
        }
    }

    /** Reads a level from 0 to 4, or 1.3. */
    public static Lod level(String text) {
        if (!text.strip().matches("[0-4]|1\\.3")) {
            throw new InputException(
                    "lod", Message.of("pipeline.noLevelDetail", text), Message.of("pipeline.chooseOneFrom"));
        }
        return Lod.parse(text.strip());
    }

    /** Everything but the terrain, in the format of a file's extension, which ".zip" may follow. */
    public static Export of(Path file) {
        return of(file, null, null, FINEST, false);
    }

    /** As above, with a {@code format} that stands over the extension's. */
    public static Export of(
            Path file, @Nullable ExportFormat format, @Nullable ExportArea area, Lod level, boolean withTerrain) {
        String whole = String.valueOf(file.getFileName());
        String name = whole.replaceFirst("(?i)\\.zip$", "");
        boolean zipped = !name.equals(whole);
        ExportFormat chosen = format != null ? format : ExportFormat.of(file.resolveSibling(name));
        return new Export(
                zipped && !name.contains(".") ? name + chosen.extension() : name,
                chosen,
                zipped,
                area,
                level,
                withTerrain,
                true,
                1,
                Set.of());
    }

    public Export withGround(boolean wanted, int onThreads) {
        return new Export(name, format, zipped, area, level, withTerrain, wanted, onThreads, layers);
    }

    public Export withLayers(Set<GisLayer> chosen) {
        return new Export(name, format, zipped, area, level, withTerrain, withGround, threads, chosen);
    }

    /** Writes the model, with its companions only if it is zipped, and returns the number of buildings. */
    public int toStream(Content content, OutputStream out) throws IOException {
        CompanionFiles companions = new CompanionFiles(name, content.images());
        if (!zipped) {
            return write(content, out, companions);
        }
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.putNextEntry(entry(name));
        int count = write(content, zip, companions);
        for (Map.Entry<String, WholeFile.Content> file : companions.files.entrySet()) {
            zip.putNextEntry(entry(file.getKey()));
            file.getValue().writeTo(zip);
        }
        zip.finish();
        return count;
    }

    /** Writes the model whole or not at all, with its companions beside it, and returns the number of buildings. */
    public int toFile(Content content, Path file) {
        CompanionFiles companions = new CompanionFiles(name, content.images());
        int[] count = {0};
        WholeFile.write(file, out -> {
            count[0] = zipped ? toStream(content, out) : write(content, out, companions);
            if (count[0] == 0 && area != null) {
                throw new InputException(
                        "--area",
                        Message.of("pipeline.noBuildingLies"),
                        Message.of(
                                "pipeline.giveCornersWhich",
                                content.system().code(),
                                Footprints.place(
                                        content.near().centreX(), content.near().centreY())));
            }

            companions.files.forEach((path, companion) -> WholeFile.write(file.resolveSibling(path), companion));
        });
        if (!companions.files.containsKey(name + LayersFile.EXTENSION)) {
            OutputFiles.dropLayers(file);
        }
        return count[0];
    }

    /** The building as it is to be written, unless it lies outside the area. */
    Optional<Building> chosen(Building building) {
        return area != null && !area.touches(building)
                ? Optional.empty()
                : Optional.of(
                        level.equals(FINEST)
                                ? building
                                : level.equals(Lod.LOD1_3) ? SteppedBlocks.of(building) : building.upTo(level.level()));
    }

    private int write(Content content, OutputStream out, CompanionFiles companions) throws IOException {
        if (format.isForGis()) {
            return new GisExport(this, content).write(out);
        }
        Envelope box = area == null ? null : area.envelope();
        Bounds near = box == null
                ? content.near()
                : new Bounds(box.getMinX(), box.getMinY(), 0, box.getMaxX(), box.getMaxY(), 0);
        int[] count = {0};
        try (ModelWriter writer = new ModelWriter(format, out, content.system(), near, companions)) {
            writer.credit(content.credits());
            content.buildings(
                    box,
                    found -> chosen(found).ifPresent(building -> {
                        writer.write(building);
                        count[0]++;
                    }));
            GroundCover cover = withGround ? content.cover() : GroundCover.NONE;
            if (!cover.isEmpty()) {
                CoverExport.write(cover, content.terrain(), area, threads, writer);
            }
            if (withTerrain) {
                ReliefPieces.write(content.terrain(), format.isCityModel() ? GroundCover.NONE : cover, area, writer);
            }
            writer.finish();
        }
        if (format.isCityModel()) {
            content.layers()
                    .ifPresent(layers -> companions.files.put(
                            name + LayersFile.EXTENSION, file -> layers.write(content.system(), box, file)));
        }
        return count[0];
    }

    /** With a fixed date, so that the same city gives the same bytes. */
    private static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDate.of(2000, 1, 1).atStartOfDay());
        return entry;
    }
}
