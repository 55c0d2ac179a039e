package org.ridgeline.pipeline.maps;

import java.util.Locale;
import java.util.stream.Stream;
import org.ridgeline.model.city.RoofType;

/** The values of {@code roof:shape} that a roof plan can show. Each of the others has the one that is most like it. */
enum RoofShape {
    FLAT("flat"),
    SKILLION("skillion lean_to shed"),
    GABLED("gabled gable pitched saltbox double_saltbox crosspitched zakomar"),
    HALF_HIPPED("half-hipped side_half-hipped"),
    HIPPED("hipped hip side_hipped hipped-and-gabled quadruple_saltbox"),
    GAMBREL("gambrel"),
    MANSARD("mansard"),
    ROUND("round"),
    PYRAMIDAL("pyramidal pyramid cone conical"),
    DOME("dome"),
    HALF_DOME("half-dome half_dome"),
    ONION("onion");

    private final String values;

    RoofShape(String values) {
        this.values = " " + values + " ";
    }

    static RoofShape of(String value) {
        String word = " " + value.strip().toLowerCase(Locale.ROOT) + " ";
        return Stream.of(values())
                .filter(shape -> shape.values.contains(word))
                .findFirst()
                .orElse(FLAT);
    }

    /** Whether it rises from all walls to one point. */
    boolean isCentred() {
        return compareTo(PYRAMIDAL) >= 0;
    }

    /** From the eaves to the top: pairs of the share of the way that is left to the ridge or centre, and the share of the height. */
    double[] profile() {
        return switch (this) {
            case GAMBREL, MANSARD -> new double[] {1, 0, 0.7, 0.7, 0, 1};
            case ROUND, DOME, HALF_DOME -> new double[] {1, 0, 0.924, 0.383, 0.707, 0.707, 0.383, 0.924, 0, 1};
            case ONION -> new double[] {1, 0, 0.94, 0.28, 0.7, 0.47, 0.3, 0.65, 0.1, 0.8, 0, 1};
            default -> new double[] {1, 0, 0, 1};
        };
    }

    /** In metres, over a span from eave to eave, where the map is silent. */
    double usualHeight(double span) {
        return switch (this) {
            case FLAT -> 0;
            case SKILLION -> Math.min(3, 0.2 * span);
            case DOME, ROUND -> Math.min(15, span / 2);
            case HALF_DOME, ONION -> Math.min(15, span);
            default -> Math.min(5, 0.33 * span);
        };
    }

    RoofType type() {
        return switch (this) {
            case FLAT -> RoofType.FLAT;
            case SKILLION -> RoofType.SHED;
            case GABLED -> RoofType.GABLE;
            case HIPPED, HALF_HIPPED, PYRAMIDAL -> RoofType.HIP;
            case GAMBREL, MANSARD -> RoofType.MANSARD;
            default -> RoofType.COMPLEX;
        };
    }
}
