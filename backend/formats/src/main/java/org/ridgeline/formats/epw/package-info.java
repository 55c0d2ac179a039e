/** Reads EnergyPlus weather files, for the solar analysis. */
package org.ridgeline.formats.epw;
