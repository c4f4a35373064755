/* End 2i is the start of element i and end 2i + 1 its finish. A step is named by the end that it leaves from. */

#include "trace.h"

#define DIRECTIONS 32

static struct {
    const struct element *element;
    const struct end *end;
} ends[MOST_LINKS];

static int16_t end_count;
static uint8_t node[MOST_LINKS];
static uint32_t node_bits[MOST_LINKS];
static uint16_t specks; /* lines so short that both ends are in one place; they go with any figure */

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

/* Ends almost as near as the nearest are joined too, as a connector may end on a corner. */
static void join_to_nearest(int16_t loose)
{
    const struct end *from = ends[loose].end;
    int16_t own_size = ends[loose].element->size;
    int16_t own_reach = SHARE(meeting_share, own_size);
    int16_t gaps[MOST_LINKS];
    int16_t nearest = INT16_MAX;
    for (int16_t i = 0; i < end_count; i++) {
        int16_t gap = rough_length(ends[i].end->x - from->x, ends[i].end->y - from->y);
        bool meets = gap <= own_reach && i != loose && gap <= SHARE(meeting_share, ends[i].element->size);
        gaps[i] = meets ? gap : -1;
        if (meets) {
            nearest = min16(nearest, gap);
        }
    }
    for (int16_t i = 0; i < end_count; i++) {
        if (gaps[i] >= 0 && gaps[i] <= 2 * nearest + TOLERANCE(least_step)) {
            merge(node[i], node[loose]);
        }
    }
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
        if (node[i] == node[i ^ 1] && ends[i].element->curve == 0) {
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

static inline int16_t after(int16_t index, int16_t count)
{
    return index + 1 == count ? 0 : index + 1;
}

/* A side drawn in two goes is one link, so that the number of strokes does not matter. */
static bool continues(int16_t index)
{
    int16_t before = steps[index == 0 ? step_count - 1 : index - 1];
    int16_t step = steps[index];
    int16_t limit = curve(step) == 0 ? TOLERANCE(straight_turn) : TOLERANCE(smooth_turn);
    return curve(before) == curve(step) && abs16(turn(before, step)) < limit;
}

static void add_link(struct chain *chain, int16_t dx, int16_t dy, int16_t sense)
{
    chain->directions[chain->size] = vector_direction(dx, dy);
    chain->lengths[chain->size] = rough_length(dx, dy);
    chain->links[chain->size++].curve = sense;
}

static inline int16_t direction_code(uint8_t direction)
{
    return (direction + 4) >> 3;
}

static void make_links(struct chain *chain)
{
    chain->size = 0;
    for (int16_t i = 0; i < step_count; i++) {
        if (!continues(i)) {
            int16_t last = i;
            while (continues(after(last, step_count))) {
                last = after(last, step_count);
            }
            const struct end *from = ends[steps[i]].end;
            const struct end *to = ends[steps[last] ^ 1].end;
            add_link(chain, to->x - from->x, to->y - from->y, curve(steps[i]));
        }
    }
    if (chain->size == 0) {
        add_link(chain, 0, 0, curve(steps[0]));
    }
    for (int16_t i = 0; i < chain->size; i++) {
        int16_t next = direction_code(chain->directions[after(i, chain->size)]);
        chain->links[i].angle_change = (next - direction_code(chain->directions[i])) & (DIRECTIONS - 1);
    }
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
    if (passed != set) {
        return false;
    }
    make_links(chain);
    return true;
}
