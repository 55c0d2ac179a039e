/**
 * How the operator appears on the public pages: name, logo, colours and statements, and the city that the pages open
 * on.
 */
package org.ridgeline.app.site;
