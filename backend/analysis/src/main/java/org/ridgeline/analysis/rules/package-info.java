/**
 * Daylight and sunlight rules, applied to windows, open spaces and towers, and the building envelope that keeps them.
 * A pass needs every neighbour within the reach of the new shadows to have been tested.
 */
package org.ridgeline.analysis.rules;
