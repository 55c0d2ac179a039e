/**
 * What every reader needs: a file's bytes also from an archive ({@link Sources}), its first bytes ({@link Head}),
 * its text ({@link TextFile}) and the limits on its size. Each format has a package below, and {@code registry}
 * lists them.
 */
package org.ridgeline.formats;
