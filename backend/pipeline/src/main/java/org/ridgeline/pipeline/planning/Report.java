package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.ridgeline.analysis.result.Drawing;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.formats.pdf.PdfCanvas;
import org.ridgeline.formats.pdf.PdfPages;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** A result as a PDF that can go into a planning file: verdict, map, tables, method, and what it was computed from. */
final class Report {
    private static final int MOST_ROWS = 60;
    private static final int ROWS_OF_A_LONG_TABLE = 25;

    private Report() {}

    static void write(
            Result result, Provenance provenance, List<MontageFigure> plates, Language language, OutputStream out)
            throws IOException {
        try (PdfPages pages = new PdfPages(
                result.title().in(language),
                "Ridgeline · " + provenance.subject() + " · " + result.title().in(language),
                language)) {
            pages.credit(provenance.credits());
            pages.paragraph(result.title(), 19, PdfPages.INK, true);
            pages.paragraph(provenance.subject(), 10.5, PdfPages.SOFT, false);
            if (result.verdict() != null) {
                boolean passes = result.verdict().equals("pass");
                pages.figure(22, canvas -> {
                    canvas.box(0, 2, 90, 20, passes ? Scale.BLUE : Scale.VERMILION);
                    canvas.text(
                            passes ? Message.of("report.passes") : Message.of("report.fails"),
                            45,
                            16,
                            11,
                            "#ffffff",
                            0.5,
                            true);
                });
            }
            pages.paragraph(result.summary(), 12, PdfPages.INK, false);
            if (result.layers().isEmpty()) {
                new ReportMap(result).addTo(pages);
            }
            for (Result.Layer layer : result.layers()) {
                pages.heading(layer.title());
                new ReportMap(result.showing(layer.id())).addTo(pages);
            }
            facts(pages, result.facts());
            for (Message warning : result.warnings()) {
                pages.paragraph(Message.of("report.note", warning), 9, "#8a4500", false);
            }
            for (Drawing drawing : result.drawings()) {
                pages.figure(drawing.height() + 24, canvas -> draw(drawing, canvas));
            }
            for (Result.Table table : result.tables()) {
                table(pages, table);
            }
            for (MontageFigure plate : plates) {
                plate(pages, plate);
            }
            pages.heading(Message.of("report.method"));
            for (Message sentence : result.method()) {
                pages.paragraph(sentence, 9, PdfPages.INK, false);
            }
            pages.heading(Message.of("report.computedFrom"));
            facts(pages, provenance.lines());
            pages.writeTo(out);
        }
    }

    /** Today above the variant, or for an upright photo beside it. */
    private static void plate(PdfPages pages, MontageFigure plate) throws IOException {
        boolean beside = plate.aspect() > 1;
        double width =
                Math.min(beside ? PdfPages.WIDTH / 2 - 4 : PdfPages.WIDTH, (beside ? 600 : 310) / plate.aspect());
        double height = width * plate.aspect();
        double right = beside ? width + 8 : 0;
        double down = beside ? 0 : height + 18;
        pages.figure(down + height + 40, canvas -> {
            canvas.text(Message.of("report.photomontage", plate.title()), 0, 18, 12, PdfPages.INK, 0, true);
            canvas.text(Message.of("report.today"), 0, 34, 9, PdfPages.SOFT, 0, false);
            canvas.photo(plate.today(), 0, 38, width, height);
            canvas.text(Message.of("report.withVariant"), right, down + 34, 9, PdfPages.SOFT, 0, false);
            canvas.photo(plate.planned(), right, down + 38, width, height);
        });
        pages.paragraph(plate.caption(), 8, PdfPages.SOFT, false);
    }

    private static void facts(PdfPages pages, List<Result.Fact> facts) throws IOException {
        if (!facts.isEmpty()) {
            pages.table(
                    List.of(),
                    facts.stream()
                            .map(fact -> List.of(fact.label(), fact.value()))
                            .toList());
        }
    }

    /** A profile's numbers say no more on paper than its drawing does. */
    private static void table(PdfPages pages, Result.Table table) throws IOException {
        if (!table.id().equals("profile")) {
            int all = table.rows().size();
            int shown =
                    table.id().equals("buildings") ? Math.min(all, 1000) : all > MOST_ROWS ? ROWS_OF_A_LONG_TABLE : all;
            pages.heading(table.title());
            pages.table(table.columns(), table.rows().subList(0, shown));
            if (shown < all) {
                pages.paragraph(Message.of("report.firstRows", shown, all), 8, PdfPages.SOFT, false);
            }
        }
    }

    private static void draw(Drawing drawing, PdfCanvas canvas) throws IOException {
        double left = (PdfPages.WIDTH - drawing.width()) / 2;
        canvas.text(drawing.title(), 0, 18, 12, PdfPages.INK, 0, true);
        for (Drawing.Stroke stroke : drawing.strokes()) {
            double[] points = stroke.points().clone();
            Arrays.setAll(points, i -> points[i] + (i % 2 == 0 ? left : 24));
            canvas.path(List.of(points), stroke.colour(), stroke.width());
        }
        for (Drawing.Text text : drawing.texts()) {
            canvas.text(text.text(), left + text.x(), 24 + text.y(), 8.5, PdfPages.INK, 0.5, false);
        }
    }
}
