package org.ridgeline.analysis.study;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** Checked values of declared parameters. They may be given as JSON's values or as the text that a person types. */
public final class Values {
    private static final int MOST_POINTS = 5000;
    private static final double FARTHEST = 1e8;

    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Map<String, String> names = new HashMap<>();

    /** {@code naming} gives the name by which a message calls a parameter. */
    public Values(
            List<Parameter> parameters,
            Map<String, ? extends @Nullable Object> given,
            Function<Parameter, String> naming) {
        parameters.forEach(parameter -> names.put(parameter.name(), naming.apply(parameter)));
        for (String name : given.keySet()) {
            if (!names.containsKey(name)) {
                throw problem(
                        name,
                        Message.of("analysis.noSuchParameter"),
                        Message.of(
                                "analysis.use", parameters.stream().map(naming).collect(Collectors.joining(", "))));
            }
        }
        for (Parameter parameter : parameters) {
            Object value = given.get(parameter.name());
            value = value == null || "".equals(value) ? parameter.fallback() : value;
            if (value != null) {
                values.put(parameter.name(), checked(parameter, value));
            } else if (parameter.required()) {
                throw problem(parameter.name(), Message.of("analysis.missing"), parameter.hint());
            }
        }
    }

    /** All values, the defaults too, as numbers, text and lists of coordinates. */
    public Map<String, Object> all() {
        return Collections.unmodifiableMap(values);
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    public double number(String name) {
        return (Double) get(name);
    }

    public String text(String name) {
        return (String) get(name);
    }

    public LocalDate date(String name) {
        return LocalDate.parse(text(name));
    }

    /** Days of any year, separated by commas, in order. */
    public List<MonthDay> days(String name, int most) {
        return list(name, most, "MM-DD", text -> MonthDay.parse("--" + Dates.day(text)));
    }

    /** Times of day such as "9, 12:30", in order. */
    public List<LocalTime> times(String name, int most) {
        return list(name, most, "HH:MM", text -> LocalTime.parse(text, DateTimeFormatter.ofPattern("H[:mm]")));
    }

    /** The items of a list that is separated by commas. */
    public List<String> items(String name) {
        return has(name)
                ? Arrays.stream(text(name).split("[,;]", 0))
                        .map(String::strip)
                        .filter(item -> !item.isEmpty())
                        .distinct()
                        .toList()
                : List.of();
    }

    private <T extends Comparable<T>> List<T> list(String name, int most, String form, Function<String, T> reader) {
        Message remedy = Message.of("analysis.giveList", most, form);
        if (items(name).isEmpty() || items(name).size() > most) {
            throw problem(name, Message.of("analysis.listLength", items(name).size()), remedy);
        }
        Set<T> values = new TreeSet<>();
        for (String item : items(name)) {
            try {
                values.add(reader.apply(item));
            } catch (DateTimeException e) {
                throw problem(
                        name,
                        Message.of("analysis.cannotRead", "'" + item.substring(0, Math.min(item.length(), 60)) + "'"),
                        remedy);
            }
        }
        return List.copyOf(values);
    }

    public double[] point(String name) {
        return (double[]) get(name);
    }

    public List<double[]> points(String name) {
        return List.of((double[][]) get(name));
    }

    public Geometry area(String name) {
        List<double[]> corners = points(name);
        return corners.size() == 2 ? Plans.hull(corners).getEnvelope() : Plans.polygon(corners);
    }

    /** An error about a parameter, under the name that its user knows. */
    public InputException problem(String name, Message cause, Message remedy) {
        return new InputException(names.getOrDefault(name, name), cause, remedy);
    }

    private Object get(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    private Object checked(Parameter parameter, Object value) {
        String name = parameter.name();
        String text = value.toString().strip();
        String shown = "'" + text.substring(0, Math.min(text.length(), 60)) + "'";
        try {
            return switch (parameter.type()) {
                case NUMBER -> {
                    double number = decimal(text.matches("-?\\d+,\\d{1,2}") ? text.replace(',', '.') : text);
                    if (number < parameter.min() || number > parameter.max()) {
                        throw problem(
                                name,
                                Message.of("analysis.isOutOf", shown),
                                Message.of(
                                        "analysis.giveNumberFrom",
                                        Quantities.plain(parameter.min()),
                                        Quantities.plain(parameter.max())));
                    }
                    yield number;
                }
                case DATE -> {
                    LocalDate date = Dates.date(text);
                    if (date.getYear() < 1800 || date.getYear() > 2500) {
                        throw problem(name, Message.of("analysis.isOutOf", shown), Message.of("analysis.giveYearFrom"));
                    }
                    yield date.toString();
                }
                case TIME -> {
                    String time = text.toUpperCase(Locale.ROOT).replaceFirst("^\\d:", "0$0");
                    DateTimeFormatter.ISO_TIME.parse(time);
                    yield time;
                }
                case CHOICE ->
                    parameter.choices().stream()
                            .filter(text::equalsIgnoreCase)
                            .findFirst()
                            .orElseThrow(() -> problem(
                                    name,
                                    Message.of("analysis.noChoice", shown),
                                    Message.of("analysis.use", String.join(", ", parameter.choices()))));
                case POINT -> coordinates(value, 2, 3);
                case POINTS -> places(value);
                case AREA -> corners(name, value);
                case VARIANTS ->
                    value instanceof List<?> list
                            ? list.stream().map(String::valueOf).collect(Collectors.joining(","))
                            : text;
                default -> text;
            };
        } catch (Dates.Ambiguous e) {
            throw problem(name, Message.join(" ", List.of(shown, e.message())), Message.of("analysis.giveYyyyMm"));
        } catch (IllegalArgumentException | DateTimeException e) {
            throw problem(
                    name,
                    Message.of("analysis.cannotRead", shown),
                    Message.of("analysis.give", form(parameter.type())));
        }
    }

    /** How a value of a type is typed. */
    public static String form(Parameter.Type type) {
        return switch (type) {
            case DATE -> "YYYY-MM-DD";
            case TIME -> "HH:MM";
            case POINT -> "X,Y[,Z]";
            case POINTS -> "X,Y[,Z];...";
            case AREA -> "MINX,MINY,MAXX,MAXY or X,Y;X,Y;X,Y...";
            case NUMBER -> "a number";
            default -> "text";
        };
    }

    private double[][] corners(String name, Object value) {
        double[][] corners;
        if ((value instanceof String text && !text.contains(";"))
                || (value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Number)) {
            double[] box = coordinates(value, 4, 4);
            corners = new double[][] {{box[0], box[1]}, {box[2], box[3]}};
        } else {
            corners = places(value);
        }
        Geometry area =
                corners.length < 3 ? Plans.hull(List.of(corners)).getEnvelope() : Plans.polygon(List.of(corners));
        if (!area.isValid() || area.getArea() < 1) {
            throw problem(name, Message.of("analysis.outlineCrossesItself"), Message.of("analysis.giveCornersOrder"));
        }
        return corners;
    }

    private static double[][] places(Object value) {
        List<?> items = value instanceof List<?> list
                ? list
                : value instanceof double[][] array
                        ? List.of(array)
                        : List.of(value.toString().split(";", 0));
        if (items.isEmpty() || items.size() > MOST_POINTS) {
            throw new IllegalArgumentException();
        }
        return items.stream().map(item -> coordinates(item, 2, 3)).toArray(double[][]::new);
    }

    private static double[] coordinates(@Nullable Object value, int least, int most) {
        List<?> items = value instanceof List<?> list
                ? list
                : List.of(String.valueOf(value).strip().split("\\s*,\\s*|\\s+", -1));
        double[] numbers = value instanceof double[] array
                ? array
                : items.stream()
                        .mapToDouble(item -> decimal(String.valueOf(item)))
                        .toArray();
        if (numbers.length < least
                || numbers.length > most
                || Arrays.stream(numbers).anyMatch(number -> !(Math.abs(number) < FARTHEST))) {
            throw new IllegalArgumentException();
        }
        return numbers;
    }

    private static double decimal(String text) {
        return new BigDecimal(text).doubleValue();
    }
}
