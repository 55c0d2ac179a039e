/** Reads and writes CityGML, one building at a time, on citygml4j. */
package org.ridgeline.formats.citygml;
