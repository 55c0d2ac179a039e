/** Has a city's opening view made before anybody asks for it. */
package org.ridgeline.app.openings;
