/**
 * What all routes share: problem documents, the language, paging, uploads, checks of typed text, and standing headers.
 * A route returns a {@code Uni} unless it is marked {@code OnWorker}; a {@code Bulkhead} bounds the slow ones.
 */
package org.ridgeline.app.http;
