// Cuts leaves or twigs out of a tree's cards. The shadow pass runs this too, so the sun comes through the gaps.

// A tree shades itself by its colours. Only what stands further toward the sun than its crown is wide casts a shadow on it.
#define SHADOW_CLEARANCE v_sizes.z

// Trees have a clipping plane only so that the shadow pass runs this shader. It cuts nothing, and need not be worked out.
#undef HAS_CLIPPING_PLANES

// One leaf in each cell of a grid, as many as the density asks for: its tone, or less than 0 beside it.
float leafAt(vec2 place, float density) {
    vec2 cell = floor(place);
    float luck = chance(cell);
    vec2 from = place - cell - 0.5;
    vec2 axis = normalize(fract(luck * vec2(37.0, 91.0)) - 0.499);
    from = vec2(dot(from, axis), 1.5 * (from.x * axis.y - from.y * axis.x));
    return luck < density && dot(from, from) < 0.3 ? fract(17.0 * luck) : -1.0;
}

bool isTwig(vec2 card, float rank) {
    vec2 from = card + vec2(0.0, 0.55);
    float reach = length(from);
    float count = clamp(0.035 * v_sizes.y, 0.35, 1.6) * (reach > 0.8 ? 3.0 : 1.5);
    float angle = count * (from.x / (reach + 0.3 * from.y + 1e-3) + 0.1 * sin(6.0 * reach + rank));
    float width = max(0.006 * (1.7 - reach), min(0.35 / v_sizes.y, 0.04));
    return from.y > 0.0 && dot(card, card) < 0.5 + 0.5 * fract(0.618 * floor(angle + rank)) && abs(fract(angle) - 0.5) * reach < width * count;
}

void fragmentMain(FragmentInput fsInput, inout czm_modelMaterial material) {
    float rank = floor(v_card.z + 0.5);
    float seed = v_card.w;
    vec3 colour = vec3(0.37, 0.34, 0.31);
    if (rank >= 0.0) {
        if (dot(v_card.xy, v_card.xy) > 1.0) discard;
        float turn = 2.4 * rank + 6.0 * seed;
        vec2 card = mat2(cos(turn), sin(turn), -sin(turn), cos(turn)) * v_card.xy;
        float sprays = sin(6.0 * card.x + 2.0 * sin(4.0 * card.y)) * sin(7.0 * card.y + turn);
        float density = u_leaves.x * (1.0 - dot(card, card)) * (0.8 + 0.6 * sprays);
        #ifdef SHADOW_MAP
        float tone = leafAt(card * min(v_sizes.x, 3.0) + 7.0 * rank + 20.0, 1.15 * density);
        #else
        vec2 place = card * max(v_sizes.x, 1.5) + 7.0 * rank + 50.0;
        float tone = max(leafAt(place, 1.9 * density), leafAt(place * mat2(0.8, 0.6, -0.6, 0.8) + 0.5, 1.6 * density));
        #endif
        if (tone >= 0.0) {
            vec3 green = mix(vec3(0.26, 0.39, 0.2), vec3(0.41, 0.5, 0.23), seed);
            vec3 autumn = mix(vec3(0.62, 0.53, 0.22), vec3(0.55, 0.34, 0.18), fract(3.0 * seed));
            colour = mix(green, autumn, clamp(1.7 * u_leaves.y - fract(7.0 * seed), 0.0, 1.0)) * (0.84 + 0.3 * tone + 0.1 * sprays);
        } else if (u_leaves.x > 0.5 || !isTwig(v_card.xy, rank)) {
            discard;
        }
    } else {
        colour *= 0.9 + 0.25 * chance(floor(v_card.xy * vec2(5.0, 14.0)) + 20.0);
    }
    #ifndef SHADOW_MAP
    vec3 bulge = toSite(v_bulge);
    float sun = smoothstep(-0.35, 0.85, dot(bulge, u_sun));
    vec3 shaded = colour * u_skylight * (0.86 + 0.32 * bulge.z);
    material.diffuse = pow(seen(shaded, colour * u_sunlight * vec3(1.45, 1.35, 1.0) * sun, toSite(fsInput.attributes.positionEC)), vec3(2.2));
    #endif
}
