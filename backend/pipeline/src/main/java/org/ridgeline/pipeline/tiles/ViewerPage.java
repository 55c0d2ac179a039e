package org.ridgeline.pipeline.tiles;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ridgeline.formats.Head;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.pipeline.planning.TimeZones;
import org.ridgeline.tiles.globe.Georeference;

/** The page that shows a static city, copied from those that are built into the program. */
final class ViewerPage {
    /** Where the page looks for its city, as the shared scene does on the server. */
    static final String DATASET = "api/v1/datasets/town/";

    private static final String PAGES = "/META-INF/resources/";

    /** The front end's build lists the files that the page needs in this. */
    private static final String LIST = "town.files";

    private static final String INDEX = "index.html";

    private ViewerPage() {}

    static boolean isBuilt() {
        return ViewerPage.class.getResource(PAGES + LIST) != null;
    }

    /** Into the folder of the tiles. {@code box} lies around the buildings. */
    static void write(CityModel city, String title, Bounds box, Path content) {
        text(LIST).lines().forEach(name -> StaticTiles.put(content.resolve(name), read(name)));
        StaticTiles.put(content.resolve(INDEX), read("town.html"));
        Georeference globe = new Georeference(city.system());
        Bounds region = globe.region(box);
        Map<String, Double> bounds = Map.of(
                "west", Math.IEEEremainder(region.minX(), 360),
                "south", region.minY(),
                "east", Math.IEEEremainder(region.maxX(), 360),
                "north", region.maxY(),
                "minHeight", box.minZ(),
                "maxHeight", box.maxZ(),
                "datumHeight", globe.datumHeight(Math.IEEEremainder(region.centreX(), 360), region.centreY()));
        StaticTiles.put(
                content.resolve("town.json"),
                StaticLayers.json(new TreeMap<>(Map.of(
                        "name",
                        title,
                        "buildings",
                        city.buildings().index().size(),
                        "credits",
                        city.credits(),
                        "timeZone",
                        TimeZones.at(Math.IEEEremainder(region.centreX(), 360), region.centreY()),
                        "bounds",
                        new TreeMap<>(bounds)))));
    }

    /** Makes it the first page of the folder above the tiles', unless that has one of its own. Tells whether it did. */
    static boolean makeIndex(Path folder, String content) {
        if (Files.exists(folder.resolve(INDEX)) && !isIndex(folder, content)) {
            return false;
        }
        String page = text("town.html").replace("<head>", "<head>" + base(content));
        WholeFile.write(folder.resolve(INDEX), out -> out.write(page.getBytes(StandardCharsets.UTF_8)));
        return true;
    }

    /** Removes the first page of an earlier set, whose files are gone. */
    static void dropIndex(Path folder, String content) throws IOException {
        if (isIndex(folder, content)) {
            Files.delete(folder.resolve(INDEX));
        }
    }

    private static boolean isIndex(Path folder, String content) {
        return Files.isRegularFile(folder.resolve(INDEX))
                && Head.of(folder.resolve(INDEX)).text().contains(base(content));
    }

    private static String base(String content) {
        return "<base href=\"" + content + "/\" />";
    }

    private static String text(String name) {
        return new String(read(name), StandardCharsets.UTF_8);
    }

    private static byte[] read(String name) {
        try (InputStream in = Objects.requireNonNull(ViewerPage.class.getResourceAsStream(PAGES + name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
