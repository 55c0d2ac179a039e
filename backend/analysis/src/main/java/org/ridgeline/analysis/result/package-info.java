/**
 * What every analysis answers in: facts, tables, maps, features and drawings, with their legend. The page, the report
 * and the exports need know nothing else. Results are stored as JSON.
 */
package org.ridgeline.analysis.result;
