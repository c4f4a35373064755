#include "ring.h"

#include "lookup.h"

#define SCALED_LENGTH 8192
#define DENT_SPAN     3 /* samples */
#define LEAST_DENT    6
#define TIP_TURN      100 /* what seems to turn inward this far is a sharp tip */

const int8_t harmonic_numbers[HARMONICS] = {1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, 7};

struct point {
    int16_t x;
    int16_t y;
};

/* Multiplies by 2 to the power of a shift of either sign. */
static inline int16_t scaled(int32_t value, int16_t shift)
{
    return shift >= 0 ? (int32_t) ((uint32_t) value << shift) : value >> -shift;
}

static inline int32_t cross(struct point a, struct point b)
{
    return mul16(a.x, b.y) - mul16(a.y, b.x);
}

static inline struct point moved(struct point from, struct point way, int16_t distance)
{
    return (struct point) {from.x + whole_units(mul16(way.x, distance)), from.y + whole_units(mul16(way.y, distance))};
}

/* Takes equal steps along the outline, at a scale that suits 16 bits, and gives twice its area. Only a step from one
 * side to another needs its end points; the others run as their side does. */
static int32_t sample(const struct polyline *line, const bool *gap_after, int16_t shift, struct ring *ring)
{
    uint16_t length = scaled(polyline_length(line), shift);
    const struct vertex *origin = line->vertices;
    int32_t twice_area = 0;
    struct point last = {0, 0};
    uint8_t *direction = ring->directions;
    bool *in_gap = ring->in_gap;
    uint32_t due = length; /* where the next step ends, in 1/SAMPLES */
    uint32_t whole = due * SAMPLES;
    *in_gap = false;
    for (const struct vertex *from = origin; due < whole; from++, gap_after++) {
        uint32_t end = (uint32_t) scaled(from[1].along, shift) * SAMPLES;
        if (due >= end) {
            continue;
        }
        int16_t side = from[1].along - from->along;
        struct point way = {unit(from[1].x - from->x, side), unit(from[1].y - from->y, side)};
        struct point corner = {scaled(from->x - origin->x, shift), scaled(from->y - origin->y, shift)};
        int16_t entered = due / SAMPLES;
        struct point first = moved(corner, way, entered - scaled(from->along, shift));
        twice_area += cross(last, first);
        *direction++ = vector_direction(first.x - last.x, first.y - last.y);
        *in_gap++ |= *gap_after;
        *in_gap = *gap_after;
        last = first;
        due += length;
        if (due < end) {
            uint8_t along_side = vector_direction(way.x, way.y);
            for (; due < end; due += length) {
                *direction++ = along_side;
                *++in_gap = *gap_after;
            }
            last = moved(first, way, (due - length) / SAMPLES - entered);
            twice_area += cross(first, last);
        }
    }
    *direction = vector_direction(-last.x, -last.y);
    return twice_area;
}

static void reverse(struct ring *ring)
{
    bool *gap = ring->in_gap;
    bool *other_gap = gap + SAMPLES;
    for (uint8_t *direction = ring->directions, *other = direction + SAMPLES; direction != other;) {
        uint8_t held = *--other;
        *other = *direction ^ HALF_TURN;
        *direction++ = held ^ HALF_TURN;
        bool held_gap = *--other_gap;
        *other_gap = *gap;
        *gap++ = held_gap;
    }
}

/* The lines on both sides of a short gap go on into it, so that it adds no side of its own. */
static void bridge_short_gaps(struct ring *ring)
{
    for (uint16_t first = 1; first <= SAMPLES; first++) {
        if (!ring->in_gap[first % SAMPLES] || ring->in_gap[first - 1]) {
            continue;
        }
        uint16_t run = 1;
        while (ring->in_gap[(uint16_t) (first + run) % SAMPLES]) {
            run++;
        }
        for (uint16_t i = 0; i < run && run <= TOLERANCE(most_bridged); i++) {
            uint16_t side = 2 * (i + 1) <= run ? first - 1 : first + run;
            ring->directions[(uint16_t) (first + i) % SAMPLES] = ring->directions[side % SAMPLES];
        }
    }
}

/* Sums half of the harmonics, each in a register of its own. When unrolled, every turn back is a constant offset.
 * The table holds cosine and sine side by side, so one long addition sums both. */
static inline __attribute__((always_inline)) void sum_half(const uint32_t *const *on_circle, int16_t first, uint32_t *into)
{
    uint32_t sums[HARMONICS / 2] = {0};
#pragma GCC unroll 64
    for (int16_t i = 0; i < SAMPLES; i++) {
        const uint32_t *at = in_register(on_circle[i]);
#pragma GCC unroll 6
        for (int16_t h = 0; h < HARMONICS / 2; h++) {
            sums[h] = add_long(sums[h], &at[(uint8_t) -(harmonic_numbers[first + h] * i * (TURN / SAMPLES))]);
        }
    }
#pragma GCC unroll 6
    for (int16_t h = 0; h < HARMONICS / 2; h++) {
        into[first + h] = sums[h];
    }
}

STAGE static void stage_harmonics(struct ring *ring)
{
    const uint32_t *on_circle[SAMPLES];
    for (int16_t i = 0; i < SAMPLES; i++) {
        on_circle[i] = &TABLES->circle[ring->directions[i]];
    }
    uint32_t sums[HARMONICS];
    sum_half(on_circle, 0, sums);
    sum_half(on_circle, HARMONICS / 2, sums);
    for (int16_t h = 0; h < HARMONICS; h++) {
        int16_t imaginary = sums[h];
        int16_t real = (sums[h] - imaginary) >> 16;
        ring->magnitudes[h] = vector_length(real, imaginary) >> 5;
        ring->phases[h] = vector_direction(real, imaginary);
    }
}

static int16_t sum_dents(const uint8_t *directions)
{
    int16_t dents = 0;
#pragma GCC unroll 8
    for (const uint8_t *at = directions; at != directions + SAMPLES; at++) {
        uint8_t depth = at[0] - at[DENT_SPAN] - LEAST_DENT;
        if (__builtin_expect(depth < TIP_TURN - LEAST_DENT, false)) {
            dents += depth;
        }
    }
    return dents;
}

/* Among writing, a thin loop is a line that the pen went back along. */
static int16_t least_fullness(const struct polyline *outline, int16_t gap_share)
{
    int16_t least = TOLERANCE(least_fullness) + gap_share - (gap_share >> 2);
    return bounds_size(&outline->bounds) > TOLERANCE(most_letter) ? least : max16(least, 2 * TOLERANCE(least_fullness));
}

STAGE bool stage_ring(const struct polyline *outline, const bool *gap_after, int16_t gap_share, struct ring *ring)
{
    if (!AFFORD(ring_side, min16(outline->count, SAMPLES)) || !AFFORD(harmonic, HARMONICS)) {
        return false;
    }
    int16_t shift = __builtin_clz(polyline_length(outline)) - __builtin_clz(SCALED_LENGTH);
    int16_t length = scaled(polyline_length(outline), shift);
    int32_t twice_area = sample(outline, gap_after, shift, ring);
    if ((uint32_t) abs32(twice_area) < umul16(mul16(length, length) >> 13, least_fullness(outline, gap_share)) << 4) {
        return false;
    }
    if (twice_area < 0) {
        reverse(ring);
    }
    bridge_short_gaps(ring);
    memcpy(ring->directions + SAMPLES, ring->directions, SAMPLES);
    ring->dents = sum_dents(ring->directions);
    stage_harmonics(ring);
    return true;
}
