/** Reads tables as spreadsheets save them, and writes ones in which no text becomes a formula. */
package org.ridgeline.formats.csv;
