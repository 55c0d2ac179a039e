// What all shaders of the illustrated look share: the site's axes, the sky, the haze and the light.
// The sums are done on sRGB values. Places are metres east, north and up from the site's centre.

// What a shadow does to this fragment's colour. The shadow pass reads it.
#define HAS_SHADE
vec3 shade = vec3(1.0);

const vec3 LAMPLIGHT = vec3(1.0, 0.76, 0.42);
const vec3 QUAY = vec3(0.52, 0.44, 0.39);

vec3 toSite(vec3 inEye) {
    return vec3(dot(inEye, u_east), dot(inEye, u_north), dot(inEye, u_up));
}

float chance(vec2 cell) {
    vec3 mixed = fract(cell.xyx * 0.1031);
    mixed += dot(mixed, mixed.yzx + 33.33);
    return fract((mixed.x + mixed.y) * mixed.z);
}

float billow(vec2 place) {
    vec2 cell = floor(place);
    vec2 within = smoothstep(0.0, 1.0, place - cell);
    return mix(
        mix(chance(cell), chance(cell + vec2(1.0, 0.0)), within.x),
        mix(chance(cell + vec2(0.0, 1.0)), chance(cell + 1.0), within.x),
        within.y);
}

// How much of a pixel of some width, at a distance from a band's middle, lies in that band.
float band(float distance, float halfWidth, float pixel) {
    return clamp((min(distance + 0.5 * pixel, halfWidth) - max(distance - 0.5 * pixel, -halfWidth)) / pixel, 0.0, 1.0);
}

// What bricks add to a wall's colour, as a share.
float masonry(vec2 at, float pixel) {
    if (pixel > 0.07) return 0.0;
    vec2 bricks = at / vec2(0.24, 0.08);
    bricks.x += 0.5 * floor(bricks.y);
    vec2 joint = abs(fract(bricks) - 0.5);
    float mortar = smoothstep(0.36, 0.5, max(joint.y, 3.0 * joint.x - 1.0));
    return (0.2 * (chance(floor(bricks)) - 0.65) + 0.22 * mortar) * (1.0 - smoothstep(0.02, 0.07, pixel));
}

// Metres along and up a wall that brings no measures of its own.
vec2 onWall(vec3 place, vec3 normal) {
    return vec2(abs(normal.x) > abs(normal.y) + 0.013 ? place.y : place.x, place.z);
}

float quayAt(vec3 place, vec3 normal, float pixel) {
    return 1.0 + 1.3 * masonry(0.6 * onWall(place, normal), 0.4 * pixel);
}

vec3 horizonColour(vec3 way) {
    float sunward = 0.5 + 0.5 * dot(way, u_sun);
    sunward *= sunward;
    return mix(u_horizon, u_glow, sunward * sunward / (1.0 - 14.0 * min(way.z, 0.0)));
}

vec3 skyColour(vec3 way) {
    float rise = max(way.z, 0.0);
    return mix(horizonColour(way), u_zenith, 1.12 * rise / (rise + 0.2));
}

float hazeAt(float distance) {
    float depth = distance * u_haze;
    depth *= 0.35 + depth;
    return depth / (1.0 + depth);
}

// Light from the sky: more from above, and from the sun's side.
vec3 skylightOn(vec3 normal) {
    return u_skylight * (0.9 + 0.1 * normal.z + 0.09 * dot(normal.xy, u_sun.xy) + 0.03 * normal.x);
}

// The colour that reaches the eye along a sight, from a surface's colour in the shade and what the sun adds to it.
vec3 seen(vec3 shaded, vec3 sunned, vec3 sight) {
    float distance = length(sight);
    float haze = hazeAt(distance);
    shaded = mix(shaded, horizonColour(sight / distance), haze);
    vec3 colour = min(shaded + sunned * (1.0 - haze), 1.0);
    shade = shaded / max(colour, 1e-3);
    return colour;
}

vec3 sunlightOn(vec3 normal) {
    return u_sunlight * sqrt(max(0.0, dot(normal, u_sun)));
}
