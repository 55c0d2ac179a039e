package org.ridgeline.pipeline.ingest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.raster.RasterReader;
import org.ridgeline.formats.terrain.RasterFile;
import org.ridgeline.formats.terrain.RasterFile.Content;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** Sorts rasters into the sheets of a surface model, terrain models and orthophotos. Only names tell the first two apart. */
public final class SurfaceFiles {
    private static final Pattern SURFACE = word("dsm|b?dom|mns");
    private static final Pattern TERRAIN = word("dtm|dgm|mnt|terrain");

    /** Heights above the ground, which are neither. */
    private static final Pattern RELATIVE = word("ndsm|ndom|chm|canopy");

    private static final Pattern ANY = Pattern.compile(String.join(
            "|",
            SURFACE.pattern(),
            TERRAIN.pattern(),
            RELATIVE.pattern(),
            word("dem").pattern()));

    /** The finest first, since it counts where sheets overlap. */
    public final List<RasterFile> sheets = new ArrayList<>();

    public final List<RasterFile> terrains = new ArrayList<>();
    public final List<RasterFile> photos = new ArrayList<>();
    public final List<RasterFile> others = new ArrayList<>();

    /** @param trustNamed whether a file that the user named is a sheet, unless its name sets it apart from a surface */
    public SurfaceFiles(List<FileWalk.Found> files, boolean trustNamed) {
        boolean anyByName = hasSurfaceByName(files);
        for (FileWalk.Found file : files.stream().filter(SurfaceFiles::isRaster).toList()) {
            RasterFile raster = RasterFile.of(file.path());
            boolean saysOtherwise = anyByName && !has(SURFACE, file) && has(ANY, file);
            if (trustNamed && file.named() && !saysOtherwise) {
                sheets.add(heights(raster));
            } else if (raster.content() == Content.COLOURS) {
                photos.add(raster);
            } else if (raster.content() != Content.NUMBERS || has(RELATIVE, file)) {
                others.add(raster);
            } else if (has(SURFACE, file) || !(anyByName || has(TERRAIN, file))) {
                sheets.add(raster);
            } else {
                (has(TERRAIN, file) || has(word("dem"), file) ? terrains : others).add(raster);
            }
        }
        sheets.sort(Comparator.comparingDouble(RasterFile::spacing).thenComparing(sheet -> Sources.name(sheet.file())));
    }

    public static boolean isRaster(FileWalk.Found file) {
        return file.kind().isRaster() && !file.path().toString().matches("(?is).*\\.(ovr|msk)");
    }

    public static boolean hasSurfaceByName(List<FileWalk.Found> files) {
        return files.stream().anyMatch(file -> isRaster(file) && has(SURFACE, file));
    }

    /** Whether its name says that it is no terrain model. */
    public static boolean isAboveGround(FileWalk.Found file) {
        return has(SURFACE, file) || has(RELATIVE, file);
    }

    static boolean isTerrain(FileWalk.Found file) {
        return has(TERRAIN, file) && !isAboveGround(file);
    }

    public List<Path> paths() {
        return sheets.stream().map(RasterFile::file).toList();
    }

    /** Throws, with the reason, if there is no sheet. */
    public SurfaceFiles complete(List<Path> given) {
        if (sheets.isEmpty()) {
            photos.forEach(SurfaceFiles::heights);
            others.forEach(SurfaceFiles::heights);
            throw new InputException(
                    Inputs.names(given), Message.of("pipeline.noSurfaceModel"), Message.of("pipeline.giveGeotiffEsri"));
        }
        return this;
    }

    private static RasterFile heights(RasterFile raster) {
        String name = Sources.name(raster.file());
        return switch (raster.content()) {
            case NUMBERS -> raster;
            case UNPLACED ->
                throw new InputException(
                        name, Message.of("pipeline.imageDoesNot"), Message.of("pipeline.giveHeightRaster"));
            case COLOURS ->
                throw new InputException(
                        name, Message.of("pipeline.colourImageNot"), Message.of("pipeline.giveSurfaceModelWhich"));
            case BANDS ->
                throw new InputException(
                        name,
                        Message.of("pipeline.bandsUnnamed", raster.with(RasterReader::bands)),
                        Message.of("pipeline.exportHeightBand"));
            case GREYS ->
                throw new InputException(
                        name, Message.of("pipeline.bitImageNot"), Message.of("pipeline.giveSurfaceModelHeightsBit"));
        };
    }

    /** Sheets are often only numbered, and then their folder tells. */
    private static boolean has(Pattern word, FileWalk.Found file) {
        String name = file.path().getFileName().toString();
        Path folder = file.path().getParent();
        return word.matcher(
                        ANY.matcher(name).find() || file.named() || folder == null
                                ? name
                                : String.valueOf(folder.getFileName()))
                .find();
    }

    private static Pattern word(String choices) {
        return Pattern.compile("(?i)(^|[^a-z])(" + choices + ")([^a-z]|$)");
    }
}
