package org.ridgeline.formats.pdf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;

/** The TrueType fonts that are installed on this machine. They are looked through when a letter is first missed. */
final class SystemFonts {
    private static final Pattern STYLED = Pattern.compile("(?i)bold|italic|oblique|light|mono|serif|condensed");

    private record Font(Path file, BitSet letters) {}

    /** Plain sans faces first. */
    private static final List<Font> ALL = new FontFileFinder()
            .find().stream()
                    .map(Path::of)
                    .filter(file -> file.toString().matches("(?i).*\\.tt[fc]"))
                    .sorted(Comparator.comparing((Path file) -> STYLED.matcher(
                                            file.getFileName().toString())
                                    .find())
                            .thenComparing(Comparator.naturalOrder()))
                    .map(file -> new Font(file, lettersOf(file)))
                    .toList();

    private SystemFonts() {}

    static List<Path> having(int letter) {
        return ALL.stream()
                .filter(font -> font.letters.get(letter))
                .map(Font::file)
                .toList();
    }

    /** Of a collection, its first font. */
    static TrueTypeFont open(Path file) throws IOException {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".ttc")) {
            return new TTFParser().parse(new RandomAccessReadBufferedFile(file));
        }
        List<TrueTypeFont> fonts = new ArrayList<>();
        // It is read into memory, so the collection holds nothing that needs closing.
        new TrueTypeCollection(new ByteArrayInputStream(Files.readAllBytes(file))).processAllFonts(fonts::add);
        return fonts.get(0);
    }

    /** None for a font that is damaged, or whose outlines PDFBox cannot embed. */
    private static BitSet lettersOf(Path file) {
        BitSet letters = new BitSet();
        try (TrueTypeFont font = open(file)) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            for (int glyph = 1; font.getTableMap().containsKey("glyf") && glyph < font.getNumberOfGlyphs(); glyph++) {
                Objects.requireNonNullElse(glyphs.getCharCodes(glyph), List.<Integer>of())
                        .forEach(letters::set);
            }
        } catch (IOException | RuntimeException unusable) {
            letters.clear();
        }
        return letters;
    }
}
