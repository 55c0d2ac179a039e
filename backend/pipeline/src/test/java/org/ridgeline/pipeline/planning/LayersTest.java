package org.ridgeline.pipeline.planning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.formats.geopackage.GeoPackageReader;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** An analysis that is only declared gets its vector file read, and each of its layers written. */
class LayersTest {
    private static final Analysis TRAFFIC = new Analysis(
            "traffic",
            Message.verbatim("Traffic"),
            Message.NONE,
            List.of(Parameter.features("roads", Message.verbatim("Roads"), Message.NONE)),
            study -> new Analysis.Task(1, findings -> {
                findings.summary = Message.verbatim("Two layers.");
                findings.scale = Scale.rising(Message.verbatim("Level"), "dB", 80);
                findings.raster = new Result.Raster(new Grid(Street.X, Street.Y, 10, 1, 1), new float[] {63});
                findings.finishLayer("level", Message.verbatim("Level by day"));
                study.inputs().features("roads").forEach(road -> {
                    Coordinate[] ends = road.outline().getCoordinates();
                    findings.features.add(Feature.line(
                            new double[] {ends[0].x, ends[0].y, 0},
                            new double[] {ends[1].x, ends[1].y, 0},
                            Scale.BLUE,
                            Message.verbatim("Vehicles: " + road.attributes().get("tv_d"))));
                });
                findings.finishLayer("roads", Message.verbatim("Counted roads"));
            }));

    private final Result result;

    LayersTest(@TempDir Path folder) throws IOException {
        Path roads = Files.writeString(folder.resolve("roads.geojson"), """
                {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"TV_D": 900},
                 "geometry": {"type": "LineString", "coordinates": [[15, 52.52], [15.001, 52.52]]}}]}""");
        CityScenes city = new Street().city();
        result = TRAFFIC.run(TRAFFIC.planner()
                .apply(new Study(
                        city,
                        Variant.NONE,
                        new Values(TRAFFIC.parameters(), Map.of(), Parameter::name),
                        StudyInputFiles.read(Map.of("roads", roads), city, List.of(), List.of()),
                        () -> ZoneOffset.UTC,
                        Work.QUIET)));
    }

    private byte[] written(ResultFormat format, @Nullable String layer) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(
                format.select(result, layer),
                new Provenance(Street.SYSTEM, "Today", List.of()).crediting(List.of("© Survey office")),
                null,
                List.of(),
                Language.ENGLISH,
                out);
        return out.toByteArray();
    }

    @Test
    void aFileHoldsOneLayer() throws IOException {
        assertThat(new String(written(ResultFormat.CSV, null), UTF_8)).contains(",63");
        assertThat(new String(written(ResultFormat.GEOJSON, "roads"), UTF_8)).contains("LineString", "Vehicles: 900");
        assertThatThrownBy(() -> written(ResultFormat.GEOTIFF, "roads")).hasMessageContaining("no map of cells");
        assertThatThrownBy(() -> written(ResultFormat.CSV, "night")).hasMessageContaining("Use level, roads.");
    }

    @Test
    void theFilesForAGisHoldTheCredits() throws IOException {
        for (ResultFormat format : List.of(ResultFormat.GEOTIFF, ResultFormat.GEOJSON, ResultFormat.GEOPACKAGE)) {
            assertThat(new String(written(format, null), StandardCharsets.UTF_8))
                    .contains("© Survey office");
        }
    }

    @Test
    void geoJsonIsInLongitudeAndLatitudeWithHeightsAboveTheEllipsoid() throws IOException {
        assertThat(new String(written(ResultFormat.GEOJSON, "roads"), UTF_8))
                .doesNotContain("\"crs\"")
                .containsPattern("\\[\\[15(\\.0)?,52\\.52,3\\d\\.\\d+\\],\\[15\\.001,52\\.52,");
    }

    @Test
    void aGeoPackageIsInTheModelsSystem(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("roads.gpkg"), written(ResultFormat.GEOPACKAGE, "roads"));
        List<Footprint> roads = new ArrayList<>();
        GeoPackageReader.layers(file).get(0).features().accept(roads::add);

        assertThat(roads).hasSize(1);
        assertThat(roads.get(0).attributes()).containsValue("Vehicles: 900");
        assertThat(roads.get(0).outline().getCoordinate().x).isEqualTo(500_000);
        assertThat(written(ResultFormat.GEOPACKAGE, "roads")).isEqualTo(Files.readAllBytes(file));
    }

    @Test
    void theReportHoldsThemAll() throws IOException {
        try (PDDocument report = Loader.loadPDF(written(ResultFormat.PDF, null))) {
            assertThat(new PDFTextStripper().getText(report))
                    .contains("Level by day", "Counted roads", "© Survey office");
        }
    }
}
