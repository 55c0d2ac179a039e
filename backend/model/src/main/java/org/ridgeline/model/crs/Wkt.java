package org.ridgeline.model.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/** A node of well-known text, version 1 or 2: {@code KEYWORD[value, …, CHILD[…], …]}. */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
    private static final int MAX_DEPTH = 32;

    /** Reads the first node. Brackets that are still open at the end are tolerated: LAS writers cut them off. */
    static Wkt parse(String text) {
        return new Parser(text).root();
    }

    String name() {
        return values.isEmpty() ? "" : values.get(0);
    }

    double number(int index) {
        if (index >= values.size()) {
            throw new IllegalArgumentException(keyword + " lacks a number");
        }
        return Double.parseDouble(values.get(index));
    }

    boolean is(String... keywords) {
        return List.of(keywords).contains(keyword);
    }

    Optional<Wkt> child(String... keywords) {
        return children.stream().filter(child -> child.is(keywords)).findFirst();
    }

    /** This node or the first below it, depth first, that has one of the keywords. */
    Optional<Wkt> find(String... keywords) {
        return is(keywords)
                ? Optional.of(this)
                : children.stream()
                        .flatMap(child -> child.find(keywords).stream())
                        .findFirst();
    }

    OptionalInt epsgCode() {
        return children.stream()
                .filter(id -> id.is("AUTHORITY", "ID") && id.name().equalsIgnoreCase("EPSG"))
                .filter(id -> id.values.size() > 1 && id.values.get(1).matches("\\d{1,6}"))
                .mapToInt(id -> (int) id.number(1))
                .findFirst();
    }

    boolean hasUnit() {
        return child("UNIT", "LENGTHUNIT").isPresent();
    }

    /** The metres in a unit of this system's axes. */
    double lengthUnit() {
        return child("UNIT", "LENGTHUNIT")
                .or(() -> child("AXIS").flatMap(axis -> axis.child("UNIT", "LENGTHUNIT")))
                .map(Wkt::metres)
                .orElse(1.0);
    }

    /** Some writers name a foot and give it the factor 1; the name is then the truth. */
    double metres() {
        String unit = name().toLowerCase(Locale.ROOT);
        if (number(1) == 1 && (unit.contains("foot") || unit.contains("feet"))) {
            return unit.contains("us") ? CoordinateSystem.US_SURVEY_FOOT : CoordinateSystem.FOOT;
        }
        if (!(number(1) > 0)) {
            throw new IllegalArgumentException("its unit has no length");
        }
        return number(1);
    }

    private static final class Parser {
        private final String text;
        private int at;

        Parser(String text) {
            this.text = text;
        }

        /** ESRI writes a compound system as two nodes side by side, so the top level is read as a list. */
        Wkt root() {
            Wkt top = node("COMPD_CS", 0);
            if (top.children.isEmpty()) {
                throw new IllegalArgumentException("it is not well-known text");
            }
            return top.children.size() == 1 ? top.children.get(0) : top;
        }

        private Wkt node(String keyword, int depth) {
            if (depth > MAX_DEPTH) {
                throw new IllegalArgumentException("it is nested too deeply");
            }
            Wkt node = new Wkt(keyword, new ArrayList<>(), new ArrayList<>());
            while (at < text.length()) {
                char c = text.charAt(at);
                if (c == ']' || c == ')') {
                    at++;
                    break;
                } else if (c == ',' || c <= ' ') {
                    at++;
                } else if (c == '"') {
                    int end = text.indexOf('"', at + 1);
                    end = end < 0 ? text.length() : end;
                    node.values.add(text.substring(at + 1, end));
                    at = end + 1;
                } else {
                    word(node, depth);
                }
            }
            return node;
        }

        private void word(Wkt parent, int depth) {
            int start = at;
            while (at < text.length() && "[](),\"".indexOf(text.charAt(at)) < 0) {
                at++;
            }
            String word = text.substring(start, at).strip();
            if (at < text.length() && "[(".indexOf(text.charAt(at)) >= 0) {
                at++;
                parent.children.add(node(word.toUpperCase(Locale.ROOT), depth + 1));
            } else {
                parent.values.add(word);
            }
        }
    }
}
