/**
 * Recognises a file, tells its role in a delivery and opens it. A new input format is one line in {@link FileKind}.
 */
package org.ridgeline.formats.registry;
