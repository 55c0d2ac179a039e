package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.home.Newcomers;
import org.ridgeline.analysis.result.Illustration;
import org.ridgeline.analysis.result.Presentation;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.result.Scheme;
import org.ridgeline.analysis.result.Sheet;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.formats.pdf.FigurePicture;
import org.ridgeline.formats.pdf.PdfPages;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** The maps of reports as pictures, for pages that have no 3D view. */
public final class MapPictures {
    /** In points. So small a frame keeps the names legible on a phone. */
    public static final float WIDTH = 400;

    public static final float HEIGHT = 300;

    private static final float PIXELS_A_POINT = 3;
    private static final int MOST = 60;

    /** One of a result's maps or pictures. It is drawn only when it is asked for. */
    public record Plate(Message title, Message caption, List<Scale.Band> legend, Painter painter) {}

    /** Gives a JPEG or a PNG. */
    @FunctionalInterface
    public interface Painter {
        Illustration paint(Language language) throws IOException;
    }

    private MapPictures() {}

    /** The same that its report has: those of its sheets, and the layers that no sheet shows. */
    public static List<Plate> of(Result result, CityScenes city) {
        ReportMap maps = new ReportMap(result, city);
        List<Plate> plates = new ArrayList<>();
        Set<String> onSheets = new HashSet<>();
        for (Sheet sheet : result.presentation().sheets()) {
            for (Sheet.Panel panel : sheet.panels()) {
                Sheet.MapView view = panel.map();
                List<Scheme> schemes = result.presentation().schemes();
                String variant = view != null && view.scheme() >= 0 && schemes.size() > 1
                        ? schemes.get(view.scheme()).name()
                        : "";
                Message title = Message.join(" · ", List.of(sheet.title(), panel.title(), variant));
                Illustration picture = panel.picture();
                if (view != null) {
                    Optional.ofNullable(view.layer()).ifPresent(onSheets::add);
                    List<Scale.Band> keys = Stream.concat(
                                    sheet.legend().stream(), maps.keys(maps.showsMarks(view)).stream())
                            .toList();
                    plates.add(new Plate(
                            title,
                            panel.caption(),
                            keys,
                            language -> jpeg(canvas -> maps.draw(view, canvas, WIDTH, HEIGHT), language)));
                } else if (picture != null) {
                    plates.add(new Plate(title, panel.caption(), sheet.legend(), language -> picture));
                }
            }
        }
        if (result.layers().isEmpty()) {
            plate(result.title(), result, maps).ifPresent(plate -> plates.add(0, plate));
        }
        result.layers().stream()
                .filter(layer -> !onSheets.contains(layer.id()))
                .forEach(layer ->
                        plate(layer.title(), result.showing(layer.id()), maps).ifPresent(plates::add));
        return plates.subList(0, Math.min(MOST, plates.size()));
    }

    /** An area with a variant built. The {@code overlay} covers the area exactly. */
    public static PdfPages.Figure sitePlan(
            CityScenes city,
            Variant variant,
            Envelope area,
            @Nullable Illustration overlay,
            double width,
            double height) {
        Scheme scheme = new Scheme(
                "",
                variant.added().stream()
                        .flatMap(building -> Body.of(0, building, true).stream())
                        .filter(body -> !Newcomers.isPaving(body))
                        .map(body -> item(body.id(), Plans.rings(body.outline())))
                        .toList(),
                variant.demolished().stream().map(id -> item(id, List.of())).toList());
        Result blank = new Result(
                Message.NONE,
                Message.NONE,
                null,
                Message.NONE,
                List.of(),
                List.of(),
                null,
                null,
                null,
                List.of(),
                Map.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null,
                List.of(),
                new Presentation(List.of(scheme), List.of(), null, Map.of(), List.of()));
        return canvas -> new ReportMap(blank, city)
                .draw(new Sheet.MapView(Plans.bounds(area), 0, null, overlay, List.of()), canvas, width, height);
    }

    /** Of a figure of {@link #WIDTH} by {@link #HEIGHT}. */
    public static Illustration jpeg(PdfPages.Figure figure, Language language) throws IOException {
        return Illustration.jpeg(FigurePicture.of(WIDTH, HEIGHT, PIXELS_A_POINT, language, figure));
    }

    private static Optional<Plate> plate(Message title, Result shown, ReportMap maps) {
        Envelope focus = shown.focus();
        if (focus.isNull()) {
            return Optional.empty();
        }
        Scale scale = shown.scale();
        List<Scale.Band> keys = new ArrayList<>(scale == null ? List.of() : scale.bands());
        keys.addAll(maps.keys(!shown.marks().isEmpty()));
        return Optional.of(new Plate(
                title,
                scale == null
                        ? Message.NONE
                        : Message.join(
                                "", List.of(scale.label(), scale.unit().isEmpty() ? "" : " (" + scale.unit() + ")")),
                keys,
                language -> jpeg(
                        canvas -> maps.draw(Sheet.MapView.of(focus, List.of()), shown, canvas, WIDTH, HEIGHT),
                        language)));
    }

    private static Scheme.Item item(String id, List<double[]> outline) {
        return new Scheme.Item(id, Message.NONE, 0, 0, 0, 0, outline);
    }
}
