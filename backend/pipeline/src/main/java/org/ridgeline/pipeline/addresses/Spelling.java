package org.ridgeline.pipeline.addresses;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A typed name that finds itself in other names in spite of typing errors. */
final class Spelling {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+|['’`´]");
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\p{Nd}+");
    private static final Map<String, String> SHORT = Map.of("rd", "road", "ln", "lane", "ave", "avenue");
    private static final int LONGEST = 63;

    /** The letters that have a place of their own in {@link #masks}; others share theirs. */
    private static final int LETTERS = 1024;

    private final String text;
    private final long[] masks = new long[LETTERS];

    Spelling(String folded) {
        text = folded.substring(0, Math.min(LONGEST, folded.length()));
        for (int i = 0; i < text.length(); i++) {
            masks[text.charAt(i) % LETTERS] |= 1L << i;
        }
    }

    /** Runs of letters or of digits, without case or accents. "Mühlstraße" and "Muehlstrasse" are the same. */
    static List<String> words(String text) {
        String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replace("ae", "a")
                .replace("oe", "o")
                .replace("ue", "u");
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(plain); word.find(); ) {
            words.add(word.group());
        }
        return words;
    }

    /**
     * A street's words as one, with its abbreviations written out. A {@code typed} name keeps those at its end that
     * begin the long form, as "str" may be a Straße, a straat or a street.
     */
    static String street(List<String> words, boolean typed) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            boolean last = i == words.size() - 1;
            if (word.endsWith("str") && !(typed && last)) {
                name.append(word).append("asse");
            } else if (word.endsWith("pl") && last && !typed) {
                name.append(word).append("atz");
            } else if (word.equals("st") && i > 0 && last && !typed) {
                name.append("street");
            } else {
                name.append(i > 0 ? SHORT.getOrDefault(word, word).replace("ue", "u") : word);
            }
        }
        return name.toString();
    }

    /** A stored street's name, as it is compared. */
    static String streetOf(String text) {
        return street(words(text), false);
    }

    static String numberOf(String text) {
        return number(words(text));
    }

    /** A house number's words as one, without zeros in front. */
    static String number(List<String> words) {
        return String.join(" ", words).replaceFirst("^0+(?=\\d)", "");
    }

    /** How many errors a name of this length may have. */
    int tolerance() {
        return text.length() < 4 ? 0 : text.length() < 8 ? 1 : text.length() < 15 ? 2 : 3;
    }

    int length() {
        return text.length();
    }

    /**
     * The fewest letters to add, drop, change or swap for this to stand anywhere in a name, or at its start. This is
     * Myers' bit-vector algorithm with Hyyrö's extension to swaps.
     */
    int errorsIn(String name, boolean atStart) {
        long last = 1L << (text.length() - 1);
        long up = -1;
        long down = 0;
        long diagonal = 0;
        long former = 0;
        int errors = text.length();
        int fewest = errors;
        for (int i = 0; i < name.length(); i++) {
            long equal = masks[name.charAt(i) % LETTERS];
            diagonal = (((~diagonal & equal) << 1) & former) | (((equal & up) + up) ^ up) | equal | down;
            long more = down | ~(diagonal | up);
            long less = up & diagonal;
            errors += ((more & last) != 0 ? 1 : 0) - ((less & last) != 0 ? 1 : 0);
            more = more << 1 | (atStart ? 1 : 0);
            up = less << 1 | ~(diagonal | more);
            down = more & diagonal;
            former = equal;
            fewest = Math.min(fewest, errors);
        }
        return fewest;
    }
}
