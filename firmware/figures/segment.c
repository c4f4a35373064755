#include "segment.h"

#include "bend.h"

#define LEAST_ARC_PIECES 3

struct element segments[MOST_VERTICES] UNCLEARED;

static const struct vertex *breaks[MOST_VERTICES] UNCLEARED;
static int16_t break_count;

/* Piece i runs from break i to the next. The bend is that at its start. */
static struct piece {
    int16_t length;
    int16_t direction;
    struct bend bend;
} pieces[MOST_VERTICES + 1] UNCLEARED;

int32_t area_threshold(int16_t chord)
{
    return TOLERANCE(area_constant) + (mul16(min16(chord, TOLERANCE(area_knee)), chord) * TOLERANCE(area_share) >> 8);
}

/* The vertex farthest from the chord PQ, or NULL if S < Sth(l). */
static const struct vertex *farthest_if_bent(const struct vertex *p, const struct vertex *q)
{
    if (q == p + 1 || !AFFORD(point, q - p + 2)) {
        return NULL;
    }
    int16_t chord = distance_between(p, q);
    int16_t unit_x = chord == 0 ? 1 << UNIT_BITS : unit(q->x - p->x, chord);
    int16_t unit_y = unit(q->y - p->y, chord);
    int32_t limit = 2 * area_threshold(chord);
    int32_t twice_area = 0;
    const struct vertex *farthest = NULL;
    int32_t greatest = -1;
    int32_t last_off = 0;
    for (const struct vertex *vertex = p + 1; vertex <= q; vertex++) {
        int16_t dx = vertex->x - p->x;
        int16_t dy = vertex->y - p->y;
        int16_t ahead = whole_units(mul16(dx, unit_x) + mul16(dy, unit_y));
        int16_t aside = abs16(whole_units(mul16(dy, unit_x) - mul16(dx, unit_y)));
        int32_t off = ahead < 0 ? max16(aside, -ahead) : max16(aside, ahead - chord);
        if (twice_area < limit) {
            twice_area += umul16(off + last_off, vertex->along - vertex[-1].along);
        }
        last_off = off;
        if (vertex < q && off > greatest) {
            greatest = off;
            farthest = vertex;
        }
    }
    return twice_area < limit ? NULL : farthest;
}

/* The span from P to Q is narrowed at its farthest point until it passes for straight. */
static void approximate(const struct polyline *line)
{
    const struct vertex *ends[MOST_VERTICES];
    int16_t waiting = 0;
    ends[waiting++] = &line->vertices[line->count - 1];
    breaks[0] = line->vertices;
    break_count = 1;
    while (waiting > 0) {
        const struct vertex *q = ends[waiting - 1];
        const struct vertex *farthest = farthest_if_bent(breaks[break_count - 1], q);
        if (farthest != NULL) {
            ends[waiting++] = farthest;
            continue;
        }
        waiting--;
        if (break_count > 1 && farthest_if_bent(breaks[break_count - 2], q) == NULL) {
            break_count--; /* narrowing had cut a straight side in two */
        }
        breaks[break_count++] = q;
    }
}

static void measure(void)
{
    struct piece *piece = pieces;
    for (int16_t i = 0; i + 1 < break_count; i++, piece++) {
        piece->length = distance_between(breaks[i], breaks[i + 1]);
        piece->direction = direction_between(breaks[i], breaks[i + 1]);
        piece->bend = i == 0 ? NO_BEND
                    : bend_of(piece[-1].length, piece->length, signed_angle(piece->direction - piece[-1].direction));
    }
    piece[0].bend = piece[1].bend = NO_BEND;
}

/* A very short piece at an end or in a sharp corner would count as an element. */
static void drop_tremors(const struct polyline *line)
{
    int16_t least = SHARE(tremor_share, bounds_size(&line->bounds));
    int16_t kept = 1;
    for (int16_t i = 1; i < break_count; i++) {
        if (pieces[i - 1].bend.sense != 0 || pieces[i].bend.sense != 0
            || distance_between(breaks[kept - 1], breaks[i]) >= least) {
            breaks[kept++] = breaks[i];
        }
    }
    if (kept < break_count) {
        break_count = kept;
        measure();
    }
}

static inline bool is_longer(int16_t piece, int16_t other)
{
    return SHARE(end_piece_share, pieces[piece].length) > pieces[other].length;
}

/* The break up to which the pieces from this one on lie on about one circle. */
static int16_t arc_end(int16_t first)
{
    int16_t last = first + 2;
    while (bends_agree(pieces[last - 1].bend, pieces[last].bend)) {
        last++;
    }
    /* A long piece at an end of the stroke may be the start of a straight side. The trace decides. */
    if (last - first < LEAST_ARC_PIECES || (first == 0 && is_longer(0, 1))) {
        return first;
    }
    return last == break_count - 1 && is_longer(last - 1, last - 2) ? last - 1 : last;
}

/* A hook must reach further than its own length, and a long side must not bridge a missing one. */
static int16_t reach(int16_t element_size, int16_t stroke_size)
{
    int16_t most = SHARE(most_reach_share, stroke_size) + TOLERANCE(reach_margin);
    return max16(SHARE(least_reach_share, stroke_size), min16(SHARE(meeting_share, element_size), most));
}

static void make_element(struct element *element, const struct polyline *line, int16_t first, int16_t last)
{
    const struct vertex *from = breaks[first];
    const struct vertex *to = breaks[last];
    const struct piece *head = &pieces[first];
    const struct piece *tail = &pieces[last - 1];
    bool arc = element->curve != 0;
    bool closes = last == break_count - 1;
    element->ends[0] =
        (struct end) {from->x, from->y, head->length, arc ? head[1].bend.radius : 0, head->direction, first == 0};
    element->ends[1] =
        (struct end) {to->x, to->y, tail->length, arc ? tail->bend.radius : 0, tail->direction ^ HALF_TURN, closes};
    element->part.from = polyline_share(line, from->along);
    element->part.to = closes ? WHOLE_STROKE : polyline_share(line, to->along);
    element->part.outline = true;
    element->bounds = polyline_bounds(line, from - line->vertices, to - line->vertices);
    element->reach = reach(arc ? bounds_size(&element->bounds) : head->length, bounds_size(&line->bounds));
}

static int16_t separate_arcs(const struct polyline *line, uint16_t stroke)
{
    int16_t count = 0;
    struct element *element = segments;
    for (int16_t first = 0, last; first + 1 < break_count; first = last) {
        last = arc_end(first);
        bool arc = last - first >= LEAST_ARC_PIECES;
        last = arc ? last : first + 1;
        element->curve = arc ? pieces[first + 1].bend.sense : 0;
        element->part.stroke = stroke;
        make_element(element++, line, first, last);
        count++;
    }
    return count;
}

STAGE int16_t stage_segment(const struct polyline *line, uint16_t stroke)
{
    if (line->count < 2 || !AFFORD(point, line->count)) {
        return 0;
    }
    approximate(line);
    if (!AFFORD(piece, break_count - 1)) {
        return 0;
    }
    measure();
    drop_tremors(line);
    return separate_arcs(line, stroke);
}
