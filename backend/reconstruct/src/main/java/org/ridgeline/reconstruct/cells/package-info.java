/** The cell method: a few cells, each under a roof from a catalogue. It needs few points. Start at {@link Cells}. */
package org.ridgeline.reconstruct.cells;
