package org.ridgeline.formats.csv;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ridgeline.formats.FileKind;
import org.ridgeline.model.InputException;

/**
 * A table as people save it: separated by commas, semicolons, tabs, bars or spaces, perhaps under a title, with decimal
 * points or commas. Columns are found by name, whatever their case or a unit in brackets.
 */
public final class CsvTable {
    private static final int HEADER_SEARCH = 30;
    private static final Pattern POINT_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3}){1,9}(,\\d*)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3}){1,9}(\\.\\d*)?");

    private final String name;
    private final List<String> header;
    private final List<CsvRecords.Line> rows;
    private final char separator;
    private final int[] required;

    /** The decimal mark that the table's numbers prove, or 0. */
    private final char decimalMark;

    private CsvTable(String name, List<CsvRecords.Line> lines, char separator, String[] columns) {
        this.name = name;
        this.separator = separator;
        header = lines.get(0).fields();
        rows = lines.stream()
                .filter(line -> !line.fields().equals(header))
                .filter(line -> line.fields().size() >= header.size()
                        || !line.fields().get(0).startsWith("#"))
                .toList();
        for (CsvRecords.Line row : rows) {
            if (row.fields().stream().skip(header.size()).anyMatch(value -> !value.isEmpty())) {
                throw new InputException(
                        name,
                        "line " + row.number() + " has more values than the header has names",
                        "Put values that hold '" + separator + "' in quotation marks.");
            }
        }
        required = Arrays.stream(columns).mapToInt(this::column).toArray();
        decimalMark = provenMark();
    }

    /** Reads a file whose header has the required columns. "x|east" takes either name. */
    public static CsvTable read(Path file, String... required) {
        if (Files.isRegularFile(file) && FileKind.of(file) == FileKind.ARCHIVE) {
            throw new InputException(file.toString(), "it is a workbook or an archive", "Save the table as CSV.");
        }
        return parse(file.toString(), TextFile.read(file), required);
    }

    /** As {@link #read}, for text that messages call {@code name}. */
    public static CsvTable parse(String name, String text, String... required) {
        for (char separator : ",;\t| ".toCharArray()) {
            List<CsvRecords.Line> head = CsvRecords.split(name, text, separator, HEADER_SEARCH);
            for (int i = 0; i < head.size(); i++) {
                List<String> fields = head.get(i).fields();
                if (Arrays.stream(required).allMatch(column -> find(fields, column).length > 0)) {
                    List<CsvRecords.Line> all = CsvRecords.split(name, text, separator, Integer.MAX_VALUE);
                    return new CsvTable(name, all.subList(i, all.size()), separator, required);
                }
            }
        }
        String wanted = Arrays.stream(required)
                .map(column -> column.replaceFirst("\\|.*", ""))
                .collect(Collectors.joining(","));
        throw new InputException(
                name,
                text.isBlank() ? "it is empty" : "no line names the columns " + wanted,
                "Begin the table with the header " + wanted + ".");
    }

    /** The column names as they are written. */
    public List<String> header() {
        return header;
    }

    public int size() {
        return rows.size();
    }

    /** The index of the column with one of these names, separated by bars, or -1. */
    public int column(String names) {
        int[] found = find(header, names);
        if (found.length > 1) {
            throw new InputException(name, "two columns are named '" + header.get(found[0]) + "'", "Rename one.");
        }
        return found.length == 0 ? -1 : found[0];
    }

    /** A cell without surrounding blanks; "" where the row is short or the column is -1. */
    public String text(int row, int column) {
        List<String> fields = rows.get(row).fields();
        return column < 0 || column >= fields.size() ? "" : fields.get(column);
    }

    /** A cell as a finite number, or an InputException that names its line. */
    public double number(int row, int column) {
        String cell = digits(text(row, column));
        char mark = markOf(cell);
        if (mark == 0 && decimalMark == 0 && separator == ',' && cell.contains(",")) {
            throw problem(
                    row,
                    "'" + cell + "' may have a decimal or a thousands comma",
                    "Write numbers with a decimal point.");
        }
        mark = mark != 0 ? mark : decimalMark != 0 ? decimalMark : cell.contains(",") ? ',' : '.';
        boolean grouped =
                (mark == ',' ? POINT_GROUPS : COMMA_GROUPS).matcher(cell).matches();
        String plain = (grouped ? cell.replace(mark == ',' ? "." : ",", "") : cell).replace(mark, '.');
        double value = plain.contains(",") ? Double.NaN : Decimals.parse(plain);
        if (!Double.isFinite(value)) {
            String shown = text(row, column);
            throw problem(
                    row,
                    header.get(column)
                            + (shown.isEmpty()
                                    ? " is empty"
                                    : " is '" + shown.substring(0, Math.min(40, shown.length())) + "'"),
                    "Write a number there.");
        }
        return value;
    }

    /** An error about a row, with its line number. */
    public InputException problem(int row, String cause, String remedy) {
        return new InputException(name, "on line " + rows.get(row).number() + ", " + cause, remedy);
    }

    private char provenMark() {
        for (int row = 0; row < rows.size(); row++) {
            for (int column : required) {
                String cell = digits(text(row, column));
                if (markOf(cell) != 0
                        && cell.matches("[+-]?[\\d.,]+")
                        && !key(header.get(column)).equals("id")) {
                    return markOf(cell);
                }
            }
        }
        return 0;
    }

    /** The decimal mark of a number that can be read one way only, else 0. */
    private static char markOf(String cell) {
        int point = cell.lastIndexOf('.');
        int comma = cell.lastIndexOf(',');
        char last = point > comma ? '.' : ',';
        if (point == comma) {
            return 0;
        } else if (cell.indexOf(last) != Math.max(point, comma)) {
            return last == '.' ? ',' : '.';
        }
        return (last == '.' ? POINT_GROUPS : COMMA_GROUPS).matcher(cell).matches() ? 0 : last;
    }

    private static String digits(String cell) {
        String plain = cell.replace('\u2212', '-');
        boolean spaced = plain.indexOf(' ') > 0
                || plain.indexOf('\'') > 0
                || plain.indexOf('\u202f') > 0
                || plain.indexOf('\u2019') > 0;
        return spaced ? plain.replaceAll("(?<=\\d)[ '\u202f\u2019](?=\\d{3}(\\D|$))", "") : plain;
    }

    private static int[] find(List<String> fields, String names) {
        for (String wanted : names.split("\\|", -1)) {
            int[] found = IntStream.range(0, fields.size())
                    .filter(i -> key(fields.get(i)).equals(key(wanted)))
                    .toArray();
            if (found.length > 0) {
                return found;
            }
        }
        return new int[0];
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[(\\[](m|s|metres|meters|deg|°)[)\\]]$|^#|^//|[\\s_-]", "");
    }
}
