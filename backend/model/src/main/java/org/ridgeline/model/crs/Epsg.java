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
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The EPSG tables that proj4j ships, searched as text: a look-up takes milliseconds and no database. */
final class Epsg {
    /** Pairs of lines: "# name", then "&lt;code&gt; parameters &lt;&gt;". */
    private static final String DEFINITIONS = load("/proj4/nad/epsg");

    /** Geographic systems with ellipsoidal heights, which the table lacks, and their plain forms. */
    static final Map<Integer, Integer> THREE_DIMENSIONAL = Map.of(4979, 4326, 4937, 4258, 6319, 6318, 7843, 7844);

    /** proj4j puts these kilometres away from where PROJ does. */
    private static final Set<Integer> MISPLACED =
            Set.of(3140, 3167, 3388, 4087, 5472, 5530, 5880, 8044, 8045, 29101, 29871, 29872, 29873);

    /** The table omits that these Krovak systems count southing and westing. */
    private static final Set<Integer> SOUTH_WEST = Set.of(2065, 5513);

    private static final Map<Integer, String> TEXTS = new ConcurrentHashMap<>();

    private Epsg() {}

    static Optional<Projection> projection(int code) {
        if (MISPLACED.contains(code)) {
            throw new IllegalArgumentException("its projection is not supported");
        }
        int at = DEFINITIONS.indexOf("\n<" + THREE_DIMENSIONAL.getOrDefault(code, code) + "> ");
        return at < 0 ? Optional.empty() : Optional.of(entry(at));
    }

    /** By the code of its axes, which follows the name and six other columns. */
    static boolean isNorthingFirst(int code) {
        return Pattern.compile("\n" + code + ",(\"[^\"]*\"|[^,]*),([^,]*,){6}(4500|4530|4531|4532|4533|4534),")
                .matcher(load("/proj4/pcs.csv"))
                .find();
    }

    static Optional<Projection> named(String name) {
        int at = DEFINITIONS.indexOf("# " + name + "\n<");
        return at < 0 ? Optional.empty() : Optional.of(entry(at + name.length() + 2));
    }

    /** The well-known text of a code. Only this table has vertical systems and the parts of compound ones. */
    static Optional<Wkt> text(int code) {
        return Optional.ofNullable(line(code)).map(Wkt::parse);
    }

    static @Nullable String line(int code) {
        return TEXTS.computeIfAbsent(code, key -> {
            String table = load("/proj4/wkt/epsg.properties");
            int at = table.indexOf("\n" + code + "=");
            return at < 0
                    ? null
                    : table.substring(table.indexOf('=', at) + 1, lineEnd(table, at + 1))
                            .strip();
        });
    }

    /** The registered system with this grid and unit. Of several, such as NAD83's realisations, the nearest in name. */
    static Optional<Projection> identify(Projection wanted, String hints) {
        Set<String> words = words(hints);
        List<Projection> matches = new ArrayList<>();
        for (int at = DEFINITIONS.indexOf("\n<"); at >= 0; at = DEFINITIONS.indexOf("\n<", at + 1)) {
            Projection entry = entry(at);
            if (!entry.name().contains(" + ")
                    && Math.abs(entry.unit() - wanted.unit()) < 1e-9
                    && entry.hasGridOf(wanted)) {
                matches.add(entry);
            }
        }
        return matches.stream()
                .min(Comparator.comparingLong((Projection entry) -> words(entry.name()).stream()
                                .mapToLong(word -> words.contains(word) ? -2 : 1)
                                .sum())
                        .thenComparingInt(Projection::code));
    }

    private static Set<String> words(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("19(\\d\\d)", "$1");
        return Arrays.stream(plain.split("[^a-z0-9]+|(?<=[a-z])(?=\\d)")).collect(Collectors.toSet());
    }

    private static Projection entry(int newline) {
        int close = DEFINITIONS.indexOf('>', newline);
        int code = Integer.parseInt(DEFINITIONS.substring(newline + 2, close));
        return Projection.of(
                code,
                DEFINITIONS.substring(DEFINITIONS.lastIndexOf('\n', newline - 1) + 3, newline),
                DEFINITIONS.substring(close + 1, DEFINITIONS.indexOf("<>", close))
                        + (SOUTH_WEST.contains(code) ? "+axis=swu" : ""));
    }

    private static int lineEnd(String table, int from) {
        int end = table.indexOf('\n', from);
        return end < 0 ? table.length() : end;
    }

    private static String load(String resource) {
        try (InputStream in = Objects.requireNonNull(Epsg.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
