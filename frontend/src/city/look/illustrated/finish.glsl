// A pass over the whole picture: corners get less of the sky's light, and water mirrors what is seen on its banks.
uniform sampler2D colorTexture;
uniform highp sampler2D depthTexture;
uniform vec3 u_up;
uniform vec3 u_east;
uniform vec3 u_north;
uniform vec3 u_eye;
in vec2 v_textureCoordinates;

// In metres: how far from a corner its shade reaches.
const float CORNER = 2.2;
const int PAIRS = 8;
const int STEPS = 28;
const int HALVINGS = 4;

vec3 placeAt(vec2 uv) {
    vec4 place = czm_windowToEyeCoordinates(uv * czm_viewport.zw, textureLod(depthTexture, uv, 0.0).r);
    return place.xyz / place.w;
}

vec2 uvOf(vec3 place) {
    vec4 clip = czm_projection * vec4(place, 1.0);
    return 0.5 + 0.5 * clip.xy / clip.w;
}

// By how many metres a place lies behind what is seen in its direction.
float behind(vec3 place) {
    return placeAt(uvOf(place)).z - place.z;
}

// Looks to both sides in some directions, and sums how sharply the surface folds toward the eye.
float occlusionAt(vec3 place) {
    float pixels = min(CORNER / czm_metersPerPixel(vec4(place, 1.0), 1.0), 0.07 * czm_viewport.w);
    float reach = pixels * czm_metersPerPixel(vec4(place, 1.0), 1.0);
    float turn = dot(mod(floor(gl_FragCoord.xy), 2.0), vec2(0.2, 0.4));
    float sum = 0.0;
    for (int pair = 0; pair < PAIRS; pair++) {
        float share = (float(pair) + 1.0) / float(PAIRS);
        float angle = 1.2 * float(pair) + 0.5 * turn;
        vec2 offset = floor(share * pixels * vec2(cos(angle), sin(angle)) + 0.5) / czm_viewport.zw;
        vec3 one = placeAt(v_textureCoordinates + offset) - place;
        vec3 other = placeAt(v_textureCoordinates - offset) - place;
        vec2 lengths = vec2(length(one), length(other)) + 1e-3;
        bool isHollow = 1.0 / (one.z + place.z) + 1.0 / (other.z + place.z) < 2.0 / place.z;
        float fold = 1.0 + dot(one, other) / (lengths.x * lengths.y);
        vec2 fromEdge = min(v_textureCoordinates, 1.0 - v_textureCoordinates) - abs(offset);
        if (isHollow && min(fromEdge.x, fromEdge.y) > 0.0 && dot(offset, offset) > 0.0)
            sum += smoothstep(0.05, 0.8, fold) * smoothstep(4.0 * reach, 1.5 * reach, max(lengths.x, lengths.y));
    }
    return sum / float(PAIRS);
}

void main() {
    vec4 drawn = texture(colorTexture, v_textureCoordinates);
    out_FragColor = vec4(drawn.rgb, 1.0);
    // The ground's shader leaves water half transparent.
    float wet = clamp(2.0 * (1.0 - drawn.a), 0.0, 1.0);
    if (texture(depthTexture, v_textureCoordinates).r >= 1.0) return;
    vec3 from = placeAt(v_textureCoordinates);
    if (wet < 0.6) {
        out_FragColor.rgb *= 1.0 - vec3(0.42, 0.41, 0.37) * occlusionAt(from);
        return;
    }

    vec3 sight = normalize(from);
    float grazing = 1.0 + dot(sight, u_up);
    vec2 tilt = ripplesAt(u_eye.xy + vec2(dot(from, u_east), dot(from, u_north)), czm_metersPerPixel(vec4(from, 1.0), 1.0) / (1.02 - grazing));
    vec3 way = reflect(sight, normalize(u_up + 0.6 * (tilt.x * u_east + tilt.y * u_north)));
    // Nothing that counts is higher than this above the water.
    float reach = min(45.0 / max(dot(way, u_up), 0.01), 600.0);
    float near = 0.0;
    for (int step = 1; step <= STEPS; step++) {
        float share = float(step) / float(STEPS);
        float far = 0.3 + reach * share * share;
        vec2 uv = uvOf(from + far * way);
        if (any(lessThan(uv, vec2(0.0))) || any(greaterThan(uv, vec2(1.0)))) return;
        float depth = behind(from + far * way);
        if (depth > 0.0 && depth < 12.0 + 2.0 * (far - near)) {
            for (int halving = 0; halving < HALVINGS; halving++) {
                float middle = 0.5 * (near + far);
                if (behind(from + middle * way) > 0.0) far = middle;
                else near = middle;
            }
            uv = uvOf(from + far * way);
            vec4 met = textureLod(colorTexture, uv, 0.0);
            vec3 mirrored = met.rgb * vec3(0.74, 0.8, 0.78) + 0.1 * drawn.rgb;
            float strength = wet * met.a * met.a * (0.45 + 0.45 * grazing * grazing) * smoothstep(1.0, 0.93, uv.y);
            // A ray that has only passed behind something would smear it down the water.
            strength *= smoothstep(14.0, 4.0, behind(from + far * way)) * smoothstep(0.2, 0.65, grazing);
            out_FragColor.rgb = mix(drawn.rgb, mirrored, strength);
            return;
        }
        near = far;
    }
}
