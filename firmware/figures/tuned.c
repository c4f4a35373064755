/* For each stroke: join it to the waiting ones, look for a loop through it, and match that as a ring. A stroke that
 * closes no loop may retrace a figure, or complete an open one. */

#include "loop.h"
#include "methods.h"
#include "open_figures.h"
#include "pool.h"
#include "ring.h"

#define MOST_MATCHES 2 /* for one stroke: this bounds the time that it needs */

struct candidate {
    const struct loop *loop;
    struct match match;
    struct polyline outline;
};

static struct stroke *newest;
static struct stroke *tails[MOST_TAILS];
static int16_t tail_count;
static int16_t matches_left;

/* A loop may only take strokes from a figure that has more gap, or much less ink. */
static bool completes(const struct loop *loop)
{
    for (const struct leg *leg = loop->legs; leg != loop->legs + loop->count; leg++) {
        const struct figure *owner = leg->stroke->owner;
        if (owner != NULL && owner->gap_share <= loop->gap_share
            && polyline_length(&owner->outline) > loop->ink - (loop->ink >> 2)) {
            return false;
        }
    }
    return true;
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

static bool is_candidate(const struct loop *loop, struct candidate *candidate)
{
    if (!completes(loop)) {
        return false;
    }
    bool gap_after[MOST_VERTICES] __attribute__((aligned(2)));
    stage_outline(loop, &candidate->outline, gap_after);
    int16_t size = bounds_size(&candidate->outline.bounds);
    struct ring ring;
    struct match *match = &candidate->match;
    if (size < TOLERANCE(least_figure) || size < page_letter_size()
        || page_is_enclosed_letter(&candidate->outline.bounds) || !stage_ring(&candidate->outline, gap_after, &ring)) {
        return false;
    }
    matches_left--;
    if (!stage_match(&ring, match)) {
        return false;
    }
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
    if (last - first > 2 && tail_count < MOST_TAILS) {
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

static void absorb(struct stroke *stroke, struct figure *figure)
{
    stroke->owner = figure;
    int32_t from = stroke_along(stroke, stroke->start);
    figure_add_part(figure, stroke_part(stroke, from, stroke_along(stroke, stroke->end), false));
}

STAGE static void stage_report(const struct candidate *candidate)
{
    const struct loop *loop = candidate->loop;
    uint16_t id = take_over(loop);
    struct figure *figure = page_new_figure();
    figure->id = id;
    figure->match = candidate->match;
    figure->size = bounds_size(&candidate->outline.bounds);
    figure->gap_share = loop->gap_share;
    figure->part_count = 0;
    polyline_copy(&figure->outline, &candidate->outline);
    for (const struct leg *leg = loop->legs; leg != loop->legs + loop->count; leg++) {
        claim(leg, figure);
    }
    for (int16_t i = 0; i < pool.count; i++) {
        struct stroke *other = pool.strokes[i];
        if (other->owner == NULL && figure_is_followed_by(figure, other, other->first, other->last)) {
            absorb(other, figure);
        }
    }
    page_add(figure);
    open_figures_give_way_to(figure);
    bool sealed = figure_is_sealed(figure);
    for (int16_t i = pool.count - 1; i >= 0; i--) {
        const struct stroke *other = pool.strokes[i];
        if (other->owner == figure ? sealed : other->owner == NULL && figure_has_caption(figure, &other->bounds)) {
            pool_remove(i);
        }
    }
}

static inline int16_t rank(const struct candidate *candidate)
{
    return candidate->match.cost + 4 * candidate->loop->doubt;
}

static inline bool is_filled_by(const struct loop *loop, const struct loop *other)
{
    return loop->gap_share >= TOLERANCE(wide_gap_share) && other->gap_share < TOLERANCE(sealed_gap_share);
}

static bool finds_figure(struct stroke *stroke)
{
    struct loop loops[MOST_LOOPS];
    struct candidate candidates[2];
    struct candidate *best = NULL;
    int16_t count = stage_search(stroke, loops);
    for (const struct loop *loop = loops; count > 0 && matches_left > 0 && loop->doubt <= TOLERANCE(most_doubt);
         count--, loop++) {
        /* After a good match, only a loop that fills its wide gap is worth the time. */
        if (best != NULL && best->match.cost < TOLERANCE(sure_cost) && !is_filled_by(best->loop, loop)) {
            continue;
        }
        struct candidate *candidate = best == candidates ? candidates + 1 : candidates;
        if (is_candidate(loop, candidate) && (best == NULL || rank(candidate) < rank(best))) {
            best = candidate;
        }
    }
    if (best != NULL) {
        matches_left = max16(matches_left, 1); /* for a further figure in the same stroke */
        stage_report(best);
    }
    return best != NULL;
}

static bool closes_loop(struct stroke *stroke)
{
    if (stroke->length == 0) {
        return false;
    }
    stage_join(stroke, page_letter_size());
    return finds_figure(stroke)
        || (matches_left > 0 && stroke->size >> 1 >= page_letter_size() && stage_join_corners(stroke)
            && finds_figure(stroke));
}

/* Tells whether the stroke is writing inside a figure, and else which figure it goes over again, if any. */
STAGE static bool stage_sort(uint16_t number, struct figure **retraced)
{
    stroke_measure(newest, number, 0, newest->line.count - 1);
    *retraced = page_retraced_by(newest);
    return *retraced == NULL && page_is_caption(newest);
}

struct polyline *tuned_begin_stroke(void)
{
    newest = stroke_for_pen();
    return &newest->line;
}

void tuned_add_stroke(uint16_t number)
{
    struct figure *retraced;
    if (stage_sort(number, &retraced)) {
        return;
    }
    tail_count = 0;
    matches_left = MOST_MATCHES;
    if ((retraced == NULL || !figure_is_sealed(retraced)) && closes_loop(newest)) {
        /* The same stroke may go on to a connector and a further figure. */
        for (int16_t i = 0; i < tail_count; i++) {
            closes_loop(tails[i]);
        }
    } else if (retraced != NULL) {
        absorb(newest, retraced);
        figure_say(retraced);
    } else {
        open_figures_add_stroke(newest);
    }
}
