package org.ridgeline.formats.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ridgeline.formats.Decimals;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.TextFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/**
 * A table as people save it: separated by commas, semicolons, tabs, bars or spaces, perhaps under a title, with decimal
 * points or commas. Columns are found by name, whatever their case or a unit in brackets.
 */
public final class CsvTable {
    private static final int HEADER_SEARCH = 30;
    private static final int PART_ROWS = 20_000;
    private static final Pattern POINT_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3}){1,9}(,\\d*)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3}){1,9}(\\.\\d*)?");

    /** Gives a text from its beginning. */
    @FunctionalInterface
    interface Source {
        Reader open() throws IOException;
    }

    private final String name;
    private final List<String> header;
    private final List<CsvRecords.Line> rows;
    private final char separator;
    private final int[] required;

    /** The decimal mark that the table's numbers prove, or 0. */
    private final char decimalMark;

    private CsvTable(
            String name,
            List<String> header,
            List<CsvRecords.Line> lines,
            char separator,
            String[] columns,
            char knownMark) {
        this.name = name;
        this.separator = separator;
        this.header = header;
        rows = lines.stream()
                .filter(line -> !line.fields().equals(header))
                .filter(line -> line.fields().size() >= header.size()
                        || !line.fields().get(0).startsWith("#"))
                .toList();
        for (CsvRecords.Line row : rows) {
            if (row.fields().stream().skip(header.size()).anyMatch(value -> !value.isEmpty())) {
                throw new InputException(
                        name,
                        Message.of("formats.lineMoreValues", row.number()),
                        Message.of("formats.putValuesHold", separator));
            }
        }
        required = Arrays.stream(columns).mapToInt(this::column).toArray();
        decimalMark = knownMark != 0 ? knownMark : provenMark();
    }

    /** Reads a file whose header has the required columns. "x|east" takes either name. */
    public static CsvTable read(Path file, String... required) {
        refuseArchive(file);
        return parse(file.toString(), TextFile.read(file), required);
    }

    /** As {@link #read}, for a table of any length: its rows come in order, as tables of their own. */
    public static void readInParts(Path file, Consumer<CsvTable> parts, String... required) {
        refuseArchive(file);
        try {
            Charset charset = TextFile.charsetOf(file);
            split(file.toString(), () -> TextFile.open(file, charset), PART_ROWS, parts, required);
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
    }

    /** As {@link #read}, for text that messages call {@code name}. */
    public static CsvTable parse(String name, String text, String... required) {
        List<CsvTable> whole = new ArrayList<>();
        try {
            split(name, () -> new StringReader(text), Integer.MAX_VALUE, whole::add, required);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return whole.get(0);
    }

    private static void refuseArchive(Path file) {
        if (Files.isRegularFile(file) && Head.of(file).isArchive()) {
            throw new InputException(
                    file.toString(), Message.of("formats.workbookArchive"), Message.of("formats.saveTableCsv"));
        }
    }

    private static void split(String name, Source source, int partRows, Consumer<CsvTable> parts, String[] required)
            throws IOException {
        boolean blank = true;
        for (char separator : ",;\t| ".toCharArray()) {
            try (Reader text = source.open()) {
                CsvRecords records = new CsvRecords(name, text, separator);
                Optional<List<String>> header = Optional.empty();
                for (int i = 0; i < HEADER_SEARCH && header.isEmpty(); i++) {
                    List<CsvRecords.Line> line = records.next(1);
                    blank &= line.isEmpty();
                    header = line.stream()
                            .map(CsvRecords.Line::fields)
                            .filter(fields ->
                                    Arrays.stream(required).allMatch(column -> find(fields, column).length > 0))
                            .findFirst();
                }
                char mark = 0;
                while (header.isPresent()) {
                    List<CsvRecords.Line> lines = records.next(partRows);
                    records.requireClosed();
                    CsvTable part = new CsvTable(name, header.get(), lines, separator, required, mark);
                    mark = part.decimalMark;
                    parts.accept(part);
                    if (lines.size() < partRows) {
                        return;
                    }
                }
            }
        }
        String wanted = Arrays.stream(required)
                .map(column -> column.replaceFirst("\\|.*", ""))
                .collect(Collectors.joining(","));
        throw new InputException(
                name,
                blank ? Message.of("formats.itIsEmpty") : Message.of("formats.noLineNames", wanted),
                Message.of("formats.beginTableHeader", wanted));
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
            throw new InputException(
                    name, Message.of("formats.twoColumnsNamed", header.get(found[0])), Message.of("formats.renameOne"));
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
                    row, Message.of("formats.mayDecimalThousands", cell), Message.of("formats.writeNumbersDecimal"));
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
                    Message.join(
                            "",
                            List.of(
                                    header.get(column),
                                    shown.isEmpty()
                                            ? Message.of("formats.isEmpty")
                                            : Message.of(
                                                    "formats.is", shown.substring(0, Math.min(40, shown.length()))))),
                    Message.of("formats.writeNumber"));
        }
        return value;
    }

    /** An error about a row, with its line number. */
    public InputException problem(int row, Message cause, Message remedy) {
        return new InputException(name, Message.of("formats.line", rows.get(row).number(), cause), remedy);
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
