package org.ridgeline.formats.insar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.geotiff.GeoTiffWriter;
import org.ridgeline.formats.json.JsonText;
import org.ridgeline.formats.json.JsonValues;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.radar.Aspect;
import org.ridgeline.model.radar.Track;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** An InSAR scene: a JSON file that names a coordinate system and, for each aspect, a flight and three TIFFs. */
public final class SceneFile {
    private static final Pattern SCENE =
            Pattern.compile("(?i)\"(aspects\"\\s*:\\s*\\[\\s*\\{[^}]*\"(intensity|coherence)|track_start)\"");

    public static final int MOST_ASPECTS = 12;

    /** In metres: the most that all aspects together may span. */
    public static final int WIDEST = 10_000;

    private static final int LARGEST_BYTES = 1 << 20;
    public static final Message REMEDY = Message.of("formats.giveSceneCrs");

    private final Path path;
    private final Fields fields;
    private final List<AspectFiles> aspects = new ArrayList<>();

    private SceneFile(Path path, boolean confined) {
        this.path = path;
        fields = new Fields(Sources.name(path), "", parse(path));
        if (!(fields.required("aspects", REMEDY) instanceof List<?> entries)
                || entries.isEmpty()
                || entries.size() > MOST_ASPECTS) {
            throw fields.fault("aspects", Message.of("formats.notListAspects", MOST_ASPECTS), REMEDY);
        }
        for (Object entry : entries) {
            String name = "aspects[" + aspects.size() + "]";
            if (!(entry instanceof Map<?, ?> members)) {
                throw fields.fault(name, Message.of("formats.notObject"), REMEDY);
            }
            aspects.add(new AspectFiles(new Fields(fields.file(), name + ".", members), path, confined));
        }
    }

    public static boolean recognises(Head head) {
        return head.isJson() && head.contains(SCENE);
    }

    /** Checks all that shows without reading pixels. If {@code confined}, no raster may lie outside the file's folder. */
    public static SceneFile open(Path path, boolean confined) {
        return new SceneFile(path, confined);
    }

    public Path path() {
        return path;
    }

    public List<Path> rasters() {
        return aspects.stream().flatMap(aspect -> aspect.rasters.stream()).toList();
    }

    public List<Track> tracks() {
        return aspects.stream().map(aspect -> aspect.track).toList();
    }

    /** Throws an InputException if the one that it names cannot be used. */
    public Optional<CoordinateSystem> system() {
        Object crs = fields.optional("crs");
        return crs == null
                ? Optional.empty()
                : Optional.of(CoordinateSystem.parse(
                        crs instanceof Number ? "EPSG:" + crs : crs.toString(), fields.file() + ", crs"));
    }

    /** Reads all pixels. */
    public List<Aspect> load() {
        List<Aspect> loaded = new ArrayList<>();
        Envelope all = new Envelope();
        for (AspectFiles files : aspects) {
            Aspect aspect = files.load();
            all.expandToInclude(aspect.track().swath(aspect.usualHeight()));
            if (Math.max(all.getWidth(), all.getHeight()) > WIDEST) {
                throw fields.fault(
                        "aspects[" + loaded.size() + "]",
                        Message.of("formats.makesSceneSpan", WIDEST / 1000),
                        Message.of("formats.checkTrackStart"));
            }
            loaded.add(aspect);
        }
        return loaded;
    }

    /** The letter by which an aspect, counted from 0, is known in file names and reports. */
    public static String letter(int aspect) {
        return Character.toString('a' + aspect);
    }

    /** Writes {@code scene.json}, last, and its rasters, and returns the files. */
    public static List<Path> write(List<Aspect> aspects, CoordinateSystem system, Path folder) {
        List<Path> files = new ArrayList<>();
        List<String> entries = new ArrayList<>();
        for (Aspect aspect : aspects) {
            Track track = aspect.track();
            Map<String, Object> entry = new LinkedHashMap<>();
            List<float[]> values = List.of(aspect.intensity(), aspect.height(), aspect.coherence());
            for (int i = 0; i < values.size(); i++) {
                String name = letter(entries.size()) + "-" + AspectFiles.RASTERS.get(i) + ".tif";
                float[] cells = values.get(i);
                Grid grid = new Grid(0, track.rows(), 1, 1, track.columns(), track.rows());
                WholeFile.write(folder.resolve(name), out -> GeoTiffWriter.write(grid, cells, null, out));
                files.add(folder.resolve(name));
                entry.put(AspectFiles.RASTERS.get(i), name);
            }
            entry.put("track_start", Arrays.stream(track.start()).boxed().toList());
            entry.put("heading_deg", track.heading());
            entry.put("look", track.looksRight() ? "right" : "left");
            entry.put("near_range_m", track.grid().nearRange());
            entry.put("range_spacing_m", track.grid().rangeSpacing());
            entry.put("azimuth_spacing_m", track.grid().azimuthSpacing());
            entry.put("looks", aspect.looks());
            entries.add(JsonValues.text(entry));
        }
        String text = "{\"crs\":" + JsonValues.text(system.code()) + ",\"aspects\":[\n" + String.join(",\n", entries)
                + "\n]}\n";
        Path scene = folder.resolve("scene.json");
        WholeFile.write(scene, out -> out.write(text.getBytes(UTF_8)));
        files.add(scene);
        return files;
    }

    private static Map<?, ?> parse(Path path) {
        String name = Sources.name(path);
        try {
            if (Files.size(path) > LARGEST_BYTES) {
                throw new InputException(name, Message.of("formats.file", Message.of("formats.overMb")), REMEDY);
            }
            if (JsonText.read(path) instanceof Map<?, ?> members) {
                return members;
            }
            throw new InputException(name, Message.of("formats.notJsonObject"), REMEDY);
        } catch (IOException e) {
            throw Sources.unreadable(path, e);
        }
    }
}
