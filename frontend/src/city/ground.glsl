// Quiet ground with shaded relief and contour lines, which melts into the background around the city.
#define HAS_HAZE
float haze;

czm_material czm_getMaterial(czm_materialInput materialInput) {
    vec3 offset = -materialInput.positionToEyeEC - (czm_view * vec4(siteCentre, 1.0)).xyz;
    vec2 plan = vec2(dot(offset, czm_viewRotation * siteEast), dot(offset, czm_viewRotation * siteNorth));
    haze = smoothstep(0.0, 1.0, length(max(abs(plan) - clearHalfSize, 0.0)) / hazeWidth);

    vec3 up = czm_viewRotation * cross(siteEast, siteNorth);
    float relief = dot(materialInput.normalEC - up, czm_lightDirectionEC);
    vec3 colour = groundColour.rgb * (1.0 + 0.3 * sunStrength * relief - 0.25 * (1.0 - dot(materialInput.normalEC, up)));

    float level = materialInput.height / contourStep;
    float perPixel = max(fwidth(level), 1e-6);
    float line = 1.0 - smoothstep(0.0, 1.1 * czm_pixelRatio, abs(fract(level) - 0.5) / perPixel);
    colour *= 1.0 - contourStrength * line * (1.0 - smoothstep(0.1, 0.3, perPixel));

    czm_material material = czm_getDefaultMaterial(materialInput);
    material.diffuse = mix(colour * lightColour, czm_backgroundColor.rgb, haze);
    if (photographed > 0.5) {
    // The material lies over the picture, so it can only veil it: with the haze, and with the dusk.
    float dusk = 1.0 - min(lightColour.r, min(lightColour.g, lightColour.b));
    material.alpha = max(mix(dusk, 1.0, haze), 1e-4);
    material.diffuse = mix(0.55 * (lightColour - 1.0 + dusk), czm_backgroundColor.rgb, haze) / material.alpha;
  }
  return material;
}
