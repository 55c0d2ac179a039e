package org.ridgeline.app.store;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;

/** Makes a dataset's id from its first name: readable, and safe in an address and as a folder's name. */
final class DatasetIds {
    private static final int LONGEST = 40;

    private DatasetIds() {}

    static String from(String name, Collection<String> taken) {
        String letters = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replaceAll("[^a-z0-9]+", "-");
        String slug = letters.substring(0, Math.min(LONGEST, letters.length())).replaceAll("^-|-$", "");
        String stem = slug.isEmpty() ? "dataset" : slug;
        String id = stem;
        for (int n = 2; taken.contains(id); n++) {
            id = stem + "-" + n;
        }
        return id;
    }
}
