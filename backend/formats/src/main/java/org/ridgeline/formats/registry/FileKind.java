package org.ridgeline.formats.registry;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.asciigrid.AsciiGrid;
import org.ridgeline.formats.city.ModelReader;
import org.ridgeline.formats.citygml.CityGmlReader;
import org.ridgeline.formats.cityjson.CityJsonReader;
import org.ridgeline.formats.flatgeobuf.FlatGeobufReader;
import org.ridgeline.formats.geojson.GeoJsonReader;
import org.ridgeline.formats.geopackage.GeoPackageReader;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.formats.gml.GmlReader;
import org.ridgeline.formats.ifc.IfcFile;
import org.ridgeline.formats.insar.SceneFile;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.formats.osm.OsmReader;
import org.ridgeline.formats.raster.RasterReader;
import org.ridgeline.formats.registry.Opener.Model;
import org.ridgeline.formats.registry.Opener.None;
import org.ridgeline.formats.registry.Opener.Points;
import org.ridgeline.formats.registry.Opener.Raster;
import org.ridgeline.formats.registry.Opener.Topography;
import org.ridgeline.formats.registry.Opener.Vectors;
import org.ridgeline.formats.shapefile.ShapefileReader;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.formats.vector.VectorLayer;
import org.ridgeline.formats.xyz.XyzText;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/**
 * The registry of input formats, in the order in which they are tried. A file is told by its first bytes, and never by its
 * name.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions are references to static methods.
public enum FileKind {
    LAS("formats.lasLazPoints", LasFile::recognises, new Points(LasFile::open), ".las", ".laz"),
    ARCHIVE("formats.compressedArchive", Head::isArchive, new None()),
    SHAPEFILE(
            "formats.shapefile",
            ShapefileReader::recognises,
            new Vectors(ShapefileReader::stream, ShapefileReader::layers),
            ".shp"),
    GEOPACKAGE(
            "formats.geopackage",
            GeoPackageReader::recognises,
            new Vectors(GeoPackageReader::stream, GeoPackageReader::layers),
            ".gpkg"),
    FLATGEOBUF(
            "formats.flatgeobuf",
            FlatGeobufReader::recognises,
            new Vectors(FlatGeobufReader::stream, FlatGeobufReader::layers),
            ".fgb"),
    OSM_PBF(
            "formats.openstreetmapPbf",
            OsmReader::isPbf,
            new Vectors(OsmReader::stream, file -> List.of()),
            ".osm.pbf"),
    IFC("ifc.model", IfcFile::recognises, new None()),
    TIFF("formats.tiffImage", GeoTiff::recognises, new Raster(GeoTiff::open)),
    ASCII_GRID("formats.esriAsciiGrid", AsciiGrid::recognises, new Raster(AsciiGrid::open)),
    XYZ("formats.listXY", XyzText::recognises, new None()),
    /** XYZ that is a survey's points. Only the files beside it can tell, so {@link #of} never gives this. */
    XYZ_POINTS("formats.pointsXY", head -> false, new Points(LasFile::open)),
    CITYJSON(
            "formats.cityjsonModel",
            CityJsonReader::recognises,
            new Model(CityJsonReader::new),
            ".city.json",
            ".city.jsonl"),
    GEOJSON(
            "formats.geojson",
            GeoJsonReader::recognises,
            new Vectors(GeoJsonReader::stream, GeoJsonReader::layers),
            ".geojson"),
    OSM("formats.openstreetmapData", OsmReader::recognises, new Vectors(OsmReader::stream, file -> List.of()), ".osm"),
    INSAR_SCENE("formats.insarScene", SceneFile::recognises, new None()),
    OTHER_JSON("formats.jsonButNot", Head::isJson, new None()),
    BGT("formats.bgtMap", GmlReader::isBgt, new Topography(GmlReader::layers)),
    NAS("formats.alkisMap", GmlReader::isNas, new Topography(GmlReader::layers)),
    CITYGML("formats.citygmlModel", CityGmlReader::recognises, new Model(CityGmlReader::new), ".citygml"),
    XML("formats.xml", Head::isXml, new None()),
    EMPTY("formats.empty", head -> head.text().replace("\0", "").isBlank(), new None()),
    UNKNOWN("formats.unknownKind", head -> true, new None());

    private final Message description;
    private final Predicate<Head> recogniser;
    private final Opener opener;
    private final List<String> endings;

    /** The description is a message's key. The endings are those of names that promise such a file. */
    FileKind(String description, Predicate<Head> recogniser, Opener opener, String... endings) {
        this.description = Message.of(description);
        this.recogniser = recogniser;
        this.opener = opener;
        this.endings = List.of(endings);
    }

    public static FileKind of(Path file) {
        Head head = Head.of(file);
        if (!head.isGzip()) {
            return of(head);
        }
        // What is read as a stream may be gzipped.
        return Head.unpacked(file)
                .map(FileKind::of)
                .filter(kind -> kind.isModel() || kind == XYZ || kind == OSM || kind.opener instanceof Topography)
                .orElse(ARCHIVE);
    }

    private static FileKind of(Head head) {
        return Arrays.stream(values())
                .filter(kind -> kind.recogniser.test(head))
                .findFirst()
                .orElseThrow();
    }

    /** Whether the name promises an input, so that a fault in the file must be reported. */
    public static boolean isPromisedBy(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Arrays.stream(values()).flatMap(kind -> kind.endings.stream()).anyMatch(name::endsWith);
    }

    /** Completes "This file is …". */
    public Message description() {
        return description;
    }

    public boolean isPoints() {
        return opener instanceof Points;
    }

    public boolean holdsFootprints() {
        return opener instanceof Vectors;
    }

    public boolean isOsm() {
        return this == OSM || this == OSM_PBF;
    }

    /** None, if it is OpenStreetMap or holds no vectors. */
    public List<VectorLayer> layers(Path file) {
        if (opener instanceof Vectors vectors) {
            return vectors.layers().apply(file);
        }
        return opener instanceof Topography map ? map.layers().apply(file) : List.of();
    }

    public boolean isModel() {
        return opener instanceof Model;
    }

    public boolean isRaster() {
        return opener instanceof Raster;
    }

    public LasFile openPoints(Path file) {
        if (opener instanceof Points points) {
            return points.reader().apply(file);
        }
        throw refusal(file, Message.of("pipeline.givePointsLas"));
    }

    /** JSON whose features come late is not recognised, so any other file is tried as GeoJSON. */
    public FootprintLayer.Reader footprintReader() {
        return opener instanceof Vectors vectors ? vectors.reader() : GeoJsonReader::stream;
    }

    public ModelReader openModel(Path file) {
        if (opener instanceof Model model) {
            return model.reader().apply(file);
        }
        throw refusal(file, Message.of("pipeline.giveModelCityjson"));
    }

    /** Any other file is tried as a TIFF, whose reader says what is wrong with it. */
    public RasterReader openRaster(Path file) {
        return opener instanceof Raster raster ? raster.reader().apply(file) : GeoTiff.open(file);
    }

    /** What to throw at a file of this kind where another is needed. */
    public InputException refusal(Path file, Message remedy) {
        return new InputException(
                Sources.name(file),
                Message.of("formats.file", description),
                this == IFC ? Message.of("ifc.wayRound") : remedy);
    }
}
