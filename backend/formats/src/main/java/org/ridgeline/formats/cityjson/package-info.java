/** Reads and writes CityJSON and its line-by-line form, CityJSONSeq. */
package org.ridgeline.formats.cityjson;
