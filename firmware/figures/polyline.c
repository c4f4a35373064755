#include "polyline.h"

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

static inline bool is_outside(int16_t value, int16_t a, int16_t b, int16_t reach)
{
    a -= value;
    if (a >= reach) {
        return (int16_t) (b - value) >= reach;
    }
    return (int16_t) -a >= reach && (int16_t) (value - b) >= reach;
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
    int16_t x = point->x;
    int16_t y = point->y;
    bool found = false;
    const struct vertex *end = &line->vertices[last];
    for (const struct vertex *from = &line->vertices[first]; from < end && reach > 0; from++) {
        if (is_outside(x, from->x, from[1].x, reach) || is_outside(y, from->y, from[1].y, reach)) {
            continue;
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
