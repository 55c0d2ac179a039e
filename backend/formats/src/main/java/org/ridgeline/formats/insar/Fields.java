package org.ridgeline.formats.insar;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.features.JsonText;
import org.ridgeline.model.InputException;

/** A JSON object of a scene file, whose faults are told by the field's full name, such as {@code aspects[1].look}. */
record Fields(String file, String prefix, Map<?, ?> members) {
    /** Null if it is missing. Letter case does not matter. */
    @Nullable
    Object optional(String name) {
        return JsonText.at(members, name);
    }

    String text(String name, String remedy) {
        if (required(name, remedy) instanceof String text && !text.isBlank()) {
            return text.strip();
        }
        throw fault(name, "is not a text", remedy);
    }

    double number(String name, double least, double most, String meaning) {
        String remedy = "Give " + meaning + ", from " + plain(least) + " to " + plain(most) + ".";
        double value = JsonText.number(required(name, remedy));
        if (!(value >= least && value <= most)) {
            throw fault(
                    name,
                    Double.isNaN(value) ? "is not a number" + JsonText.doubt(optional(name)) : "is " + plain(value),
                    remedy);
        }
        return value;
    }

    double[] place(String name, String remedy) {
        if (required(name, remedy) instanceof List<?> items
                && items.size() == 3
                && items.stream().allMatch(item -> Math.abs(JsonText.number(item)) < 1e8)) {
            return items.stream().mapToDouble(JsonText::number).toArray();
        }
        throw fault(name, "is not three coordinates", remedy);
    }

    Object required(String name, String remedy) {
        Object value = optional(name);
        if (value == null) {
            throw fault(name, "is missing", remedy);
        }
        return value;
    }

    InputException fault(String name, String cause, String remedy) {
        return new InputException(file, prefix + name + " " + cause, remedy);
    }

    static String plain(double value) {
        return String.format(Locale.ROOT, "%.3f", value).replaceFirst("\\.?0+$", "");
    }
}
