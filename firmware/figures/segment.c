#include "segment.h"

struct element segments[MOST_VERTICES] UNCLEARED;

static const struct vertex *breaks[MOST_VERTICES] UNCLEARED;
static int16_t break_count;

/* Sth(l): quadratic up to l0, and linear from there. */
static int32_t area_threshold(int16_t chord)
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

/* The sense of the turn at a break if R/L of both its pieces is that of an arc, or else 0. */
static int16_t bend(int16_t index)
{
    if (index == 0 || index >= break_count - 1) {
        return 0;
    }
    const struct vertex *a = breaks[index - 1];
    const struct vertex *b = breaks[index];
    const struct vertex *c = breaks[index + 1];
    int16_t turn = signed_angle(direction_between(b, c) - direction_between(a, b));
    if (abs16(turn) >= QUARTER_TURN) {
        return 0;
    }
    int16_t before = distance_between(a, b);
    int16_t after = distance_between(b, c);
    int16_t longer = max16(before, after);
    int16_t shorter = min16(before, after);
    /* R = chord / (2 sin turn), so R/L is compared without dividing. */
    int16_t sine = (int16_t) TABLES->circle[abs16(turn)];
    int32_t chord = mul16(distance_between(a, c), 5 * SINE_ONE);
    bool round = shorter >= SHARE(arc_piece_share, longer)
              && chord >= mul16(longer, mul16(sine, TOLERANCE(least_radius_tenths)))
              && chord <= mul16(shorter, mul16(sine, TOLERANCE(most_radius_tenths)));
    return round ? (turn > 0) - (turn < 0) : 0;
}

/* A very short piece at an end or in a sharp corner would count as an element. */
static void drop_tremors(const struct polyline *line)
{
    int16_t least = SHARE(tremor_share, bounds_size(&line->bounds));
    int16_t kept = 1;
    for (int16_t i = 1; i < break_count; i++) {
        if (distance_between(breaks[kept - 1], breaks[i]) >= least || bend(i - 1) != 0 || bend(i) != 0) {
            breaks[kept++] = breaks[i];
        }
    }
    break_count = kept;
}

static void make_element(struct element *element, const struct polyline *line, int16_t first, int16_t last)
{
    const struct vertex *from = breaks[first];
    const struct vertex *to = breaks[last];
    bool closes = last == break_count - 1;
    element->ends[0] = (struct end) {from->x, from->y, direction_between(from, breaks[first + 1]), first == 0};
    element->ends[1] = (struct end) {to->x, to->y, direction_between(to, breaks[last - 1]), closes};
    element->part.from = polyline_share(line, from->along);
    element->part.to = closes ? WHOLE_STROKE : polyline_share(line, to->along);
    element->part.outline = true;
    element->bounds = polyline_bounds(line, from - line->vertices, to - line->vertices);
    element->size = element->curve == 0 ? distance_between(from, to) : bounds_size(&element->bounds);
}

static int16_t separate_arcs(const struct polyline *line, uint16_t stroke)
{
    int16_t count = 0;
    struct element *element = segments;
    for (int16_t first = 0, last; first + 1 < break_count; first = last) {
        int16_t curve = bend(first + 1);
        last = curve == 0 ? first + 1 : first + 2;
        while (curve != 0 && bend(last) == curve) {
            last++;
        }
        if (last - first < 3) {
            last = first + 1;
            curve = 0;
        }
        element->curve = curve;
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
    drop_tremors(line);
    return separate_arcs(line, stroke);
}
