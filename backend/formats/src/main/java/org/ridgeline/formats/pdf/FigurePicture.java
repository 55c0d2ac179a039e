package org.ridgeline.formats.pdf;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.ridgeline.model.text.Language;

/** Makes a picture of what reports draw, so that a page shows the same map as the paper. */
public final class FigurePicture {
    private FigurePicture() {}

    /** The sizes are in points, each of which becomes {@code scale} pixels. */
    public static BufferedImage of(float width, float height, float scale, Language language, PdfPages.Figure figure)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(width, height));
            document.addPage(page);
            try (PDPageContentStream out = new PDPageContentStream(document, page)) {
                figure.draw(new PdfCanvas(document, out, new PdfFont(document), language, 0, height));
            }
            // Only saving embeds the letters.
            document.save(bytes);
        }
        try (PDDocument saved = Loader.loadPDF(bytes.toByteArray())) {
            return new PDFRenderer(saved).renderImage(0, scale);
        }
    }
}
