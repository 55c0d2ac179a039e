package org.ridgeline.reconstruct;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** How roofs are found. */
public enum Method {
    /** The method that suits each building. */
    AUTO,
    /** Finds planes, cuts the footprint where they meet or step, and gives each cell its plane. */
    PARTITION,
    /** Divides the footprint along its walls' lines, and gives each cell a roof from a catalogue. */
    CELLS,
    /** Traces lines in projections along and across the ridges. It can do without footprints. */
    PROJECTION;

    /** Reads a {@link #label}, in any case. */
    public static Method parse(String text) {
        for (Method method : values()) {
            if (method.label().equalsIgnoreCase(text.strip())) {
                return method;
            }
        }
        String known = Arrays.stream(values()).map(Method::label).collect(Collectors.joining(", "));
        throw new InputException(
                "--method", Message.of("reconstruct.noMethod", text), Message.of("reconstruct.useOne", known));
    }

    /** The word used on the command line and in files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
