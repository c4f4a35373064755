#include "cut.h"

#include "chain_match.h"

#define MOST_BRUTE_ELEMENTS 12

static struct element waiting[MOST_ELEMENTS];
static int16_t count;
static int16_t fresh; /* sets of the elements before this one have all failed */

int16_t queue_size(void)
{
    return count;
}

void queue_add(const struct element *element)
{
    waiting[count++] = *element;
}

static void list_parts(uint16_t set, struct parts *parts)
{
    parts->count = 0;
    for (const struct element *element = waiting; set != 0; set >>= 1, element++) {
        if ((set & 1) != 0) {
            parts->each[parts->count++] = element->part;
        }
    }
}

void queue_drop(int16_t oldest, struct parts *dropped)
{
    if (dropped != NULL) {
        list_parts((1 << oldest) - 1, dropped);
    }
    if (oldest > 0) {
        count -= oldest;
        memmove(waiting, waiting + oldest, count * sizeof *waiting);
        fresh = max16(0, fresh - oldest);
    }
}

static struct bounds bounds_of(uint16_t set)
{
    struct bounds box = waiting[__builtin_ctz(set)].bounds;
    for (const struct element *element = waiting; set != 0; set >>= 1, element++) {
        if ((set & 1) != 0) {
            bounds_add(&box, element->bounds.left, element->bounds.top);
            bounds_add(&box, element->bounds.right, element->bounds.bottom);
        }
    }
    return box;
}

/* One try. */
static bool is_figure(uint16_t set, struct cut *cut)
{
    struct chain chain;
    chain.open_ends = count_open_ends(set);
    if (!dictionary_has_open_ends(chain.open_ends) || !AFFORD(trace, count) || !stage_trace(set, &chain)
        || !stage_match_chain(&chain, &cut->match)) {
        return false;
    }
    cut->bounds = bounds_of(set);
    return bounds_size(&cut->bounds) >= TOLERANCE(least_figure);
}

/* High-speed partial pattern cutting: elements are dropped from both ends of the input order. */
static uint16_t search_hpc(struct cut *cut)
{
    for (int16_t size = count; size > 0; size--) {
        for (int16_t first = max16(0, fresh - size + 1); first + size <= count; first++) {
            uint16_t set = ((1 << size) - 1) << first;
            if (is_figure(set, cut)) {
                return set;
            }
        }
    }
    return 0;
}

static inline uint16_t next_of_same_size(uint16_t set)
{
    uint16_t lowest = set & -set;
    uint16_t carried = set + lowest;
    return carried | udiv16((uint16_t) (set ^ carried) >> 2, lowest);
}

/* Every subset of the latest elements, the larger first. */
static uint16_t search_brute(struct cut *cut)
{
    int16_t skipped = max16(0, count - MOST_BRUTE_ELEMENTS);
    int16_t used = count - skipped;
    for (int16_t size = used; size > 0; size--) {
        for (uint16_t subset = (1 << size) - 1; subset < 1 << used; subset = next_of_same_size(subset)) {
            uint16_t set = subset << skipped;
            if (set >> fresh != 0 && is_figure(set, cut)) {
                return set;
            }
        }
    }
    return 0;
}

STAGE bool stage_cut(struct cut *cut)
{
    if (fresh == count) {
        return false;
    }
    uint16_t set = 0;
    int16_t most_tries = TABLES->brute ? 1 << min16(count, MOST_BRUTE_ELEMENTS) : mul16(count, count + 1) >> 1;
    if (AFFORD(meeting, mul16(count, count)) && AFFORD(try, most_tries)) {
        stage_meet(waiting, count);
        set = TABLES->brute ? search_brute(cut) : search_hpc(cut);
    }
    if (set == 0) {
        fresh = count;
        return false;
    }
    int16_t up_to_last = 32 - __builtin_clz(set);
    list_parts(set, &cut->parts);
    list_parts(((1 << up_to_last) - 1) & ~set, &cut->passed_over);
    queue_drop(up_to_last, NULL);
    return true;
}
