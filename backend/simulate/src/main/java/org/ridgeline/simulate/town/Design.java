package org.ridgeline.simulate.town;

import java.util.ArrayList;
import java.util.List;
import org.ridgeline.model.city.RoofType;

/**
 * A building before it is built.
 *
 * @param name of a landmark, or ""
 */
record Design(String use, String name, RoofType roofType, List<Mass> masses) {
    static Design of(String use, RoofType roofType, Mass... masses) {
        return new Design(use, "", roofType, List.of(masses));
    }

    Design named(String landmark) {
        return new Design(use, landmark, roofType, masses);
    }

    Design with(Mass mass) {
        List<Mass> more = new ArrayList<>(masses);
        more.add(mass);
        return new Design(use, name, roofType, more);
    }

    /** With dormers spread along the front of the first mass, which stands on {@code lot}. */
    Design withDormers(Lot lot, int count, boolean gabled) {
        Design design = this;
        for (int i = 0; i < count; i++) {
            double centre = lot.width() * (i + 0.5) / count;
            design = design.with(Mass.dormer(lot, masses.get(0), centre, gabled ? 2.6 : 3.2, gabled));
        }
        return design;
    }
}
