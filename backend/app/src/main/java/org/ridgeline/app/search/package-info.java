/**
 * The search for buildings by id and public attributes. Its index is in memory, one for each revision that is asked
 * about.
 */
package org.ridgeline.app.search;
