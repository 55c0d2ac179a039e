package org.ridgeline.pipeline.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ridgeline.pipeline.planning.Street.block;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.result.Illustration;
import org.ridgeline.analysis.result.MapScale;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Language;

class ReportTest {
    private static final String LINK = "https://stadt.example/plan?dataset=ulm&result=1";

    private final Street street = new Street()
            .with(
                    block("home", -12, 20, 0, 30, 9),
                    block("hall", -5, 0, 5, 10, 6).withAttributes(Map.of("address", "Markt 7")))
            .propose(block("Tower", -10, -10, 10, 10, 45));

    ReportTest() {
        street.demolished.add("hall");
        street.ground.add(new Way(
                WayClass.STREET,
                Rings.FACTORY.createLineString(new Coordinate[] {
                    new Coordinate(Street.X - 90, Street.Y + 15), new Coordinate(Street.X + 90, Street.Y + 15)
                }),
                6,
                Grade.GROUND,
                "Uferstraße"));
    }

    private PDDocument report(Result result, String language) throws IOException {
        Letterhead head = new Letterhead(
                "Stadt Ulm",
                Letterhead.logo(Illustration.png(new BufferedImage(40, 20, BufferedImage.TYPE_INT_ARGB))
                                .content())
                        .orElseThrow(),
                "#003366");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ResultFormat.PDF.write(
                result,
                new Provenance(Street.SYSTEM, "Am Markt", List.of())
                        .in(new ReportSetting(
                                street.city(),
                                new Variant(street.proposed, street.demolished),
                                head,
                                LocalDate.of(2027, 1, 4),
                                LINK)),
                null,
                List.of(),
                Language.named(language).orElseThrow(),
                out);
        return Loader.loadPDF(out.toByteArray());
    }

    @Test
    void saysWhoAssessedWhatAndWhere() throws IOException {
        try (PDDocument report = report(street.ask("rule", "step", 30), "de")) {
            assertThat(new PDFTextStripper().getText(report))
                    .contains(
                            "Stadt Ulm",
                            "4. Januar 2027",
                            LINK,
                            "Uferstraße",
                            "Tower 45 15 400 6000",
                            "Markt 7 6 2 100 200")
                    .containsPattern("1:\\d")
                    .doesNotContain("hall");
            assertThat(report.getPage(0).getAnnotations()).hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"100, 1000", "100.5, 1250", "240, 2500", "610, 7500", "0, 100"})
    void aMapOfTenCentimetresHasACustomaryScale(double metres, int denominator) {
        assertThat(MapScale.fitting(new Envelope(0, metres, 0, metres / 2), 283.465, 283.465)
                        .denominator())
                .isEqualTo(denominator);
    }

    @Test
    void aLogoMustBeAPicture() {
        assertThat(Letterhead.logo(new byte[] {1, 2, 3})).isEmpty();
    }
}
