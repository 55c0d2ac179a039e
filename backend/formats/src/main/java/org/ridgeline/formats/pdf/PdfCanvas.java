package org.ridgeline.formats.pdf;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.ridgeline.model.text.Language;

/** Draws on a part of a page, in points from that part's top left corner. Colours are written "#rrggbb". */
public final class PdfCanvas {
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
        use(colour);
        out.setLineWidth((float) width);
        for (double[] line : lines) {
            out.moveTo((float) (left + line[0]), (float) (top - line[1]));
            for (int i = 2; i < line.length; i += 2) {
                out.lineTo((float) (left + line[i]), (float) (top - line[i + 1]));
            }
        }
        if (width == 0) {
            out.fillEvenOdd();
        } else {
            out.stroke();
        }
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

    /** A JPEG, whose bytes go into the file as they are. */
    public void photo(byte[] jpeg, double x, double y, double width, double height) throws IOException {
        out.drawImage(
                JPEGFactory.createFromByteArray(document, jpeg),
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
