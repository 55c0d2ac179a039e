package org.ridgeline.formats.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes one table for people to read. Each cell has its type, so no text is taken for a formula, a number or a date. */
public final class XlsxWriter {
    /** In characters. Excel calls a file damaged that has a longer cell. */
    private static final int LONGEST_CELL = 32_767;

    private static final int NARROWEST = 12;
    private static final int WIDEST = 60;

    private XlsxWriter() {}

    /** The first row is the heading. A text that is too long for a cell runs on in the rows below. */
    public static void write(String title, List<? extends List<?>> rows, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "Ridgeline", null);
        Worksheet sheet = book.newWorksheet(title);
        int[] widths = new int[rows.get(0).size()];
        int line = 0;
        for (List<?> row : rows) {
            int lines = 1;
            for (int column = 0; column < row.size(); column++) {
                lines = Math.max(lines, put(sheet, line, column, row.get(column)));
                widths[column] =
                        Math.max(widths[column], row.get(column).toString().length() + 4);
            }
            line += lines;
        }
        for (int column = 0; column < widths.length; column++) {
            sheet.width(column, Math.max(NARROWEST, Math.min(WIDEST, widths[column])));
        }
        sheet.range(0, 0, line - 1, widths.length - 1)
                .style()
                .verticalAlignment("top")
                .wrapText(true)
                .set();
        sheet.range(0, 0, 0, widths.length - 1).style().bold().set();
        sheet.freezePane(0, 1);
        sheet.setAutoFilter(0, 0, widths.length - 1);
        book.finish();
    }

    /** Returns how many rows it takes. */
    private static int put(Worksheet sheet, int line, int column, Object value) {
        if (value instanceof Number number) {
            sheet.value(line, column, number);
            return 1;
        } else if (value instanceof LocalDate day) {
            sheet.value(line, column, day);
            sheet.style(line, column).format("yyyy-mm-dd").set();
            return 1;
        }
        List<String> pieces = pieces(value.toString());
        for (int i = 0; i < pieces.size(); i++) {
            sheet.value(line + i, column, pieces.get(i));
        }
        return pieces.size();
    }

    private static List<String> pieces(String text) {
        List<String> pieces = new ArrayList<>();
        for (int from = 0, to; from < text.length(); from = to) {
            to = Math.min(text.length(), from + LONGEST_CELL);
            if (to < text.length() && Character.isLowSurrogate(text.charAt(to))) {
                to--;
            }
            // Excel reads _x0041_ as the letter A, unless its first character is written in the same way.
            pieces.add(text.substring(from, to).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
        }
        return pieces;
    }
}
