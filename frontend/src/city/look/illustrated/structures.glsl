// A deck has the colour of the street that leads to it, and its sides that of a quay.
void fragmentMain(FragmentInput fsInput, inout czm_modelMaterial material) {
    vec3 normal = toSite(normalize(fsInput.attributes.normalEC)) * (czm_backFacing() ? -1.0 : 1.0);
    vec3 colour = mix(0.86 * pow(material.diffuse, vec3(2.0 / 2.2)), vec3(0.58), 0.24);
    vec3 sight = toSite(fsInput.attributes.positionEC);
    vec3 place = u_eye + sight;
    colour = mix(colour * QUAY * 1.8 * quayAt(place, normal, length(fwidth(place))), colour, step(0.2, normal.z));
    vec3 shaded = colour * (skylightOn(normal) + 0.25 * u_night * LAMPLIGHT);
    material.diffuse = pow(seen(shaded, colour * sunlightOn(normal), sight), vec3(2.2));
}
