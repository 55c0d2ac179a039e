/** The plan of a consultation as the public sees it: its boundary, its zoning drawing, and pictures of its variants. */
package org.ridgeline.pipeline.consultation;
