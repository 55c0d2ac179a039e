package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.formats.geojson.FeatureReader;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.model.BadRows;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.pipeline.export.ExportFormat;
import org.ridgeline.pipeline.export.ModelWriter;

class AnalysisCommandsTest {
    @TempDir
    Path folder;

    private final StringWriter said = new StringWriter();

    /** Words that begin with @ are files in the test's folder. */
    private int run(String line) {
        PrintWriter out = new PrintWriter(said, true);
        return RootCommand.commandLine(List.of(), List.of())
                .setOut(out)
                .setErr(out)
                .execute(Arrays.stream(line.split(" ", -1))
                        .map(word -> word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                        .toArray(String[]::new));
    }

    /** A house, and a slab to propose 10 m south of it. */
    private void writeCity() throws IOException {
        Building house = Built.ofBlocks(
                "=house",
                List.of(new Proposal.Block(
                        List.of(List.of(
                                new double[] {500000, 5819020},
                                new double[] {500012, 5819020},
                                new double[] {500012, 5819030},
                                new double[] {500000, 5819030})),
                        0,
                        9)));
        try (OutputStream out = Files.newOutputStream(folder.resolve("city.city.json"));
                ModelWriter writer =
                        ExportFormat.CITYJSON.open(out, CoordinateSystem.parse("EPSG:25833"), house.bounds())) {
            writer.write(house);
            writer.finish();
        }
        Files.writeString(folder.resolve("slab.geojson"), """
                {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"name": "Łódź slab", "height": "40 m"}, "geometry": {"type": "Polygon",
                 "coordinates": [[[499960, 5819000], [500050, 5819000], [500050, 5819010], [499960, 5819010], [499960, 5819000]]]}}]}""");
        Files.writeString(
                folder.resolve("points.csv"),
                "\ufeffID;X;Y;Z;Remark\r\nsouth;500006;5819019,5;1,5;front\r\nnorth;500006;5819030,5;1,5;\r\n");
    }

    @Test
    void windAndAirTakeAMeasuredProfileHoweverItWasSaved() throws IOException {
        writeCity();
        Files.writeString(folder.resolve("inflow.csv"), "Z;Speed;K\r\n50;6,5;0,6\r\n2;3;0,5\r\n");
        Files.writeString(folder.resolve("vent.csv"), "x,y,height,g_per_s\n500006,5819000,2,1\n");
        Files.writeString(folder.resolve("places.csv"), "id,x,y\nsouth,500006,5818980\nnorth,500006,5819040\n");
        String given =
                " @city.city.json --from 180 --inflow @inflow.csv --points @places.csv --detail draft -o @out.csv";

        assertThat(run("analyse wind" + given)).as(said.toString()).isZero();
        List<String> speeds = Files.readAllLines(folder.resolve("out.csv"));
        assertThat(speeds.get(0)).endsWith("id,speed");
        assertThat(Double.parseDouble(speeds.get(1).split(",", -1)[1])).isBetween(2.5, 3.3);

        assertThat(run("analyse air --sources @vent.csv" + given))
                .as(said.toString())
                .isZero();
        List<String> amounts = Files.readAllLines(folder.resolve("out.csv"));
        assertThat(amounts.get(0)).endsWith("id,concentration");
        assertThat(Double.parseDouble(amounts.get(2).split(",", -1)[1]))
                .isGreaterThan(5 * Double.parseDouble(amounts.get(1).split(",", -1)[1]));

        Files.writeString(folder.resolve("inflow.csv"), "z,speed,k\n2,3,0\n50,6,1\n");
        assertThat(run("analyse wind" + given)).isEqualTo(2);
        assertThat(said.toString()).contains("inflow.csv", "from 0.001 to 100");
    }

    @Test
    void noiseIsAnsweredAtPointsOfAnyTableAndForAVariantOfWallsAndTraffic() throws IOException {
        writeCity();
        Files.writeString(folder.resolve("roads.geojson"), """
                {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"Name": "Ring", "Vehicles": 8000, "Speed": "50"},
                 "geometry": {"type": "LineString", "coordinates": [[499800, 5819000], [500200, 5819000]]}}]}""");
        Files.writeString(folder.resolve("plan.geojson"), """
                {"type": "FeatureCollection", "features": [
                 {"type": "Feature", "properties": {"speed": 30}, "geometry": {"type": "Point", "coordinates": [500000, 5819001]}},
                 {"type": "Feature", "properties": {"height": 4}, "geometry": {"type": "LineString", "coordinates": [[499900, 5819005], [500100, 5819005]]}}]}""");
        Files.writeString(folder.resolve("pumps.csv"), "x,y,lwa\n500006,5819035,65\n");
        Files.writeString(folder.resolve("points.csv"), "indoors;500006;5819025;;\r\n", StandardOpenOption.APPEND);
        String noise =
                "analyse noise @city.city.json --roads @roads.geojson --sources @pumps.csv --variant @plan.geojson ";

        assertThat(run(noise + "--points @points.csv --exact -o @out.csv"))
                .as(said.toString())
                .isZero();
        List<String[]> rows = Files.readAllLines(folder.resolve("out.csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(rows.get(0)).hasSize(17).contains("lden", "la_8000", "lden_today");
        assertThat(Double.parseDouble(rows.get(1)[13]) - Double.parseDouble(rows.get(1)[1]))
                .isBetween(10.0, 25.0);
        assertThat(Double.parseDouble(rows.get(2)[4]))
                .as("the pump at night, 4.5 m away")
                .isBetween(44.0, 48.0);
        assertThat(rows.get(3)).containsOnly("indoors", "");

        assertThat(run(noise + "--language de -o @n.pdf -o @n.gpkg -o @n.tif"))
                .as(said.toString())
                .isZero();
        try (PDDocument report = Loader.loadPDF(folder.resolve("n.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(report))
                    .contains("Verkehrslärm", "CNOSSOS-EU", "RLS-19", "Ring", "30 km/h");
        }
    }

    @Test
    void answersEachPointAndKeepsItsColumns() throws IOException {
        writeCity();
        assertThat(run("sunlight @city.city.json --points @points.csv --date 2025-03-21 --min-altitude 11 -o @sun.csv"))
                .as(said::toString)
                .isZero();
        assertThat(Files.readString(folder.resolve("sun.csv")))
                .matches(
                        "id,sun_minutes,X,Y,Z,Remark\r\nsouth,57[78](\\.\\d)?,500006,5819019.5,1.5,front\r\nnorth,0,.*\r\n");
        assertThat(run("visibility @city.city.json --from 500006,5819015,2 --points @points.csv -o @seen.csv"))
                .isZero();
        assertThat(Files.readString(folder.resolve("seen.csv"))).contains("south,true,,", "north,false,'=house,");
    }

    @Test
    void writesARulesReportAndAMapsExports() throws IOException {
        writeCity();
        assertThat(
                        run(
                                "analyse rule @city.city.json --variant @slab.geojson --step 10 --table buildings -o @report.pdf -o @failing.csv"))
                .as(said::toString)
                .isZero();
        try (PDDocument report = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(report))
                    .contains("Fails", "=house", "Łódź slab", "screening according to EN 17037", "SHA-256");
        }
        assertThat(Files.readAllLines(folder.resolve("failing.csv")).get(1))
                .startsWith("'=house,")
                .endsWith("Łódź slab");
        assertThat(
                        run(
                                "analyse sky-view @city.city.json --area 499990,5819010,500020,5819040 --cell 2 -o @sky.tif -o @sky.geojson"))
                .isZero();
        try (GeoTiff map = GeoTiff.open(folder.resolve("sky.tif"))) {
            assertThat(map.readAll()[0]).isBetween(0.9f, 1f);
            assertThat(FeatureReader.read(
                            folder.resolve("sky.geojson"), map.system().orElseThrow(), new BadRows()))
                    .hasSize(15 * 15 - 6 * 5);
        }
    }

    @Test
    void aCadastresFilesJoinOnTheBuildingAndNothingElseIsLeft() throws IOException {
        writeCity();
        assertThat(run("analyse solar-cadastre @city.city.json -o @roofs.geojson -o @totals.csv --table buildings"))
                .as(said::toString)
                .isZero();

        assertThat(Files.readAllLines(folder.resolve("totals.csv")))
                .containsExactly("building,address,suitability,area_m2,usable_m2,kwp,kwh", "'=house,,good,120,90,18,");
        assertThat(folder.resolve("roofs.geojson"))
                .content()
                .contains("\"building\":\"=house\"", "Polygon")
                .doesNotContain("\"kwh\"");
        assertThat(folder.resolve(".roofs.geojson.resume")).doesNotExist();
    }

    @Test
    void aBadPointCostsOnlyItsOwnAnswer() throws IOException {
        writeCity();
        Files.writeString(
                folder.resolve("points.csv"),
                "id,x,y,z\ntypo,5OOOO6,5819019,2\nsouth,500006,5819019,2\nroof,500006,5819025,10\n");
        assertThat(run("visibility @city.city.json --from 500006,5819000,2 --points @points.csv -o @seen.csv"))
                .isZero();
        assertThat(said.toString()).contains("line 2", "5OOOO6");
        assertThat(Files.readAllLines(folder.resolve("seen.csv")))
                .hasSize(4)
                .anyMatch(line -> line.startsWith("typo,,,5OOOO6"))
                .anyMatch(line -> line.startsWith("south,true"))
                .anyMatch(line -> line.startsWith("roof,false"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sunlight @city.city.json --points @points.csv --date 01/02/2025 -o @o.csv | --date: '01/02/2025' may be 1 February or 2 January",
                "visibility @city.city.json --from 13.4,52.5,10 --points @points.csv -o @o.csv | more than 50 km from the model",
                "analyse rule @city.city.json --rule zoning | there is no rule 'zoning'",
                "analyse rule @city.city.json -o @o.pdf -o @o.tif | has no map of cells",
                "analyse sun-hours @city.city.json --date 2025-03-21 --compare difference | needs a variant",
                "analyse sky-view @city.city.json --demolish barn | no building 'barn'",
            })
    void refusesBadInputAndWritesNothing(String line, String message) throws IOException {
        writeCity();
        assertThat(run(line)).isEqualTo(2);
        assertThat(said.toString()).contains(message).doesNotContain("Exception");
        assertThat(folder).isDirectoryNotContaining("glob:**/o.*");
    }
}
