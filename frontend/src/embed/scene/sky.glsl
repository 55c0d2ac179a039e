// A summer sky with a few clouds. At the horizon and below it has the colour that the ground melts into.
float lattice(vec2 cell) {
    vec3 mixed = fract(cell.xyx * 0.1031);
    mixed += dot(mixed, mixed.yzx + 33.33);
    return fract((mixed.x + mixed.y) * mixed.z);
}

float billow(vec2 place) {
    vec2 cell = floor(place);
    vec2 within = smoothstep(0.0, 1.0, fract(place));
    return mix(
        mix(lattice(cell), lattice(cell + vec2(1.0, 0.0)), within.x),
        mix(lattice(cell + vec2(0.0, 1.0)), lattice(cell + 1.0), within.x),
        within.y);
}

czm_material czm_getMaterial(czm_materialInput materialInput) {
    vec3 sight = normalize(-materialInput.positionToEyeEC);
    vec3 way = czm_inverseViewRotation * sight;
    float rise = dot(way, cross(siteEast, siteNorth));
    vec3 colour = czm_backgroundColor.rgb;
    if (rise > 0.0) {
        vec3 light = colour / dayHaze.rgb;
        colour = mix(colour, vec3(0.40, 0.63, 0.88) * light * light.b, 1.0 - exp(-7.0 * rise));

        vec2 above = 2.2 * vec2(dot(way, siteEast), dot(way, siteNorth)) / (rise + 0.16) + 40.0;
        float cover = 0.55 * billow(above) + 0.27 * billow(2.1 * above) + 0.12 * billow(4.3 * above) + 0.06 * billow(9.0 * above);
        colour = mix(colour, light, 0.85 * smoothstep(0.52, 0.8, cover) * smoothstep(0.0, 0.09, rise));

        float towardSun = max(0.0, dot(sight, czm_lightDirectionEC));
        float glow = 0.4 * pow(towardSun, 12.0) + pow(towardSun, 900.0);
        colour = mix(colour, vec3(1.0, 0.96, 0.86), min(1.0, glow) * smoothstep(0.6, 0.95, light.r) * smoothstep(0.0, 0.04, rise));
    }
    czm_material material = czm_getDefaultMaterial(materialInput);
    material.diffuse = colour;
    return material;
}
