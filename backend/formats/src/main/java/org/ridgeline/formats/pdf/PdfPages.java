package org.ridgeline.formats.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.text.Language;

/** An A4 document whose headings, paragraphs, tables and figures flow from page to page, with A3 sheets between them. Lengths are in points. Wherever a text is an Object, it may be a {@link Message}. */
public final class PdfPages implements AutoCloseable {
    public static final double WIDTH = 495;
    public static final String INK = "#23272d";
    public static final String SOFT = "#626a75";

    private static final double MARGIN = 50;
    private static final double HEIGHT = PDRectangle.A4.getHeight() - 2 * MARGIN - 10;
    private static final double TABLE_TEXT = 8;
    private static final double GAP = 8;
    private static final PDRectangle SHEET =
            new PDRectangle(/* width= */ PDRectangle.A3.getHeight(), /* height= */ PDRectangle.A3.getWidth());
    private static final double SHEET_MARGIN = 36;

    /** Draws a figure. */
    @FunctionalInterface
    public interface Figure {
        void draw(PdfCanvas canvas) throws IOException;
    }

    private final PDDocument document = new PDDocument();
    private final PdfFont font;
    private final Language language;
    private final String footer;
    private PDPageContentStream out;
    private double used;
    private String credits = "";

    public PdfPages(String title, String footer, Language language) throws IOException {
        this.language = language;
        this.footer = footer;
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setProducer("Ridgeline");
        document.setDocumentId((long) (title + footer).hashCode());
        font = new PdfFont(document);
        document.getDocumentCatalog().setLanguage(language.locale().toLanguageTag());
        out = newPage(PDRectangle.A4);
    }

    /** They stand at the foot of every page. */
    public void credit(List<String> sources) {
        credits = String.join(" · ", sources);
    }

    /** Stays with the first lines that follow it. */
    public void heading(Object text) throws IOException {
        room(80);
        used += used > 0 ? 10 : 0;
        paragraph(text, 12, INK, true);
    }

    public void paragraph(Object text, double size, String colour, boolean bold) throws IOException {
        for (String line : font.wrap(language.text(text), size, WIDTH)) {
            room(1.35 * size);
            canvas().text(line, 0, size, size, colour, 0, bold);
            used += 1.35 * size;
        }
        used += 4;
    }

    public Language language() {
        return language;
    }

    /** Numbers stand to the right. The header, if there is one, is repeated on each page. */
    public void table(List<?> header, List<? extends List<?>> rows) throws IOException {
        double[] widths = new double[rows.get(0).size()];
        boolean[] numeric = new boolean[widths.length];
        for (int column = 0; column < widths.length; column++) {
            for (List<?> row : rows) {
                widths[column] = Math.max(
                        widths[column],
                        Math.min(WIDTH * 0.6, canvas().width(cell(row.get(column)), TABLE_TEXT)) + GAP + 1);
                numeric[column] |= row.get(column) instanceof Number;
            }
            for (String word :
                    header.isEmpty() ? new String[0] : cell(header.get(column)).split(" ", -1)) {
                widths[column] = Math.max(widths[column], canvas().width(word, TABLE_TEXT) + GAP + 1);
            }
        }
        // Spare room is shared out; missing room is taken from the widest columns.
        double spare = Math.max(0, WIDTH - Arrays.stream(widths).sum()) / widths.length;
        Arrays.setAll(widths, column -> widths[column] + spare);
        while (Arrays.stream(widths).sum() > WIDTH + 1) {
            double widest = Arrays.stream(widths).max().orElseThrow();
            Arrays.setAll(widths, column -> Math.min(widths[column], widest - 1));
        }
        for (int row = 0; row < rows.size(); row++) {
            if ((room(50) || row == 0) && !header.isEmpty()) {
                row(header, widths, numeric, true);
            }
            row(rows.get(row), widths, numeric, false);
        }
        used += 6;
    }

    /** A text in a column. It may have several lines. */
    public record Passage(Object text, String colour, boolean bold) {}

    /** Two columns of any length, which flow from page to page, with a rule below. The left has a share of the width. */
    public void columns(double size, double share, List<Passage> left, List<Passage> right) throws IOException {
        double middle = share * WIDTH;
        List<List<Passage>> sides = List.of(broken(left, size, middle - 2 * GAP), broken(right, size, WIDTH - middle));
        for (int row = 0; row < Math.max(sides.get(0).size(), sides.get(1).size()); row++) {
            room(1.35 * size);
            for (int side = 0; side < 2; side++) {
                if (row < sides.get(side).size()) {
                    Passage line = sides.get(side).get(row);
                    canvas().text(line.text, side * middle, size, size, line.colour, 0, line.bold);
                }
            }
            used += 1.35 * size;
        }
        canvas().path(List.of(new double[] {0, 3, WIDTH, 3}), "#dcdee1", 0.5);
        used += 7;
    }

    /** A line each. An empty one comes before each bold passage but the first. */
    private List<Passage> broken(List<Passage> passages, double size, double width) throws IOException {
        List<Passage> lines = new ArrayList<>();
        for (Passage passage : passages) {
            if (passage.bold && !lines.isEmpty()) {
                lines.add(new Passage("", INK, false));
            }
            for (String paragraph : language.text(passage.text).lines().toList()) {
                font.wrap(paragraph, size, width)
                        .forEach(line -> lines.add(new Passage(line, passage.colour, passage.bold)));
            }
        }
        return lines;
    }

    /** Of a text on one line. */
    public double width(String text, double size) throws IOException {
        return font.width(text, size);
    }

    /** A figure of the page's width, cut off at its edges. */
    public void figure(double height, Figure figure) throws IOException {
        room(height);
        canvas().part(0, 0, WIDTH, height, figure);
        used += height + 6;
    }

    /** A page of its own, A3 in landscape, with 1118 by 760 points to draw on. What follows begins a new page. */
    public void sheet(Figure figure) throws IOException {
        out.close();
        out = newPage(SHEET);
        figure.draw(new PdfCanvas(document, out, font, language, SHEET_MARGIN, SHEET.getHeight() - SHEET_MARGIN + 6));
        used = Double.POSITIVE_INFINITY;
    }

    /** Turns the page unless so much is left of it, to keep what follows together. */
    public void keep(double height) throws IOException {
        room(height);
    }

    /** An address that can be read and clicked. */
    public void link(String address, double size, String colour) throws IOException {
        room(4 * size);
        double from = used;
        paragraph(address, size, colour, false);
        PDActionURI action = new PDActionURI();
        action.setURI(address);
        PDBorderStyleDictionary none = new PDBorderStyleDictionary();
        none.setWidth(0);
        PDAnnotationLink link = new PDAnnotationLink();
        link.setAction(action);
        link.setBorderStyle(none);
        link.setRectangle(new PDRectangle(
                (float) MARGIN, (float) (PDRectangle.A4.getHeight() - MARGIN - used), (float) WIDTH, (float)
                        (used - from)));
        document.getPage(document.getNumberOfPages() - 1).setAnnotations(List.of(link));
    }

    public void writeTo(OutputStream stream) throws IOException {
        out.close();
        int number = 0;
        for (PDPage page : document.getPages()) {
            try (PDPageContentStream foot =
                    new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true)) {
                double margin = page.getMediaBox().getWidth() > PDRectangle.A4.getWidth() ? SHEET_MARGIN : MARGIN;
                double width = page.getMediaBox().getWidth() - 2 * margin;
                PdfCanvas canvas = new PdfCanvas(document, foot, font, language, margin, MARGIN - 10);
                canvas.text(font.wrap(footer, 7.5, width - 50).get(0), 0, 0, 7.5, SOFT, 0, false);
                List<String> lines = credits.isEmpty() ? List.of() : font.wrap(credits, 6.5, width);
                for (int line = 0; line < lines.size(); line++) {
                    canvas.text(lines.get(line), 0, 9 + 7.5 * line, 6.5, SOFT, 0, false);
                }
                canvas.text(++number + " / " + document.getNumberOfPages(), width, 0, 7.5, SOFT, 1, false);
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.save(bytes);
        bytes.writeTo(stream);
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    private void row(List<?> cells, double[] widths, boolean[] numeric, boolean header) throws IOException {
        double x = 0;
        int tallest = 1;
        for (int column = 0; column < widths.length; column++) {
            List<String> lines = font.wrap(cell(cells.get(column)), TABLE_TEXT, widths[column] - GAP);
            tallest = Math.max(tallest, Math.min(4, lines.size()));
            for (int line = 0; line < Math.min(4, lines.size()); line++) {
                canvas().text(
                                lines.get(line) + (line == 3 && lines.size() > 4 ? "…" : ""),
                                numeric[column] ? x + widths[column] - GAP : x,
                                10 * line + 10,
                                TABLE_TEXT,
                                INK,
                                numeric[column] ? 1 : 0,
                                header);
            }
            x += widths[column];
        }
        used += 10 * tallest + 4;
        canvas().path(List.of(new double[] {0, 0, WIDTH, 0}), header ? SOFT : "#dcdee1", 0.5);
    }

    private String cell(@Nullable Object value) {
        return value instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number)
                        .stripTrailingZeros()
                        .toPlainString()
                        .replace(
                                '.',
                                DecimalFormatSymbols.getInstance(language.locale())
                                        .getDecimalSeparator())
                : language.text(Objects.requireNonNullElse(value, ""));
    }

    private PdfCanvas canvas() {
        return new PdfCanvas(document, out, font, language, MARGIN, PDRectangle.A4.getHeight() - MARGIN - used);
    }

    /** Turns the page if less than a height is left, and says whether it did. */
    private boolean room(double height) throws IOException {
        if (used + height <= HEIGHT) {
            return false;
        }
        out.close();
        out = newPage(PDRectangle.A4);
        used = 0;
        return true;
    }

    private PDPageContentStream newPage(PDRectangle size) throws IOException {
        PDPage page = new PDPage(size);
        document.addPage(page);
        return new PDPageContentStream(document, page);
    }
}
