package org.ridgeline.generalise;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** The cartographic operators, as Hake, Grünreich and Meng list them. */
public enum Operator {
    SIMPLIFY(0),
    AGGREGATE(2),
    CLASSIFY(2),
    ENLARGE(2),
    DISPLACE(4),
    SYMBOLISE(8);

    private final double fromDistance;

    Operator(double fromDistance) {
        this.fromDistance = fromDistance;
    }

    /** Those that a scale calls for. */
    public static Set<Operator> at(Scale scale) {
        Set<Operator> operators = EnumSet.allOf(Operator.class);
        operators.removeIf(operator -> scale.distance() < operator.fromDistance);
        return operators;
    }

    /** Reads a list such as "simplify,aggregate". */
    public static Set<Operator> parse(String list) {
        Set<Operator> operators = EnumSet.noneOf(Operator.class);
        for (String word : list.split(",", -1)) {
            String name = word.strip().toLowerCase(Locale.ROOT).replace("symbolize", "symbolise");
            operators.add(Arrays.stream(values())
                    .filter(operator -> operator.label().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "--operators",
                            Message.of("pipeline.notOperator", word),
                            Message.of("pipeline.chooseFromSimplify"))));
        }
        return operators;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
