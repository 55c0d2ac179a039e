/**
 * Questions about sun, sight and planning rules, answered by casting rays in a city and a variant of it.
 * {@link org.ridgeline.analysis.Analyses} lists the kinds. The module reads no files and knows no database.
 */
package org.ridgeline.analysis;
