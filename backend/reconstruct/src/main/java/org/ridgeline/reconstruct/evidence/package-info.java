/** A building's points as the methods see them, and the measure of how a solid fits them. */
package org.ridgeline.reconstruct.evidence;
