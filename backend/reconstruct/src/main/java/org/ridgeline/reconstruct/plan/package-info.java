/** A method's result as labelled cells, and the flat blocks of LoD 1.3 that follow from those. */
package org.ridgeline.reconstruct.plan;
