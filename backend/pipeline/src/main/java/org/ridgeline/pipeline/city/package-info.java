/** A whole city from files, for the commands that read all its layers. */
package org.ridgeline.pipeline.city;
