package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.result.Illustration;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scheme;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.sight.PreviewImage;
import org.ridgeline.formats.pdf.PdfPages;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/** What was assessed: a picture of the site, and the measures of what is built and demolished. */
final class SchemeSection {
    private static final int PIXELS_WIDE = 900;
    private static final int PIXELS_HIGH = 400;
    private static final double FIELD = 42;
    private static final int MOST_ROWS = 40;

    private SchemeSection() {}

    static void addTo(PdfPages pages, Result result, @Nullable ReportSetting setting) throws IOException {
        List<Scheme> schemes = result.presentation().schemes();
        if (setting == null && schemes.isEmpty()) {
            return;
        }
        double height = PdfPages.WIDTH * PIXELS_HIGH / PIXELS_WIDE;
        pages.keep(height + 70);
        pages.heading(Message.of("report.assessed"));
        if (setting != null) {
            Variant variant = result.massing() == null
                    ? setting.variant()
                    : result.massing().over(setting.variant(), "");
            byte[] picture = picture(setting.city(), variant, result.focus());
            pages.figure(height, canvas -> canvas.photo(picture, 0, 0, PdfPages.WIDTH, height));
            pages.paragraph(
                    variant.changesNothing() ? Message.of("report.pictureToday") : Message.of("report.pictureVariant"),
                    8,
                    PdfPages.SOFT,
                    false);
        }
        for (Scheme scheme : schemes) {
            if (schemes.size() > 1) {
                pages.keep(80);
                pages.paragraph(scheme.name(), 10, PdfPages.INK, true);
            }
            table(pages, Message.of("report.newBuilding"), scheme.built());
            table(pages, Message.of("report.demolished"), scheme.demolished());
            if (scheme.demolished().isEmpty()) {
                pages.paragraph(Message.of("report.nothingDemolished"), 9, PdfPages.INK, false);
            }
        }
        if (!schemes.isEmpty()) {
            pages.paragraph(Message.of("report.measuresNote"), 8, PdfPages.SOFT, false);
        }
    }

    private static void table(PdfPages pages, Message heading, List<Scheme.Item> items) throws IOException {
        List<List<Object>> rows = new ArrayList<>();
        for (Scheme.Item item : items.subList(0, Math.min(MOST_ROWS, items.size()))) {
            // Only an envelope's body has no name.
            Object name = !item.place().isEmpty()
                    ? item.place()
                    : item.id().isEmpty() ? Message.of("plan.envelope") : item.id();
            rows.add(List.of(name, item.height(), item.storeys(), item.footprintArea(), item.floorArea()));
        }
        if (items.size() > 1) {
            rows.add(List.of(
                    Message.of("report.inAll", Message.of("analysis.buildingCount", items.size())),
                    "",
                    "",
                    items.stream().mapToDouble(Scheme.Item::footprintArea).sum(),
                    items.stream().mapToDouble(Scheme.Item::floorArea).sum()));
        }
        if (!rows.isEmpty()) {
            pages.table(
                    List.of(
                            heading,
                            Message.of("analysis.heightM"),
                            Message.of("report.storeys"),
                            Message.of("report.footprint"),
                            Message.of("report.floorArea")),
                    rows);
        }
    }

    /** From the sunny side, with the sun of an equinox two hours after noon. */
    private static byte[] picture(CityScenes city, Variant variant, Envelope focus) {
        Bounds site = variant.changes(city);
        if (site.isEmpty()) {
            site = Plans.bounds(focus.isNull() ? city.bounds().envelope() : focus);
        }
        Observer observer = Observer.at(city.system(), site.centreX(), site.centreY());
        double tall = site.maxZ() - site.minZ();
        double range =
                Math.min(1500, Math.max(170, Math.max(1.6 * site.envelope().getDiameter(), 5.5 * tall)));
        Observer.Position gaze = new Observer.Position(observer.latitude() < 0 ? 200 : -20, -30);
        double[] way = observer.direction(gaze);
        double middle = city.ground().heightAt(site.centreX(), site.centreY()) + 0.45 * tall;
        return Illustration.jpeg(PreviewImage.paint(
                        city,
                        variant,
                        new PreviewImage.Camera(
                                site.centreX() - range * way[0],
                                site.centreY() - range * way[1],
                                middle - range * way[2],
                                gaze.azimuth(),
                                gaze.altitude(),
                                FIELD),
                        Instant.ofEpochSecond((long) observer.noon(LocalDate.of(2025, 3, 21)) + 2 * 3600),
                        PIXELS_WIDE,
                        PIXELS_HIGH))
                .content();
    }
}
