/* Follows the joints from the newest stroke until it is back there. */

#include "loop.h"

#include "pool.h"

#define MOST_LOOKS          4000 /* at joints, in one search */
#define LEG_OVERHEAD        6    /* what a leg costs in an outline besides its vertices, in points */
#define FEW_LEGS            4
#define MOST_INK            65535
#define MOST_INNER_VERTICES 96 /* with two ends for each leg, the outline still fits a polyline */

/* A joint as seen from one of its strokes. */
struct exit {
    const struct exit *next;
    const struct place *from;
    struct stroke *onto;
    const struct place *to;
    int16_t gap;
};

static struct {
    struct stroke *newest;
    const struct place *exit; /* where the way left the newest stroke */
    struct loop way;
    struct loop *best;
    int16_t found;
    int16_t most_legs;
    int16_t looks_left;
    int16_t joint_count;
    bool gave_up;
} search;

static inline bool is_worth_passing(const struct stroke *stroke, int32_t length)
{
    return length > TOLERANCE(least_figure) || length > stroke->length >> 3;
}

/* Grows with gaps, unused ink, the number of strokes and the time between them. */
static int16_t doubt_of(const struct loop *loop, int32_t gaps)
{
    int32_t unused = -loop->ink;
    int16_t doubt = -TOLERANCE(late_doubt);
    const struct leg *end = loop->legs + loop->count;
    for (const struct leg *leg = loop->legs; leg != end; leg++) {
        unused += leg->stroke->length;
        const struct leg *other = loop->legs;
        while (other != end && leg->stroke->number != other->stroke->number + 1) {
            other++;
        }
        doubt += TOLERANCE(stroke_doubt) + (other != end ? 0 : TOLERANCE(late_doubt));
    }
    /* What a loop without gaps leaves over is more likely a connector than a fault. */
    int32_t most_unused = gaps <= SHARE(sealed_gap_share, loop->ink) ? loop->ink >> 3 : loop->ink;
    uint32_t waste = (unused < 0 ? 0 : min32(unused, most_unused)) + 2 * gaps;
    return doubt + udiv16(waste << 8, loop->ink);
}

static void copy_loop(struct loop *to, const struct loop *from)
{
    memcpy(to, from, offsetof(struct loop, legs) + umul16(from->count, sizeof *from->legs));
}

static void rank(const struct loop *loop)
{
    int16_t place = search.found;
    for (; place > 0 && search.best[place - 1].doubt > loop->doubt; place--) {
        if (place < MOST_LOOPS) {
            copy_loop(&search.best[place], &search.best[place - 1]);
        }
    }
    if (place < MOST_LOOPS) {
        copy_loop(&search.best[place], loop);
        search.found = min16(search.found + 1, MOST_LOOPS);
        /* More strokes than this would add more doubt than the best loop has in all. */
        search.most_legs = min16(MOST_LEGS, div16(search.best->doubt, TOLERANCE(stroke_doubt)) + 1);
    }
}

__attribute__((noinline))
static void close_loop(const struct place *entry, int32_t other_ink, int32_t gaps)
{
    int32_t length = search.exit->at.along - entry->at.along;
    int32_t ink = other_ink + length;
    if (!is_worth_passing(search.newest, length) || ink > MOST_INK || gaps > SHARE(most_gap_share, ink)
        || !AFFORD(leg, search.way.count + 3)) {
        return;
    }
    struct loop *way = &search.way;
    way->legs[way->count++] = (struct leg) {search.newest, entry, search.exit};
    way->ink = ink;
    way->gap_share = udiv16(gaps << 8, ink);
    way->doubt = doubt_of(way, gaps);
    rank(way);
    way->count--;
}

static void pass(struct stroke *stroke, const struct place *entry, int32_t ink, int32_t gaps);

static inline void arrive(struct stroke *stroke, const struct place *entry, int32_t ink, int32_t gaps)
{
    if (stroke == search.newest) {
        close_loop(entry, ink, gaps);
    } else if (search.way.count + 1 < search.most_legs && !stroke->passed) {
        pass(stroke, entry, ink, gaps);
    }
}

/* Inlined into itself, it would save and load more registers than it gains. */
__attribute__((noinline))
static void pass(struct stroke *stroke, const struct place *entry, int32_t ink, int32_t gaps)
{
    if (search.looks_left < search.joint_count) {
        say_full(FULL_SEARCH);
        search.gave_up = true;
        return;
    }
    search.looks_left -= search.joint_count;
    stroke->passed = true;
    int32_t least = min32(stroke->length >> 3, TOLERANCE(least_figure));
    struct leg *leg = &search.way.legs[search.way.count++];
    leg->stroke = stroke;
    leg->from = entry;
    for (const struct exit *exit = stroke->exits; exit != NULL && AFFORD_ONE(exit); exit = exit->next) {
        int32_t length = abs32(exit->from->at.along - entry->at.along);
        if (length > least && length > exit->gap) {
            leg->to = exit->from;
            arrive(exit->onto, exit->to, ink + length, gaps + exit->gap);
        }
    }
    search.way.count--;
    stroke->passed = false;
}

/* Gives each stroke the list of its joints. The latest come first, as a figure's strokes mostly follow each other. */
static void list_exits(bool only_foreseen)
{
    static struct exit exits[2 * MOST_JOINTS] UNCLEARED;
    struct exit *exit = exits;
    for (int16_t i = 0; i < pool.count; i++) {
        pool.strokes[i]->exits = NULL;
    }
    search.joint_count = 0;
    for (const struct joint *joint = pool.joints; joint != pool.joints_end; joint++) {
        if (only_foreseen && !(joint->a->foreseen && joint->b->foreseen)) {
            continue;
        }
        search.joint_count++;
        if (joint->a != joint->b || joint->a == search.newest) {
            *exit = (struct exit) {joint->a->exits, &joint->on_a, joint->b, &joint->on_b, joint->gap};
            joint->a->exits = exit++;
        }
        if (joint->a != joint->b) {
            *exit = (struct exit) {joint->b->exits, &joint->on_b, joint->a, &joint->on_a, joint->gap};
            joint->b->exits = exit++;
        }
    }
}

/* The newest stroke is always passed forward, so each loop is found once. */
static void leave_newest(int16_t most_legs)
{
    struct stroke *newest = search.newest;
    search.most_legs = most_legs;
    search.looks_left = MOST_LOOKS;
    search.gave_up = false;
    int32_t outer = allowance_begin_share(TOLERANCE(most_for_search));
    for (const struct exit *exit = newest->exits; exit != NULL && AFFORD_ONE(exit); exit = exit->next) {
        if (is_worth_passing(newest, exit->from->at.along - stroke_along(newest, newest->first))) {
            search.exit = exit->from;
            arrive(exit->onto, exit->to, 0, exit->gap);
        }
    }
    allowance_end(outer);
}

STAGE int16_t stage_search(struct stroke *newest, bool only_foreseen, struct loop loops[MOST_LOOPS])
{
    const struct joint *latest = pool.joints_end - 1;
    if (pool.joints_end == pool.joints || (latest->a != newest && latest->b != newest) || !AFFORD(joint, POOL_SWEEP)) {
        return 0;
    }
    search.newest = newest;
    search.best = loops;
    search.found = 0;
    list_exits(only_foreseen);
    leave_newest(MOST_LEGS);
    if (search.gave_up && search.found == 0) {
        leave_newest(FEW_LEGS); /* long ways through a tangle may have hidden a short one */
    }
    return search.found;
}

static bool has_unforeseen_stroke_at(const struct place *place, int16_t reach)
{
    struct bounds spot = bounds_at(place->at.x, place->at.y);
    for (int16_t i = 0; i < pool.count; i++) {
        if (!pool.strokes[i]->foreseen && bounds_near(&spot, &pool.strokes[i]->bounds, reach)) {
            return true;
        }
    }
    return false;
}

bool loop_may_be_filled(const struct loop *loop)
{
    if (loop->gap_share < TOLERANCE(wide_gap_share)) {
        return false;
    }
    int16_t ends_needed = loop->gap_share < 2 * TOLERANCE(wide_gap_share) ? 2 : 1;
    const struct leg *before = &loop->legs[loop->count - 1];
    for (const struct leg *leg = loop->legs; leg != loop->legs + loop->count; before = leg++) {
        int16_t gap = gap_between(&before->to->at, &leg->from->at);
        if (gap > loop->ink / SAMPLES
            && (!AFFORD(item, pool.count)
                || has_unforeseen_stroke_at(before->to, gap >> 1) + has_unforeseen_stroke_at(leg->from, gap >> 1)
                       >= ends_needed)) {
            return true;
        }
    }
    return false;
}

/* Its distance along the outline is known if the vertex before it on the stroke was taken too. */
static inline void add_inner(struct polyline *outline, struct vertex *new, const struct vertex *vertex, int16_t side)
{
    new->x = vertex->x;
    new->y = vertex->y;
    new->along = new[-1].along + (side >= 0 ? side : distance_between(new - 1, new));
    bounds_add(&outline->bounds, new->x, new->y);
}

static void add_leg(const struct leg *leg, int16_t spacing, struct polyline *outline)
{
    polyline_add(outline, leg->from->at.x, leg->from->at.y);
    int32_t last_along = leg->from->at.along;
    int16_t step = leg_earlier(leg) == leg->from ? 1 : -1;
    int16_t low = leg_earlier(leg)->index + 1;
    int16_t high = leg_later(leg)->index;
    const struct vertex *vertex = &leg->stroke->line.vertices[step > 0 ? low : high];
    struct vertex *new = &outline->vertices[outline->count];
    bool follows = false;
    for (int16_t left = high - low; left >= 0; left--, vertex += step) {
        int32_t side = abs32(vertex->along - last_along);
        if (side >= spacing) {
            add_inner(outline, new++, vertex, follows ? side : -1);
            last_along = vertex->along;
        }
        follows = side >= spacing;
    }
    outline->count = new - outline->vertices;
    polyline_add(outline, leg->to->at.x, leg->to->at.y);
}

STAGE bool stage_outline(const struct loop *loop, struct polyline *outline, bool gap_after[MOST_VERTICES])
{
    int16_t spacing = udiv16(loop->ink, MOST_INNER_VERTICES) + 1;
    memset(gap_after, false, MOST_VERTICES);
    outline->count = 0;
    for (const struct leg *leg = loop->legs; leg != loop->legs + loop->count; leg++) {
        if (!AFFORD(point, leg_later(leg)->index - leg_earlier(leg)->index + LEG_OVERHEAD)) {
            return false;
        }
        add_leg(leg, spacing, outline);
        gap_after[outline->count - 1] = true;
    }
    polyline_add(outline, outline->vertices[0].x, outline->vertices[0].y);
    return true;
}
