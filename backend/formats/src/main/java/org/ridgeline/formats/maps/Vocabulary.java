package org.ridgeline.formats.maps;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words with their meanings, in the order in which they were added. Letter case, accents and punctuation do not count. */
final class Vocabulary<T> {
    private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}=*]+");

    private final Map<String, Integer> ranks = new HashMap<>();
    private final List<T> meanings = new ArrayList<>();

    /** The words are separated by blanks. */
    Vocabulary<T> add(T meaning, String words) {
        for (String word : words.strip().split("\\s+", -1)) {
            ranks.putIfAbsent(fold(word), meanings.size());
        }
        meanings.add(meaning);
        return this;
    }

    /** Values of a tag, which are looked up as {@code key=value}. */
    Vocabulary<T> add(T meaning, String key, String values) {
        return add(meaning, key + "=" + values.replace(" ", " " + key + "="));
    }

    Optional<T> of(String word) {
        return first(Stream.of(word));
    }

    /** The meaning of the word that was added first, among some. */
    Optional<T> first(Stream<String> words) {
        return words.map(word -> ranks.get(fold(word)))
                .filter(Objects::nonNull)
                .min(Integer::compare)
                .map(meanings::get);
    }

    /** The meaning of the longest word of at least some letters with which a compound ends. */
    Optional<T> ending(String compound, int shortest) {
        String word = fold(compound);
        return IntStream.rangeClosed(0, word.length() - shortest)
                .mapToObj(at -> ranks.get(word.substring(at)))
                .filter(Objects::nonNull)
                .findFirst()
                .map(meanings::get);
    }

    static String fold(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        String spelt =
                lower.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue").replace("ß", "ss");
        return NOISE.matcher(Normalizer.normalize(spelt, Normalizer.Form.NFD)).replaceAll("");
    }
}
