package org.ridgeline.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.ridgeline.formats.xyz.XyzText;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/** What a file is, told from its first bytes and never from its name. */
public enum FileKind {
    LAS(Message.of("formats.lasLazPoints")),
    GEOJSON(Message.of("formats.geojson")),
    CITYJSON(Message.of("formats.cityjsonModel")),
    CITYGML(Message.of("formats.citygmlModel")),
    XYZ(Message.of("formats.listXY")),
    /** XYZ that is a survey's points. Only the files beside it can tell, so {@link #of} never gives this. */
    XYZ_POINTS(Message.of("formats.pointsXY")),
    INSAR_SCENE(Message.of("formats.insarScene")),
    OTHER_JSON(Message.of("formats.jsonButNot")),
    OSM(Message.of("formats.openstreetmapXml")),
    OSM_PBF(Message.of("formats.openstreetmapPbf")),
    XML(Message.of("formats.xml")),
    ARCHIVE(Message.of("formats.compressedArchive")),
    SHAPEFILE(Message.of("formats.shapefile")),
    GEOPACKAGE(Message.of("formats.geopackage")),
    FLATGEOBUF(Message.of("formats.flatgeobuf")),
    TIFF(Message.of("formats.tiffImage")),
    ASCII_GRID(Message.of("formats.esriAsciiGrid")),
    EMPTY(Message.of("formats.empty")),
    UNKNOWN(Message.of("formats.unknownKind"));

    private static final int HEAD_BYTES = 1 << 16;
    private static final Pattern FEATURES =
            Pattern.compile("\"(?i:features)\"\\s*:|\"(Feature|(?i:FeatureCollection))\"");
    private static final Pattern CITY = Pattern.compile("\"type\"\\s*:\\s*\"CityJSON");
    private static final Pattern SCENE =
            Pattern.compile("(?i)\"(aspects\"\\s*:\\s*\\[\\s*\\{[^}]*\"(intensity|coherence)|track_start)\"");
    private static final Pattern CITY_MODEL = Pattern.compile("<(\\w+:)?(CityModel|Building)[\\s>]");
    private static final Pattern OSM_ROOT = Pattern.compile("(?i)<osm[\\s>]");
    private static final Pattern GRID_HEADER = Pattern.compile("(?i)n(cols|rows)\\s+\\d");
    private static final Pattern LEADING = Pattern.compile("^[\\s\\u00ef\\u00bb\\u00bf\\u00fe\\u00ff]+");

    private final Message description;

    FileKind(Message description) {
        this.description = description;
    }

    /** Completes "This file is …". */
    public Message description() {
        return description;
    }

    public static FileKind of(Path file) {
        String head;
        try (InputStream in = Files.newInputStream(file)) {
            head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
        return head.startsWith("\37\213") ? ofGzipped(file) : ofHead(head);
    }

    /** What is read as a stream may be gzipped. */
    private static FileKind ofGzipped(Path file) {
        try (InputStream in = Sources.open(file)) {
            FileKind kind = ofHead(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1));
            return kind.isModel() || kind == XYZ || kind == OSM ? kind : ARCHIVE;
        } catch (IOException damaged) {
            return ARCHIVE;
        }
    }

    public boolean isPoints() {
        return this == LAS || this == XYZ_POINTS;
    }

    public boolean isModel() {
        return this == CITYJSON || this == CITYGML;
    }

    private static FileKind ofHead(String head) {
        if (head.startsWith("LASF")) {
            return LAS;
        } else if (head.startsWith("PK\3\4") || head.startsWith("\37\213")) {
            return ARCHIVE;
        } else if (head.startsWith("\0\0'\n")) {
            return SHAPEFILE;
        } else if (head.startsWith("SQLite format 3")) {
            return GEOPACKAGE;
        } else if (head.startsWith("fgb\3")) {
            return FLATGEOBUF;
        } else if (head.startsWith("OSMHeader", 6)) {
            return OSM_PBF;
        } else if (head.startsWith("II*\0")
                || head.startsWith("MM\0*")
                || head.startsWith("II+\0")
                || head.startsWith("MM\0+")) {
            return TIFF;
        }
        // Without its zero bytes and byte-order mark, UTF-16 reads as ASCII.
        return ofText(LEADING.matcher(head.replace("\0", "")).replaceFirst(""));
    }

    private static FileKind ofText(String text) {
        if (text.startsWith("//") && XyzText.recognises(text)) {
            return XYZ;
        }
        if (text.startsWith("{") || text.startsWith("[") || text.startsWith("//") || text.startsWith("/*")) {
            if (CITY.matcher(text).find()) {
                return CITYJSON;
            } else if (FEATURES.matcher(text).find()) {
                return GEOJSON;
            } else if (SCENE.matcher(text).find()) {
                return INSAR_SCENE;
            }
            return text.contains("\"CityJSON") || text.contains("\"CityObjects\"") ? CITYJSON : OTHER_JSON;
        }
        if (GRID_HEADER.matcher(text).lookingAt()) {
            return ASCII_GRID;
        }
        if (text.startsWith("<")) {
            return CITY_MODEL.matcher(text).find() && text.contains("citygml")
                    ? CITYGML
                    : OSM_ROOT.matcher(text).find() ? OSM : XML;
        }
        return text.isEmpty() ? EMPTY : XyzText.recognises(text) ? XYZ : UNKNOWN;
    }

    /** What to throw when an input file cannot be read. */
    public static RuntimeException unreadable(Path file, IOException failure) {
        if (failure instanceof ClosedByInterruptException) {
            return new CancellationException("The work was cancelled");
        }
        if (failure instanceof NoSuchFileException) {
            return new InputException(
                    Sources.name(file), Message.of("formats.noSuchFile"), Message.of("formats.checkName"));
        }
        Message cause = failure instanceof AccessDeniedException
                ? Message.of("formats.permissionDenied")
                : Explained.by(failure);
        return new InputException(
                Sources.name(file), Message.of("formats.cannotRead", cause), Message.of("formats.checkFileYou"));
    }
}
