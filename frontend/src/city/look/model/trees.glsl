// Matt, like the buildings, and darker underneath.
void fragmentMain(FragmentInput fsInput, inout czm_modelMaterial material) {
    vec3 normal = normalize(fsInput.attributes.normalEC);
    float fill = 0.88 + 0.08 * dot(normal, czm_viewRotation * u_up) - 0.04 * normal.x;
    float sun = u_sunStrength * max(0.0, dot(normal, czm_lightDirectionEC));
    material.diffuse *= pow(u_light * (fill + 0.2 * sun), vec3(2.2));
}
