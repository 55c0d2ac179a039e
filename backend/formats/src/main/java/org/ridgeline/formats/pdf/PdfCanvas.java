package org.ridgeline.formats.pdf;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.ridgeline.model.text.Language;

/** Draws on a part of a page, in points from that part's top left corner. Colours are written "#rrggbb". */
public final class PdfCanvas {
    private static final int ROUND = 1;

    private final PDDocument document;
    private final PDPageContentStream out;
    private final PdfFont font;
    private final Language language;
    private final double left;
    private final double top;

    PdfCanvas(PDDocument document, PDPageContentStream out, PdfFont font, Language language, double left, double top) {
        this.document = document;
        this.out = out;
        this.font = font;
        this.language = language;
        this.left = left;
        this.top = top;
    }

    /** Lines through x, y pairs; with a width of 0, the shape that they enclose is filled. */
    public void path(List<double[]> lines, String colour, double width) throws IOException {
        if (!lines.isEmpty()) {
            trace(lines, colour, width);
            if (width == 0) {
                out.fillEvenOdd();
            } else {
                out.stroke();
            }
        }
    }

    /** Fills rings that have their area on the same side, also where they overlap. */
    public void areas(List<double[]> rings, String colour) throws IOException {
        if (!rings.isEmpty()) {
            trace(rings, colour, 0);
            out.fill();
        }
    }

    private void trace(List<double[]> lines, String colour, double width) throws IOException {
        use(colour);
        out.setLineWidth((float) width);
        out.setLineJoinStyle(ROUND);
        for (double[] line : lines) {
            out.moveTo((float) (left + line[0]), (float) (top - line[1]));
            for (int i = 2; i < line.length; i += 2) {
                out.lineTo((float) (left + line[i]), (float) (top - line[i + 1]));
            }
        }
    }

    public void disc(double x, double y, double radius, String colour) throws IOException {
        double[] ring = new double[48];
        Arrays.setAll(
                ring,
                i -> i % 2 == 0
                        ? x + radius * Math.cos(i * Math.PI / 24)
                        : y + radius * Math.sin((i - 1) * Math.PI / 24));
        path(List.of(ring), colour, 0);
    }

    public void frame(double x, double y, double width, double height, String colour) throws IOException {
        path(List.of(new double[] {x, y, x + width, y, x + width, y + height, x, y + height, x, y}), colour, 0.5);
    }

    /** Draws in a box, from its own corner and cut off at its edges. */
    public void part(double x, double y, double width, double height, PdfPages.Figure figure) throws IOException {
        out.saveGraphicsState();
        out.addRect((float) (left + x), (float) (top - y - height), (float) width, (float) height);
        out.clip();
        figure.draw(new PdfCanvas(document, out, font, language, left + x, top - y));
        out.restoreGraphicsState();
    }

    /** Text in a white halo, centred on a place and turned anticlockwise by an angle in radians. */
    public void label(String text, double x, double y, double angle, double size, String colour) throws IOException {
        for (RenderingMode mode : List.of(RenderingMode.STROKE, RenderingMode.FILL)) {
            use(mode == RenderingMode.FILL ? colour : "#ffffff");
            out.setLineWidth((float) size / 4);
            out.beginText();
            out.setRenderingMode(mode);
            out.setTextMatrix(Matrix.getRotateInstance(angle, (float) (left + x), (float) (top - y)));
            out.newLineAtOffset((float) (-width(text, size) / 2), (float) (-0.35 * size));
            show(text, size);
        }
    }

    /** Text from a top left corner, broken to a width and cut after so many lines. */
    public void lines(Object words, double x, double y, double width, int most, double size, String colour)
            throws IOException {
        List<String> lines = font.wrap(language.text(words), size, width);
        for (int i = 0; i < Math.min(most, lines.size()); i++) {
            text(
                    lines.get(i) + (i == most - 1 && lines.size() > most ? "…" : ""),
                    x,
                    y + size * (1 + 1.25 * i),
                    size,
                    colour,
                    0,
                    false);
        }
    }

    public Language language() {
        return language;
    }

    public void box(double x, double y, double width, double height, String colour) throws IOException {
        path(List.of(new double[] {x, y, x + width, y, x + width, y + height, x, y + height}), colour, 0);
    }

    /** Text with its baseline at y. {@code anchor} is 0 if it begins at x, 0.5 if it is centred there, 1 if it ends there. */
    public void text(Object words, double x, double y, double size, String colour, double anchor, boolean bold)
            throws IOException {
        String text = language.text(words);
        use(colour);
        out.setLineWidth((float) size / 32);
        out.beginText();
        out.setRenderingMode(bold ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        out.newLineAtOffset((float) (left + x - anchor * width(text, size)), (float) (top - y));
        show(text, size);
    }

    private void show(String text, double size) throws IOException {
        for (PdfFont.Run run : font.runs(text)) {
            out.setFont(run.font(), (float) size);
            out.showText(run.text());
        }
        out.endText();
    }

    /** An image of ARGB pixels, row by row. */
    public void image(int[] pixels, int columns, double x, double y, double width, double height) throws IOException {
        BufferedImage image = new BufferedImage(columns, pixels.length / columns, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, columns, image.getHeight(), pixels, 0, columns);
        out.drawImage(
                LosslessFactory.createFromImage(document, image),
                (float) (left + x),
                (float) (top - y - height),
                (float) width,
                (float) height);
    }

    /** A JPEG, whose bytes go into the file as they are, or a PNG. */
    public void photo(byte[] content, double x, double y, double width, double height) throws IOException {
        out.drawImage(
                PDImageXObject.createFromByteArray(document, content, null),
                (float) (left + x),
                (float) (top - y - height),
                (float) width,
                (float) height);
    }

    public double width(String text, double size) throws IOException {
        return font.width(text, size);
    }

    private void use(String colour) throws IOException {
        int rgb = Integer.parseInt(colour.substring(1), 16);
        out.setStrokingColor((rgb >> 16) / 255f, ((rgb >> 8) & 255) / 255f, (rgb & 255) / 255f);
        out.setNonStrokingColor((rgb >> 16) / 255f, ((rgb >> 8) & 255) / 255f, (rgb & 255) / 255f);
    }
}
