/** Opens XML so that nothing that a file names is ever loaded. */
package org.ridgeline.formats.xml;
