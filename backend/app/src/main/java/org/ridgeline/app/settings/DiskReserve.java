package org.ridgeline.app.settings;

import java.io.File;
import java.nio.file.Path;

/**
 * The last part of a disk, which jobs, uploads and cached tiles leave free. PostgreSQL stops when it cannot write its log,
 * and the portal with it.
 */
public final class DiskReserve {
    private static final long LEAST_BYTES = 100_000_000;
    private static final long MOST_BYTES = 500_000_000;
    private static final int SHARE = 20;

    private DiskReserve() {}

    /** How many bytes may still be written to a folder that exists. It is negative once the reserve is in use. */
    public static long room(Path folder) {
        File disk = folder.toFile();
        return disk.getUsableSpace() - Math.min(MOST_BYTES, Math.max(LEAST_BYTES, disk.getTotalSpace() / SHARE));
    }
}
