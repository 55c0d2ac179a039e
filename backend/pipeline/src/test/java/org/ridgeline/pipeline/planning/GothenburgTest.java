package org.ridgeline.pipeline.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.heat.HeatStudy;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.study.Weather;
import org.ridgeline.formats.terrain.RasterFile;
import org.ridgeline.model.TestData;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.pipeline.ingest.Rasters;

/**
 * The heat analysis against the mean radiant temperatures that Lindberg and others measured in Gothenburg. Each cell of a site's
 * rasters becomes a block, a crown or a piece of ground.
 */
class GothenburgTest {
    private static final ZoneOffset CLOCK = ZoneOffset.ofHours(1);
    private static final Map<Integer, CoverClass> COVERS = Map.of(
            0, CoverClass.SQUARE, 1, CoverClass.ROAD, 5, CoverClass.GRASS, 6, CoverClass.BARE, 7, CoverClass.WATER);

    /** In metres: what stands lower on the ground is no building. */
    private static final double LOWEST = 2;

    /** In cells around the instrument. */
    private static final int REACH = 50;

    private String method = "";

    @Test
    void theRadiantTemperatureIsWithinFiveKelvinAndTheReportSaysHowFar() throws IOException {
        // The weather's hours are numbered by their start. So are the campus's measurements, and the others by their
        // end.
        double square = error("gustav_adolfs", "EPSG:3006", 1, 43);
        double campus = error("gvc", "EPSG:3006", 0, 30);
        double courtyard = error("kronenhuset", "EPSG:3007", 1, 12);

        assertThat(square).isLessThan(5);
        assertThat(campus).isLessThan(5);
        assertThat(method)
                .contains(String.format(
                        Locale.ROOT,
                        "%.1f K on a square, %.1f K on a campus with trees and %.1f K in a courtyard",
                        square,
                        campus,
                        courtyard));
    }

    /** The root mean square, over so many measured hours, whose numbers are {@code late}. */
    private double error(String name, String crs, int late, int hours) throws IOException {
        String site = "climate/gothenburg/" + name;
        CoordinateSystem system = CoordinateSystem.parse(crs);
        Matcher place = Pattern.compile("\\[([\\d.]+), ([\\d.]+)]").matcher(Files.readString(file(site, "poi*")));
        assertThat(place.find()).isTrue();
        Coordinate instrument = new Coordinate(Double.parseDouble(place.group(1)), Double.parseDouble(place.group(2)));
        CityScenes city = city(site, system, instrument);
        List<Map<String, String>> measured = table(file(site, "measurements*"), ",");
        List<Double> errors = new ArrayList<>();
        for (Path day : TestData.files(site, "MetFile*")) {
            List<Map<String, String>> rows = table(day, "\\s+");
            LocalDate date = LocalDate.ofYearDay((int) number(rows.get(0), "%iy"), (int) number(rows.get(0), "id"));
            double[] degrees = system.toWgs84(instrument.x, instrument.y);
            Weather weather = new Weather(
                    name,
                    degrees[0],
                    degrees[1],
                    rows.stream().map(row -> hour(date, row)).toList(),
                    false);
            List<List<Object>> computed = byHour(city, weather, date, instrument);
            for (Map<String, String> row : measured) {
                String digits = date.toString().replace("-", "");
                if (row.getOrDefault("day", row.getOrDefault("date", digits)).equals(digits)
                        && !"".equals(row.get("Tmrt"))) {
                    errors.add((Double) computed.get((int) number(row, "hour") - late)
                                    .get(4)
                            - number(row, "Tmrt"));
                }
            }
        }
        assertThat(errors).hasSize(hours);
        return Math.sqrt(
                errors.stream().mapToDouble(error -> error * error).average().orElseThrow());
    }

    private List<List<Object>> byHour(CityScenes city, Weather weather, LocalDate date, Coordinate instrument) {
        Analysis heat = HeatStudy.ANALYSIS;
        Map<String, Object> given =
                Map.of("date", date.toString(), "fromHour", 0, "toHour", 24, "points", "instrument", "shelter", "off");
        Map<String, List<Footprint>> points =
                Map.of("points", List.of(new Footprint("1", Rings.FACTORY.createPoint(instrument))));
        Result result = heat.run(heat.planner()
                .apply(new Study(
                        city,
                        Variant.NONE,
                        new Values(heat.parameters(), given, Parameter::name),
                        new StudyInputs(
                                List.of(), null, weather, List.of(), points, List.of(), List.of(), List.of(), 0),
                        () -> CLOCK,
                        Work.QUIET)));
        method = result.method().toString();
        return result.tables().get(0).rows();
    }

    /** No wind was recorded at the square and the campus. */
    private static Weather.Hour hour(LocalDate date, Map<String, String> row) {
        return new Weather.Hour(
                date.atTime((int) number(row, "it"), 30).toEpochSecond(CLOCK),
                Math.max(0, number(row, "Kdn")),
                Math.max(0, number(row, "Kdir")),
                Math.max(0, number(row, "Kdiff")),
                number(row, "Td"),
                number(row, "RH"),
                Double.NaN,
                Double.NaN,
                number(row, "Wind") < 0 ? Double.NaN : number(row, "Wind"));
    }

    private static CityScenes city(String site, CoordinateSystem system, Coordinate instrument) {
        Grid grid = RasterFile.of(file(site, "DSM*")).grid();
        float[] surface = cells(site, "DSM*");
        float[] ground = cells(site, "DEM*");
        float[] canopy = cells(site, "CDSM*");
        float[] cover = cells(site, "{LC,landcover}*");
        List<Building> buildings = new ArrayList<>();
        List<org.ridgeline.model.city.Tree> trees = new ArrayList<>();
        List<CoverArea> areas = new ArrayList<>();
        for (int i : IntStream.range(0, grid.size())
                .filter(cell ->
                        Math.hypot(grid.xOf(cell) - instrument.x, grid.yOf(cell) - instrument.y) < REACH * grid.cell())
                .toArray()) {
            Envelope box = new Envelope(new Coordinate(grid.xOf(i), grid.yOf(i)));
            box.expandBy(grid.cell() / 2);
            List<double[]> corners = List.of(
                    new double[] {box.getMinX(), box.getMinY()}, new double[] {box.getMaxX(), box.getMinY()},
                    new double[] {box.getMaxX(), box.getMaxY()}, new double[] {box.getMinX(), box.getMaxY()});
            CoverClass kind = COVERS.get((int) cover[i]);
            if (surface[i] - ground[i] > LOWEST) {
                buildings.add(Built.ofBlocks(
                        "cell " + i, List.of(new Proposal.Block(List.of(corners), ground[i], surface[i]))));
            } else if (kind != null) {
                areas.add(new CoverArea(kind, Plans.polygon(corners), Grade.GROUND, CoverArea.Origin.OFFICIAL));
            }
            if (canopy[i] > LOWEST) {
                // As in the studies that the data is from, a quarter of a tree is its trunk.
                trees.add(new org.ridgeline.model.city.Tree(
                        grid.xOf(i), grid.yOf(i), ground[i], canopy[i] / 4, canopy[i], 0.75 * grid.cell()));
            }
        }
        return new CityScenes(CityModel.of(system, BuildingLayer.of(buildings))
                .withTerrain(Rasters.terrain(file(site, "DEM*"), system, grid.envelope()))
                .withTrees((area, sink) -> trees.forEach(sink))
                .withCover(GroundCover.of(areas, List.of())));
    }

    private static float[] cells(String site, String glob) {
        RasterFile raster = RasterFile.of(file(site, glob));
        return raster.with(reader ->
                reader.read(0, 0, 0, raster.grid().columns(), raster.grid().rows()));
    }

    private static Path file(String site, String glob) {
        return TestData.files(site, glob).get(0);
    }

    private static List<Map<String, String>> table(Path file, String separator) throws IOException {
        List<String[]> lines = Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank())
                .map(line -> line.strip().split(separator, -1))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])))
                .toList();
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(Objects.requireNonNull(row.get(column)));
    }
}
