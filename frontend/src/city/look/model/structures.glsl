// A deck has the colour of the street that leads to it, and its sides are shaded like walls.
void fragmentMain(FragmentInput fsInput, inout czm_modelMaterial material) {
    vec3 normal = normalize(fsInput.attributes.normalEC) * (czm_backFacing() ? -1.0 : 1.0);
    float upward = dot(normal, czm_viewRotation * u_up);
    float sun = u_sunStrength * max(0.0, dot(normal, czm_lightDirectionEC));
    material.diffuse *= pow(u_light * mix(0.82 + 0.15 * sun, 1.0, max(0.0, upward)), vec3(2.2));
}
