// Quiet ground with shaded relief and contour lines, which melts into the background around the city, or into a wider terrain.
#define HAS_HAZE
float haze;

const vec3 QUAY = vec3(0.76, 0.67, 0.60);

// A wider terrain is a pale relief, which fades with the distance and toward its edge.
vec3 backdropAt(vec2 plan, float relief, float distance) {
    if (widerSides.z <= 0.0) return czm_backgroundColor.rgb;
    vec4 left = 1.0 - plan.xyxy / widerSides;
    float strength = smoothstep(0.0, 0.2, min(min(left.x, left.y), min(left.z, left.w))) / (1.0 + distance / 15000.0);
    return mix(czm_backgroundColor.rgb, groundColour.rgb * lightColour * (1.0 + 0.45 * sunStrength * relief), strength);
}

czm_material czm_getMaterial(czm_materialInput materialInput) {
    vec3 offset = -materialInput.positionToEyeEC - (czm_view * vec4(siteCentre, 1.0)).xyz;
    vec2 plan = vec2(dot(offset, czm_viewRotation * siteEast), dot(offset, czm_viewRotation * siteNorth));
    haze = smoothstep(0.0, 1.0, length(max(abs(plan) - clearHalfSize, 0.0)) / hazeWidth);

    vec3 up = czm_viewRotation * cross(siteEast, siteNorth);
    float relief = dot(materialInput.normalEC - up, czm_lightDirectionEC);
    float level = dot(materialInput.normalEC, up);
    float shade = 1.0 + 0.3 * sunStrength * relief - 0.25 * (1.0 - level);
    vec3 backdrop = backdropAt(plan, relief, length(materialInput.positionToEyeEC));

    float contour = materialInput.height / contourStep;
    float perPixel = max(fwidth(contour), 1e-6);
    float line = 1.0 - smoothstep(0.0, 1.1 * czm_pixelRatio, abs(fract(contour) - 0.5) / perPixel);
    shade *= 1.0 - contourStrength * line * (1.0 - smoothstep(0.1, 0.3, perPixel));

    czm_material material = czm_getDefaultMaterial(materialInput);
    bool isQuay = level < 0.1;
    vec3 colour = isQuay ? QUAY * (1.0 + 0.2 * sunStrength * relief) : groundColour.rgb * shade;
    material.diffuse = mix(colour * lightColour, backdrop, haze);
    if (mapped + photographed > 0.5 && !isQuay) {
        // The material lies over the picture, so it can only veil it: with the haze, the dusk and a map's relief.
        vec3 light = lightColour * (photographed > 0.5 ? 1.0 : min(shade, 1.0));
        float dusk = 1.0 - min(light.r, min(light.g, light.b));
        material.alpha = max(mix(dusk, 1.0, haze), 1e-4);
        vec3 tint = (photographed > 0.5 ? 0.55 : 0.8) * (light - 1.0 + dusk);
        material.diffuse = mix(tint, backdrop, haze) / material.alpha;
    }
    return material;
}
