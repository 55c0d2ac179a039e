package org.ridgeline.app.store;

import org.jspecify.annotations.Nullable;

/**
 * How a dataset appears to the public.
 *
 * @param publicAddresses whether its streets and house numbers are published with it, whichever attributes are
 * @param credit the administrator's own, or ""
 */
public record Presentation(
        boolean publicAddresses, String credit, @Nullable MapService baseMap) {}
