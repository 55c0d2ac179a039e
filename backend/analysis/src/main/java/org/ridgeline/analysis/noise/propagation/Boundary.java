package org.ridgeline.analysis.noise.propagation;

/** What the ground and the edges of a profile do to the sound between its ends, in one kind of air. For one thread. */
final class Boundary {
    /** 25 dB: the most that the edges of a profile take. */
    private static final double MOST_SCREENING = Math.pow(10, 2.5);

    /** The share of each band that is left. */
    final double[] gains = new double[Bands.COUNT];

    private final Profile profile;
    private final Stretch whole = new Stretch();
    private final Stretch sourceSide = new Stretch();
    private final Stretch receiverSide = new Stretch();

    /** The taut line from the source over the edges to the receiver, at the true elevations. */
    private double[] x = new double[64];

    private double[] z = new double[64];

    /** The same elevations, less the ray's rise. */
    private double[] lowered = new double[64];

    private int[] vertices = new int[64];
    private int count;
    private boolean favourable;

    /** Of the rays; infinite for straight ones. */
    private double radius;

    /** From the first edge to the last. */
    private double between;

    Boundary(Profile profile) {
        this.profile = profile;
    }

    /** Of a ray between two places so far apart, in favourable air. */
    static double radius(double distance) {
        return distance > 125 ? 8 * distance : 1000;
    }

    /** How far such a ray lies above the straight line, {@code at} a distance along a path. */
    static double rise(double at, double length, double radius) {
        return at * (length - at) / (2 * radius);
    }

    /** The factor by which an edge weakens a band, for a path difference and the distance from the first edge to the last. */
    static double screening(int band, double difference, double between) {
        double wavelength = Bands.wavelength(band);
        double factor = 40 * difference / wavelength;
        if (between > 0.3) {
            double ratio = 25 * wavelength * wavelength / (between * between);
            factor *= (1 + ratio) / (1 / 3.0 + ratio);
        }
        return factor > -2 ? 3 + factor : 1;
    }

    /** Stretches the line from a source over the profile to a receiver, at their elevations. */
    void span(double source, double receiver, boolean bent) {
        favourable = bent;
        double length = profile.length();
        radius = bent ? radius(distance(length, receiver - source)) : Double.POSITIVE_INFINITY;
        if (x.length < profile.edgeCount + 3) {
            x = new double[2 * profile.edgeCount + 3];
            z = new double[x.length];
            lowered = new double[x.length];
            vertices = new int[x.length];
        }
        count = 0;
        push(0, source, source);
        double slope = (receiver - source) / length;
        double curve = 1 / (2 * radius);
        for (int i = 0; i < profile.edgeCount; i++) {
            int vertex = profile.edges[i];
            double at = profile.x[vertex];
            double low = profile.z[vertex] - at * (length - at) * curve;
            if (low > source + slope * at) {
                push(vertex, profile.z[vertex], low);
            }
        }
        push(profile.size - 1, receiver, receiver);
    }

    private void push(int vertex, double elevation, double low) {
        double at = profile.x[vertex];
        while (count >= 2
                && (x[count - 1] - x[count - 2]) * (low - lowered[count - 2])
                        >= (lowered[count - 1] - lowered[count - 2]) * (at - x[count - 2])) {
            count--;
        }
        vertices[count] = vertex;
        x[count] = at;
        z[count] = elevation;
        lowered[count++] = low;
    }

    /**
     * Where the spanned line meets a reflecting wall: by how much the way over the wall's top is longer than that through it, or
     * NaN if the line passes over it.
     */
    double underTop(double at, double top) {
        int next = 1;
        while (next < count - 1 && x[next] < at) {
            next++;
        }
        int last = next - 1;
        double ray = lowered[last] + (lowered[next] - lowered[last]) * (at - x[last]) / (x[next] - x[last]);
        return ray + rise(at, profile.length(), radius) >= top
                ? Double.NaN
                : arc(at - x[last], top - z[last], radius)
                        + arc(x[next] - at, z[next] - top, radius)
                        - arc(x[next] - x[last], z[next] - z[last], radius);
    }

    /** Fills the gains for the spanned line. */
    void attenuate(double underSource) {
        if (count > 2) {
            diffract(underSource, true);
        } else {
            overGround(z[0], z[1], underSource, favourable);
            if (graze()) {
                diffract(underSource, false);
            }
        }
    }

    /** Fills the gains as if the profile had no edge. */
    void overGround(double source, double receiver, double underSource, boolean bent) {
        whole.fit(profile, 0, profile.size - 1, source, receiver);
        whole.reflect(underSource, bent);
        System.arraycopy(whole.gains, 0, gains, 0, Bands.COUNT);
    }

    /** Puts the edge that the line passes most closely into it, if that is close enough for the longest waves. */
    private boolean graze() {
        x[2] = x[1];
        z[2] = z[1];
        count = 3;
        between = 0;
        int nearest = -1;
        double greatest = -Bands.wavelength(0) / 20;
        for (int i = 0; i < profile.edgeCount; i++) {
            x[1] = profile.x[profile.edges[i]];
            z[1] = profile.z[profile.edges[i]];
            double difference = difference(0, z[0], x[2], z[2]);
            if (difference > greatest) {
                greatest = difference;
                nearest = profile.edges[i];
            }
        }
        if (nearest >= 0) {
            vertices[1] = nearest;
            x[1] = profile.x[nearest];
            z[1] = profile.z[nearest];
        }
        return nearest >= 0;
    }

    /** Where the edge does not {@code block} the line, only the bands that pass Rayleigh's criterion bend. */
    private void diffract(double underSource, boolean block) {
        int last = count - 1;
        between = 0;
        for (int i = 1; i < last - 1; i++) {
            between += arc(x[i + 1] - x[i], z[i + 1] - z[i], radius);
        }
        Stretch near = sourceSide;
        Stretch far = receiverSide;
        near.fit(profile, 0, vertices[1], z[0], z[1]);
        far.fit(profile, vertices[last - 1], profile.size - 1, z[last - 1], z[last]);
        double sourceX = -2 * near.startHeight * near.normalX;
        double sourceZ = z[0] - 2 * near.startHeight * near.normalZ;
        double receiverX = x[last] - 2 * far.endHeight * far.normalX;
        double receiverZ = z[last] - 2 * far.endHeight * far.normalZ;
        double direct = difference(0, z[0], x[last], z[last]);
        boolean sourceSunk = near.startHeight < 0;
        boolean receiverSunk = far.endHeight < 0;
        double images = !block || (sourceSunk && receiverSunk) ? difference(sourceX, sourceZ, receiverX, receiverZ) : 0;
        if (!block && !bendsAny(direct, images)) {
            return;
        }
        double fromImage = difference(sourceX, sourceZ, x[last], z[last]);
        double toImage = difference(0, z[0], receiverX, receiverZ);
        double deciding = sourceSunk ? (receiverSunk ? images : fromImage) : receiverSunk ? toImage : direct;
        near.reflect(underSource, favourable);
        far.reflect(Double.NaN, favourable);
        for (int band = 0; band < Bands.COUNT; band++) {
            if (block || bends(band, direct, images)) {
                double screened = screening(band, deciding, between);
                double first = sourceSunk
                        ? near.gains[band]
                        : side(near.gains[band], screened / screening(band, fromImage, between));
                double second = receiverSunk
                        ? far.gains[band]
                        : side(far.gains[band], screened / screening(band, toImage, between));
                gains[band] = first * second / (screened < MOST_SCREENING ? screened : MOST_SCREENING);
            }
        }
    }

    private static boolean bendsAny(double direct, double images) {
        for (int band = 0; band < Bands.COUNT; band++) {
            if (bends(band, direct, images)) {
                return true;
            }
        }
        return false;
    }

    private static boolean bends(int band, double direct, double images) {
        return direct > -Bands.wavelength(band) / 20 && direct > Bands.wavelength(band) / 4 - images;
    }

    /** The ground on one side counts less where its image is screened more than the place itself. */
    private static double side(double ground, double imageShare) {
        double amplitude = 1 + (Math.sqrt(ground) - 1) * Math.sqrt(imageShare < 1 ? imageShare : 1);
        return amplitude * amplitude;
    }

    /** How much longer the way between two places is over the edges; negative if they see each other over a single one. */
    private double difference(double fromX, double fromZ, double toX, double toZ) {
        double straight = distance(toX - fromX, toZ - fromZ);
        double bend = favourable ? radius(straight) : Double.POSITIVE_INFINITY;
        int last = count - 2;
        double over = arc(x[1] - fromX, z[1] - fromZ, bend) + between + arc(toX - x[last], toZ - z[last], bend);
        double direct = arc(straight, bend);
        double above = fromZ + (toZ - fromZ) * (x[1] - fromX) / (toX - fromX);
        if (count > 3 || z[1] >= above) {
            return over - direct;
        }
        return favourable
                ? 2 * (arc(x[1] - fromX, above - fromZ, bend) + arc(toX - x[1], toZ - above, bend)) - over - direct
                : direct - over;
    }

    static double distance(double across, double up) {
        return Math.sqrt(across * across + up * up);
    }

    private static double arc(double across, double up, double radius) {
        return arc(distance(across, up), radius);
    }

    /** The series of the arcsine, whose next term is under a micrometre for each kilometre. */
    private static double arc(double chord, double radius) {
        double squared = chord * chord / (radius * radius);
        return chord * (1 + squared * (1 / 24.0 + squared * (3 / 640.0)));
    }
}
