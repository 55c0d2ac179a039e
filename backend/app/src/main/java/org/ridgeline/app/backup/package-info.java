/**
 * A data folder and its database as one archive. {@code Backup} writes it, and {@code Restore} makes a data folder of
 * it again. Neither needs Quarkus.
 */
package org.ridgeline.app.backup;
