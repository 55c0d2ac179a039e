package org.ridgeline.model.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables that the build makes of the EPSG database, searched as text: a look-up takes a millisecond. */
final class Epsg {
    private static final String SYSTEMS = load("systems.tsv");

    /** A line of the table of systems. */
    record Entry(List<String> fields) {
        int code() {
            return Integer.parseInt(fields.get(0));
        }

        boolean is(String kind) {
            return fields.get(1).equals(kind);
        }

        /** PROJ parameters; for a compound system its two codes, and for a vertical one the metres in its unit. */
        String definition() {
            return fields.get(2);
        }

        boolean isNorthingFirst() {
            return fields.get(3).contains("N");
        }

        boolean hasEllipsoidalHeights() {
            return fields.get(3).contains("3");
        }

        boolean isDeprecated() {
            return fields.get(3).contains("D");
        }

        AreaOfUse area() {
            return AreaOfUse.of(fields.get(5), fields.get(4));
        }

        List<String> datumNames() {
            return List.of(fields.get(6).split("\\|", -1));
        }

        /** The official one first. */
        List<String> names() {
            return List.of(fields.get(7).split("\\|", -1));
        }

        Projection projection() {
            return Projection.of(code(), names().get(0), definition());
        }

        /** Its code and name alone. */
        Projection label() {
            return new Projection(code(), names().get(0), Map.of());
        }
    }

    private Epsg() {}

    static Optional<Entry> entry(int code) {
        int at = SYSTEMS.indexOf("\n" + code + "\t");
        return at < 0 ? Optional.empty() : Optional.of(lineAt(SYSTEMS, at + 1)).map(Entry::new);
    }

    static Optional<Projection> projection(int code) {
        return entry(code).map(Entry::projection);
    }

    /** The entries whose lines hold a text, by code. */
    static Stream<Entry> containing(String text) {
        return lines(SYSTEMS, text).stream().map(Entry::new);
    }

    /** The area and the seven parameters of each of a datum's transformations to WGS 84, the best first. */
    static List<List<String>> shifts(int datum) {
        return lines(load("shifts.tsv"), "\n" + datum + "\t");
    }

    /** The system whose official name this is. */
    static Optional<Entry> named(String name, String kind) {
        return name.isBlank()
                ? Optional.empty()
                : containing("\t" + name)
                        .filter(entry -> entry.is(kind) && entry.names().get(0).equals(name))
                        .min(Comparator.comparing(Entry::isDeprecated).thenComparing(Entry::hasEllipsoidalHeights));
    }

    /** The registered system with this grid and unit. Of several, such as NAD83's realisations, the nearest in name. */
    static Optional<Projection> identify(Projection wanted, String datumName, Predicate<Projection> possible) {
        Set<String> hints = words(wanted.name() + " " + datumName);
        Set<String> datumHints = words(datumName);
        return withGridOf(wanted)
                .filter(entry -> possible.test(entry.projection()))
                .min(Comparator.comparingLong((Entry entry) ->
                                2 * distance(entry.datumNames(), datumHints) + distance(entry.names(), hints))
                        .thenComparing(Entry::isDeprecated))
                .map(Entry::projection);
    }

    /** Whether one of the names of a system's datum, or of the geographic system, has these words. */
    static boolean isCalled(Entry entry, String... names) {
        List<Set<String>> wanted = Arrays.stream(names).map(Epsg::words).toList();
        return Stream.concat(entry.datumNames().stream(), entry.names().stream())
                .anyMatch(name -> wanted.contains(words(name)));
    }

    /** The registered system with this grid and unit on the datum of another. */
    static Optional<Projection> twin(Projection wanted, int other) {
        Optional<List<String>> datum = entry(other).map(Entry::datumNames);
        Set<String> hints = words(wanted.name());
        return withGridOf(wanted)
                .filter(entry -> entry.projection().hasDatumOf(wanted))
                .min(Comparator.comparing((Entry entry) -> !datum.equals(Optional.of(entry.datumNames())))
                        .thenComparing(Entry::isDeprecated)
                        .thenComparingLong(entry -> distance(entry.names().subList(0, 1), hints)))
                .map(Entry::projection);
    }

    static Stream<Entry> withGridOf(Projection wanted) {
        return containing("+proj=" + wanted.method() + " ").filter(entry -> {
            Projection known = entry.projection();
            return !entry.hasEllipsoidalHeights()
                    && Math.abs(known.unit() - wanted.unit()) < 1e-9
                    && known.hasGridOf(wanted);
        });
    }

    /** How many words the nearest of some names has too many or too few. */
    private static long distance(List<String> names, Set<String> hints) {
        return names.stream()
                .mapToLong(name -> words(name).stream()
                        .mapToLong(word -> hints.contains(word) ? -2 : 1)
                        .sum())
                .min()
                .orElse(0);
    }

    /** ESRI begins a datum's name with "D_", and a geographic system's with "GCS_". */
    private static Set<String> words(String name) {
        String plain = name.toLowerCase(Locale.ROOT)
                .replace("+", " plus ")
                .replaceAll("^(d|gcs)_", "")
                .replaceAll("19(\\d\\d)", "$1");
        return Arrays.stream(plain.split("[^a-z0-9]+|(?<=[a-z])(?=\\d)"))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }

    private static List<List<String>> lines(String table, String text) {
        List<List<String>> lines = new ArrayList<>();
        for (int at = table.indexOf(text); at >= 0; at = table.indexOf(text, table.indexOf('\n', at + 1))) {
            lines.add(lineAt(table, table.lastIndexOf('\n', at) + 1));
        }
        return lines;
    }

    private static List<String> lineAt(String table, int start) {
        return List.of(table.substring(start, table.indexOf('\n', start)).split("\t", -1));
    }

    private static String load(String table) {
        try (InputStream in = Epsg.class.getResourceAsStream("/org/ridgeline/epsg/" + table)) {
            Objects.requireNonNull(in, "The EPSG tables are missing: build the epsg module with Maven");
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
