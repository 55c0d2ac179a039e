package org.ridgeline.app.openings;

import org.ridgeline.app.store.Dataset;

/** Asks for what a first visitor of this revision will need. It is fired in the background, and may find all there already. */
public record OpeningDue(Dataset dataset) {}
