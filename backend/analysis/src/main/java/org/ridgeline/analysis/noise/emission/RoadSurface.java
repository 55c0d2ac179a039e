package org.ridgeline.analysis.noise.emission;

import java.util.Arrays;
import java.util.Optional;
import org.ridgeline.analysis.noise.propagation.Bands;

/** The road surfaces of table F-4 of Annex II as amended in 2021, by their usual codes and by plain names. */
public enum RoadSurface {
    DEF("asphalt"),
    NL01(
            "porous",
            "0 5.4 4.3 4.2 -1 -3.2 -2.6 0.8 -6.5",
            "7.9 4.3 5.3 -0.4 -5.2 -4.6 -3 -1.4 0.2",
            "9.3 5 5.5 -0.4 -5.2 -4.6 -3 -1.4 0.2"),
    NL02(
            "two-layer-porous",
            "1.6 4 0.3 -3 -4 -6.2 -4.8 -2 -3",
            "7.3 2 -0.3 -5.2 -6.1 -6 -4.4 -3.5 4.7",
            "8.3 2.2 -0.4 -5.2 -6.2 -6.1 -4.5 -3.5 4.7"),
    NL03(
            "fine-two-layer-porous",
            "-1 3 -1.5 -5.3 -6.3 -8.5 -5.3 -2.4 -0.1",
            "7.9 0.1 -1.9 -5.9 -6.1 -6.8 -4.9 -3.8 -0.8",
            "9.4 0.2 -1.9 -5.9 -6.1 -6.7 -4.8 -3.8 -0.9"),
    NL04("sma-5", "10.3 -0.9 0.9 1.8 -1.8 -2.7 -2 -1.3 -1.6"),
    NL05("sma-8", "6 0.3 0.3 0 -0.6 -1.2 -0.7 -0.7 -1.4"),
    NL06(
            "concrete",
            "8.2 -0.4 2.8 2.7 2.5 0.8 -0.3 -0.1 1.4",
            "0.3 4.5 2.5 -0.2 -0.1 -0.5 -0.9 -0.8 5",
            "0.2 5.3 2.5 -0.2 -0.1 -0.6 -1 -0.9 5.5"),
    NL07(
            "quiet-concrete",
            "-0.2 -0.7 1.4 1.2 1.1 -1.6 -2 -1.8 1",
            "-0.7 3 -2 -1.4 -1.8 -2.7 -2 -1.9 -6.6",
            "-0.5 4.2 -1.9 -1.3 -1.7 -2.5 -1.8 -1.8 -6.6"),
    NL08(
            "broomed-concrete",
            "8 -0.7 4.8 2.2 1.2 2.6 1.5 -0.6 7.6",
            "0.2 8.6 7.1 3.2 3.6 3.1 0.7 0.1 3.2",
            "0.1 9.8 7.4 3.2 3.1 2.4 0.4 0 2"),
    NL09(
            "dressed",
            "8.3 2.3 5.1 4.8 4.1 0.1 -1 -0.8 -0.3",
            "0.1 6.3 5.8 1.8 -0.6 -2 -1.8 -1.6 1.7",
            "0 7.4 6.2 1.8 -0.7 -2.1 -1.9 -1.7 1.4"),
    NL10(
            "herringbone",
            "27 16.2 14.7 6.1 3 -1 1.2 4.5 2.5",
            "29.5 20 17.6 8 6.2 -1 3.1 5.2 2.5",
            "29.4 21.2 18.2 8.4 5.6 -1 3 5.8 2.5"),
    NL11(
            "pavers",
            "31.4 19.7 16.8 8.4 7.2 3.3 7.8 9.1 2.9",
            "34 23.6 19.8 10.5 11.7 8.2 12.2 10 2.9",
            "33.8 24.7 20.4 10.9 10.9 6.8 12 10.8 2.9"),
    NL12(
            "quiet-pavers",
            "26.8 13.7 11.9 3.9 -1.8 -5.8 -2.7 0.2 -1.7",
            "9.2 5.7 4.8 2.3 4.4 5.1 5.4 0.9 0",
            "9.1 6.6 5.2 2.6 3.9 3.9 5.2 1.1 0"),
    NL13(
            "thin-layer",
            "10.4 0.7 -0.6 -1.2 -3 -4.8 -3.4 -1.4 -2.9",
            "13.8 5.4 3.9 -0.4 -1.8 -2.1 -0.7 -0.2 0.5",
            "14.1 6.1 4.1 -0.4 -1.8 -2.1 -0.7 -0.2 0.3"),
    NL14(
            "thin-layer-b",
            "6.8 -1.2 -1.2 -0.3 -4.9 -7 -4.8 -3.2 -1.8",
            "13.8 5.4 3.9 -0.4 -1.8 -2.1 -0.7 -0.2 0.5",
            "14.1 6.1 4.1 -0.4 -1.8 -2.1 -0.7 -0.2 0.5");

    private final String word;

    @SuppressWarnings("ImmutableEnumChecker") // never changed or handed out
    private final double[][] corrections;

    /** For light, medium and heavy vehicles, as far as it changes them: dB in each band, and then the rise with speed. */
    RoadSurface(String word, String... corrections) {
        this.word = word;
        this.corrections = Tables.rows(corrections);
    }

    /** Also by the commonest words of OpenStreetMap. */
    public static Optional<RoadSurface> named(String name) {
        if (name.matches("paving_stones|sett|cobblestone|unhewn_cobblestone|bricks|paved")) {
            return Optional.of(name.equals("paved") ? DEF : NL11);
        }
        return Arrays.stream(values())
                .filter(surface -> surface.name().equalsIgnoreCase(name) || surface.word.equalsIgnoreCase(name))
                .findFirst();
    }

    public String word() {
        return word;
    }

    double offset(Vehicle vehicle, int band) {
        int row = vehicle == Vehicle.LIGHT ? 0 : vehicle == Vehicle.MEDIUM ? 1 : 2;
        return row < corrections.length ? corrections[row][band] : 0;
    }

    double rise(Vehicle vehicle) {
        return offset(vehicle, Bands.COUNT);
    }
}
