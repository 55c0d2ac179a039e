// Places the cards of the tiles' Foliage: a trunk, limbs, and clumps of leaves that face the eye, or the sun for its shadow.
const float CLUMPS = 30.0;
const float FEWEST_CLUMPS = 7.0;
const float LIMB = -1.0;

// How wide a crown is at a height from -1 to 1, beside an ellipsoid. The surveyed proportions choose its form.
float widthAt(float rise, float radius, float trunk, float halfHeight) {
    float slender = halfHeight / radius;
    if (slender < 0.7) return 1.0 + 0.3 * rise; // Spreading, like a plane tree or an elm.
    if (slender < 1.35) return 1.0; // Round.
    if (trunk < 0.7 * halfHeight) return 0.85 - 0.55 * rise; // Conical, with branches near the ground.
    return 1.0 - 0.15 * rise; // A column.
}

void vertexMain(VertexInput vsInput, inout czm_modelVertexOutput vsOutput) {
    vec3 foot = vsInput.attributes.positionMC;
    vec3 size = vsInput.attributes.normalMC * sqrt(3.0);
    vec2 corner = vsInput.attributes.texCoord_0;
    vec3 local = vec3(vsInput.attributes.texCoord_1, vsInput.attributes.texCoord_2.x);
    float rank = vsInput.attributes.texCoord_2.y;
    float seed = fract(dot(foot.xy, vec2(0.731, 0.377)) + size.z);
    float radius = max(size.x, 0.8);
    // A survey from the air sees little of a crown's underside.
    float trunk = min(size.y, 0.42 * size.z);
    float halfHeight = 0.5 * (size.z - trunk);

    float pixel = u_viewer.w * distance((czm_model * vec4(foot, 1.0)).xyz, u_viewer.xyz);
    float mean = pow(radius * radius * halfHeight, 1.0 / 3.0);
    float kept = clamp(1.6 * mean / pixel, FEWEST_CLUMPS, CLUMPS);
    // A large crown is more open, and shows its limbs.
    float clump = mix(0.52, 0.4, smoothstep(2.0, 8.0, mean)) * mean * pow(CLUMPS / kept, 0.33);

    float turn = 6.283 * seed;
    local.xy = mat2(cos(turn), sin(turn), -sin(turn), cos(turn)) * local.xy * widthAt(local.z, radius, size.y, halfHeight);
    local *= 0.8 + 0.32 * fract(5.3 * seed + 7.7 * local.z);
    vec3 centre = vec3(0.0, 0.0, trunk + halfHeight) + local * max(vec3(radius, radius, halfHeight) - 0.5 * clump, 0.2);
    vec3 fork = vec3(0.0, 0.0, min(trunk + 0.25 * halfHeight * (1.0 + local.z), centre.z - 0.3));
    vec3 right = normalize(czm_inverseModelView[0].xyz);
    vec3 up = normalize(czm_inverseModelView[1].xyz);
    vec3 back = cross(right, up);
    float girth = 0.06 + 0.011 * size.z + 0.012 * radius;

    vec3 offset;
    if (rank >= 0.0) {
        // Twigs spread away from the limb that bears them.
        vec2 lean = u_leaves.x > 0.5 ? vec2(0.0, 1.0) : normalize(vec2(dot(centre - fork, right), dot(centre - fork, up)) + 1e-3);
        vec2 turned = corner.x * vec2(lean.y, -lean.x) + corner.y * lean;
        clump *= clamp(kept - rank, 0.0, 1.0) * (0.85 + 0.35 * fract(0.618 * rank + seed));
        offset = centre + clump * (turned.x * right + turned.y * up);
        v_bulge = 0.6 * local + 0.8 * (turned.x * right + turned.y * up) + 0.2 * back;
    } else {
        vec3 from = rank == LIMB ? fork : vec3(0.0, 0.0, -0.5);
        vec3 to = rank == LIMB ? centre : vec3(0.0, 0.0, trunk + 0.6 * halfHeight);
        vec2 widths = rank == LIMB ? vec2(0.45, 0.12) * step(pixel, u_leaves.x > 0.5 ? 0.3 : 1.0) : vec2(1.0, 0.5);
        vec3 side = normalize(cross(to - from, back) + 1e-4);
        offset = (corner.y < 0.0 ? from : to) + corner.x * side * girth * (corner.y < 0.0 ? widths.x : widths.y);
        v_bulge = corner.x * side + 0.6 * back;
    }
    v_bulge = mat3(czm_modelView) * v_bulge;
    v_card = vec4(corner, rank, seed);
    // A leaf is never drawn smaller than a few pixels.
    v_sizes = vec3(clump / (0.17 * exp2(max(0.0, ceil(log2(2.2 * pixel / 0.17))))), clump / pixel, 2.0 * mean);
    vsOutput.positionMC = foot + offset;
}
