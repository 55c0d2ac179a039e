/** Reads national grids of datum shifts and geoids, and finds those that are installed for PROJ. */
package org.ridgeline.formats.geoid;
