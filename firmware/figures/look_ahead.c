#include "look_ahead.h"

#include "page.h"

#define TRAIL        4 /* the pen's speed and heading are taken over so many reports */
#define MOST_TARGETS 9
#define MOST_COUNT   0x3FFF

struct point {
    int16_t x;
    int16_t y;
};

struct matching foreseen;
struct closing foreseen_closing;

static struct point trail[TRAIL];
static uint16_t reports;
static struct point targets[MOST_TARGETS]; /* where a loop may close: this stroke's start, and the latest ends */
static struct point *targets_end;
static struct polyline course UNCLEARED; /* the part of the stroke that was guessed, if a loop came of it */
static int16_t letter_size;
static int32_t wait; /* how far the pen must go before the next look, in 1/TRAIL counts */

static void add_target(const struct stroke *stroke, int16_t vertex)
{
    *targets_end++ = (struct point) {stroke->line.vertices[vertex].x, stroke->line.vertices[vertex].y};
}

void look_ahead_begin(int16_t x, int16_t y)
{
    foreseen.next = STEP_NONE;
    reports = 0;
    wait = 0;
    letter_size = page_letter_size();
    targets[0] = trail[0] = trail[1] = trail[2] = trail[3] = (struct point) {x, y};
    targets_end = targets + 1;
    for (int16_t i = pool.count - 1; i >= 0 && targets_end != targets + MOST_TARGETS; i--) {
        const struct stroke *stroke = pool.strokes[i];
        if (stroke->size >= letter_size) {
            add_target(stroke, stroke->first);
            add_target(stroke, stroke->last);
        }
    }
}

/* The nearest target that the pen heads for and will soon reach, but not within two reports, or NULL. */
static const struct point *target_ahead(struct point pen, struct point way, int16_t speed)
{
    int16_t reach = min32(umul16(speed, TOLERANCE(lead_reports)) / TRAIL, MOST_COUNT);
    const struct point *nearest = NULL;
    for (const struct point *target = targets; target != targets_end; target++) {
        int16_t dx = target->x - pen.x;
        int16_t dy = target->y - pen.y;
        if (abs16(dx) > reach || abs16(dy) > reach) {
            continue;
        }
        int16_t distance = rough_length(dx, dy);
        int32_t ahead = mul16(dx, way.x) + mul16(dy, way.y);
        int32_t aside = abs32(mul16(dx, way.y) - mul16(dy, way.x));
        if (distance <= reach && distance > speed / 2 && ahead > aside) {
            reach = distance;
            nearest = target;
        }
    }
    return nearest;
}

/* The newest stroke is the loop's last leg. */
static void remember(const struct loop *loop)
{
    const struct leg *newest = &loop->legs[loop->count - 1];
    const struct leg *before = loop->count > 1 ? newest - 1 : newest;
    int16_t gap = gap_between(&newest->from->at, &before->to->at);
    foreseen_closing.entry = (struct joint) {newest->stroke, before->stroke, *newest->from, *before->to, gap, 0};
    foreseen_closing.next = loop->legs->stroke;
    foreseen_closing.next_along = loop->legs->from->at.along;
    for (int16_t i = 0; i < pool.count; i++) {
        pool.strokes[i]->foreseen = false;
    }
    for (const struct leg *leg = loop->legs; leg != loop->legs + loop->count; leg++) {
        leg->stroke->foreseen = true;
    }
}

static bool foresees_loop(struct stroke *stroke, uint16_t number)
{
    stroke_measure(stroke, number, 0, stroke->line.count - 1);
    if (stroke->length == 0 || page_is_caption(stroke) || !AFFORD(item, pool.count)) {
        return false;
    }
    struct loop loops[MOST_LOOPS];
    stage_join(stroke, letter_size);
    bool found = stage_search(stroke, false, loops) > 0 && loops->doubt <= TOLERANCE(most_doubt)
              && matching_begin(&foreseen, loops, true);
    if (found) {
        remember(loops);
    }
    pool_take_back();
    return found;
}

static inline int16_t onward(int16_t from, int16_t way, int16_t distance, int16_t speed)
{
    return max16(0, min16(from + div16(mul16(way, distance), speed), MOST_COUNT));
}

/* The middle of a parabola that leaves the pen toward one place and ends at another. */
static inline int16_t bent(int16_t pen, int16_t straight_on, int16_t target)
{
    return (2 * pen + straight_on + target) >> 2;
}

/* Takes the stroke to bend into its own start, or to run straight on as far as any other target. */
static void look(struct stroke *stroke, uint16_t number, struct point pen, struct point way, const struct point *target)
{
    if (!AFFORD(stroke, 2)) {
        return;
    }
    struct polyline *line = &stroke->line;
    int16_t count = line->count;
    struct bounds bounds = line->bounds;
    int16_t speed = rough_length(way.x, way.y);
    polyline_add(line, pen.x, pen.y);
    int16_t distance = rough_length(target->x - pen.x, target->y - pen.y);
    struct point end = {onward(pen.x, way.x, distance, speed), onward(pen.y, way.y, distance, speed)};
    if (target->x == targets->x && target->y == targets->y) {
        polyline_add(line, bent(pen.x, end.x, target->x), bent(pen.y, end.y, target->y));
        end = *target;
    }
    polyline_add(line, end.x, end.y);
    bool found = foresees_loop(stroke, number);
    wait = found ? TRAIL * distance + speed : TRAIL / 2 * distance;
    course.count = found ? line->count - count : 0;
    memcpy(course.vertices, &line->vertices[count], course.count * sizeof *course.vertices);
    line->count = count;
    line->bounds = bounds;
}

/* A barb or a notch in the last stretch makes another figure, and may hardly change the outline's length or box. */
static bool keeps_course(struct point pen)
{
    int16_t reach = SHARE(stray_share, polyline_length(&foreseen.outline) >> 1) * 2 + TOLERANCE(least_stray);
    struct place near;
    return polyline_nearest(&course, &(struct vertex) {pen.x, pen.y, 0}, 0, course.count - 1, reach, &near);
}

static inline int16_t extent(const struct polyline *line, struct point pen)
{
    return max16(bounds_size(&line->bounds), rough_length(pen.x - targets->x, pen.y - targets->y));
}

STAGE void stage_look_ahead(struct stroke *newest, uint16_t number, int16_t x, int16_t y)
{
    struct point pen = {x, y};
    struct point *oldest = &trail[reports++ % TRAIL];
    struct point way = {x - oldest->x, y - oldest->y};
    *oldest = pen;
    int16_t speed = rough_length(way.x, way.y);
    bool is_matching = foreseen.next != STEP_NONE && foreseen.next != STEP_DONE;
    bool on_course = wait > 2 * speed && course.count > 0 && foreseen.next != STEP_NONE && !foreseen.strayed;
    const struct point *target = NULL;
    if (wait > 0) {
        wait -= speed;
    } else if (!is_matching && extent(&newest->line, pen) >= letter_size >> 1) {
        target = target_ahead(pen, way, speed);
    }
    if (!is_matching && !on_course && target == NULL) {
        return;
    }
    results_hush();
    int32_t outer = allowance_begin_extra();
    if (on_course) {
        foreseen.strayed = !keeps_course(pen);
    }
    if (is_matching) {
        matching_step(&foreseen);
    } else if (target != NULL) {
        look(newest, number, pen, way, target);
    }
    if (allowance_is_spent()) {
        foreseen.next = STEP_NONE;
    }
    allowance_end(outer);
}
