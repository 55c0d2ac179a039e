// The dome around the city: sky with a few clouds above the horizon, and the land beyond the data below it.
czm_material czm_getMaterial(czm_materialInput materialInput) {
    vec3 way = toSite(normalize(-materialInput.positionToEyeEC));
    vec3 colour = u_horizon;
    if (way.z <= 0.0) {
        // Deep within the known land, the terrain will be drawn over this.
        vec2 place = u_eye.xy + way.xy * (u_eye.z - u_plain.x) / max(-way.z, 1e-5);
        if (way.z > -0.1 || outside(place) > 0.0) colour = beyond(way);
        else colour = vec3(0.6) * (u_skylight + u_sunlight);
    } else {
        colour = skyColour(way);
        vec2 above = 2.2 * way.xy / (way.z + 0.16) + 40.0;
        float cover = 0.58 * billow(above) + 0.28 * billow(2.3 * above) + 0.14 * billow(5.9 * above);
        vec3 cloud = mix(horizonColour(way), u_skylight + 1.1 * u_sunlight, 0.6) * (1.16 - 0.3 * smoothstep(0.6, 0.9, cover));
        colour = mix(colour, cloud, 0.85 * smoothstep(0.52, 0.75, cover) * smoothstep(0.0, 0.1, way.z));

        float off = 1.0 - dot(way, u_sun);
        colour += u_sunlight * (0.012 / (off + 0.02) + 2.0 * smoothstep(3e-4, 1e-4, off)) * smoothstep(0.0, 0.02, way.z);
    }
    czm_material material = czm_getDefaultMaterial(materialInput);
    material.diffuse = colour;
    return material;
}
