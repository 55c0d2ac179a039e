/**
 * Handwork on single buildings. {@code RepairQueue} lists the worst fits, and {@code Editor} makes each edit a
 * revision within its request.
 */
package org.ridgeline.app.editor;
