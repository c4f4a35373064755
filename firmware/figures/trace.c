/* End 2i is the start of element i and end 2i + 1 its finish. A step is named by the end that it leaves from. */

#include "trace.h"

static struct {
    const struct element *element;
    const struct end *end;
} ends[MOST_LINKS];

static int16_t end_count;
static uint8_t node[MOST_LINKS];
static uint32_t node_bits[MOST_LINKS];
static uint16_t specks; /* elements so short that both ends are in one place; they go with any figure */

static uint8_t steps[MOST_LINKS];
static int16_t step_count;
static uint16_t passed;

static void merge(uint8_t old, uint8_t into)
{
    for (uint8_t *each = node; old != into && each != node + end_count; each++) {
        if (*each == old) {
            *each = into;
        }
    }
}

static inline int16_t gap_of(const struct end *one, const struct end *other)
{
    return rough_length(one->x - other->x, one->y - other->y);
}

/* Strokes meet end to end more often than at a corner. */
static int16_t reach_between(int16_t loose, int16_t other)
{
    int16_t reach = min16(ends[loose].element->reach, ends[other].element->reach);
    return ends[other].end->loose || other == (loose ^ 1) ? reach : reach - (reach >> 2);
}

/* Ends almost as near as the nearest are joined too, as a connector may end on a corner. A short line whose tip is
 * joined to its own root is a hook, which it is not if it points at another end. */
static void join_to_nearest(int16_t loose)
{
    const struct end *tip = ends[loose].end;
    const struct end *root = ends[loose ^ 1].end;
    int16_t own_reach = ends[loose].element->reach;
    int16_t gaps[MOST_LINKS];
    bool points_at_end = false;
    for (int16_t i = 0; i < end_count; i++) {
        int16_t gap = gap_of(ends[i].end, tip);
        gaps[i] = gap <= own_reach && i != loose && gap <= reach_between(loose, i) ? gap : -1;
        if (gaps[i] >= 0 && ends[i].end->loose && ends[loose].element->curve == 0) {
            points_at_end |= gap_of(ends[i].end, root) - gap > tip->piece >> 1;
        }
    }
    int16_t nearest = INT16_MAX;
    for (int16_t i = 0; i < end_count; i++) {
        if (gaps[i] >= 0 && points_at_end && gap_of(ends[i].end, root) == 0) {
            gaps[i] = -1;
        } else if (gaps[i] >= 0) {
            nearest = min16(nearest, gaps[i]);
        }
    }
    for (int16_t i = 0; i < end_count; i++) {
        if (gaps[i] >= 0 && gaps[i] <= 2 * nearest + TOLERANCE(least_step)) {
            merge(node[i], node[loose]);
        }
    }
}

static bool is_loop(const struct element *element)
{
    return element->curve != 0 && gap_of(&element->ends[0], &element->ends[1]) <= bounds_size(&element->bounds) >> 1;
}

STAGE void stage_meet(const struct element *elements, int16_t count)
{
    end_count = 2 * count;
    for (int16_t i = 0; i < end_count; i++) {
        ends[i].element = elements;
        ends[i].end = &elements->ends[i & 1];
        bool continues = (i & 1) == 0 && i > 0 && !ends[i].end->loose && !ends[i - 1].end->loose;
        node[i] = continues ? i - 1 : i;
        if ((i & 1) != 0) {
            elements++;
        }
    }
    for (int16_t i = 0; i < end_count; i++) {
        if (ends[i].end->loose) {
            join_to_nearest(i);
        }
    }
    specks = 0;
    for (int16_t i = 0; i < end_count; i++) {
        node_bits[i] = 1ul << node[i];
        if (node[i] == node[i ^ 1] && !is_loop(ends[i].element)) {
            specks |= 1 << (i >> 1);
        }
    }
}

int16_t count_open_ends(uint16_t set)
{
    uint32_t once = 0;
    uint32_t again = 0;
    const uint32_t *bits = node_bits;
    for (set &= ~specks; set != 0; set >>= 1, bits += 2) {
        if ((set & 1) != 0) {
            again |= (once & (bits[0] | bits[1])) | (bits[0] & bits[1]);
            once |= bits[0] | bits[1];
        }
    }
    return __builtin_popcount(once & ~again);
}

static inline int16_t heading(int16_t end)
{
    return ends[end].end->heading;
}

static inline int16_t curve(int16_t step)
{
    return (step & 1) == 0 ? ends[step].element->curve : -ends[step].element->curve;
}

static inline int16_t turn(int16_t step, int16_t next)
{
    return signed_angle(heading(next) - heading(step ^ 1) + HALF_TURN);
}

static int16_t turn_along(int16_t step)
{
    int16_t sense = curve(step);
    if (sense == 0) {
        return 0;
    }
    int16_t change = heading(step ^ 1) + HALF_TURN - heading(step);
    int16_t amount = node[step] == node[step ^ 1] ? TURN : (uint8_t) (sense > 0 ? change : -change);
    return sense > 0 ? amount : -amount;
}

static int16_t leftmost(uint16_t set, int16_t arrival)
{
    int16_t best = arrival;
    int16_t least = TURN + 1;
    uint8_t here = node[arrival];
    for (int16_t i = 0; i < end_count; i++) {
        if (node[i] == here && i != arrival && (set >> (i >> 1) & 1) != 0) {
            uint8_t sweep = heading(i) - heading(arrival);
            if (sweep < least) {
                least = sweep;
                best = i;
            }
        }
    }
    return best;
}

/* Keeps to the left until it is back. The total turn is positive on the outside. */
static int16_t walk(uint16_t set, int16_t first)
{
    step_count = 0;
    passed = 0;
    int16_t total = 0;
    int16_t step = first;
    do {
        steps[step_count++] = step;
        passed |= 1 << (step >> 1);
        int16_t next = leftmost(set, step ^ 1);
        total += turn_along(step) + (next == (step ^ 1) ? HALF_TURN : turn(step, next));
        step = next;
    } while (step != first && step_count < end_count);
    return total;
}

static bool make_chain(struct chain *chain)
{
    static struct span round[MOST_LINKS] UNCLEARED;
    struct span *span = round;
    struct bounds box = ends[steps[0]].element->bounds;
    for (int16_t i = 0; i < step_count; i++) {
        int16_t step = steps[i];
        const struct bounds *each = &ends[step].element->bounds;
        *span++ = (struct span) {*ends[step].end, *ends[step ^ 1].end, curve(step)};
        bounds_add(&box, each->left, each->top);
        bounds_add(&box, each->right, each->bottom);
    }
    return link_spans(round, step_count, bounds_size(&box), chain);
}

STAGE bool stage_trace(uint16_t set, struct chain *chain)
{
    set &= ~specks;
    if (set == 0) {
        return false;
    }
    int16_t first = 2 * __builtin_ctz(set);
    if (walk(set, first) < 0) {
        walk(set, first + 1);
    }
    return passed == set && make_chain(chain);
}
