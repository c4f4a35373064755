#include "sampler.h"

#define MOST_SAMPLED 128
#define MOST_STRAY   1024

static struct {
    struct polyline *line;
    int16_t stray;
    int16_t extent;
    bool overflowed;
    int16_t pen_x, pen_y;
    int16_t vertex_x, vertex_y;
    /* These count from the last vertex: the last point taken, and the farthest one. */
    int16_t last_x, last_y;
    int16_t far_x, far_y;
    int16_t far_distance;
    int32_t twice_area;
} state;

void sampler_begin(struct polyline *into, int16_t x, int16_t y)
{
    state = (typeof(state)) {
        .line = into, .stray = TOLERANCE(least_stray), .pen_x = x, .pen_y = y, .vertex_x = x, .vertex_y = y,
    };
    into->count = 0;
    polyline_add(into, x, y);
}

static void halve(struct polyline *line)
{
    int16_t count = line->count;
    line->count = 0;
    for (int16_t i = 0; i < count; i += 2) {
        polyline_add(line, line->vertices[i].x, line->vertices[i].y);
    }
    state.stray = min16(2 * state.stray, MOST_STRAY);
    state.overflowed = true;
}

static void set_vertex(void)
{
    state.vertex_x += state.far_x;
    state.vertex_y += state.far_y;
    if (state.line->count == MOST_SAMPLED - 1) {
        halve(state.line);
    }
    polyline_add(state.line, state.vertex_x, state.vertex_y);
    state.extent = bounds_size(&state.line->bounds);
    state.twice_area = 0;
    state.far_distance = 0;
}

/* A vertex is set where the area swept from the last one grows too large, or the pen turns back. */
STAGE void stage_sample(int16_t x, int16_t y)
{
    state.pen_x = x;
    state.pen_y = y;
    int16_t dx = x - state.vertex_x;
    int16_t dy = y - state.vertex_y;
    if ((int16_t) (abs16(dx - state.last_x) + abs16(dy - state.last_y)) < TOLERANCE(least_step)) {
        return;
    }
    int16_t distance = rough_length(dx, dy);
    int16_t allowed = state.stray + (max16(state.extent, distance) >> 8);
    state.twice_area += mul16(state.last_x, dy) - mul16(state.last_y, dx);
    if (abs32(state.twice_area) > mul16(distance, allowed) || (int16_t) (distance + allowed) < state.far_distance) {
        dx -= state.far_x;
        dy -= state.far_y;
        set_vertex();
        distance = rough_length(dx, dy);
    }
    state.last_x = dx;
    state.last_y = dy;
    if (distance >= state.far_distance) {
        state.far_x = dx;
        state.far_y = dy;
        state.far_distance = distance;
    }
}

bool sampler_finish(void)
{
    if (state.pen_x != state.vertex_x || state.pen_y != state.vertex_y) {
        polyline_add(state.line, state.pen_x, state.pen_y);
    }
    return !state.overflowed;
}
