package org.ridgeline.formats.pdf;

import com.ibm.icu.text.ArabicShaping;
import com.ibm.icu.text.ArabicShapingException;
import com.ibm.icu.text.Bidi;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/**
 * A document's type: Liberation Sans, which has Latin, Greek and Cyrillic, and for other scripts the {@link SystemFonts}. It
 * remembers each letter's width, as PDFBox takes long to tell.
 */
final class PdfFont {
    private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    /** Letters in one font, from left to right. */
    record Run(PDFont font, String text) {}

    /** The width is in thousandths of the size. */
    private record Glyph(PDFont font, int letter, float width) {}

    private final PDDocument document;
    private final PDFont usual;
    private final Map<Path, Optional<PDFont>> others = new HashMap<>();
    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    PdfFont(PDDocument document) throws IOException {
        this.document = document;
        try (InputStream in = PDFont.class.getResourceAsStream(FILE)) {
            usual = embed(new TTFParser().parse(new RandomAccessReadBuffer(in)));
        }
    }

    double width(int letter, double size) throws IOException {
        return glyph(letter).width * size / 1000;
    }

    double width(String text, double size) throws IOException {
        double width = 0;
        for (int letter : asPrinted(text).codePoints().toArray()) {
            width += width(letter, size);
        }
        return width;
    }

    /** A line as it is drawn. What no font has becomes a question mark. */
    List<Run> runs(String line) throws IOException {
        List<Run> runs = new ArrayList<>();
        StringBuilder letters = new StringBuilder();
        PDFont font = usual;
        for (int letter : asPrinted(line).codePoints().toArray()) {
            Glyph glyph = glyph(letter);
            if (!glyph.font.equals(font) && !letters.isEmpty()) {
                runs.add(new Run(font, letters.toString()));
                letters.setLength(0);
            }
            font = glyph.font;
            letters.appendCodePoint(glyph.letter);
        }
        runs.add(new Run(font, letters.toString()));
        return runs;
    }

    /** With accents on their letters, Arabic letters joined, and right-to-left words turned round. */
    private static String asPrinted(String text) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        if (!Bidi.requiresBidi(composed.toCharArray(), 0, composed.length())) {
            return composed;
        }
        try {
            String joined = new ArabicShaping(ArabicShaping.LETTERS_SHAPE).shape(composed);
            return new Bidi(joined, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).writeReordered(Bidi.DO_MIRRORING);
        } catch (ArabicShapingException e) {
            throw new IllegalStateException(e);
        }
    }

    private Glyph glyph(int letter) throws IOException {
        Glyph glyph = glyphs.get(letter);
        if (glyph == null) {
            glyph = find(Character.isWhitespace(letter) ? ' ' : letter);
            glyphs.put(letter, glyph);
        }
        return glyph;
    }

    private Glyph find(int letter) throws IOException {
        Glyph glyph = glyphIn(usual, letter);
        for (Path file : glyph == null ? SystemFonts.having(letter) : List.<Path>of()) {
            Optional<PDFont> font = others.computeIfAbsent(file, this::embed);
            glyph = font.isPresent() ? glyphIn(font.get(), letter) : null;
            if (glyph != null) {
                break;
            }
        }
        return glyph == null ? glyph('?') : glyph;
    }

    private static @Nullable Glyph glyphIn(PDFont font, int letter) throws IOException {
        try {
            return new Glyph(font, letter, font.getStringWidth(Character.toString(letter)));
        } catch (IllegalArgumentException missing) {
            return null;
        }
    }

    /** Nothing if the font's licence forbids it. */
    private Optional<PDFont> embed(Path file) {
        try {
            TrueTypeFont outlines = SystemFonts.open(file);
            document.registerTrueTypeFontForClosing(outlines);
            return Optional.of(embed(outlines));
        } catch (IOException refused) {
            return Optional.empty();
        }
    }

    private PDFont embed(TrueTypeFont outlines) throws IOException {
        // For ligatures, PDFBox would compile a pattern of them all for each word.
        outlines.setEnableGsub(false);
        return PDType0Font.load(document, outlines, true);
    }

    /** Breaks at spaces, and within a word that is too long. */
    List<String> wrap(String text, double size, double room) throws IOException {
        List<String> lines = new ArrayList<>();
        int start = 0;
        double filled = 0;
        for (int end = 0; end < text.length(); ) {
            int letter = text.codePointAt(end);
            filled += width(letter, size);
            if (filled > room && end > start) {
                int space = text.lastIndexOf(' ', end);
                lines.add(text.substring(start, space > start ? space : end));
                start = space > start ? space + 1 : end;
                end = start;
                filled = 0;
            } else {
                end += Character.charCount(letter);
            }
        }
        lines.add(text.substring(start));
        return lines;
    }
}
