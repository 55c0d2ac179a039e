/** Writes files whole or not at all, and deletes folders. */
package org.ridgeline.model.files;
