/** Makes a write that is sent again, because its answer was lost, count once. */
package org.ridgeline.app.retries;
