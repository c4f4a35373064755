#include "ring.h"

#include "lookup.h"

#define SCALED_LENGTH 8192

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

/* Takes equal steps from the first vertex, at a scale that suits 16 bits. Gives the length at that scale. */
static int16_t resample(const struct polyline *line, const bool *gap_after, struct point *points, bool *in_gap)
{
    int32_t true_length = polyline_length(line);
    int16_t shift = __builtin_clz(true_length) - __builtin_clz(SCALED_LENGTH);
    int16_t length = scaled(true_length, shift);
    const struct vertex *origin = line->vertices;
    int16_t sample = 1;
    uint32_t due = length; /* in 1/SAMPLES */
    points[0] = points[SAMPLES] = (struct point) {0, 0};
    in_gap[0] = false;
    for (const struct vertex *from = origin; sample < SAMPLES; from++, gap_after++) {
        int16_t end = scaled(from[1].along, shift);
        if ((int16_t) (due / SAMPLES) >= end) {
            continue;
        }
        int16_t start = scaled(from->along, shift);
        int16_t side = from[1].along - from->along;
        int16_t unit_x = unit(from[1].x - from->x, side);
        int16_t unit_y = unit(from[1].y - from->y, side);
        int16_t x = scaled(from->x - origin->x, shift);
        int16_t y = scaled(from->y - origin->y, shift);
        in_gap[sample - 1] |= *gap_after;
        for (; sample < SAMPLES && (int16_t) (due / SAMPLES) < end; sample++, due += length) {
            int16_t part = due / SAMPLES - start;
            points[sample].x = x + whole_units(mul16(unit_x, part));
            points[sample].y = y + whole_units(mul16(unit_y, part));
            in_gap[sample] = *gap_after;
        }
    }
    return length;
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

/* The table holds cosine and sine side by side, so one long addition sums both. */
STAGE static void stage_harmonics(struct ring *ring)
{
    const void *circle = in_register(TABLES->circle);
    uint16_t offsets[SAMPLES];
    for (int16_t i = 0; i < SAMPLES; i++) {
        offsets[i] = ring->directions[i] * sizeof *TABLES->circle;
    }
    for (int16_t h = 0; h < HARMONICS; h++) {
        uint16_t step = harmonic_numbers[h] * (TURN / SAMPLES) * sizeof *TABLES->circle;
        uint16_t ramp = 0;
        uint32_t sums = 0;
        for (const uint16_t *offset = offsets; offset != offsets + SAMPLES; offset += 16) {
#pragma GCC unroll 16
            for (int16_t i = 0; i < 16; i++) {
                sums = add_long_at(sums, circle, (offset[i] - ramp) & (sizeof TABLES->circle - 1));
                ramp += step;
            }
        }
        int16_t imaginary = sums;
        int16_t real = (sums - imaginary) >> 16;
        ring->magnitudes[h] = vector_length(real, imaginary) >> 5;
        ring->phases[h] = vector_direction(real, imaginary);
    }
}

STAGE bool stage_ring(const struct polyline *outline, const bool *gap_after, struct ring *ring)
{
    struct point points[SAMPLES + 1];
    bool in_gap[SAMPLES];
    int16_t length = resample(outline, gap_after, points, in_gap);
    int32_t twice_area = 0;
    for (const struct point *p = points; p != points + SAMPLES; p += 4) {
        twice_area += mul16(p->x, p[4].y) - mul16(p->y, p[4].x);
    }
    if (abs32(twice_area) < mul16(length, length) >> 5) {
        return false;
    }
    for (int16_t i = 0; i < SAMPLES; i++) {
        uint8_t direction = vector_direction(points[i + 1].x - points[i].x, points[i + 1].y - points[i].y);
        int16_t place = twice_area > 0 ? i : SAMPLES - 1 - i;
        ring->directions[place] = twice_area > 0 ? direction : direction ^ HALF_TURN;
        ring->in_gap[place] = in_gap[i];
    }
    bridge_short_gaps(ring);
    memcpy(ring->directions + SAMPLES, ring->directions, SAMPLES);
    stage_harmonics(ring);
    return true;
}
