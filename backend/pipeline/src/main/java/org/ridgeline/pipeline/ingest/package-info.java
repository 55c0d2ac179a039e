/**
 * Finds and recognises a user's files, settles their coordinate systems, and loads points and footprints. Start at
 * {@link Inputs}.
 */
package org.ridgeline.pipeline.ingest;
