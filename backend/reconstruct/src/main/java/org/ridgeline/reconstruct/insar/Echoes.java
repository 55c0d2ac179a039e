package org.ridgeline.reconstruct.insar;

/** Casts a row's rays at a part. The results are those of the last call; one thread uses it. */
final class Echoes {
    /** A ray's numbers: the elevation, column and power of its hit, what that is, and its double bounce's column and power. */
    static final int STRIDE = 6;

    static final int Z = 0;
    static final int COLUMN = 1;
    static final int POWER = 2;
    static final int KIND = 3;
    static final int BOUNCE_COLUMN = 4;
    static final int BOUNCE_POWER = 5;

    private final View view;
    private final float[] gains;
    private final int firstRay;
    private final int rays;
    private final double altitude;
    private final double perMetre;
    private final double nearColumns;

    /** For the rays from {@link #from} to before {@link #to}, which are counted from the first ray. */
    final float[] hits;

    int from;
    int to;

    Echoes(View view, float[] gains, int firstRay, int rays) {
        this.view = view;
        this.gains = gains;
        this.firstRay = firstRay;
        this.rays = rays;
        altitude = view.track.altitude();
        perMetre = 1 / view.track.grid().rangeSpacing();
        nearColumns = view.track.grid().nearRange() * perMetre;
        hits = new float[STRIDE * rays];
    }

    void castAtGround(int row) {
        from = 0;
        to = rays;
        for (int ray = 0; ray < rays; ray++) {
            double secant = view.secant[firstRay + ray];
            double depth = altitude - view.ground[row * view.rays + firstRay + ray];
            set(ray, depth, (float) (view.unit * gains[View.GROUND] / secant), View.GROUND);
        }
    }

    /** {@code scene} holds, from {@code offset} on, what this row's rays hit without the part. */
    void cast(Part part, int row, float[] scene, int offset) {
        from = 0;
        to = 0;
        double lookX = view.track.lookX();
        double lookY = view.track.lookY();
        double startX = view.track.x(row, 0);
        double startY = view.track.y(row, 0);
        if (part.isTree()) {
            double aside = (part.x - startX) * lookY - (part.y - startY) * lookX;
            double left = 1 - aside * aside / (part.halfU * part.halfU);
            if (left > 0) {
                crown(
                        view.track.across(part.x, part.y),
                        part.eave,
                        part.halfU * Math.sqrt(left),
                        part.rise * Math.sqrt(left));
            }
            return;
        }
        double du = nonZero(lookX * part.cos + lookY * part.sin);
        double dv = nonZero(lookY * part.cos - lookX * part.sin);
        double v = part.v(startX, startY);
        double midU = -part.u(startX, startY) / du;
        double midV = -v / dv;
        double spanU = part.halfU / Math.abs(du);
        double spanV = part.halfV / Math.abs(dv);
        double near = Math.max(midU - spanU, midV - spanV);
        double far = Math.min(midU + spanU, midV + spanV);
        if (far - near < 0.01) {
            return;
        }
        double nearTop = part.roof(v + dv * near);
        wall(near, nearTop, row, Math.abs(midU - spanU > midV - spanV ? du : dv), scene, offset);
        double slope = part.rise / part.halfV / (part.form == Part.Form.PENT ? 2 : 1);
        double tilt = 1 / Math.sqrt(1 + slope * slope);
        if (part.form == Part.Form.GABLE && midV > near && midV < far) {
            roof(near, nearTop, midV, part.top(), tilt);
            roof(midV, part.top(), far, part.roof(v + dv * far), tilt);
        } else {
            roof(near, nearTop, far, part.roof(v + dv * far), tilt);
        }
    }

    /** A wall's double bounce is imaged at its foot, if the ground that mirrors the ray is lit. */
    private void wall(double across, double top, int row, double facing, float[] scene, int offset) {
        int guess = Math.max(0, Math.min(view.rays - 1, (int) view.ray(across, top)));
        guess = Math.max(0, Math.min(view.rays - 1, (int) view.ray(across, view.ground[row * view.rays + guess])));
        double foot = view.ground[row * view.rays + guess];
        from = rayAfter(across, foot);
        to = Math.max(from, rayAfter(across, top));
        if (to == from) {
            return;
        }
        double secant = view.secant[firstRay + from];
        float power = (float) (view.unit * gains[View.WALL] * facing * view.tangent(firstRay + from) / secant);
        float bounce = view.unit * bounceGain(facing);
        float footColumn = (float) view.track.column(across, foot);
        for (int ray = from; ray < to; ray++) {
            set(ray, across / view.tangent(firstRay + ray), power, View.WALL);
            int mirror = Math.max(0, 2 * from - 1 - ray);
            if (scene[offset + STRIDE * mirror + KIND] == View.GROUND) {
                hits[STRIDE * ray + BOUNCE_COLUMN] = footColumn;
                hits[STRIDE * ray + BOUNCE_POWER] = bounce;
            }
        }
    }

    private float bounceGain(double facing) {
        // The arc cosine to within a degree, which is all that the knots need.
        double skew = Math.sqrt(Math.max(0, 1 - facing)) * (Math.PI / 2 - 0.17 * facing);
        int knot = 0;
        while (skew > View.SKEWS[knot + 1]) {
            knot++;
        }
        double share = (skew - View.SKEWS[knot]) / (View.SKEWS[knot + 1] - View.SKEWS[knot]);
        return (float) (gains[View.BOUNCE + knot] * (1 - share) + gains[View.BOUNCE + knot + 1] * share);
    }

    /** Lambert's law; {@code tilt} is the vertical part of the roof's normal. */
    private void roof(double near, double nearTop, double far, double farTop, double tilt) {
        int end = rayAfter(far, farTop);
        if (end <= to) {
            return;
        }
        double slope = (farTop - nearTop) / (far - near);
        double depthAtTrack = altitude - nearTop + slope * near;
        double incidence = tilt * (1 + slope * view.tangent(firstRay + to)) / view.secant[firstRay + to];
        float power = (float) (view.unit * gains[View.ROOF] * Math.max(0, incidence));
        for (; to < end; to++) {
            set(to, depthAtTrack / (1 + slope * view.tangent(firstRay + to)), power, View.ROOF);
        }
    }

    private void crown(double across, double centre, double radius, double halfHeight) {
        double depth = altitude - centre;
        double tangent = across / depth;
        double a = tangent * tangent / (radius * radius) + 1 / (halfHeight * halfHeight);
        double shade = radius * halfHeight * Math.sqrt(a);
        from = rayAfter(across - shade, centre);
        to = rayAfter(across + shade, centre);
        float power = 0.6f * view.unit * gains[View.CROWN];
        for (int ray = from; ray < to; ray++) {
            double off = view.tangent(firstRay + ray) * depth - across;
            double b = off * tangent / (radius * radius);
            double root = Math.sqrt(Math.max(0, b * b - a * (off * off / (radius * radius) - 1)));
            // The echo comes from some way into the leaves.
            set(ray, depth + (-b - 0.6 * root) / a, power, View.CROWN);
        }
    }

    private void set(int ray, double depth, float power, int kind) {
        int at = STRIDE * ray;
        hits[at + Z] = (float) (altitude - depth);
        hits[at + COLUMN] = (float) (depth * view.secant[firstRay + ray] * perMetre - nearColumns);
        hits[at + POWER] = power;
        hits[at + KIND] = kind;
        hits[at + BOUNCE_POWER] = 0;
    }

    private int rayAfter(double across, double height) {
        return (int) Math.max(0, Math.min(rays, view.ray(across, height) + 1 - firstRay));
    }

    private static double nonZero(double value) {
        return Math.abs(value) < 1e-7 ? 1e-7 : value;
    }
}
