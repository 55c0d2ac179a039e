package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ridgeline.analysis.result.Drawing;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.result.Sheet;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.formats.pdf.PdfCanvas;
import org.ridgeline.formats.pdf.PdfPages;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** A result as a PDF that can go to a council: verdict, map, what was assessed, sheets, tables, method and sources. */
final class Report {
    private static final int MOST_ROWS = 60;
    private static final int ROWS_OF_A_LONG_TABLE = 25;

    /** People look for their own house in these. */
    private static final Set<String> WHOLE_TABLES = Set.of("buildings", "addresses", "close");

    private Report() {}

    static void write(
            Result result, Provenance provenance, List<MontageFigure> plates, Language language, OutputStream out)
            throws IOException {
        try (PdfPages pages = new PdfPages(
                result.title().in(language),
                "Ridgeline · " + provenance.subject() + " · " + result.title().in(language),
                language)) {
            pages.credit(provenance.credits());
            titleBlock(pages, result, provenance);
            verdict(pages, result);
            ReportSetting setting = provenance.setting();
            ReportMap maps = new ReportMap(result, setting == null ? null : setting.city());
            maps(pages, result, maps);

            if (!result.facts().isEmpty()) {
                pages.heading(Message.of("report.figures"));
            }
            facts(pages, result.facts());
            for (Message warning : result.warnings()) {
                pages.paragraph(Message.of("report.note", warning), 9, "#8a4500", false);
            }
            SchemeSection.addTo(pages, result, setting);
            for (Drawing drawing : result.drawings()) {
                pages.figure(drawing.height() + 24, canvas -> draw(drawing, canvas));
            }
            for (Sheet sheet : result.presentation().sheets()) {
                new ReportSheet(sheet, result.title(), provenance, maps).addTo(pages);
            }
            for (Result.Table table : result.tables()) {
                if (!result.presentation().unprinted().contains(table.id())) {
                    table(pages, withoutIds(table, language));
                }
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

    private static void titleBlock(PdfPages pages, Result result, Provenance provenance) throws IOException {
        ReportSetting setting = provenance.setting();
        if (setting != null && !setting.letterhead().isEmpty()) {
            pages.figure(40, canvas -> setting.letterhead().draw(canvas, PdfPages.WIDTH, 40));
        }
        pages.paragraph(result.title(), 19, PdfPages.INK, true);
        pages.paragraph(
                Message.join(
                        " · ", List.of(provenance.subject(), setting == null ? "" : Quantities.date(setting.date()))),
                10.5,
                PdfPages.SOFT,
                false);
        if (setting != null && !setting.link().isEmpty()) {
            pages.link(setting.link(), 8, Scale.BLUE);
        }
        pages.figure(2, canvas -> canvas.box(0, 0, PdfPages.WIDTH, 0.8, PdfPages.INK));
    }

    private static void verdict(PdfPages pages, Result result) throws IOException {
        if (result.verdict() != null) {
            boolean passes = result.verdict().equals("pass");
            String word = pages.language().text(passes ? Message.of("report.passes") : Message.of("report.fails"));
            double width = pages.width(word, 11) + 40;
            pages.figure(20, canvas -> {
                canvas.box(0, 0, width, 20, passes ? Scale.BLUE : Scale.VERMILION);
                canvas.text(word, width / 2, 14, 11, "#ffffff", 0.5, true);
            });
        }
        pages.paragraph(result.summary(), 11.5, PdfPages.INK, false);
        if (!result.certainty().isEmpty()) {
            pages.paragraph(result.certainty(), 9.5, PdfPages.INK, false);
        }
    }

    /** The result's own map, or each layer that no sheet shows. */
    private static void maps(PdfPages pages, Result result, ReportMap maps) throws IOException {
        if (result.layers().isEmpty()) {
            maps.addTo(pages, result);
        }
        Set<String> onSheets = result.presentation().sheets().stream()
                .flatMap(sheet -> sheet.panels().stream())
                .flatMap(panel -> Stream.ofNullable(panel.map()))
                .flatMap(map -> Stream.ofNullable(map.layer()))
                .collect(Collectors.toSet());
        for (Result.Layer layer : result.layers()) {
            if (!onSheets.contains(layer.id())) {
                pages.keep(ReportMap.HEIGHT + 90);
                pages.heading(layer.title());
                maps.addTo(pages, result.showing(layer.id()));
            }
        }
    }

    /** Where a table has addresses, an id stands only for a building that has none. */
    private static Result.Table withoutIds(Result.Table table, Language language) {
        int address = language.texts(table.columns()).indexOf(language.say("analysis.address"));
        if (address < 0
                || address + 1 == table.columns().size()
                || !language.text(table.columns().get(address + 1)).equals(language.say("analysis.building"))) {
            return table;
        }
        List<Message> columns = new ArrayList<>(table.columns());
        columns.remove(address + 1);
        List<List<Object>> rows = new ArrayList<>();
        for (List<Object> row : table.rows()) {
            List<Object> cells = new ArrayList<>(row);
            cells.remove(language.text(row.get(address)).isEmpty() ? address : address + 1);
            rows.add(cells);
        }
        return new Result.Table(table.id(), table.title(), columns, rows);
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
            int shown = WHOLE_TABLES.contains(table.id())
                    ? Math.min(all, 1000)
                    : all > MOST_ROWS ? ROWS_OF_A_LONG_TABLE : all;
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
