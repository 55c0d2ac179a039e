package org.ridgeline.app.imports;

import org.ridgeline.app.store.Dataset;

/** The event that a delivery has become a dataset's working revision. */
public record Delivered(Dataset dataset) {}
