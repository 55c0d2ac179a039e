package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ridgeline.analysis.result.Illustration;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.result.Sheet;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.formats.pdf.PdfCanvas;
import org.ridgeline.formats.pdf.PdfPages;
import org.ridgeline.model.text.Message;

/** Draws an A3 sheet: its title, its panels, and at its foot the legend and the title block. */
record ReportSheet(Sheet sheet, Message study, Provenance provenance, ReportMap maps) {
    /** In points, from the top. */
    private static final double PANELS = 48;

    private static final double FOOT = PANELS + Sheet.HEIGHT + 6;
    private static final double FOOT_HEIGHT = 56;
    private static final double BLOCK = 560;
    private static final double LETTERHEAD = 180;
    private static final double DATE = 110;

    void addTo(PdfPages pages) throws IOException {
        List<Scale.Band> keys = new ArrayList<>(sheet.legend());
        if (sheet.panels().stream().anyMatch(panel -> panel.map() != null)) {
            keys.addAll(maps.keys(sheet.panels().stream().map(Sheet.Panel::map).anyMatch(maps::showsMarks)));
        }
        Legend legend = new Legend(keys, Sheet.WIDTH - BLOCK - 16, pages);
        pages.sheet(canvas -> {
            canvas.text(sheet.title(), 0, 16, 17, PdfPages.INK, 0, true);
            canvas.lines(sheet.note(), 0, 22, Sheet.WIDTH, 2, 9, PdfPages.SOFT);
            double width = Sheet.panelWidth(sheet.columns());
            double height = Sheet.panelHeight(sheet.rows());
            for (int i = 0; i < sheet.panels().size(); i++) {
                int row = i / sheet.columns();
                draw(
                        sheet.panels().get(i),
                        canvas,
                        (i % sheet.columns()) * (width + Sheet.GAP),
                        PANELS + row * Sheet.HEIGHT / sheet.rows(),
                        width,
                        height);
            }
            canvas.part(0, FOOT, Sheet.WIDTH - BLOCK, FOOT_HEIGHT + 8, legend::draw);
            canvas.part(Sheet.WIDTH - BLOCK, FOOT, BLOCK, FOOT_HEIGHT, this::drawTitleBlock);
        });
    }

    private void draw(Sheet.Panel panel, PdfCanvas canvas, double x, double y, double width, double height)
            throws IOException {
        canvas.part(x, y, width, Sheet.TITLE, part -> part.text(panel.title(), 0, 10, 10, PdfPages.INK, 0, true));
        double top = y + Sheet.TITLE;
        Illustration picture = panel.picture();
        Sheet.MapView map = panel.map();
        double below = top + height;
        if (picture != null) {
            double size = Math.min(width / picture.width(), height / picture.height());
            canvas.photo(picture.content(), x, top, size * picture.width(), size * picture.height());
            below = top + size * picture.height();
        } else if (map != null) {
            canvas.part(x, top, width, height, part -> maps.draw(map, part, width, height));
        } else {
            canvas.box(x, top, width, height, "#e4e6ec");
            canvas.lines(panel.caption(), x + 20, top + height / 2 - 14, width - 40, 5, 11, PdfPages.INK);
            return;
        }
        canvas.lines(panel.caption(), x, below + 1.5, width, 3, 7.5, PdfPages.INK);
    }

    private void drawTitleBlock(PdfCanvas canvas) throws IOException {
        ReportSetting setting = provenance.setting();
        double left = setting == null || setting.letterhead().isEmpty() ? 0 : LETTERHEAD;
        if (setting != null) {
            canvas.part(
                    6,
                    8,
                    LETTERHEAD - 12,
                    FOOT_HEIGHT - 16,
                    part -> setting.letterhead().draw(part, LETTERHEAD - 12, FOOT_HEIGHT - 16));
            canvas.lines(Quantities.date(setting.date()), BLOCK - DATE + 6, 6, DATE - 12, 1, 9, PdfPages.INK);
        }
        canvas.lines(Message.of("report.scalesAtA3"), BLOCK - DATE + 6, 22, DATE - 12, 3, 7.5, PdfPages.SOFT);
        canvas.lines(study, left + 6, 5, BLOCK - DATE - left - 12, 1, 11, PdfPages.INK);
        canvas.lines(provenance.subject(), left + 6, 22, BLOCK - DATE - left - 12, 3, 8, PdfPages.INK);
        canvas.frame(left, 0, BLOCK - DATE - left, FOOT_HEIGHT, PdfPages.INK);
        canvas.frame(0.25, 0.25, BLOCK - 0.5, FOOT_HEIGHT - 0.5, PdfPages.INK);
    }
}
