// Walls with windows and doors, from the numbers that the tiles' WallLayout gives each corner.

// The windows that the sunlight rules assume, in metres. FacadeLayoutTest holds these to the rules.
const float UNIT = 0.02;
const float STOREY = 3.0;
const float SPACING = 3.0;
const float SILL = 0.7;
const float HEAD = 2.5;
const float LOWEST_HEAD = 1.85;

const float TRADITIONAL = 1.0;
const float MODERN = 2.0;
const float OFFICE = 3.0;
const float SHED = 4.0;

const vec3 PAINT = vec3(0.95, 0.93, 0.87);

struct Wall {
    float style;
    // From 0 to 1, and the same for all of a building.
    float seed;
    // Metres from the left end of the main row, and from the ground floor.
    vec2 at;
    float eaves;
    // The main row's length in units, its first storey, and their count.
    vec3 rows;
    // The start and the length of the row in the gable, in units.
    vec2 gable;
};

// What is seen of a wall: a matt colour, and glass with the light behind it.
struct Facade {
    vec3 colour;
    float glass;
    vec3 glow;
};

// Mostly brick from ochre to soot, and some plaster. Alpha tells brick.
vec4 wallColour(float style, float seed) {
    float pick = fract(7.0 * seed);
    vec3 brick = mix(vec3(0.31, 0.28, 0.27), vec3(0.63, 0.41, 0.33), smoothstep(0.0, 0.68, pick));
    brick = mix(brick, vec3(0.78, 0.62, 0.46), smoothstep(0.7, 1.0, pick));
    vec3 plaster = mix(vec3(0.93, 0.91, 0.86), vec3(0.86, 0.77, 0.61), pick * pick);
    if (style == SHED) return vec4(mix(vec3(0.3, 0.34, 0.3), vec3(0.52, 0.41, 0.31), pick), 0.0);
    if (style == OFFICE) return vec4(mix(vec3(0.5, 0.53, 0.56), vec3(0.86, 0.85, 0.82), pick), 0.0);
    return seed < (style == MODERN ? 0.5 : 0.72) ? vec4(brick, 1.0) : vec4(plaster, 0.0);
}

// Brick has its joints, and rain has streaked all walls a little.
vec3 surfaceOf(vec4 material, vec2 at, float pixel) {
    float streaks = 0.07 * (billow(at * vec2(1.1, 0.3) + 500.0) - 0.5) / (1.0 + 3.0 * pixel);
    return material.rgb * (1.0 + material.a * masonry(at, pixel) + streaks);
}

// With a "slant", how far the eye looks along and up the wall for each metre into it.
Facade facadeOf(Wall wall, vec4 material, vec2 pixel, vec2 slant) {
    float level = floor(wall.at.y / STOREY);
    float y = wall.at.y - level * STOREY;
    float last = wall.rows.y + wall.rows.z;
    bool inGable = level == last;
    vec2 row = inGable ? wall.gable : vec2(0.0, level >= wall.rows.y && level < last ? wall.rows.x : 0.0);
    float bays = max(1.0, ceil(row.y * UNIT / SPACING - 1e-4));
    float bayWidth = max(row.y * UNIT / bays, 0.01);
    float along = (wall.at.x - row.x * UNIT) / bayWidth;
    float bay = floor(along);
    float x = (along - bay - 0.5) * bayWidth;
    float present = float(row.y > 0.0 && bay >= 0.0 && bay < bays);
    float luck = chance(vec2(bay + 13.0 * level + row.y, 256.0 * wall.seed + level));

    bool traditional = wall.style == TRADITIONAL;
    bool small = inGable || wall.style == SHED;
    bool door = level == 0.0 && row.y * UNIT > 3.0 && mod(bay, 5.0) == floor(fract(3.0 * wall.seed) * min(bays, 5.0));
    bool shop = level == 0.0 && !small && fract(29.0 * wall.seed) < 0.25;
    float share = small ? 0.2 : wall.style == OFFICE ? 0.47 : shop ? 0.41 : traditional ? 0.25 + 0.07 * fract(11.0 * wall.seed) : 0.36;
    float halfWidth = door ? 0.55 : share * bayWidth;
    float room = wall.eaves > 0.0 ? wall.eaves - level * STOREY - 0.45 : STOREY;
    float head = small && !door ? LOWEST_HEAD : clamp(room, LOWEST_HEAD, HEAD);
    float sill = door ? 0.1 : SILL;
    float halfHeight = 0.5 * (head - sill);
    vec2 from = vec2(x, y - sill - halfHeight);
    float opening = present * band(from.x, halfWidth, pixel.x) * band(from.y, halfHeight, pixel.y);

    vec3 colour = surfaceOf(material, wall.at, max(pixel.x, pixel.y));
    vec3 stone = mix(material.rgb, vec3(0.62, 0.61, 0.58), 0.65);
    colour = mix(colour, 0.72 * stone, band(wall.at.y + 4.5, 5.05, pixel.y));
    float ledge = present * band(from.x, halfWidth + 0.07, pixel.x);
    colour *= 1.0 - ledge * (0.3 * band(y - sill + 0.13, 0.05, pixel.y) + 0.13 * float(traditional) * band(y - head - 0.12, 0.12, pixel.y));
    colour = mix(colour, 1.3 * stone, ledge * band(y - sill + 0.04, 0.04, pixel.y));
    if (wall.eaves > 2.0 && wall.rows.z > 0.0) {
        float depth = traditional ? 0.2 : 0.09;
        colour *= 1.0 - 0.3 * band(wall.eaves - wall.at.y - 2.0 * depth - 0.07, 0.07, pixel.y);
        colour = mix(colour, traditional ? PAINT : stone, band(wall.eaves - wall.at.y, 2.0 * depth, pixel.y));
    }
    if (opening == 0.0) return Facade(colour, 0.0, vec3(0.0));

    // The sash stands back in the wall, so its reveal shows from the side.
    vec2 deep = from + 0.09 * slant;
    float glass = band(deep.x, halfWidth - 0.11, pixel.x) * band(deep.y, halfHeight - 0.11, pixel.y);
    float bars = max(band(deep.x, 0.025, pixel.x), band(deep.y - 0.35 * halfHeight, 0.03, pixel.y));
    if (traditional && !shop && fract(17.0 * wall.seed) < 0.5) bars = max(bars, band(deep.y + 0.3 * halfHeight, 0.015, pixel.y));
    float leaf = door ? band(deep.y + 0.7, 0.45, pixel.y) : 0.0;
    vec3 joinery = mix(vec3(0.1, 0.2, 0.17), vec3(0.33, 0.13, 0.12), step(0.7, fract(19.0 * wall.seed)));
    vec3 frame = wall.style == OFFICE ? vec3(0.25, 0.27, 0.3) : shop ? joinery : PAINT;
    frame *= 0.68 + 0.32 * band(deep.x, halfWidth - 0.03, pixel.x) * band(deep.y, halfHeight - 0.03, pixel.y);
    frame = mix(frame, joinery, door ? glass : 0.0);
    glass *= opening * (1.0 - bars) * (1.0 - leaf);
    colour = mix(colour, frame, opening);

    // Some windows have curtains drawn aside.
    float curtain = step(0.55, fract(5.0 * luck)) * smoothstep(0.45, 0.55, abs(deep.x + 0.1 * slant.x) / halfWidth);
    vec3 indoors = mix(vec3(0.07, 0.09, 0.11) + 0.09 * luck, vec3(0.55, 0.53, 0.48), curtain);
    colour = mix(colour, indoors, glass);
    float lit = float(luck < (shop ? 0.9 : 0.48) * u_night);
    vec3 lamp = mix(LAMPLIGHT, vec3(1.0, 0.93, 0.74), fract(23.0 * luck)) * (0.6 + 0.4 * fract(9.0 * luck));
    return Facade(colour, glass * (1.0 - 0.8 * lit), lit * lamp * (glass * (0.95 + 0.12 * deep.y - 0.25 * curtain) + 0.1 * opening));
}
