/** IFC is only recognised here. The pages read it with web-ifc, which does not run in Java. */
package org.ridgeline.formats.ifc;
