package org.ridgeline.formats.maps;

import org.ridgeline.model.city.Footprint;

/** What the features of a kind of map mean. */
interface Legend {
    /** Puts what a feature stands for on a sheet. */
    void draw(Footprint feature, Sheet sheet);

    boolean isBuilding(Footprint feature);

    /** Whether it is a piece of ground, a way, a tree or a name. */
    boolean isGround(Footprint feature);
}
