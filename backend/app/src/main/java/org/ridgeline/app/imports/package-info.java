/**
 * From uploaded files to a revision. {@code ImportResource} takes the files, a job runs the pipeline through
 * {@code RevisionImport}, and {@code RevisionEdits} makes the revisions that need no delivery.
 */
package org.ridgeline.app.imports;
