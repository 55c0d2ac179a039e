/** Writes tables as Excel workbooks, which open alike in every language. */
package org.ridgeline.formats.xlsx;
