package org.ridgeline.pipeline.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ridgeline.formats.geotiff.GeoTiffWriter;
import org.ridgeline.formats.insar.PlatePage;
import org.ridgeline.formats.insar.SceneFile;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.radar.ReportImage;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.simulate.insar.Coverage;
import org.ridgeline.simulate.insar.Coverage.Sight;
import org.ridgeline.simulate.insar.Pass;

/** For a flight's planner: the streets and roofs that each pass, and all together, lose to shadow and layover. */
final class CoverageMaps {
    /** By a cell's code. */
    private static final List<ReportImage.Entry> KEY = List.of(
            new ReportImage.Entry("street seen", 0xf4f1ea),
            new ReportImage.Entry("street in layover", 0xf7cf8a),
            new ReportImage.Entry("street in shadow", 0x8fb0d6),
            new ReportImage.Entry("roof seen", 0x9a968e),
            new ReportImage.Entry("roof in layover", 0xd9720f),
            new ReportImage.Entry("roof in shadow", 0x1d3f73));

    private record Sheet(String title, Coverage map) {}

    /** By the end of their files' names. */
    private final Map<String, Sheet> sheets = new LinkedHashMap<>();

    CoverageMaps(List<Pass> passes, List<Coverage> maps) {
        for (int i = 0; i < passes.size(); i++) {
            Pass pass = passes.get(i);
            String title = "Aspect " + SceneFile.letter(i) + " (heading " + Math.round(pass.heading()) + "°, looking "
                    + (pass.right() ? "right" : "left") + " at " + Math.round(pass.lookAngle()) + "°)";
            sheets.put(SceneFile.letter(i), new Sheet(title, maps.get(i)));
        }
        if (maps.size() > 1) {
            sheets.put(
                    "all",
                    new Sheet(
                            "All aspects together",
                            maps.stream().reduce(Coverage::with).orElseThrow()));
        }
    }

    List<String> sentences() {
        return sheets.values().stream()
                .map(sheet -> sheet.title + ": " + losses(sheet.map, false) + " of the streets; "
                        + losses(sheet.map, true) + " of the roofs.")
                .toList();
    }

    List<Path> write(CoordinateSystem system, Path folder) {
        List<Path> files = new ArrayList<>();
        List<List<String>> table = new ArrayList<>(
                List.of(List.of("", "Streets in shadow", "Streets in layover", "Roofs in shadow", "Roofs in layover")));
        PlatePage pictures = new PlatePage();
        List<ReportImage> plates = new ArrayList<>();
        sheets.forEach((name, sheet) -> {
            Coverage map = sheet.map;
            float[] codes = new float[map.columns() * map.rows()];
            IntStream.range(0, codes.length).forEach(cell -> codes[cell] = code(map, cell));
            Path file = folder.resolve("coverage-" + name + ".tif");
            Grid grid = new Grid(map.west(), map.north(), 1, 1, map.columns(), map.rows());
            WholeFile.write(file, out -> GeoTiffWriter.write(grid, codes, system, out));
            files.add(file);
            table.add(List.of(
                    sheet.title,
                    percent(map, false, Sight.SHADOW),
                    percent(map, false, Sight.LAYOVER),
                    percent(map, true, Sight.SHADOW),
                    percent(map, true, Sight.LAYOVER)));
            plates.add(new ReportImage(
                    sheet.title,
                    map.columns(),
                    map.rows(),
                    cell -> KEY.get(code(map, cell)).colour(),
                    KEY));
        });
        for (int i = 0; i < plates.size(); i += 2) {
            pictures.plates(plates.subList(i, Math.min(plates.size(), i + 2)), true);
        }
        PlatePage page = new PlatePage()
                .paragraph(
                        "In shadow, the radar gets no echo. In layover, it cannot tell an echo from that of something higher or lower."
                                + " Streets are all ground without a building, yards and parks too. Grid north is up.")
                .table(table)
                .heading(2, "Maps")
                .append(pictures);
        Path file = folder.resolve("coverage.html");
        WholeFile.write(file, out -> page.write("What the radar would see", out));
        files.add(file);
        return files;
    }

    private static int code(Coverage map, int cell) {
        return (map.isRoof(cell) ? 3 : 0)
                + switch (map.sight(cell)) {
                    case CLEAR -> 0;
                    case LAYOVER -> 1;
                    case SHADOW -> 2;
                };
    }

    private static String losses(Coverage map, boolean roof) {
        return "shadow takes " + percent(map, roof, Sight.SHADOW) + " and layover " + percent(map, roof, Sight.LAYOVER);
    }

    private static String percent(Coverage map, boolean roof, Sight sight) {
        return Math.round(100 * map.share(roof, sight)) + " %";
    }
}
