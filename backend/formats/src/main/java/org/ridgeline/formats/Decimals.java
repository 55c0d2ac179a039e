package org.ridgeline.formats;

import com.fasterxml.jackson.core.io.NumberInput;

/** Numbers as text, where digits are not grouped. */
public final class Decimals {
    private static final int LONGEST = 400;

    private Decimals() {}

    /** A finite number with a decimal point or comma, else NaN. */
    public static double parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Double.NaN;
        }
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if ((letter < '0' || letter > '9') && ".,-+eE\u2212".indexOf(letter) < 0) {
                return Double.NaN;
            }
        }
        try {
            double value = NumberInput.parseDouble(text.replace(',', '.').replace('\u2212', '-'), true);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
