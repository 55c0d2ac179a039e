/**
 * The routes for tiles of buildings, terrain, trees and points. A worker makes a tile on its first request, and
 * {@code EventLoopTiles} repeats a public one from the cache.
 */
package org.ridgeline.app.tiles;
