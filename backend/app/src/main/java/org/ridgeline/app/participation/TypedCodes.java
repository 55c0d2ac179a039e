package org.ridgeline.app.participation;

import java.security.SecureRandom;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Codes that people copy from paper. */
final class TypedCodes {
    /** Crockford's: without letters that are read as digits. Each holds five bits. */
    private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    private static final SecureRandom RANDOM = new SecureRandom();

    private TypedCodes() {}

    static String random(int length) {
        return RANDOM.ints(length, 0, ALPHABET.length())
                .mapToObj(i -> ALPHABET.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    /** In groups of four. */
    static String printed(String code) {
        return code.replaceAll("(.{4})(?=.)", "$1-");
    }

    /** Whatever its case and its dashes, and with the letters that stand for digits. */
    static String read(@Nullable String typed) {
        return Objects.requireNonNullElse(typed, "")
                .toUpperCase(Locale.ROOT)
                .replace('O', '0')
                .replaceAll("[IL]", "1")
                .replaceAll("[^0-9A-Z]", "");
    }
}
