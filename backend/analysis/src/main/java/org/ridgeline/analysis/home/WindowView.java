package org.ridgeline.analysis.home;

import java.util.List;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.model.rays.Ray;

/**
 * Draws what a window looks out on, as an architect's model with the new buildings in the accent colour. Rays are cast
 * on a coarse grid, and more finely only where neighbouring ones meet different things.
 */
public final class WindowView {
    public static final int WIDTH = 640;
    public static final int HEIGHT = 400;

    private static final int BLOCK = 8;
    private static final int STRIDE = WIDTH + 1;

    /** In pixels, for a field of view of 90°. The horizon lies low, as in a photograph of architecture. */
    private static final double FOCAL_LENGTH = WIDTH / 2.0;

    private static final double HORIZON = 0.64 * HEIGHT;
    private static final double WIDEST_TURN = Math.toRadians(42);
    private static final double FAR = 5000;
    private static final double HAZE = 700;

    private static final int ZENITH = 0xA9CBE6;
    private static final int DISTANCE = 0xEEF1F0;
    private static final int GROUND = 0xD9DBC6;
    private static final int WALL = 0xFBF6EC;
    private static final int ROOF = 0xCB8466;
    private static final int FLAT_ROOF = 0xAEB2B5;
    private static final int NEW_WALL = 0x7CC4DB;
    private static final int NEW_ROOF = 0x2E9BBD;
    private static final int PAVING = 0xE9D8B4;
    private static final int SHADE = 0x55627F;
    private static final int EDGE = 0x4A4038;

    /** The faces of what is no building. A face's lowest bit tells whether the sun reaches it there. */
    private static final int SKY_FACE = 2;

    private static final int GROUND_FACE = 4;

    private final Scene scene;
    private final Scene terrain;
    private final double[] eye;
    private final double[] sun;
    private final double sin;
    private final double cos;
    private final Ray ray = new Ray();
    private final int[] faces = new int[STRIDE * (HEIGHT + 1)];
    private final int[] colours = new int[faces.length];
    private int face;

    private WindowView(Scene scene, double[] eye, double heading, double[] sun) {
        this.scene = scene;
        this.eye = eye;
        this.sun = sun;
        terrain = scene.withOnly(List.of());
        sin = Math.sin(heading);
        cos = Math.cos(heading);
    }

    /**
     * RGB pixels, row by row. The gaze turns toward {@code site}, of x and y, if that lies in front of the window.
     *
     * @param sun the unit vector toward it
     */
    public static int[] of(Scene scene, Facade.Window window, double[] site, double[] sun) {
        double[] place = window.place();
        double[] out = window.normal();
        double ahead = Math.atan2(out[0], out[1]);
        double aside = Math.IEEEremainder(Math.atan2(site[0] - place[0], site[1] - place[1]) - ahead, 2 * Math.PI);
        double turn = Math.abs(aside) > Math.toRadians(100) ? 0 : Math.max(-WIDEST_TURN, Math.min(WIDEST_TURN, aside));
        double[] eye = {place[0] + 0.3 * out[0], place[1] + 0.3 * out[1], place[2]};
        return new WindowView(scene, eye, ahead + turn, sun).draw();
    }

    private int[] draw() {
        for (int y = 0; y < HEIGHT; y += BLOCK) {
            for (int x = 0; x < WIDTH; x += BLOCK) {
                fill(x, y, BLOCK);
            }
        }
        int[] pixels = new int[WIDTH * HEIGHT];
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                pixels[y * WIDTH + x] = smoothed(x, y);
            }
        }
        return pixels;
    }

    /** A pixel is the mean of its corners, and darker where an edge runs through it. */
    private int smoothed(int x, int y) {
        int at = y * STRIDE + x;
        int below = at + STRIDE;
        if (faces[at] == faces[at + 1] && faces[at] == faces[below] && faces[at] == faces[below + 1]) {
            return colours[at];
        }
        int corners = mix(mix(colours[at], colours[at + 1], 0.5), mix(colours[below], colours[below + 1], 0.5), 0.5);
        int sides = differ(at, at + 1) + differ(at, below) + differ(at + 1, below + 1) + differ(below, below + 1);
        return mix(corners, EDGE, 0.14 * sides);
    }

    /** 1 if two corners lie on different faces. The edge of a shadow is none. */
    private int differ(int a, int b) {
        return faces[a] >> 1 == faces[b] >> 1 ? 0 : 1;
    }

    private void fill(int x, int y, int size) {
        int a = corner(x, y);
        int b = corner(x + size, y);
        int c = corner(x, y + size);
        int d = corner(x + size, y + size);
        if (size == 1) {
            return;
        }
        boolean mixed = faces[a] != faces[b] || faces[a] != faces[c] || faces[a] != faces[d];
        // Shadows may be soft.
        if (mixed && (size > 2 || differ(a, b) + differ(a, c) + differ(a, d) > 0)) {
            int half = size / 2;
            for (int quarter = 0; quarter < 4; quarter++) {
                fill(x + quarter % 2 * half, y + quarter / 2 * half, half);
            }
            return;
        }
        for (int down = 0; down <= size; down++) {
            int left = mix(colours[a], colours[c], (double) down / size);
            int right = mix(colours[b], colours[d], (double) down / size);
            for (int across = 0; across <= size; across++) {
                int at = a + down * STRIDE + across;
                // The far sides belong to the next blocks, but for those of the picture.
                if (faces[at] == 0 && (across < size || x + size == WIDTH) && (down < size || y + size == HEIGHT)) {
                    faces[at] = faces[a];
                    colours[at] = mix(left, right, (double) across / size);
                }
            }
        }
    }

    private int corner(int x, int y) {
        int at = y * STRIDE + x;
        if (faces[at] == 0) {
            colours[at] = cast(x, y);
            faces[at] = face;
        }
        return at;
    }

    /** The colour at a place in the picture. What is there is left in {@link #face}. */
    private int cast(double x, double y) {
        double right = (x - WIDTH / 2.0) / FOCAL_LENGTH;
        double[] way = {sin + right * cos, cos - right * sin, (HORIZON - y) / FOCAL_LENGTH};
        boolean built = scene.rays().closestHit(ray.aim(eye[0], eye[1], eye[2], way[0], way[1], way[2], 0, FAR));
        double distance = built ? ray.distance() : FAR;
        double[] normal = built ? ray.normal() : new double[] {0, 0, 1};
        Body body = built ? scene.body(ray.object()).orElse(null) : null;
        boolean structure = built && ray.object() == Scene.STRUCTURE;
        Scene.Hit ground = way[2] > 0.7 ? null : terrain.firstHit(eye, along(way, distance), 0, ray);
        if (ground != null) {
            return lit(GROUND, GROUND_FACE, way, distance * ground.share(), new double[] {0, 0, 1});
        } else if (body == null && !structure) {
            // Beyond the terrain, the land goes on level.
            double drop = Math.max(1, eye[2] - scene.ground().bounds().minZ());
            face = way[2] < 0 ? GROUND_FACE + 1 : SKY_FACE;
            return way[2] < 0
                    ? hazy(mix(GROUND, SHADE, 0.1 * (1 - sun[2])), -drop / way[2])
                    : mix(DISTANCE, ZENITH, 1.3 * way[2]);
        }
        double side = normal[0] * way[0] + normal[1] * way[1] + normal[2] * way[2] > 0 ? -1 : 1;
        int hash = body == null ? Scene.STRUCTURE : body.number();
        for (int axis = 0; axis < 3; axis++) {
            normal[axis] *= side;
            hash = 31 * hash + (int) Math.round(8 * normal[axis]);
        }
        return lit(body == null ? PAVING : material(body, normal[2]), hash << 4 | 8, way, distance, normal);
    }

    private static int material(Body body, double up) {
        if (body.proposed()) {
            return Newcomers.isPaving(body) ? PAVING : up < Body.WALL ? NEW_WALL : NEW_ROOF;
        }
        return up < Body.WALL ? WALL : up > 0.98 ? FLAT_ROOF : ROOF;
    }

    private int lit(int material, int hit, double[] way, double distance, double[] normal) {
        double[] place = along(way, distance);
        double facing = normal[0] * sun[0] + normal[1] * sun[1] + normal[2] * sun[2];
        boolean sunny = facing > 0
                && !scene.rays().anyHit(ray.aim(place[0], place[1], place[2], sun[0], sun[1], sun[2], 0.05, FAR));
        face = hit + (sunny ? 1 : 0);
        // A little light from the viewer's left keeps faces apart in the shade.
        double shade = sunny ? 0.1 * (1 - facing) : 0.22 + 0.07 * (normal[0] * cos - normal[1] * sin);
        return hazy(mix(material, SHADE, shade), distance);
    }

    private static int hazy(int colour, double distance) {
        return mix(colour, DISTANCE, 1 - Math.exp(-distance / HAZE));
    }

    private double[] along(double[] way, double distance) {
        return new double[] {eye[0] + distance * way[0], eye[1] + distance * way[1], eye[2] + distance * way[2]};
    }

    private static int mix(int from, int to, double share) {
        int part = (int) (256 * Math.max(0, Math.min(1, share)));
        int redAndBlue = ((from & 0xFF00FF) * (256 - part) + (to & 0xFF00FF) * part) >>> 8;
        int green = ((from & 0xFF00) * (256 - part) + (to & 0xFF00) * part) >>> 8;
        return (redAndBlue & 0xFF00FF) | (green & 0xFF00);
    }
}
