package org.ridgeline.formats.insar;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.json.JsonText;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** A JSON object of a scene file, whose faults are told by the field's full name, such as {@code aspects[1].look}. */
record Fields(String file, String prefix, Map<?, ?> members) {
    /** Null if it is missing. Letter case does not matter. */
    @Nullable
    Object optional(String name) {
        return JsonText.at(members, name);
    }

    String text(String name, Message remedy) {
        if (required(name, remedy) instanceof String text && !text.isBlank()) {
            return text.strip();
        }
        throw fault(name, Message.of("formats.notText"), remedy);
    }

    double number(String name, double least, double most, Message meaning) {
        Message remedy = Message.of("formats.giveFrom", meaning, plain(least), plain(most));
        double value = JsonText.number(required(name, remedy));
        if (!(value >= least && value <= most)) {
            throw fault(
                    name,
                    Double.isNaN(value)
                            ? Message.of("formats.isNotA", JsonText.doubt(optional(name)))
                            : Message.of("formats.is3", plain(value)),
                    remedy);
        }
        return value;
    }

    double[] place(String name, Message remedy) {
        if (required(name, remedy) instanceof List<?> items
                && items.size() == 3
                && items.stream().allMatch(item -> Math.abs(JsonText.number(item)) < 1e8)) {
            return items.stream().mapToDouble(JsonText::number).toArray();
        }
        throw fault(name, Message.of("formats.notThreeCoordinates"), remedy);
    }

    Object required(String name, Message remedy) {
        Object value = optional(name);
        if (value == null) {
            throw fault(name, Message.of("formats.isMissing"), remedy);
        }
        return value;
    }

    InputException fault(String name, Message cause, Message remedy) {
        return new InputException(file, Message.of("formats.text", prefix, name, cause), remedy);
    }

    static String plain(double value) {
        return String.format(Locale.ROOT, "%.3f", value).replaceFirst("\\.?0+$", "");
    }
}
