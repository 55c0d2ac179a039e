// Buildings in materials. A tile tells the style of each, and nearer tiles the layout of each wall.

// Rows of tiles on a pitched roof, and the seams of felt on a flat one: a factor for its colour.
float roofing(vec3 place, vec3 normal, float pixel) {
    if (pixel > 0.35) return 1.0;
    float slope = length(normal.xy);
    // A normal is stored coarsely, but is the same all over a face.
    vec2 across = slope > 0.17 ? normalize(floor(48.0 * vec2(-normal.y, normal.x) / slope + 0.37)) : vec2(0.8, 0.6);
    vec2 tiles = slope > 0.17
        ? vec2(dot(place.xy, across) / 0.26, place.z / (0.34 * floor(12.0 * slope + 0.87) / 12.0))
        : vec2(dot(place.xy, across) / 1.1, dot(place.yx, vec2(0.8, -0.6)) / 7.0);
    vec2 within = fract(tiles);
    float lap = slope > 0.17 ? 0.2 - 0.28 * within.y - 0.5 * pow(abs(within.x - 0.5), 2.0) : 0.12 * smoothstep(0.9, 1.0, within.x);
    float near = 1.0 - smoothstep(0.08, 0.35, pixel);
    return 1.0 + near * (lap + 0.13 * (chance(floor(tiles)) - 0.5));
}

// The tile's own colour tells clay from slate. No two roofs have weathered alike.
vec3 roofColour(vec3 own, float style, float seed, bool pitched) {
    float pick = fract(13.0 * seed);
    vec3 clay = mix(vec3(0.58, 0.33, 0.25), vec3(0.76, 0.47, 0.34), pick);
    vec3 slate = mix(vec3(0.29, 0.30, 0.34), vec3(0.45, 0.45, 0.47), pick);
    if (own.r > own.b + 0.1) return fract(5.0 * seed) < 0.7 ? clay : slate;
    return pitched ? slate : mix(vec3(0.40, 0.40, 0.41), vec3(0.62, 0.61, 0.58), pick);
}

void fragmentMain(FragmentInput fsInput, inout czm_modelMaterial material) {
    vec3 sight = toSite(fsInput.attributes.positionEC);
    vec3 place = u_eye + sight;
    vec3 normal = toSite(normalize(fsInput.attributes.normalEC)) * (czm_backFacing() ? -1.0 : 1.0);
    bool isWall = abs(normal.z) < 0.2;
    float pixel = length(fwidth(place));

    // The style has replaced the tile's colour: by white, if it has nothing to say about this building.
    vec3 own = material.diffuse;
    #if defined(HAS_BASE_COLOR_TEXTURE)
    own = pow(texture(u_baseColorTexture, TEXCOORD_BASE_COLOR).rgb, vec3(2.2));
    #elif defined(HAS_BASE_COLOR_FACTOR)
    own = u_baseColorFactor.rgb;
    #endif
    bool isMarked = material.diffuse != own && material.diffuse != vec3(1.0);
    vec3 colour = pow(own, vec3(1.0 / 2.2));
    vec3 mark = mix(material.diffuse, vec3(0.97), isWall ? 0.38 : 0.0);
    Facade facade = Facade(isMarked ? mark : colour, 0.0, vec3(0.0));
    float open = 1.0;

    #if defined(HAS_BASE_COLOR_TEXTURE)
    // A photograph has its own light and shade, but from the air it is too coarse to show tiles.
    facade.colour *= normal.z > 0.2 ? mix(1.0, roofing(place, normal, pixel), 0.6) * 1.05 : 1.15;
    #else
    float code = floor(fsInput.attributes.texCoord_0.x + 0.5);
    float style = floor(code / 256.0);
    float seed = (code - 256.0 * style + 0.5) / 256.0;
    vec4 walling = isMarked ? vec4(mark, 0.0) : code > 0.0 ? wallColour(style, seed) : vec4(0.88 * colour, 0.0);
    #ifdef HAS_TEXCOORD_1
    vec2 at = UNIT * fsInput.attributes.texCoord_1;
    vec2 perPixel = max(fwidth(at), 1e-4);
    vec2 rows = floor(fsInput.attributes.texCoord_2 + 0.5);
    Wall wall = Wall(
        isMarked && style == TRADITIONAL ? MODERN : style,
        seed,
        at,
        UNIT * fsInput.attributes.texCoord_0.y,
        vec3(rows.x, mod(rows.y, 128.0), floor(rows.y / 128.0)),
        floor(fsInput.attributes.texCoord_3 + 0.5));
    if (isWall && at != vec2(0.0)) {
        vec2 slant = vec2(normal.x * sight.y - normal.y * sight.x, sight.z) / max(-dot(sight, normal), 0.3 * length(sight));
        facade = facadeOf(wall, walling, perPixel, slant);
        // Further than a pixel can tell windows apart, they only darken the wall.
        float blur = smoothstep(0.9, 2.2, max(0.5 * perPixel.x, perPixel.y));
        facade.colour = mix(facade.colour, mix(walling.rgb, vec3(0.4), 0.25), blur);
        facade.glass *= 1.0 - blur;
        if (isMarked) facade.colour *= 1.0 - 0.4 * band(mod(at.y + 1.5, STOREY) - 1.5, 0.07, perPixel.y) * (1.0 - blur);
        open = 1.0 - 0.38 / (1.0 + 0.4 * max(at.y, 0.0) * max(at.y, 0.0)) - 0.14 / (1.0 + 0.02 * at.y * at.y);
    } else
    #endif
    if (isWall) {
        // At a small scale a wall stands for many, and has only their lights.
        float far = smoothstep(0.5, 1.0, pixel) * float(code > 0.0 || pixel > 2.0);
        vec2 cell = floor(vec2(place.x + place.y, place.z) / max(3.0, exp2(ceil(log2(0.7 * pixel)))));
        facade.colour = mix(surfaceOf(walling, onWall(place, normal), 0.7 * pixel), vec3(0.4), 0.25 * far);
        facade.glow = 0.7 * LAMPLIGHT * far * float(chance(cell) < 0.25 * u_night);
    } else if (code > 0.0 && !isMarked) {
        facade.colour = roofColour(colour, style, seed, normal.z < 0.985) * roofing(place, normal, pixel);
    } else if (!isMarked) {
        // In full sun, a block has the colour of its swatch.
        facade.colour *= 0.9;
    }
    #endif

    vec3 mirror = vec3(0.0);
    if (facade.glass > 0.0) {
        vec3 way = normalize(sight);
        float grazing = 1.0 + dot(way, normal);
        vec3 mirrored = reflect(way, normal);
        mirror = skyColour(vec3(mirrored.xy, abs(mirrored.z) + 0.1)) * facade.glass * (0.17 + 0.4 * grazing * grazing * grazing);
    }
    // Walls get warm light back from the ground by day, and from the street's lamps by night.
    vec3 bounce = isWall ? 0.3 * u_sunlight * vec3(1.0, 0.95, 0.8) + 0.55 * u_night * LAMPLIGHT * (1.06 - open) : vec3(0.0);
    vec3 shaded = facade.colour * (skylightOn(normal) * open + bounce) + mirror + facade.glow;
    material.diffuse = pow(seen(shaded, facade.colour * sunlightOn(normal) * (isWall ? 0.85 : 1.0), sight), vec3(2.2));
}
