package org.ridgeline.formats.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** A document's font. It remembers each letter's width, as PDFBox takes long to tell. */
final class PdfFont {
    private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    /** The width is in thousandths of the size. */
    private record Glyph(int letter, float width) {}

    private final PDFont font;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    PdfFont(PDDocument document) throws IOException {
        try (InputStream in = PDFont.class.getResourceAsStream(FILE)) {
            TrueTypeFont outlines = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // For ligatures, PDFBox would compile a pattern of them all for each word.
            outlines.setEnableGsub(false);
            font = PDType0Font.load(document, outlines, true);
        }
    }

    PDFont embedded() {
        return font;
    }

    double width(int letter, double size) throws IOException {
        return glyph(letter).width * size / 1000;
    }

    double width(String text, double size) throws IOException {
        double width = 0;
        for (int letter : text.codePoints().toArray()) {
            width += width(letter, size);
        }
        return width;
    }

    /** What the font lacks becomes a question mark. */
    String printable(String text) throws IOException {
        StringBuilder shown = new StringBuilder(text.length());
        for (int letter : text.codePoints().toArray()) {
            shown.appendCodePoint(glyph(letter).letter);
        }
        return shown.toString();
    }

    private Glyph glyph(int letter) throws IOException {
        Glyph glyph = glyphs.get(letter);
        if (glyph == null) {
            int shown = Character.isWhitespace(letter) ? ' ' : letter;
            try {
                glyph = new Glyph(shown, font.getStringWidth(Character.toString(shown)));
            } catch (IllegalArgumentException missing) {
                glyph = glyph('?');
            }
            glyphs.put(letter, glyph);
        }
        return glyph;
    }
}
