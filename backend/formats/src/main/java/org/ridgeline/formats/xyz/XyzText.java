package org.ridgeline.formats.xyz;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.csv.Decimals;
import org.ridgeline.formats.csv.TextLines;
import org.ridgeline.model.InputException;

/**
 * Streams a text with a point on each line. The first three columns are x, y and z, unless a header names others. Only a
 * header tells a column of classes, since a fourth number is as often an intensity.
 */
public final class XyzText {
    private static final String[] NAMES = {
        "x|e|east|easting|rechtswert|ostwert|lon|long|longitude",
        "y|n|north|northing|hochwert|nordwert|lat|latitude",
        "z|h|height|elevation|altitude|hoehe|höhe|h\ufffdhe",
        "classification|class|klasse"
    };
    private static final int MOST_TITLES = 100;
    private static final String REMEDY =
            "Export it again, with x, y and z on each line and no marks between thousands.";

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

    private XyzText(Path file, Sink sink) {
        this.file = file;
        this.sink = sink;
    }

    /** Passes on the first {@code most} points. */
    public static void read(Path file, long most, Sink sink) {
        XyzText text = new XyzText(file, sink);
        TextLines.read(file, (line, number) -> {
            text.add(line, number);
            return text.count < most;
        });
    }

    /** Whether the beginning of a text has three lines in a row of equally many numbers, at least three. */
    public static boolean recognises(String head) {
        int run = 0;
        int width = 0;
        for (String line : head.lines().limit(MOST_TITLES).toList()) {
            List<String> fields = line.length() > TextLines.LONGEST ? List.of("") : fields(line);
            if (!fields.isEmpty()) {
                boolean numeric = fields.size() >= 3
                        && fields.stream().allMatch(field -> isGap(field) || !Double.isNaN(Decimals.parse(field)));
                run = !numeric ? 0 : fields.size() == width ? run + 1 : 1;
                width = fields.size();
                if (run == 3) {
                    return true;
                }
            }
        }
        return false;
    }

    private void add(String line, long number) {
        List<String> fields = fields(line);
        double x = Decimals.parse(cell(fields, 0));
        double y = Decimals.parse(cell(fields, 1));
        double z = Decimals.parse(cell(fields, 2));
        if (!Double.isNaN(x + y) && (!Double.isNaN(z) || isGap(cell(fields, 2)))) {
            double pointClass = cell(fields, 3).isEmpty() ? 0 : Decimals.parse(cell(fields, 3));
            if (!(pointClass >= 0 && pointClass <= 255)) {
                throw fault("line " + number + " has no class from 0 to 255", "Give the classes as ASPRS numbers.");
            }
            count++;
            sink.accept(x, y, z, (int) pointClass);
        } else if (count == 0 && titles++ < MOST_TITLES) {
            takeHeader(fields);
        } else if (!fields.isEmpty() && !line.startsWith("#") && !fields.equals(header)) {
            throw fault("line " + number + " is not three numbers", REMEDY);
        }
    }

    private void takeHeader(List<String> fields) {
        List<String> names = fields.stream()
                .filter(field -> !field.matches("[#/]+|[(\\[].*"))
                .map(field -> field.toLowerCase(Locale.ROOT)
                        .replaceAll("^[#/]+|[(\\[].*", "")
                        .strip())
                .toList();
        int[] found = Arrays.stream(NAMES)
                .mapToInt(spellings -> Arrays.stream(spellings.split("\\|", -1))
                        .mapToInt(names::indexOf)
                        .filter(column -> column >= 0)
                        .findFirst()
                        .orElse(-1))
                .toArray();
        if (found[0] >= 0 && found[1] >= 0 && found[2] >= 0) {
            columns = found;
            header = fields;
        } else if (found[0] >= 0 && found[1] >= 0 && (found[0] != 0 || found[1] != 1)) {
            throw fault("its header names no column of heights", "Name it z.");
        }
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
            int found = line.indexOf(separator, from);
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

    private InputException fault(String cause, String remedy) {
        return new InputException(Sources.name(file), cause, remedy);
    }
}
