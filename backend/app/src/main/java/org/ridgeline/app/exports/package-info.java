/** A dataset as a file to take away. */
package org.ridgeline.app.exports;
