/**
 * The compact binary form in which buildings are stored. Stored data must keep opening, so a change needs a new
 * version.
 */
package org.ridgeline.formats.packed;
