package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.util.List;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.formats.pdf.PdfCanvas;
import org.ridgeline.formats.pdf.PdfPages;

/** Colours and their meanings, in as many columns as fit a width. */
final class Legend {
    private static final double LINE = 12;
    private static final double TEXT = 8;

    private final List<Scale.Band> keys;
    private final double column;
    private final int across;

    Legend(List<Scale.Band> keys, double width, PdfPages pages) throws IOException {
        this.keys = keys;
        double widest = 0;
        for (Scale.Band key : keys) {
            widest = Math.max(widest, pages.width(key.label().in(pages.language()), TEXT));
        }
        across = (int) Math.max(1, Math.min(6, width / (widest + 28)));
        column = width / across;
    }

    /** White on a dark colour, and dark on a light one. */
    static String inkOn(String colour) {
        int rgb = Integer.parseInt(colour.substring(1), 16);
        return 0.3 * (rgb >> 16) + 0.59 * ((rgb >> 8) & 255) + 0.11 * (rgb & 255) < 140 ? "#ffffff" : PdfPages.INK;
    }

    double height() {
        return LINE * Math.ceil((double) keys.size() / across) + 2;
    }

    void draw(PdfCanvas canvas) throws IOException {
        for (int i = 0; i < keys.size(); i++) {
            int row = i / across;
            double x = 0.5 + (i % across) * column;
            canvas.box(x, LINE * row + 0.5, 14, 9, keys.get(i).colour());
            canvas.frame(x, LINE * row + 0.5, 14, 9, "#b9bcc1");
            canvas.text(keys.get(i).label(), x + 19, LINE * row + 8, TEXT, PdfPages.INK, 0, false);
        }
    }
}
