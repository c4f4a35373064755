/* Follows the joints from the newest stroke until it is back there. */

#include "loop.h"

#include "pool.h"

#define MOST_LOOKS          4000 /* at joints, in one search: this bounds its time */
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

static void rank(const struct loop *loop)
{
    int16_t place = search.found;
    for (; place > 0 && search.best[place - 1].doubt > loop->doubt; place--) {
        if (place < MOST_LOOPS) {
            search.best[place] = search.best[place - 1];
        }
    }
    if (place < MOST_LOOPS) {
        search.best[place] = *loop;
        search.found = min16(search.found + 1, MOST_LOOPS);
        /* More strokes than this would add more doubt than the best loop has in all. */
        search.most_legs = min16(MOST_LEGS, div16(search.best->doubt, TOLERANCE(stroke_doubt)) + 1);
    }
}

static void close_loop(const struct place *entry, int32_t other_ink, int32_t gaps)
{
    int32_t length = search.exit->at.along - entry->at.along;
    int32_t ink = other_ink + length;
    if (!is_worth_passing(search.newest, length) || ink > MOST_INK || gaps > SHARE(most_gap_share, ink)) {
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

/* Inlined into itself, it would save and load more registers than it gains. */
__attribute__((noinline))
static void arrive(struct stroke *stroke, const struct place *entry, int32_t ink, int32_t gaps)
{
    if (stroke == search.newest) {
        close_loop(entry, ink, gaps);
        return;
    }
    if (search.way.count + 1 >= search.most_legs || stroke->passed) {
        return;
    }
    if (search.looks_left < search.joint_count) {
        say_full(FULL_SEARCH);
        return;
    }
    search.looks_left -= search.joint_count;
    stroke->passed = true;
    int32_t least = min32(stroke->length >> 3, TOLERANCE(least_figure));
    for (const struct exit *exit = stroke->exits; exit != NULL; exit = exit->next) {
        int32_t length = abs32(exit->from->at.along - entry->at.along);
        if (length > least && length > exit->gap) {
            search.way.legs[search.way.count++] = (struct leg) {stroke, entry, exit->from};
            arrive(exit->onto, exit->to, ink + length, gaps + exit->gap);
            search.way.count--;
        }
    }
    stroke->passed = false;
}

/* Gives each stroke the list of its joints. The latest come first, as a figure's strokes mostly follow each other. */
static void list_exits(void)
{
    static struct exit exits[2 * MOST_JOINTS] UNCLEARED;
    struct exit *exit = exits;
    for (int16_t i = 0; i < pool.count; i++) {
        pool.strokes[i]->exits = NULL;
    }
    search.joint_count = 0;
    for (const struct joint *joint = pool.joints; joint != pool.joints_end; joint++, search.joint_count++) {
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

STAGE int16_t stage_search(struct stroke *newest, struct loop loops[MOST_LOOPS])
{
    const struct joint *latest = pool.joints_end - 1;
    if (pool.joints_end == pool.joints || (latest->a != newest && latest->b != newest)) {
        return 0;
    }
    search.newest = newest;
    search.best = loops;
    search.found = 0;
    search.most_legs = MOST_LEGS;
    search.looks_left = MOST_LOOKS;
    list_exits();
    /* The newest stroke is always passed forward, so each loop is found once. */
    for (const struct exit *exit = newest->exits; exit != NULL; exit = exit->next) {
        if (is_worth_passing(newest, exit->from->at.along - stroke_along(newest, newest->first))) {
            search.exit = exit->from;
            arrive(exit->onto, exit->to, 0, exit->gap);
        }
    }
    return search.found;
}

STAGE void stage_outline(const struct loop *loop, struct polyline *outline, bool gap_after[MOST_VERTICES])
{
    int16_t spacing = udiv16(loop->ink, MOST_INNER_VERTICES) + 1;
    memset(gap_after, false, MOST_VERTICES);
    outline->count = 0;
    for (const struct leg *leg = loop->legs; leg != loop->legs + loop->count; leg++) {
        polyline_add(outline, leg->from->at.x, leg->from->at.y);
        int32_t last_along = leg->from->at.along;
        bool forward = leg_earlier(leg) == leg->from;
        int16_t low = leg_earlier(leg)->index + 1;
        int16_t high = leg_later(leg)->index;
        for (int16_t n = low; n <= high; n++) {
            const struct vertex *vertex = &leg->stroke->line.vertices[forward ? n : low + high - n];
            if (abs32(vertex->along - last_along) >= spacing) {
                polyline_add(outline, vertex->x, vertex->y);
                last_along = vertex->along;
            }
        }
        polyline_add(outline, leg->to->at.x, leg->to->at.y);
        gap_after[outline->count - 1] = true;
    }
    polyline_add(outline, outline->vertices[0].x, outline->vertices[0].y);
}
