/** JSON as plain maps and lists, on the streaming parser of Jackson, and messages as JSON. */
package org.ridgeline.formats.json;
