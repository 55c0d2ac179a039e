package org.ridgeline.app.settings;

/**
 * What the operator chose for this run of the server.
 *
 * @param threads how many threads a job computes on
 * @param maxUploadBytes the largest file that can be uploaded
 * @param tileCacheBytes how much of the disk cached tiles may take
 */
public record Settings(
        DataFolder data, String adminToken, int threads, long maxUploadBytes, long tileCacheBytes, Access access) {
    @Override
    public String toString() {
        return "Settings for " + data;
    }
}
