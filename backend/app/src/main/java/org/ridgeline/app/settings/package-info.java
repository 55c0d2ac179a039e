/**
 * What the operator has set for this run, and the layout of the data folder. {@code DiskFiles} writes a file whole or
 * not at all.
 */
package org.ridgeline.app.settings;
