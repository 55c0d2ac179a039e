/**
 * The marketing viewer's tours and places, each stored as one document, with their pictures and the preview of a link.
 */
package org.ridgeline.app.tours;
