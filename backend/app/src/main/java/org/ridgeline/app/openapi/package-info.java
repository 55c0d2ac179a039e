/**
 * Makes the schemas of the OpenAPI document exact, at build time. The pages' types are generated from them, so a
 * record's nullness is also that of TypeScript.
 */
package org.ridgeline.app.openapi;
