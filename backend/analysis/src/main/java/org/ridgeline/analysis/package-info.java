/**
 * Questions about sun, sight and planning rules, answered by casting rays in a city and a variant of it.
 * {@link org.ridgeline.analysis.Analyses} lists the kinds. The module reads no files and knows no database.
 *
 * <p>A new kind is a package with an {@link org.ridgeline.analysis.study.Analysis}, and a line in that list. It declares its
 * parameters, vector files among them, and its planner states the cost. The command line, the API, the form, the map, the
 * report and the exports follow from that and from the result, which may have several layers.
 */
package org.ridgeline.analysis;
