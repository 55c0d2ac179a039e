package org.ridgeline.formats.pdf;

import io.nayuki.qrcodegen.QrCode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A QR code as lines, so that it stays sharp at any size. */
public final class QrFigure {
    /** In modules: the white margin that readers need. */
    private static final int QUIET = 4;

    private QrFigure() {}

    /** A square with its top left corner at x and y. A quarter of it may be soiled. */
    public static void draw(PdfCanvas canvas, String text, double x, double y, double size) throws IOException {
        QrCode code = QrCode.encodeText(text, QrCode.Ecc.QUARTILE);
        double module = size / (code.size + 2 * QUIET);
        List<double[]> dark = new ArrayList<>();
        for (int row = 0; row < code.size; row++) {
            for (int column = 0; column < code.size; column++) {
                double left = x + (QUIET + column) * module;
                double top = y + (QUIET + row) * module;
                if (code.getModule(column, row)) {
                    dark.add(
                            new double[] {left, top, left + module, top, left + module, top + module, left, top + module
                            });
                }
            }
        }
        canvas.box(x, y, size, size, "#ffffff");
        canvas.areas(dark, "#000000");
    }
}
