#include "pool.h"

#include "page.h"

#define CORNER_TURN        20
#define MOST_STROKES_APART 3
#define SPARE_JOINTS       24 /* are kept free for a stroke's meetings with itself and the latest strokes */

struct pool pool;

static struct joint *newest_joints; /* those of the stroke that was added last start here */

void pool_sweep(void)
{
    int16_t count = 0;
    for (int16_t i = 0; i < pool.count; i++) {
        if (pool.strokes[i]->pooled) {
            pool.strokes[count++] = pool.strokes[i];
        }
    }
    pool.count = count;
    struct joint *kept = pool.joints;
    for (struct joint *joint = pool.joints; joint != pool.joints_end; joint++) {
        if (joint->a->pooled && joint->b->pooled) {
            if (kept != joint) {
                *kept = *joint;
            }
            kept++;
        }
    }
    pool.joints_end = kept;
}

void pool_take_back(void)
{
    pool.strokes[--pool.count]->pooled = false;
    pool.joints_end = newest_joints;
}

static inline bool is_same(const struct joint *joint, const struct place *on_a, const struct place *on_b)
{
    return abs32(joint->on_a.at.along - on_a->at.along) <= joint->a->size >> 2
        && abs32(joint->on_b.at.along - on_b->at.along) <= joint->b->size >> 2;
}

/* Both strokes find the same meeting; keeping both would double the ways round at each corner. */
static void keep(const struct joint *joint)
{
    const struct stroke *a = joint->a;
    const struct stroke *b = joint->b;
    if ((a == b && joint->on_a.at.along - joint->on_b.at.along < 4 * joint->gap)
        || !AFFORD(joint, pool.joints_end - newest_joints + 1)) {
        return;
    }
    for (struct joint *old = newest_joints; old != pool.joints_end; old++) {
        if ((old->a == a && old->b == b && is_same(joint, &old->on_a, &old->on_b))
            || (old->b == a && old->a == b && is_same(joint, &old->on_b, &old->on_a))) {
            if (joint->gap < old->gap) {
                *old = *joint;
            }
            return;
        }
    }
    if (pool.joints_end == pool.joints + MOST_JOINTS) {
        say_full(FULL_JOINTS);
    } else {
        *pool.joints_end++ = *joint;
    }
}

static inline bool nearest_on(const struct stroke *stroke, const struct place *to, int16_t reach, struct place *best)
{
    return polyline_nearest(&stroke->line, &to->at, stroke->first, stroke->last, reach, best);
}

/* Going back and forth between two strokes that cross leads to the crossing. */
static void join(struct stroke *a, int16_t vertex, struct stroke *b, int16_t reach)
{
    const struct vertex *tip = &a->line.vertices[vertex];
    struct bounds spot = bounds_at(tip->x, tip->y);
    if (!bounds_near(&spot, &b->bounds, reach)) {
        return;
    }
    struct joint joint;
    joint.a = a;
    joint.b = b;
    joint.on_a = polyline_place(&a->line, vertex);
    if (!nearest_on(b, &joint.on_a, reach, &joint.on_b)) {
        return;
    }
    struct place back;
    if (nearest_on(a, &joint.on_b, gap_between(tip, &joint.on_b.at), &back)
        && abs32(back.at.along - tip->along) < reach) {
        joint.on_a = back;
        nearest_on(b, &back, gap_between(&back.at, &joint.on_b.at), &joint.on_b);
    }
    /* Far from the other's ends, only a close approach is a meeting. */
    joint.gap = gap_between(&joint.on_a.at, &joint.on_b.at);
    int32_t along = joint.on_b.at.along;
    if (min32(along - stroke_along(b, b->first), stroke_along(b, b->last) - along) <= reach
        || joint.gap <= (reach >> 2) + TOLERANCE(least_step)) {
        keep(&joint);
    }
}

/* What looked like a hook is a corner if another line goes on exactly from its tip. */
static void join_tips(struct stroke *a, int16_t tip_of_a, struct stroke *b, int16_t tip_of_b)
{
    int16_t gap = gap_between(&a->line.vertices[tip_of_a], &b->line.vertices[tip_of_b]);
    if (gap <= SHARE(tip_share, max16(a->size, b->size))) {
        keep(&(struct joint) {a, b, polyline_place(&a->line, tip_of_a), polyline_place(&b->line, tip_of_b), gap, 0});
    }
}

/* Joins a vertex to the stroke before it (step -1) or after it, once that has come round. */
static void join_to_itself(struct stroke *stroke, int16_t vertex, int16_t step, int16_t reach)
{
    const struct polyline *line = &stroke->line;
    const struct vertex *start = &line->vertices[vertex];
    int16_t end = step < 0 ? stroke->first : stroke->last;
    int16_t turned = vertex;
    for (const struct vertex *at = start; turned != end && AFFORD_ONE(vertex); at += step, turned += step) {
        if (abs32(at->along - start->along) > 2 * gap_between(start, at) + (stroke->size >> 2)) {
            break;
        }
    }
    struct place other;
    if (turned != vertex
        && polyline_nearest(line, start, min16(turned - step, end), max16(turned - step, end), reach, &other)) {
        struct place own = polyline_place(line, vertex);
        int16_t gap = gap_between(start, &other.at);
        keep(&(struct joint) {stroke, stroke, step < 0 ? own : other, step < 0 ? other : own, gap, 0});
    }
}

static void join_anywhere(struct stroke *a, int16_t tip, int16_t step, struct stroke *b)
{
    int16_t reach = SHARE(tip_share, max16(a->size, b->size)) + 1;
    if (a == b) {
        join_to_itself(a, tip, step, reach);
    } else {
        join(a, tip, b, reach);
    }
}

/* A hook is a corner too if its tip lands exactly on another line. */
static void join_hooks(struct stroke *a, struct stroke *b)
{
    if (a->start != a->first) {
        join_anywhere(a, a->start, 1, b);
    }
    if (a->end != a->last) {
        join_anywhere(a, a->end, -1, b);
    }
}

static inline bool is_free(const struct stroke *old, const struct stroke *stroke)
{
    return old->owner == NULL || figure_may_be_mended_by(old->owner, stroke);
}

/* The smallest of the older half: a long side outlasts the writing that comes after it. */
static int16_t least_promising(void)
{
    int16_t worst = 0;
    for (int16_t i = 0; i < MOST_POOLED / 2; i++) {
        if (pool.strokes[i]->size * 2 < pool.strokes[worst]->size) {
            worst = i;
        }
    }
    return worst;
}

bool pool_make_room(void)
{
    if (pool.count == MOST_POOLED) {
        if (!AFFORD(joint, POOL_SWEEP)) {
            return false;
        }
        pool.strokes[least_promising()]->pooled = false;
        pool_sweep();
    }
    if (pool_joint_count() > MOST_JOINTS - SPARE_JOINTS) {
        if (!AFFORD(joint, MOST_JOINTS / 2)) {
            return false;
        }
        say_full(FULL_JOINTS);
        memmove(pool.joints, pool.joints_end - MOST_JOINTS / 2, MOST_JOINTS / 2 * sizeof *pool.joints);
        pool.joints_end = pool.joints + MOST_JOINTS / 2;
    }
    return AFFORD(item, pool.count);
}

static inline bool ends_near(const struct stroke *stroke, const struct vertex *place, int16_t reach)
{
    return gap_between(&stroke->line.vertices[stroke->start], place) < reach
        || gap_between(&stroke->line.vertices[stroke->end], place) < reach;
}

bool pool_is_carried_on_by(const struct stroke *stroke)
{
    if (pool.count == 0) {
        return false;
    }
    const struct stroke *before = pool.strokes[pool.count - 1];
    if (before->number + 1 != stroke->number || before->owner != NULL || before->size <= TOLERANCE(most_letter)
        || !AFFORD(item, 4)) {
        return false;
    }
    int16_t reach = stroke->size >> 4;
    return ends_near(before, &stroke->line.vertices[stroke->start], reach)
        || ends_near(before, &stroke->line.vertices[stroke->end], reach);
}

static void join_pair(struct stroke *stroke, struct stroke *other, int16_t reach)
{
    if (!AFFORD_ONE(pair)) {
        return;
    }
    join(stroke, stroke->first, other, reach);
    join(stroke, stroke->last, other, reach);
    join(other, other->first, stroke, reach);
    join(other, other->last, stroke, reach);
    join_tips(stroke, stroke->start, other, other->start);
    join_tips(stroke, stroke->start, other, other->end);
    join_tips(stroke, stroke->end, other, other->start);
    join_tips(stroke, stroke->end, other, other->end);
    join_hooks(stroke, other);
    join_hooks(other, stroke);
}

static inline bool is_late(const struct stroke *stroke, const struct stroke *other)
{
    return stroke->number - other->number > MOST_STROKES_APART;
}

static inline int16_t reach_between(const struct stroke *a, const struct stroke *b)
{
    return min16(SHARE(joint_share, max16(a->size, b->size)), min16(a->size, b->size));
}

static inline __attribute__((always_inline)) void join_if_near(struct stroke *stroke, struct stroke *other, int16_t letter_size, bool late)
{
    int16_t larger = max16(stroke->size, other->size);
    int16_t smaller = min16(stroke->size, other->size);
    if ((late ? other->size : larger) < letter_size || !bounds_near(&stroke->bounds, &other->bounds, smaller)) {
        return;
    }
    int16_t reach = reach_between(stroke, other) >> late;
    if (!bounds_near(&stroke->bounds, &other->bounds, reach) || !is_free(other, stroke)) {
        return;
    }
    if (late && pool.joints_end > pool.joints + MOST_JOINTS - SPARE_JOINTS) {
        say_full(FULL_JOINTS);
    } else if (allowance_left < TABLES->prices.pair) {
        say_full(FULL_ALLOWANCE); /* opening a share only to be refused would take more than an item's price */
    } else {
        int32_t outer = allowance_begin_share(TOLERANCE(most_for_pair));
        join_pair(stroke, other, reach);
        allowance_end(outer);
    }
}

static void add(struct stroke *stroke)
{
    if (pool.count == 0) {
        pool.joints_end = pool.joints;
    }
    newest_joints = pool.joints_end;
    pool.strokes[pool.count++] = stroke;
    stroke->pooled = true;
    stroke->foreseen = true;
}

static void join_ends_to_itself(struct stroke *stroke)
{
    join_to_itself(stroke, stroke->last, -1, SHARE(joint_share, stroke->size));
    join_to_itself(stroke, stroke->first, 1, SHARE(joint_share, stroke->size));
    join_tips(stroke, stroke->end, stroke, stroke->start);
    join_hooks(stroke, stroke);
}

STAGE void stage_join(struct stroke *stroke, int16_t letter_size)
{
    struct stroke **other = pool.strokes;
    add(stroke);
    if (is_late(stroke, *other)) {
        int32_t outer = allowance_begin_extra();
        for (; is_late(stroke, *other); other++) {
            join_if_near(stroke, *other, letter_size, true);
        }
        allowance_end(outer);
    }
    for (; *other != stroke; other++) {
        join_if_near(stroke, *other, letter_size, false);
    }
    join_ends_to_itself(stroke);
}

/* Joins only the stroke's end, and only that end of the other which is nearer to a place on it. */
static void join_closing(struct stroke *stroke, struct stroke *other, int32_t along)
{
    int16_t reach = reach_between(stroke, other) >> is_late(stroke, other);
    bool at_start = 2 * along < stroke_along(other, other->first) + stroke_along(other, other->last);
    int16_t end = at_start ? other->first : other->last;
    int16_t tip = at_start ? other->start : other->end;
    join(stroke, stroke->last, other, reach);
    join(other, end, stroke, reach);
    join_tips(stroke, stroke->end, other, tip);
    if (stroke->end != stroke->last) {
        join_anywhere(stroke, stroke->end, -1, other);
    }
    if (tip != end) {
        join_anywhere(other, tip, 1, stroke);
    }
}

STAGE void stage_join_foreseen(struct stroke *stroke, const struct closing *closing)
{
    add(stroke);
    if (closing->next == stroke) {
        join_ends_to_itself(stroke);
    } else if (polyline_holds(&stroke->line, &closing->entry.on_a) && AFFORD_ONE(pair)) {
        keep(&closing->entry);
        join_closing(stroke, closing->next, closing->next_along);
    }
}

STAGE bool stage_join_corners(struct stroke *stroke)
{
    const struct joint *before = pool.joints_end;
    int16_t reach = (stroke->size >> 5) + TOLERANCE(least_step);
    struct stroke *near[MOST_POOLED];
    int16_t near_count = 0;
    if (!AFFORD(item, pool.count)) {
        return false;
    }
    for (int16_t i = 0; i < pool.count; i++) {
        struct stroke *other = pool.strokes[i];
        if (other != stroke && bounds_near(&stroke->bounds, &other->bounds, reach) && is_free(other, stroke)) {
            near[near_count++] = other;
        }
    }
    for (int16_t i = stroke->first + 1; i < stroke->last && AFFORD_ONE(turn); i++) {
        const struct vertex *corner = &stroke->line.vertices[i];
        int16_t turn = signed_angle(direction_between(corner, corner + 1) - direction_between(corner - 1, corner));
        if (abs16(turn) >= CORNER_TURN && AFFORD(item, near_count + 2)) {
            join_to_itself(stroke, i, -1, reach);
            join_to_itself(stroke, i, 1, reach);
            for (int16_t n = 0; n < near_count; n++) {
                join(stroke, i, near[n], reach);
            }
        }
    }
    return pool.joints_end > before;
}
