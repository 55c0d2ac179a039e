// A matt model under a soft sky. The sums are done on sRGB values, so a sunlit face has the colour of its swatch.
void fragmentMain(FragmentInput fsInput, inout czm_modelMaterial material) {
    vec3 normal = normalize(fsInput.attributes.normalEC) * (czm_backFacing() ? -1.0 : 1.0);
    float upward = dot(normal, czm_viewRotation * u_up);
    float wall = 1.0 - step(0.05, abs(upward));

    // The style has replaced the tile's colour: by white, if it has nothing to say about this building.
    vec3 own = material.diffuse;
    #ifdef HAS_BASE_COLOR_FACTOR
    own = u_baseColorFactor.rgb;
    #endif
  float weathers = 1.0 - wall;
#ifdef HAS_BASE_COLOR_TEXTURE
  own = pow(texture(u_baseColorTexture, TEXCOORD_BASE_COLOR).rgb, vec3(2.2));
  weathers = 0.0;
#endif
    vec3 colour = pow(own, vec3(1.0 / 2.2));
    if (material.diffuse != own && material.diffuse != vec3(1.0)) {
        colour = mix(material.diffuse, colour, 0.45 * wall);
    } else {
        // No two roofs have weathered alike.
        float weathering = fract(float(fsInput.featureIds.featureId_0) * 0.618034) - 0.5;
        colour *= 1.0 + weathers * weathering * mix(vec3(0.09, 0.15, 0.17), vec3(0.08), step(colour.r, colour.b + 0.1));
    }

    // A little light from the viewer's left keeps faces apart in the shade and at night.
    float fill = 0.95 - 0.06 * upward - 0.04 * normal.x;
    float sun = u_sunStrength * max(0.0, dot(normal, czm_lightDirectionEC));
    material.diffuse = pow(colour * u_light * (fill + mix(0.17, 0.06, wall) * sun), vec3(2.2));
}
