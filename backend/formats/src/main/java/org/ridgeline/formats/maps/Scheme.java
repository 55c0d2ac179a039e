package org.ridgeline.formats.maps;

import java.util.List;

/** The kinds of map. */
public enum Scheme {
    OSM("© OpenStreetMap contributors"),
    BGT("Basisregistratie Grootschalige Topografie (BGT)"),
    ALKIS("ALKIS, © GeoBasis-DE"),
    /** Any other, whose classes are guessed or assigned. */
    OWN("");

    private final String credit;

    Scheme(String credit) {
        this.credit = credit;
    }

    public List<String> credits() {
        return credit.isEmpty() ? List.of() : List.of(credit);
    }
}
