// In metres from a place to the land that is known.
float outside(vec2 place) {
    return length(max(max(u_clear.xy - place, place - u_clear.zw), 0.0));
}

// Land that no map shows: patches of quiet tones, with no road or house that could be taken for a real one.
vec3 patchesAt(vec2 place, float pixel) {
    float broad = billow(place / 520.0 + 300.0);
    vec2 parcels = (place + 160.0 * broad) * mat2(0.0105, 0.0046, -0.0026, 0.0059) + 500.0;
    parcels.y += chance(vec2(floor(parcels.x), 7.0));
    float luck = chance(floor(parcels));
    vec2 border = abs(fract(parcels) - 0.5);
    float sharp = 1.0 / (1.0 + 4e-4 * pixel * pixel);
    float hedge = smoothstep(0.45 - 0.01 * pixel, 0.5, max(border.x, 0.5 * border.y + 0.25)) / (1.0 + 0.15 * pixel);
    vec3 colour = mix(vec3(0.58, 0.58, 0.52), vec3(0.57, 0.64, 0.48), u_leaves.x);
    return colour + ((luck - 0.5) * sharp + broad - 0.5) * vec3(0.085, 0.055, 0.05) - 0.035 * hedge * sharp;
}

// Where not even its height is known, it is a plain.
vec3 beyond(vec3 way) {
    if (way.z >= 0.0) return skyColour(way);
    float distance = max(u_eye.z - u_plain.x, 2.0) / max(-way.z, 1e-5);
    vec3 colour = patchesAt(u_eye.xy + distance * way.xy, distance * u_viewer.w / max(-way.z, 1e-3));
    colour *= u_skylight + sunlightOn(vec3(0.0, 0.0, 1.0));
    return mix(colour, skyColour(way), max(hazeAt(1.6 * distance), u_plain.y));
}
