// The ground: the map's classes as materials, water that mirrors the sky, and a rim that melts into the land beyond.

// As the map of the ground cover has it.
const vec3 WATER = vec3(134.0, 179.0, 201.0) / 255.0;
const vec3 UNMAPPED = vec3(230.0, 226.0, 214.0) / 255.0;

vec3 water(vec3 place, vec3 way, float pixel, out vec3 glitter) {
    vec3 mirrored = reflect(way, normalize(vec3(ripplesAt(place.xy, pixel), 1.0)));
    float grazing = 1.0 - abs(mirrored.z);
    grazing *= grazing;
    glitter = u_sunlight * (0.05 + 0.004 / (1.003 - dot(mirrored, u_sun)));
    return mix(vec3(0.15, 0.25, 0.22) * u_skylight, skyColour(mirrored), 0.38 + 0.4 * grazing * grazing);
}

// What paving stones add to a colour, as a share.
float paving(vec2 place) {
    vec2 stones = place * mat2(2.6, 2.9, -1.95, 1.75);
    stones.y += 0.5 * floor(stones.x);
    vec2 joint = abs(fract(stones) - 0.5);
    return 0.1 * (chance(floor(stones)) - 0.4) - 0.12 * smoothstep(0.42, 0.5, max(joint.x, joint.y));
}

// The map's pale colours, deepened. Green is mottled, and grey is paved.
vec3 land(vec3 mapped, vec3 place, float pixel) {
    float green = smoothstep(0.0, 0.06, mapped.g - mapped.r);
    vec3 colour = mapped * mapped * mix(vec3(0.86, 0.86, 0.85), mix(vec3(0.92, 0.8, 0.72), vec3(0.78, 0.83, 0.68), u_leaves.x), green);
    colour = mix(colour, vec3(0.58), 0.24 * (1.0 - green));
    if (pixel < 0.25) colour *= 1.0 + paving(place.xy) * (1.0 - smoothstep(0.03, 0.25, pixel)) * (1.0 - green);
    return colour * (1.0 + (billow(place.xy / 7.0 + 4000.0) - 0.5) * mix(0.07, 0.2, green) / (1.0 + 0.3 * pixel));
}

// Past the known land, the map shows what it has on the plain. It fades over the last third of its way.
float mapStrength(vec2 place) {
    vec4 left = vec4(place - u_mapped.xy, u_mapped.zw - place) / max(0.33 * abs(u_mapped - u_clear), u_plain.z);
    return smoothstep(0.0, 1.0, min(min(left.x, left.y), min(left.z, left.w)));
}

// What the map leaves open: the hills of a wider terrain, which fade toward its edge, and else the plain.
vec3 openLand(vec3 sight, vec3 normal, float pixel) {
    vec3 way = normalize(sight);
    if (u_wider.z <= 0.0) return beyond(way);
    vec2 place = u_eye.xy + sight.xy;
    // Slopes are darker than level fields, which sets them off even under a high sun.
    vec3 colour = patchesAt(place, pixel) * mix(vec3(0.66, 0.74, 0.68), vec3(1.0), smoothstep(0.85, 1.0, normal.z));
    colour = mix(colour * (skylightOn(normal) + sunlightOn(normal)), horizonColour(way), hazeAt(length(sight)));
    vec4 left = 1.0 - place.xyxy / u_wider;
    float strength = smoothstep(0.0, 0.15, min(min(left.x, left.y), min(left.z, left.w)));
    return strength < 1.0 ? mix(beyond(way), colour, strength) : colour;
}

czm_material groundMaterial(czm_materialInput materialInput, inout vec4 under) {
    vec3 picture = under.rgb;
    vec3 sight = toSite(-materialInput.positionToEyeEC);
    vec3 way = normalize(sight);
    vec3 place = u_eye + sight;
    vec3 normal = toSite(materialInput.normalEC);
    float pixel = length(fwidth(place.xy));

    float rim = smoothstep(0.0, u_plain.z, outside(place.xy));
    if (rim > 0.0) rim *= 1.0 - mapStrength(place.xy) * smoothstep(0.006, 0.022, distance(picture, UNMAPPED)) * step(0.1, under.a);
    float photographed = smoothstep(0.6, 0.95, under.a);
    bool isQuay = normal.z < 0.1;
    float wet = isQuay ? 0.0 : (1.0 - smoothstep(0.04, 0.2, distance(picture, WATER))) * (1.0 - photographed);
    vec3 colour = picture;
    if (isQuay) colour = QUAY * quayAt(place, normal, pixel);
    else if (photographed < 1.0 && wet < 1.0) colour = mix(land(picture, place, pixel), picture, photographed);
    vec3 light = skylightOn(normal);
    if (u_night > 0.0) {
        float lamps = u_night * step(picture.g - 0.005, picture.r) * billow(place.xy / 9.0 + 2000.0);
        light += (0.1 * u_night + 0.6 * lamps * lamps) * LAMPLIGHT;
    }
    vec3 shaded = colour * light;
    vec3 sunned = colour * sunlightOn(normal);
    if (wet > 0.0) {
        vec3 glitter;
        shaded = mix(shaded, water(place, way, pixel, glitter), wet);
        sunned = mix(sunned, glitter, wet);
    }
    colour = seen(shaded, sunned, sight);
    if (rim > 0.0) colour = mix(colour, openLand(sight, normal, pixel), rim);
    shade = mix(shade, vec3(1.0), rim);
    czm_material material = czm_getDefaultMaterial(materialInput);
    material.diffuse = colour;
    // Laid over itself, it keeps its colour, and its alpha tells the finishing pass where there is water.
    material.alpha = 1.0 - 0.5 * wet * (1.0 - rim);
    under = vec4(material.diffuse, 0.0);
    return material;
}

// Cesium does not show a material the pictures under it, but calls it where their colour is at hand.
#define czm_getMaterial(materialInput) groundMaterial(materialInput, color)
