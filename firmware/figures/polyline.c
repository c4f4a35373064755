#include "polyline.h"

#define MOST_REACH 0x4000 /* takes in every coordinate, and still fits a word when added to one */

void polyline_add(struct polyline *line, int16_t x, int16_t y)
{
    struct vertex *new = &line->vertices[line->count];
    new->x = x;
    new->y = y;
    if (line->count++ == 0) {
        new->along = 0;
        line->bounds = bounds_at(x, y);
    } else {
        new->along = new[-1].along + distance_between(new - 1, new);
        bounds_add(&line->bounds, x, y);
    }
}

void polyline_copy(struct polyline *to, const struct polyline *from)
{
    memcpy(to, from, offsetof(struct polyline, vertices) + from->count * sizeof(struct vertex));
}

struct bounds polyline_bounds(const struct polyline *line, int16_t first, int16_t last)
{
    const struct vertex *vertex = &line->vertices[first];
    struct bounds box = bounds_at(vertex->x, vertex->y);
    while (vertex++ != &line->vertices[last]) {
        bounds_add(&box, vertex->x, vertex->y);
    }
    return box;
}

static inline bool is_outside(int16_t a, int16_t b, int16_t low, int16_t high)
{
    return a <= low ? b <= low : a >= high && b >= high;
}

/* The first side from a vertex on that comes within reach of a point both in x and in y, or the end. */
static inline const struct vertex *next_within(const struct vertex *from, const struct vertex *end,
                                               const struct vertex *point, int16_t reach)
{
    int16_t left = point->x - reach;
    int16_t right = point->x + reach;
    int16_t top = point->y - reach;
    int16_t bottom = point->y + reach;
    while (from != end
           && (is_outside(from->x, from[1].x, left, right) || is_outside(from->y, from[1].y, top, bottom))) {
        from++;
    }
    return from;
}

/* The point of the side after a vertex that is nearest to another. Tells whether that is the side's far end. */
static inline bool foot(const struct vertex *from, const struct vertex *point, struct vertex *result)
{
    int16_t dx = from[1].x - from->x;
    int16_t dy = from[1].y - from->y;
    int16_t length = from[1].along - from->along;
    int32_t product = mul16(dx, point->x - from->x) + mul16(dy, point->y - from->y);
    if (product <= 0) {
        *result = from[0];
        return false;
    }
    if (product >= mul16(length, length)) {
        *result = from[1];
        return true;
    }
    int16_t part = udiv16(product, length);
    result->x = from->x + div16(mul16(dx, part), length);
    result->y = from->y + div16(mul16(dy, part), length);
    result->along = from->along + part;
    return false;
}

bool polyline_nearest(const struct polyline *line, const struct vertex *point, int16_t first, int16_t last,
                      int16_t reach, struct place *best)
{
    if (first >= last || reach == 0 || !AFFORD_ONE(scan) || !AFFORD(side, last - first)) {
        return false;
    }
    const struct vertex *end = &line->vertices[last];
    /* Lines mostly meet at their ends, so starting with the far one spares the feet on the way to it. */
    int16_t to_end = gap_between(point, end);
    bool found = to_end < reach;
    if (found) {
        *best = (struct place) {*end, last};
        reach = to_end + 1;
    }
    for (const struct vertex *from = &line->vertices[first]; reach > 0; from++) {
        from = next_within(from, end, point, min16(reach, MOST_REACH));
        if (from == end || !AFFORD_ONE(foot)) {
            break;
        }
        struct vertex near;
        bool at_far_end = foot(from, point, &near);
        int16_t distance = gap_between(point, &near);
        if (distance < reach) {
            reach = distance;
            *best = (struct place) {near, from - line->vertices + at_far_end};
            found = true;
        }
    }
    return found;
}

bool polyline_encloses(const struct polyline *loop, int16_t x, int16_t y)
{
    if (!AFFORD(vertex, loop->count)) {
        return false;
    }
    bool inside = false;
    const struct vertex *last = &loop->vertices[loop->count - 1];
    for (const struct vertex *from = loop->vertices; from != last; from++) {
        bool below = from[1].y > y;
        if ((from->y > y) != below) {
            int32_t side = mul16(from[1].x - from->x, y - from->y) - mul16(from[1].y - from->y, x - from->x);
            inside ^= (side > 0) == below;
        }
    }
    return inside;
}

uint16_t polyline_share(const struct polyline *line, int32_t distance)
{
    uint32_t length = polyline_length(line);
    return length == 0 ? 0 : (uint32_t) distance * WHOLE_STROKE / length;
}
