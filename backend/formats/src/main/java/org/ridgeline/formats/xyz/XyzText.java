package org.ridgeline.formats.xyz;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ridgeline.formats.Decimals;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.TextLines;
import org.ridgeline.model.BadRows;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/**
 * Streams a text with a point on each line. The first three columns are x, y and z, unless a header names others. Only a
 * header tells a column of classes, since a fourth number is as often an intensity.
 */
public final class XyzText {
    private static final String[] NAMES = {
        "x|point_x|xcoord|x_coord|e|east|easting|rechtswert|ostwert|lon|long|longitude",
        "y|point_y|ycoord|y_coord|n|north|northing|hochwert|nordwert|lat|latitude",
        "z|point_z|zcoord|z_coord|h|height|elevation|altitude|hoehe|höhe|h\ufffdhe",
        "classification|class|klasse"
    };
    private static final Pattern NUMERAL = Pattern.compile("(?i)[-+\u2212]?[\\d.][-+\\d.,e ']*|nan");
    private static final int MOST_TITLES = 100;
    private static final Message REMEDY = Message.of("formats.exportAgainX");

    /** Takes a line's point. Its height is NaN where the file says so, and its class is 0 where it has none. */
    public interface Sink {
        void accept(double x, double y, double z, int pointClass);
    }

    private final Path file;
    private final Sink sink;
    private int[] columns = {0, 1, 2, -1};
    private List<String> header = List.of();
    private int titles;
    private long count;
    private final BadRows faults = new BadRows();

    private XyzText(Path file, Sink sink) {
        this.file = file;
        this.sink = sink;
    }

    /** Passes on the first {@code most} points, and returns the lines among them that hold none. */
    public static BadRows read(Path file, long most, Sink sink) {
        XyzText text = new XyzText(file, sink);
        TextLines.read(file, (line, number) -> {
            text.add(line, number);
            return text.count < most;
        });
        text.faults.requireUsable();
        return text.faults;
    }

    /** Whether a text begins with three equally long lines of numbers. Under a header, only x, y and z must look like numbers. */
    public static boolean recognises(Head head) {
        // A line of column names may begin as a comment does.
        return (head.text().startsWith("//") || !(head.isJson() || head.isXml())) && recognises(head.text());
    }

    static boolean recognises(String head) {
        int run = 0;
        int width = 0;
        int[] named = {};
        for (String line : head.lines().limit(MOST_TITLES).toList()) {
            List<String> fields = line.length() > TextLines.LONGEST ? List.of("") : fields(line);
            if (!fields.isEmpty()) {
                boolean numeric = named.length > 0
                        ? Arrays.stream(named, 0, 3)
                                .allMatch(i -> i < fields.size()
                                        && NUMERAL.matcher(fields.get(i)).matches())
                        : fields.size() >= 3
                                && fields.stream()
                                        .allMatch(field -> isGap(field) || !Double.isNaN(Decimals.parse(field)));
                run = !numeric ? 0 : fields.size() == width || named.length > 0 ? run + 1 : 1;
                width = fields.size();
                if (run == 3) {
                    return true;
                }
                if (!numeric && named.length == 0 && isHeader(columnsOf(fields))) {
                    named = columnsOf(fields);
                }
            }
        }
        return false;
    }

    private void add(String line, long number) {
        List<String> values = fields(line);
        // Two tabs may only line columns up. If values are missing, they hold an empty cell.
        List<String> fields =
                values.size() < header.size() && line.contains("\t\t") ? fields(line.replace('\t', ';')) : values;
        double x = Decimals.parse(cell(fields, 0));
        double y = Decimals.parse(cell(fields, 1));
        double z = Decimals.parse(cell(fields, 2));
        if (!Double.isNaN(x + y) && (!Double.isNaN(z) || isGap(cell(fields, 2)))) {
            double pointClass = cell(fields, 3).isEmpty() ? 0 : Decimals.parse(cell(fields, 3));
            if (!(pointClass >= 0 && pointClass <= 255)) {
                faults.add(fault(Message.of("formats.lineNoClass", number), Message.of("formats.giveClassesAsprs")));
                return;
            }
            if (!header.isEmpty()
                    && fields.size() > header.size()
                    && line.indexOf(',') >= 0
                    && split(line, ',').equals(fields)) {
                throw fault(
                        Message.of("formats.lineMoreValues", number), Message.of("formats.writeNumbersDecimalPoint"));
            }
            count++;
            faults.addGood();
            sink.accept(x, y, z, (int) pointClass);
        } else if (count == 0
                && titles++ < MOST_TITLES
                && (header.isEmpty() || fields.size() < 3 || line.chars().noneMatch(Character::isDigit))) {
            takeHeader(fields);
        } else if (!fields.isEmpty() && !line.startsWith("#") && !fields.equals(header)) {
            faults.add(fault(Message.of("formats.lineNotThree", number), REMEDY));
        }
    }

    private void takeHeader(List<String> fields) {
        int[] found = columnsOf(fields);
        if (isHeader(found)) {
            columns = found;
            header = fields;
        } else if (found[0] >= 0 && found[1] >= 0 && (found[0] != 0 || found[1] != 1)) {
            throw fault(Message.of("formats.headerNamesNo"), Message.of("formats.nameZ"));
        } else if (fields.size() > 3 && fields.get(0).matches("(?i)[fo]?id|objectid|n[or]\\.?")) {
            throw fault(Message.of("formats.firstColumnNumbers"), Message.of("formats.nameThemX"));
        }
    }

    private static boolean isHeader(int[] columns) {
        return columns[0] >= 0 && columns[1] >= 0 && columns[2] >= 0;
    }

    /** Where a line names x, y, z and the class; -1 for each that it does not. */
    private static int[] columnsOf(List<String> fields) {
        List<String> names = fields.stream()
                .filter(field -> !field.matches("[#/]+|[(\\[].*"))
                .map(field -> field.toLowerCase(Locale.ROOT)
                        .replaceAll("^[#/]+|[(\\[].*", "")
                        .strip())
                .toList();
        return Arrays.stream(NAMES)
                .mapToInt(spellings -> Arrays.stream(spellings.split("\\|", -1))
                        .mapToInt(names::indexOf)
                        .filter(column -> column >= 0)
                        .findFirst()
                        .orElse(-1))
                .toArray();
    }

    private String cell(List<String> fields, int which) {
        return columns[which] >= 0 && columns[which] < fields.size() ? fields.get(columns[which]) : "";
    }

    private static boolean isGap(String field) {
        return field.equalsIgnoreCase("nan");
    }

    /** Commas separate the numbers, unless there are three without that: then they are decimal commas. */
    private static List<String> fields(String line) {
        // Between tabs, a blank is part of a name, but parts two numbers.
        boolean tabbed = line.indexOf('\t') >= 0
                && (line.indexOf(' ') < 0 || line.chars().anyMatch(Character::isLetter));
        List<String> fields = split(
                tabbed ? line : line.replace('\t', ' '),
                line.indexOf(';') >= 0 ? ';' : line.indexOf('|') >= 0 ? '|' : tabbed ? '\t' : ' ');
        fields = fields.size() < 3 ? split(line.replace('\t', ' '), ' ') : fields;
        boolean commas = fields.size() < 3
                || fields.get(0).endsWith(",")
                || fields.get(1).startsWith(",")
                || fields.get(0).indexOf(',') != fields.get(0).lastIndexOf(',');
        return commas ? split(line, ',') : fields;
    }

    /** Without quotation marks. An empty field keeps its place, except between blanks and at the end. */
    private static List<String> split(String line, char separator) {
        List<String> fields = new ArrayList<>();
        for (int from = 0; from < line.length(); ) {
            int quoted = line.charAt(from) == '"' ? line.indexOf('"', from + 1) : from;
            int found = line.indexOf(separator, Math.max(from, quoted));
            int to = found < 0 ? line.length() : found;
            String field = line.substring(from, to).replace("\"", "").strip();
            if (!field.isEmpty() || separator > ' ') {
                fields.add(field);
            }
            from = to + 1;
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    private InputException fault(Message cause, Message remedy) {
        return new InputException(Sources.name(file), cause, remedy);
    }
}
