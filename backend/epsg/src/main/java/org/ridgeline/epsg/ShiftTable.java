package org.ridgeline.epsg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ridgeline.epsg.Register.Row;

/**
 * A line for each Helmert transformation to WGS 84, the most accurate first: the geographic system's code, the box in
 * which it holds, and its seven parameters in the position vector convention.
 */
final class ShiftTable {
    private static final int WGS84 = 4326;
    private static final int LONGITUDE_ROTATION = 9601;
    private static final Set<Integer> POSITION_VECTOR = Set.of(9603, 9606, 1063);
    private static final Set<Integer> COORDINATE_FRAME = Set.of(9607, 9636, 1133);

    /** In metres. A datum that was made from satellites and is tied to its plate lies no further from WGS 84. */
    private static final double DRIFT = 3;

    private final Register register;
    private final Map<Integer, List<Shift>> shifts = new TreeMap<>();

    private record Shift(double accuracy, double[] box, double[] helmert) {
        double area() {
            return (box[2] - box[0] + (box[2] < box[0] ? 360 : 0))
                    * (Math.sin(Math.toRadians(box[3])) - Math.sin(Math.toRadians(box[1])));
        }
    }

    ShiftTable(Register register) {
        this.register = register;
        for (Row system : register.systems()) {
            if (system.text("coord_ref_sys_kind").equals("geographic 2D")) {
                List<Shift> best = isModern(system) ? reversed(system) : sorted(best(system));
                if (!best.isEmpty()) {
                    shifts.put(system.code("coord_ref_sys_code"), best);
                }
            }
        }
    }

    /** The code under which a system's shifts stand, or 0 if it has none. */
    int datumOf(Row system) {
        Row base = register.base(system);
        int code = base.code("coord_ref_sys_code");
        return Stream.of(
                        operations(base).stream()
                                .filter(row -> row.code("coord_op_method_code") == LONGITUDE_ROTATION)
                                .map(row -> row.code("target_crs_code")),
                        Stream.of(code),
                        register.all(Register.SYSTEMS, "datum_code", base.code("datum_code")).stream()
                                .map(twin -> twin.code("coord_ref_sys_code")))
                .flatMap(codes -> codes)
                .filter(shifts::containsKey)
                .findFirst()
                .orElse(0);
    }

    String text() {
        StringBuilder text = new StringBuilder("\n");
        shifts.forEach((code, list) ->
                list.forEach(shift -> text.append(code + "\t" + join(shift.box) + "\t" + join(shift.helmert) + "\n")));
        return text.toString();
    }

    static String join(double[] values) {
        return Arrays.stream(values).mapToObj(Register::plain).collect(Collectors.joining(","));
    }

    /** Such datums are taken for WGS 84, as the maps and aerial photos of their countries take them. */
    private boolean isModern(Row system) {
        List<Row> known = helmerts(system, row -> !row.isDeprecated());
        return Math.abs(register.ellipsoid(system)[0] - 6378137) < 1
                && (known.isEmpty()
                        || known.stream()
                                .map(this::helmert)
                                .anyMatch(p -> Math.hypot(Math.hypot(p[0], p[1]), p[2]) < DRIFT));
    }

    /** Israel's grids stand on a datum that only a transformation from WGS 84 defines. */
    private List<Shift> reversed(Row system) {
        List<Row> defining =
                register.all(Register.OPERATIONS, "target_crs_code", system.code("coord_ref_sys_code")).stream()
                        .filter(row -> system.text("coord_ref_sys_name").contains("Intermediate")
                                && row.code("source_crs_code") == WGS84
                                && isHelmert(row))
                        .toList();
        return sorted(defining).stream()
                .map(shift -> new Shift(
                        shift.accuracy,
                        shift.box,
                        Arrays.stream(shift.helmert).map(value -> -value).toArray()))
                .toList();
    }

    private static boolean isHelmert(Row operation) {
        int method = operation.code("coord_op_method_code");
        return POSITION_VECTOR.contains(method) || COORDINATE_FRAME.contains(method);
    }

    private List<Row> best(Row system) {
        return Stream.<Predicate<Row>>of(
                        row -> !row.isDeprecated() && row.code("target_crs_code") == WGS84,
                        row -> !row.isDeprecated() && isModern(register.system(row.code("target_crs_code"))),
                        row -> row.code("target_crs_code") == WGS84)
                .map(wanted -> helmerts(system, wanted))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<Shift> sorted(List<Row> operations) {
        Set<Integer> codes =
                operations.stream().map(row -> row.code("coord_op_code")).collect(Collectors.toSet());
        List<Shift> found = new ArrayList<>();
        for (Row operation : operations) {
            int code = operation.code("coord_op_code");
            if (register.about("Supersession", Register.OPERATIONS, code).stream()
                    .noneMatch(row -> codes.contains(row.code("superseded_by")))) {
                for (Row extent : register.extents(Register.OPERATIONS, code)) {
                    // The box of a sea covers its coasts, which have transformations of their own.
                    boolean last = extent.text("extent_name").contains("- offshore")
                            || operation.text("coord_op_accuracy").isEmpty();
                    double accuracy = operation.number("coord_op_accuracy") + (last ? 1000 : 0);
                    found.add(new Shift(accuracy, Register.box(extent), helmert(operation)));
                }
            }
        }
        found.sort(Comparator.comparingDouble(Shift::accuracy).thenComparingDouble(Shift::area));
        return found;
    }

    private List<Row> operations(Row system) {
        return register.all(Register.OPERATIONS, "source_crs_code", system.code("coord_ref_sys_code"));
    }

    private List<Row> helmerts(Row system, Predicate<Row> wanted) {
        return operations(system).stream()
                .filter(ShiftTable::isHelmert)
                .filter(wanted)
                .toList();
    }

    /** Metres, arc-seconds and parts per million. Molodensky-Badekas turns about a pivot, which joins the translation. */
    private double[] helmert(Row operation) {
        Map<Integer, Double> given = register.parameters(operation.code("coord_op_code"));
        double sign = COORDINATE_FRAME.contains(operation.code("coord_op_method_code")) ? -1 : 1;
        double scale = given.getOrDefault(8611, 0.0);
        double[] pivot = {given.getOrDefault(8617, 0.0), given.getOrDefault(8618, 0.0), given.getOrDefault(8667, 0.0)};
        double[] turn = new double[3];
        Arrays.setAll(turn, axis -> sign * Math.toRadians(given.getOrDefault(8608 + axis, 0.0)));
        double[] helmert = new double[7];
        for (int axis = 0; axis < 3; axis++) {
            double turned = turn[(axis + 1) % 3] * pivot[(axis + 2) % 3] - turn[(axis + 2) % 3] * pivot[(axis + 1) % 3];
            helmert[axis] = given.getOrDefault(8605 + axis, 0.0) - scale * pivot[axis] - (1 + scale) * turned;
            helmert[3 + axis] = 3600 * Math.toDegrees(turn[axis]);
        }
        helmert[6] = 1e6 * scale;
        return Arrays.stream(helmert).map(value -> Math.rint(value * 1e7) / 1e7).toArray();
    }
}
