#include "link.h"

#include "bend.h"

#define DIRECTIONS 32

static struct span *first;
static struct span *last;
static int16_t span_count;

static inline struct span *previous(struct span *span)
{
    return span == first ? last : span - 1;
}

static inline struct span *next(struct span *span)
{
    return span == last ? first : span + 1;
}

static inline int16_t turn(const struct span *before, const struct span *after)
{
    return signed_angle(after->from.heading - before->to.heading + HALF_TURN);
}

static inline int16_t chord(const struct span *span)
{
    return rough_length(span->to.x - span->from.x, span->to.y - span->from.y);
}

static void remove_span(struct span *span)
{
    for (; span != last; span++) {
        span[0] = span[1];
    }
    last--;
    span_count--;
}

static void join_to_arc_before(struct span *span)
{
    struct span *arc = previous(span);
    span->to.radius = arc->to.radius;
    arc->to = span->to;
    remove_span(span);
}

static void join_to_arc_after(struct span *span)
{
    struct span *arc = next(span);
    span->from.radius = arc->from.radius;
    span->to = arc->to;
    span->curve = arc->curve;
    remove_span(arc);
}

static bool join_lines(int16_t limit)
{
    struct span *flattest = NULL;
    for (struct span *before = last, *after = first; after <= last; before = after++) {
        if (before->curve == 0 && after->curve == 0 && abs16(turn(before, after)) < limit) {
            flattest = after;
            limit = abs16(turn(before, after));
        }
    }
    if (flattest == NULL) {
        return false;
    }
    struct span *line = previous(flattest);
    line->to = flattest->to;
    int16_t dx = line->to.x - line->from.x;
    int16_t dy = line->to.y - line->from.y;
    line->from.heading = vector_direction(dx, dy);
    line->to.heading = line->from.heading ^ HALF_TURN;
    line->from.piece = line->to.piece = vector_length(dx, dy);
    remove_span(flattest);
    return true;
}

/* The angle between an arc and its piece at this end. */
static int16_t off_tangent(const struct end *arc)
{
    return div16(mul16(min16(arc->piece, arc->radius), HALF_RADIAN), arc->radius);
}

static bool join_arcs(void)
{
    for (struct span *before = last, *after = first; after <= last; before = after++) {
        if (after->curve != 0 && before->curve == after->curve
            && abs16(turn(before, after))
                   < TOLERANCE(smooth_turn) + off_tangent(&before->to) + off_tangent(&after->from)) {
            before->to = after->to;
            remove_span(after);
            return true;
        }
    }
    return false;
}

static bool is_on_circle(const struct end *arc, const struct end *line, int16_t angle)
{
    if (line->piece > SHARE(chord_share, arc->radius)) {
        return false;
    }
    int16_t expected = off_tangent(arc) + div16(mul16(line->piece, HALF_RADIAN), arc->radius);
    return angle >= expected - TOLERANCE(less_turn) && angle <= expected + TOLERANCE(more_turn);
}

/* A stroke that ends in an arc may hold too little of it for three pieces. */
static bool grow_arc(void)
{
    for (struct span *before = last, *after = first; after <= last; before = after++) {
        if ((before->curve == 0) == (after->curve == 0)) {
            continue;
        }
        int16_t angle = before->curve + after->curve > 0 ? turn(before, after) : -turn(before, after);
        if (after->curve == 0 && is_on_circle(&before->to, &after->from, angle)) {
            join_to_arc_before(after);
            return true;
        }
        if (before->curve == 0 && is_on_circle(&after->from, &before->to, angle)) {
            join_to_arc_after(before);
            return true;
        }
    }
    return false;
}

static struct bend bend_between(const struct span *before, const struct span *after)
{
    return bend_of(before->to.piece, after->from.piece, turn(before, after));
}

/* The test of section 4.2 (1) (ii), for three pieces from different strokes. */
static bool find_arc(void)
{
    for (struct span *span = first; span <= last && span_count > 2; span++) {
        struct bend start = span->curve == 0 ? bend_between(previous(span), span) : NO_BEND;
        struct bend finish = start.sense != 0 ? bend_between(span, next(span)) : NO_BEND;
        if (bends_agree(start, finish)) {
            span->from.radius = start.radius;
            span->to.radius = finish.radius;
            span->curve = start.sense;
            return true;
        }
    }
    return false;
}

static inline bool ends_arc_before(struct span *span)
{
    return previous(span)->curve != 0 && abs16(turn(previous(span), span)) < TOLERANCE(arc_end_turn);
}

static inline bool ends_arc_after(struct span *span)
{
    return next(span)->curve != 0 && abs16(turn(span, next(span))) < TOLERANCE(arc_end_turn);
}

/* A hook or a rounded corner is left out, and the flat end of an arc goes to that arc. */
static bool drop_scrap(int16_t size)
{
    int16_t most_scrap = SHARE(scrap_share, size);
    int16_t most_arc_end = SHARE(arc_end_share, size);
    struct span *shortest = NULL;
    int16_t least = INT16_MAX;
    for (struct span *span = first; span <= last; span++) {
        bool arc_end = span->curve == 0 && (ends_arc_before(span) || ends_arc_after(span));
        int16_t length = chord(span);
        if (length < least && length < (arc_end ? most_arc_end : most_scrap) && (span->curve == 0 || span_count > 2)) {
            shortest = span;
            least = length;
        }
    }
    if (shortest == NULL) {
        return false;
    }
    bool after = ends_arc_after(shortest);
    if (ends_arc_before(shortest)
        && (!after || abs16(turn(previous(shortest), shortest)) <= abs16(turn(shortest, next(shortest))))) {
        join_to_arc_before(shortest);
    } else if (after) {
        join_to_arc_after(shortest);
    } else {
        remove_span(shortest);
    }
    return true;
}

static inline bool is_square(int16_t angle)
{
    return abs16(abs16(signed_angle(angle)) - QUARTER_TURN) < TOLERANCE(side_gap_turn);
}

/* A figure is answered at once, so three sides of a keyboard must not pass for a triangle. */
static bool lacks_side(int16_t size)
{
    int16_t widest = SHARE(side_gap_share, size);
    for (struct span *before = last, *after = first; after <= last; before = after++) {
        int16_t dx = after->from.x - before->to.x;
        int16_t dy = after->from.y - before->to.y;
        if (before->curve == 0 && after->curve == 0 && rough_length(dx, dy) > widest) {
            int16_t direction = vector_direction(dx, dy);
            if (is_square(direction - before->to.heading) && is_square(direction - after->from.heading)) {
                return true;
            }
        }
    }
    return false;
}

/* The surest change comes first. Lines that may be pieces of an arc are joined late. */
static bool simplify_loop(int16_t size)
{
    return join_lines(TOLERANCE(flat_turn)) || join_arcs() || grow_arc() || find_arc()
        || join_lines(TOLERANCE(straight_turn)) || drop_scrap(size);
}

static void make_links(struct chain *chain)
{
    chain->size = span_count;
    struct span *span = first;
    for (int16_t i = 0; i < span_count; i++, span++) {
        bool alone = span_count == 1;
        chain->directions[i] = alone ? 0 : vector_direction(span->to.x - span->from.x, span->to.y - span->from.y);
        chain->lengths[i] = alone ? 0 : chord(span);
        chain->links[i].curve = span->curve;
    }
    for (int16_t i = 0; i < span_count; i++) {
        int16_t change = chain->directions[i + 1 == span_count ? 0 : i + 1] - chain->directions[i];
        chain->links[i].angle_change = ((change + 4) >> 3) & (DIRECTIONS - 1);
    }
}

bool link_spans(struct span *round, int16_t count, int16_t size, struct chain *chain)
{
    first = round;
    last = round + count - 1;
    span_count = count;
    bool closed = chain->open_ends == 0;
    if (closed && lacks_side(size)) {
        return false;
    }
    for (bool changed = true; changed && span_count > 1;) {
        if (!(closed ? AFFORD(turn, 4 * span_count) : AFFORD(vertex, 2 * span_count + 4))) {
            return false;
        }
        changed = closed ? simplify_loop(size) : (join_lines(TOLERANCE(straight_turn)) || join_arcs());
    }
    make_links(chain);
    return true;
}
