package org.ridgeline.app.imports;

import org.ridgeline.app.store.Dataset;

/** The event that an edit, or a return to an earlier state, has become a dataset's working revision. */
public record Edited(Dataset dataset) {}
