/** The HTML report on how well buildings fit their points. */
package org.ridgeline.formats.report;
