/** Photos and textures: decodes them within a memory limit, reads their Exif data and encodes JPEG. */
package org.ridgeline.formats.image;
