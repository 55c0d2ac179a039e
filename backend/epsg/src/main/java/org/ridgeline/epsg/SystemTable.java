package org.ridgeline.epsg;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ridgeline.epsg.Register.Row;

/**
 * A line for each system: its code, kind, definition as PROJ parameters, flags, the box and the name of its area, its
 * datum's names, and its own. Names are separated by bars.
 */
final class SystemTable {
    /** PROJ's names of the methods, with what each implies, and their EPSG codes. */
    private static final Map<Integer, String> METHODS = byCode("""
            tmerc 9807 9808 1111; sterea 9809; omerc 9815; omerc +no_uoff 9812; krovak 9819 1041; cass 9806;
            lcc 9801 9802 9803 9817 1051; laea 9820 1027; aea 9822; stere 9810 9829; aeqd 9831 9832; nzmg 9811;
            merc 9804 9805 9841 1024; cea 9834 9835; eqc 9823 9842 1029; col_urban 1052; poly 9818""");

    private static final Map<Integer, String> PARAMETERS = byCode("""
            lat_0 8801 8811 8821; lon_0 8802 8812 8822 8833; k_0 8805 8815 8819 1038; x_0 8806 8816 8826;
            y_0 8807 8817 8827; alpha 8813 1036; gamma 8814; lat_1 8823; lat_2 8824; lat_ts 8832; h_0 1039""");

    private static final int WEB_MERCATOR = 1024;
    private static final int SPHERICAL_LAEA = 1027;
    private static final int LAMBERT_BELGIUM = 9803;

    /** The Belgian variant turns the cone by 29.2985", which equals this many degrees of its central meridian. */
    private static final double BELGIAN_TURN = 0.0105469444;

    private final Register register;
    private final ShiftTable shifts;

    SystemTable(Register register, ShiftTable shifts) {
        this.register = register;
        this.shifts = shifts;
    }

    String text() {
        return register.systems().stream()
                .filter(system -> system.text("coord_ref_sys_kind").matches("projected|geographic.*|vertical|compound"))
                .map(this::line)
                .collect(Collectors.joining("\n", "\n", "\n"));
    }

    private String line(Row system) {
        int code = system.code("coord_ref_sys_code");
        String kind = system.text("coord_ref_sys_kind").split(" ", -1)[0];
        boolean compound = kind.equals("compound");
        List<Row> axes = register.all("Coordinate Axis", "coord_sys_code", system.code("coord_sys_code")).stream()
                .sorted(Comparator.comparingInt(axis -> axis.code("coord_axis_order")))
                .toList();
        String definition = switch (kind) {
            case "compound" -> system.text("cmpd_horizcrs_code") + "+" + system.text("cmpd_vertcrs_code");
            case "vertical" -> Double.toString(unit(axes));
            default -> horizontal(system, kind.equals("projected"), axes);
        };
        boolean northingFirst = !compound
                && (direction(axes, 0).equals("north")
                        || axes.get(0).text("coord_axis_abbreviation").equals("N"));
        Row area = register.extents(Register.SYSTEMS, code).get(0);
        return String.join(
                "\t",
                Integer.toString(code),
                kind,
                definition,
                (northingFirst ? "N" : "") + (axes.size() == 3 ? "3" : "") + (system.isDeprecated() ? "D" : ""),
                ShiftTable.join(Register.box(area)),
                area.text("extent_name"),
                compound ? "" : names(register.datum(system), "datum_name", "Datum", "datum_code"),
                names(system, "coord_ref_sys_name", Register.SYSTEMS, "coord_ref_sys_code"));
    }

    private String names(Row row, String nameColumn, String table, String codeColumn) {
        return Stream.concat(
                        Stream.of(row.text(nameColumn)),
                        register.about("Alias", table, row.code(codeColumn)).stream()
                                .map(alias -> alias.text("alias")))
                .map(name -> name.replaceAll("[\\s|\"]+", " "))
                .distinct()
                .collect(Collectors.joining("|"));
    }

    private String horizontal(Row system, boolean projected, List<Row> axes) {
        double[] ellipsoid = register.ellipsoid(system);
        double meridian = register.primeMeridian(system);
        Map<String, Double> values = new TreeMap<>(Map.of("a", ellipsoid[0], "b", ellipsoid[1]));
        String method = "longlat";
        if (projected) {
            int conversion = system.code("projection_conv_code");
            int methodCode = register.one(Register.OPERATIONS, "coord_op_code", conversion)
                    .code("coord_op_method_code");
            method = methodCode == SPHERICAL_LAEA && ellipsoid[0] != ellipsoid[1]
                    ? "unsupported"
                    : METHODS.getOrDefault(methodCode, "unsupported");
            register.parameters(conversion).forEach((parameter, value) -> {
                String name = PARAMETERS.get(parameter);
                if (name != null) {
                    values.put(name, value);
                }
            });
            values.merge("lon_0", meridian + (methodCode == LAMBERT_BELGIUM ? BELGIAN_TURN : 0), Double::sum);
            if (methodCode == WEB_MERCATOR) {
                values.put("b", ellipsoid[0]);
            }
            if (direction(axes, 0).matches("south|west") && direction(axes, 1).matches("south|west")) {
                method += " +axis=" + direction(axes, 0).charAt(0)
                        + direction(axes, 1).charAt(0) + "u";
            }
            method += " +to_meter=" + unit(axes);
        } else if (meridian != 0) {
            values.put("pm", meridian);
        }
        int datum = shifts.datumOf(system);
        return "+proj=" + method + (datum == 0 ? "" : " +datum=" + datum)
                + values.entrySet().stream()
                        .map(entry -> " +" + entry.getKey() + "=" + Register.plain(entry.getValue()))
                        .collect(Collectors.joining());
    }

    private double unit(List<Row> axes) {
        return register.measure(1, axes.get(0).code("uom_code"));
    }

    private static String direction(List<Row> axes, int index) {
        return axes.get(index).text("coord_axis_orientation");
    }

    private static Map<Integer, String> byCode(String table) {
        Map<Integer, String> names = new HashMap<>();
        for (String entry : table.split(";\\s+", -1)) {
            String[] words = entry.split(" (?=\\d)", -1);
            for (int i = 1; i < words.length; i++) {
                names.put(Integer.parseInt(words[i]), words[0]);
            }
        }
        return names;
    }
}
