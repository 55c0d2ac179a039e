/** Lays out text, tables and drawings on the pages of a PDF, in any script for which a font is at hand. */
package org.ridgeline.formats.pdf;
