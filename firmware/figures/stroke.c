#include "stroke.h"

#define SLOTS (MOST_POOLED + 1 + MOST_TAILS)

static struct stroke slots[SLOTS];
static struct stroke *next_slot; /* those before it are pooled, or in use for the present stroke */
static bool taken[SLOTS];
static bool *next_taken;

static struct stroke *free_slot(void)
{
    while (*next_taken++) {
        next_slot++;
    }
    return next_slot++;
}

struct stroke *stroke_for_pen(void)
{
    struct stroke *slot = slots;
    for (bool *each = taken; each != taken + SLOTS; each++, slot++) {
        *each = slot->pooled;
    }
    next_slot = slots;
    next_taken = taken;
    return free_slot();
}

struct stroke *stroke_copy(const struct stroke *original)
{
    struct stroke *copy = free_slot();
    polyline_copy(&copy->line, &original->line);
    return copy;
}

/* The vertex of the sharpest turn close to a tip, or the tip itself if it has no hook. */
static int16_t past_hook(const struct stroke *stroke, int16_t tip_index, int16_t other_index, int16_t step)
{
    const struct vertex *tip = &stroke->line.vertices[tip_index];
    const struct vertex *other_end = &stroke->line.vertices[other_index];
    const struct vertex *best = tip;
    int32_t reach = SHARE(hook_share, stroke->size);
    int16_t sharpest = TOLERANCE(hook_turn);
    for (const struct vertex *vertex = tip + step; tip != other_end && vertex != other_end; vertex += step) {
        int32_t hook = abs32(vertex->along - tip->along);
        if (hook > reach || !AFFORD_ONE(turn)) {
            break;
        }
        const struct vertex *ahead = vertex + step;
        while (ahead != other_end && abs32(ahead->along - vertex->along) < hook && AFFORD_ONE(side)) {
            ahead += step;
        }
        int16_t turn = abs16(signed_angle(direction_between(vertex, ahead) - direction_between(tip, vertex)));
        if (turn > sharpest) {
            sharpest = turn;
            best = vertex;
        }
    }
    return best - stroke->line.vertices;
}

void stroke_measure(struct stroke *stroke, uint16_t number, int16_t start, int16_t end)
{
    bool whole = start == 0 && end == stroke->line.count - 1;
    stroke->owner = NULL;
    stroke->number = number;
    stroke->start = start;
    stroke->end = end;
    stroke->bounds = whole ? stroke->line.bounds : polyline_bounds(&stroke->line, start, end);
    stroke->size = bounds_size(&stroke->bounds);
    stroke->first = past_hook(stroke, start, end, 1);
    stroke->last = past_hook(stroke, end, stroke->first, -1);
    stroke->length = stroke_along(stroke, stroke->last) - stroke_along(stroke, stroke->first);
}

struct part stroke_part(const struct stroke *stroke, int32_t from_along, int32_t to_along, bool outline)
{
    const struct polyline *line = &stroke->line;
    uint16_t until = to_along == polyline_length(line) ? WHOLE_STROKE : polyline_share(line, to_along);
    return (struct part) {stroke->number, polyline_share(line, from_along), until, outline};
}
