/* For each stroke: join it to the waiting ones, look for a loop through it, and match that as a ring. A stroke that
 * closes no loop may retrace a figure, or complete an open one. */

#include "look_ahead.h"
#include "methods.h"
#include "open_figures.h"
#include "pool.h"

#define MOST_MATCHES 2 /* for one stroke */
#define DOODLE_LENGTH 4 /* times its size: longer than any one round */
#define LEG_PARTS    3 /* overshoot, outline and overshoot */

struct candidate {
    const struct loop *loop;
    struct match match;
    struct matching matching;
};

static struct stroke *newest;
static struct stroke *tails[MOST_TAILS];
static int16_t tail_count;
static int16_t matches_left;

/* What is left of an earlier stroke can close a loop too, but its answer would come long after its pen had lifted. */
static bool has_newest_ink(const struct loop *loop)
{
    for (const struct leg *leg = loop->legs; leg != loop->legs + loop->count; leg++) {
        if (leg->stroke->number == newest->number) {
            return true;
        }
    }
    return false;
}

static bool improves(const struct loop *loop, const struct match *match)
{
    for (const struct leg *leg = loop->legs; leg != loop->legs + loop->count; leg++) {
        const struct figure *owner = leg->stroke->owner;
        if (owner != NULL && match->cost > owner->match.cost + TOLERANCE(revision_cost)) {
            return false;
        }
    }
    return true;
}

static bool is_candidate(const struct loop *loop, bool only_foreseen, struct candidate *candidate)
{
    struct matching *matching = &candidate->matching;
    if (!has_newest_ink(loop) || (only_foreseen && loop_may_be_filled(loop))
        || !matching_begin(matching, loop, false)) {
        return false;
    }
    if (!matching_confirm(matching, &foreseen) && only_foreseen) {
        return false;
    }
    matching_finish(matching);
    matches_left -= matching->enclosing;
    if (!matching->found) {
        return false;
    }
    if (matching->best.cost > TOLERANCE(most_misfit) + mul16(TOLERANCE(joint_misfit), loop->count - 1)) {
        return false;
    }
    int16_t size = bounds_size(&matching->outline.bounds);
    struct match *match = &candidate->match;
    *match = matching->best;
    candidate->loop = loop;
    match->cost += mul16(TOLERANCE(gap_cost), loop->gap_share);
    return match->cost <= TOLERANCE(most_cost) && !page_is_letter(size, match) && improves(loop, match);
}

/* Removes the figures that lose strokes to a loop. The first of them passes on its id. */
static uint16_t take_over(const struct loop *loop)
{
    int32_t id = -1;
    for (const struct leg *leg = loop->legs; leg != loop->legs + loop->count; leg++) {
        struct figure *owner = leg->stroke->owner;
        if (owner != NULL && id < 0) {
            id = owner->id;
            page_remove(owner);
        } else if (owner != NULL) {
            page_withdraw(owner);
        }
    }
    return id < 0 ? page_new_id() : id;
}

static bool is_tail(const struct stroke *stroke, int16_t first, int16_t last, const struct figure *figure,
                    int32_t length)
{
    return length > figure->size >> 2 && !figure_is_followed_by(figure, stroke, first, last);
}

/* Only a tail with bends can hold a further figure. */
static void keep_tail(const struct stroke *stroke, int16_t first, int16_t last)
{
    if (last - first > 2 && tail_count < MOST_TAILS && AFFORD(stroke, 6)) {
        struct stroke *tail = stroke_copy(stroke);
        stroke_measure(tail, stroke->number, first, last);
        tails[tail_count++] = tail;
    }
}

/* What lies before and after a leg is overshoot if it is short or keeps to the outline. */
static void claim(const struct leg *leg, struct figure *figure)
{
    struct stroke *stroke = leg->stroke;
    const struct place *earlier = leg_earlier(leg);
    const struct place *later = leg_later(leg);
    int32_t from = stroke_along(stroke, stroke->start);
    int32_t to = stroke_along(stroke, stroke->end);
    stroke->owner = figure;
    figure_add_part(figure, stroke_part(stroke, earlier->at.along, later->at.along, true));
    if (is_tail(stroke, stroke->first, earlier->index, figure, earlier->at.along - from)) {
        keep_tail(stroke, stroke->first, min16(earlier->index + 1, stroke->last));
    } else if (earlier->at.along > from) {
        figure_add_part(figure, stroke_part(stroke, from, earlier->at.along, false));
    }
    if (is_tail(stroke, min16(later->index + 1, stroke->last), stroke->last, figure, to - later->at.along)) {
        keep_tail(stroke, later->index, stroke->last);
    } else if (later->at.along < to) {
        figure_add_part(figure, stroke_part(stroke, later->at.along, to, false));
    }
}

static bool absorb(struct stroke *stroke, struct figure *figure)
{
    stroke->owner = figure;
    int32_t from = stroke_along(stroke, stroke->start);
    return figure_add_part(figure, stroke_part(stroke, from, stroke_along(stroke, stroke->end), false));
}

/* Pays for all that a figure cannot do without, so that it is reported whole or not at all. */
static bool affords_report(const struct loop *loop)
{
    int16_t owned = 0;
    for (const struct leg *leg = loop->legs; leg != loop->legs + loop->count; leg++) {
        owned += leg->stroke->owner != NULL;
    }
    return AFFORD_ONE(figure) && AFFORD(part, LEG_PARTS * loop->count) && AFFORD(removal, owned + 1)
        && AFFORD(item, 2 * pool.count) && AFFORD(joint, POOL_SWEEP);
}

STAGE static void stage_report(const struct candidate *candidate, bool only_foreseen)
{
    const struct loop *loop = candidate->loop;
    uint16_t id = take_over(loop);
    struct figure *figure = page_new_figure();
    figure->id = id;
    figure->match = candidate->match;
    figure->size = bounds_size(&candidate->matching.outline.bounds);
    figure->gap_share = loop->gap_share;
    figure->part_count = 0;
    polyline_copy(&figure->outline, &candidate->matching.outline);
    for (const struct leg *leg = loop->legs; leg != loop->legs + loop->count; leg++) {
        claim(leg, figure);
    }
    for (int16_t i = 0; i < pool.count; i++) {
        struct stroke *other = pool.strokes[i];
        if (other->owner == NULL && figure_is_retraced_by(figure, other) && AFFORD_ONE(part)) {
            absorb(other, figure);
        }
    }
    page_add(figure);
    open_figures_give_way_to(figure);
    bool sealed = figure_is_sealed(figure);
    for (int16_t i = 0; i < pool.count; i++) {
        struct stroke *other = pool.strokes[i];
        if (other->owner == figure ? sealed : other->owner == NULL && figure_has_caption(figure, &other->bounds)) {
            other->pooled = false;
        }
    }
    if (only_foreseen) {
        newest->pooled = false; /* it lacks most of its joints */
    }
    pool_sweep();
}

static inline int16_t rank(const struct candidate *candidate)
{
    return candidate->match.cost + 4 * candidate->loop->doubt;
}

static inline bool is_filled_by(const struct loop *loop, const struct loop *other)
{
    return loop->gap_share >= TOLERANCE(wide_gap_share) && other->gap_share < TOLERANCE(sealed_gap_share);
}

static bool finds_figure(struct stroke *stroke, bool only_foreseen)
{
    struct loop loops[MOST_LOOPS];
    struct candidate candidates[2];
    struct candidate *best = NULL;
    int16_t count = stage_search(stroke, only_foreseen, loops);
    for (const struct loop *loop = loops; count > 0 && matches_left > 0 && loop->doubt <= TOLERANCE(most_doubt);
         count--, loop++) {
        /* After a good match, only a loop that fills its wide gap is worth the time. */
        if (best != NULL && best->match.cost < TOLERANCE(sure_cost) && !is_filled_by(best->loop, loop)) {
            continue;
        }
        struct candidate *candidate = best == candidates ? candidates + 1 : candidates;
        if (best == NULL) {
            best = is_candidate(loop, only_foreseen, candidate) ? candidate : NULL;
            if (best == NULL && only_foreseen) {
                break;
            }
        } else {
            int32_t outer = allowance_begin_extra();
            if (is_candidate(loop, false, candidate) && !allowance_is_spent() && rank(candidate) < rank(best)) {
                best = candidate;
            }
            allowance_end(outer);
        }
    }
    if (best == NULL || !affords_report(best->loop)) {
        return false;
    }
    matches_left = max16(matches_left, 1); /* for a further figure in the same stroke */
    stage_report(best, only_foreseen);
    return true;
}

/* A stroke with more corners than there is time for is a doodle. It stops waiting, so that it slows nothing else. */
static bool closes_loop_at_corner(struct stroke *stroke)
{
    if (matches_left <= 0 || stroke->size >> 1 < page_letter_size()) {
        return false;
    }
    int32_t outer = allowance_begin_extra();
    bool could_try = !allowance_is_spent();
    bool joined = stage_join_corners(stroke);
    bool is_doodle = could_try && allowance_is_spent() && stroke->length > DOODLE_LENGTH * stroke->size;
    allowance_end(outer);
    if (is_doodle) {
        pool_take_back();
    }
    return joined && !is_doodle && finds_figure(stroke, false);
}

/* That loop has beaten all other ways round, so only its strokes are needed to confirm it. */
static bool closes_foreseen_loop(struct stroke *stroke)
{
    if (stroke->length == 0 || !matching_may_be_figure(&foreseen) || !AFFORD(item, pool.count)) {
        return false;
    }
    stage_join_foreseen(stroke, &foreseen_closing);
    if (!finds_figure(stroke, true)) {
        pool_take_back();
        return false;
    }
    /* A figure that may yet be mended needs all the joints of its strokes. */
    if (stroke->owner != NULL && !figure_is_sealed(stroke->owner) && pool_make_room()) {
        stage_join(stroke, page_letter_size());
    }
    return true;
}

static bool closes_loop(struct stroke *stroke)
{
    if (stroke->length == 0 || !pool_make_room()) {
        return false;
    }
    stage_join(stroke, page_letter_size());
    return finds_figure(stroke, false) || closes_loop_at_corner(stroke);
}

/* Tells whether the stroke is writing inside a figure, and else which figure it goes over again, if any. */
STAGE static bool stage_sort(uint16_t number, struct figure **retraced)
{
    stroke_measure(newest, number, 0, newest->line.count - 1);
    *retraced = page_retraced_by(newest);
    bool is_caption = *retraced == NULL && page_is_caption(newest);
    if ((is_caption || *retraced != NULL) && pool_is_carried_on_by(newest)) {
        *retraced = NULL;
        return false;
    }
    return is_caption;
}

struct polyline *tuned_begin_stroke(int16_t x, int16_t y)
{
    look_ahead_begin(x, y);
    newest = stroke_for_pen();
    return &newest->line;
}

void tuned_move_pen(uint16_t number, int16_t x, int16_t y)
{
    stage_look_ahead(newest, number, x, y);
}

void tuned_add_stroke(uint16_t number)
{
    struct figure *retraced;
    if (!AFFORD(stroke, 2) || stage_sort(number, &retraced)) {
        return;
    }
    tail_count = 0;
    matches_left = MOST_MATCHES;
    if ((retraced == NULL || !figure_is_sealed(retraced)) && (closes_foreseen_loop(newest) || closes_loop(newest))) {
        /* The same stroke may go on to a connector and a further figure. */
        int32_t outer = allowance_begin_share(TOLERANCE(most_extra));
        for (int16_t i = 0; i < tail_count; i++) {
            closes_loop(tails[i]);
        }
        allowance_end(outer);
    } else if (retraced != NULL) {
        if (AFFORD_ONE(figure) && absorb(newest, retraced)) {
            figure_say(retraced);
        }
    } else {
        int32_t outer = allowance_begin_extra();
        open_figures_add_stroke(newest);
        allowance_end(outer);
    }
}
