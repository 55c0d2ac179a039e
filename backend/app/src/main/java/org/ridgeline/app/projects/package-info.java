/**
 * The planners' private work: projects, their variants, and the files and maps that a city's planners share.
 * {@code Designs} makes buildings of a variant.
 */
package org.ridgeline.app.projects;
