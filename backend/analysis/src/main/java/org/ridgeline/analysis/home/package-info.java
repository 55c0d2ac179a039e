/**
 * What a resident asks of one home: its facades, its sun through the seasons, the view from a window, and which
 * proposed buildings come into that view.
 */
package org.ridgeline.analysis.home;
