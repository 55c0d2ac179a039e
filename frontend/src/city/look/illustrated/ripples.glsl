// How far water tilts east and north at a place, where a pixel spans some metres.
vec2 ripplesAt(vec2 p, float pixel) {
    float swell = sin(0.71 * p.x + 0.37 * p.y) + sin(0.29 * p.x - 0.83 * p.y);
    vec2 ripple = sin(vec2(3.3 * p.x + 1.7 * p.y, 3.9 * p.y - 1.3 * p.x) + 2.0 * swell);
    vec2 fine = sin(vec2(9.3 * p.y - 6.7 * p.x, 11.1 * p.x + 4.9 * p.y) + 1.7 * ripple.yx);
    return 0.014 * (ripple / (1.0 + 3.0 * pixel * pixel) + fine / (1.0 + 40.0 * pixel * pixel)) + 0.003 * swell / (1.0 + 0.2 * pixel);
}
