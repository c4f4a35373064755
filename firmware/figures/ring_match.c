/* Three rounds that cost more and keep fewer: by the sizes of the harmonics, by directions held rigidly side by
 * side, and by an elastic match. */

#include "ring.h"

#define STEP                 (TURN / SAMPLES)
#define BAND                 4
#define LANES                (2 * BAND + 1)
#define FINALISTS_PER_FIGURE 2
#define MOST_RANKED          64
#define FAR                  0x3FFF
#define MOST_PULL            10

/* A prototype with its sample shift set against the ring's first, and turned. */
struct candidate {
    const struct prototype *prototype;
    int16_t cost;
    uint8_t shift;
    uint8_t rotation;
};

/* The best first. No one figure may fill it. */
struct ranking {
    int16_t most;
    int16_t most_of_one;
    int16_t bar; /* what a candidate must cost less than */
    struct candidate *end;
    struct candidate each[MOST_RANKED + 1];
};

static void start_ranking(struct ranking *ranking, int16_t most, int16_t most_of_one)
{
    ranking->most = most;
    ranking->most_of_one = most_of_one;
    ranking->bar = INT16_MAX;
    ranking->end = ranking->each;
}

static void admit(struct ranking *ranking, const struct candidate *candidate)
{
    int16_t entry = candidate->prototype->source.entry;
    int16_t room = ranking->most_of_one;
    struct candidate *full = ranking->each + ranking->most;
    struct candidate *place = ranking->each;
    while (place != ranking->end && (place->prototype->source.entry != entry || --room > 0)) {
        place++;
    }
    /* The place that comes free is the figure's own last one, or else the very last. */
    if (place == full) {
        place--;
    }
    if (place == ranking->end) {
        ranking->end++;
    } else if (place->cost <= candidate->cost) {
        return;
    }
    for (; place != ranking->each && place[-1].cost > candidate->cost; place--) {
        place[0] = place[-1];
    }
    *place = *candidate;
    if (ranking->end == full) {
        ranking->bar = full[-1].cost;
    }
}

STAGE static void stage_shortlist(const struct ring *ring, struct ranking *nearest)
{
    const uint8_t *columns[HARMONICS];
    for (int16_t h = 0; h < HARMONICS; h++) {
        columns[h] = (const uint8_t *) &TABLES->unlikeness[MOST_MAGNITUDE + ring->magnitudes[h]];
    }
    start_ranking(nearest, TOLERANCE(shortlist), TOLERANCE(shortlist_per_figure));
    const struct prototype *end = &TABLES->prototypes[TABLES->prototype_count];
    for (const struct prototype *prototype = TABLES->prototypes; prototype != end; prototype++) {
        int16_t bar = nearest->bar;
        int16_t distance = 0;
#pragma GCC unroll 12
        for (int16_t h = 0; h < HARMONICS; h++) {
            distance += *(const int16_t *) (columns[h] - prototype->twice_magnitudes[h]);
            if (distance >= bar) {
                break;
            }
        }
        if (distance < bar) {
            distance += SHARE(shortlist_bias_share, prototype->bias);
            admit(nearest, &(struct candidate) {prototype, distance, 0, 0});
        }
    }
}

/* Standing askew raises a cost by a share of itself, so that it only breaks ties. */
static int16_t rank(int16_t cost, const struct prototype *prototype, uint8_t rotation)
{
    int16_t askew = min16(max16((abs16(signed_angle(4 * rotation)) >> 2) - 4, 0), 16);
    return cost + prototype->bias + (mul16(SHARE(tie_share, cost + TOLERANCE(tie_floor)), askew) >> 4);
}

static int16_t rigid_cost(const struct ring *ring, const struct prototype *prototype, uint16_t shift, uint8_t rotation)
{
    int16_t cost = 0;
    const int16_t *row = &prototype->rows[shift];
    const int16_t *end = &prototype->rows[SAMPLES];
#pragma GCC unroll 4
    for (const uint8_t *direction = ring->directions; direction != ring->directions + SAMPLES; direction += 2) {
        cost += MISMATCH[(int16_t) (*row + (uint8_t) (*direction - rotation))];
        row += 2;
        if (row >= end) {
            row -= SAMPLES;
        }
    }
    return cost;
}

/* Turning a ring moves all phases alike, and shifting its start moves harmonic k by k steps. */
STAGE static void stage_align(const struct ring *ring, struct candidate *candidate)
{
    const struct prototype *prototype = candidate->prototype;
    int16_t key = prototype->key;
    uint8_t first_phase = ring->phases[0] - prototype->phases[0];
    uint8_t key_phase = ring->phases[key] - prototype->phases[key] - first_phase;
    uint8_t lead = harmonic_numbers[key] > 0 ? key_phase : -key_phase;
    candidate->cost = FAR;
    for (int16_t start = 0; start < prototype->starts; start++) {
        uint16_t offset = udiv16(lead + start * TURN, abs16(harmonic_numbers[key] - 1));
        uint16_t shift = (offset + STEP / 2u) / STEP % SAMPLES;
        uint8_t rotation = first_phase - offset;
        int16_t cost = rank(rigid_cost(ring, prototype, shift, rotation), prototype, rotation);
        if (cost < candidate->cost) {
            *candidate = (struct candidate) {prototype, cost, shift, rotation};
        }
    }
}

/* A better rotation. No sample pulls far, so that one on the wrong side does little harm. */
static uint8_t settle(const int8_t *offs, uint8_t rotation)
{
    int16_t pull = 0;
    for (const int8_t *off = offs; off != offs + SAMPLES; off++) {
        int8_t left = *off - rotation;
        pull += left > MOST_PULL ? MOST_PULL : left < -MOST_PULL ? -MOST_PULL : left;
    }
    return rotation + ((pull + (pull >> 1) + SAMPLES / 2) >> 6);
}

static uint8_t settled_rotation(const struct ring *ring, const struct candidate *candidate)
{
    int8_t offs[SAMPLES];
    for (uint16_t i = 0; i < SAMPLES; i++) {
        offs[i] = ring->directions[i] - candidate->prototype->middles[(uint16_t) (i + candidate->shift) % SAMPLES];
    }
    return settle(offs, settle(offs, candidate->rotation));
}

static inline int16_t least_of(const int16_t *costs)
{
    int16_t least = FAR;
    for (int16_t lane = 0; lane < LANES; lane++) {
        least = min16(least, costs[lane]);
    }
    return least;
}

/* Takes each lane one sample further, straight on or from a lane beside it. */
static inline __attribute__((always_inline)) void advance(int16_t *costs, const int16_t *rows, const uint8_t *mismatch,
                                                         int16_t warp, bool in_gap)
{
    int16_t behind = FAR;
    int16_t straight = costs[0];
#pragma GCC unroll 9
    for (int16_t lane = 0; lane < LANES; lane++) {
        int16_t ahead = lane + 1 < LANES ? costs[lane + 1] : FAR;
        int16_t cost = mismatch[rows[lane]];
        costs[lane] = min16(straight, min16(behind, ahead) + warp) + (in_gap ? cost >> 2 : cost);
        behind = straight;
        straight = ahead;
    }
}

/* The cheapest way to pair each sample of the ring with one near it on the prototype. Gives up past a limit. */
STAGE static int16_t stage_warp(const struct ring *ring, const struct candidate *candidate, uint8_t rotation,
                                int16_t limit)
{
    int16_t rows[SAMPLES + 2 * BAND];
    for (uint16_t i = 0; i < SAMPLES + 2 * BAND; i++) {
        rows[i] = candidate->prototype->rows[(uint16_t) (i + candidate->shift - BAND) % SAMPLES];
    }
    int16_t costs[LANES] = {0};
    int16_t warp = TOLERANCE(warp_cost);
    for (uint16_t i = 0; i < SAMPLES; i++) {
        const uint8_t *mismatch = MISMATCH + (uint8_t) (ring->directions[i] - rotation);
        if (ring->in_gap[i]) {
            advance(costs, &rows[i], mismatch, warp, true);
        } else {
            advance(costs, &rows[i], mismatch, warp, false);
        }
        if (i % 8 == 7 && least_of(costs) > limit) {
            break;
        }
    }
    return least_of(costs);
}

STAGE bool stage_match(const struct ring *ring, struct match *best)
{
    struct ranking nearest;
    struct ranking finalists;
    stage_shortlist(ring, &nearest);
    start_ranking(&finalists, TOLERANCE(finalists), FINALISTS_PER_FIGURE);
    for (struct candidate *listed = nearest.each; listed != nearest.end; listed++) {
        stage_align(ring, listed);
        admit(&finalists, listed);
    }
    int16_t least = FAR;
    for (const struct candidate *finalist = finalists.each; finalist != finalists.end; finalist++) {
        const struct prototype *prototype = finalist->prototype;
        uint8_t rotation = settled_rotation(ring, finalist);
        int16_t limit = min16(TOLERANCE(most_cost), least) - prototype->bias;
        int16_t cost = stage_warp(ring, finalist, rotation, limit);
        if (cost <= limit && rank(cost, prototype, rotation) < least) {
            least = rank(cost, prototype, rotation);
            *best = (struct match) {&prototype->source, rotation, cost + prototype->bias};
        }
    }
    return least != FAR;
}
