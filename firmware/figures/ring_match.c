/* Three rounds that cost more and keep fewer: by the sizes of the harmonics, by directions held rigidly side by
 * side, and by an elastic match. */

#include "lookup.h"
#include "ring.h"

#define STEP                 (TURN / SAMPLES)
#define BAND                 2
#define LANES                (2 * BAND + 1)
#define FINALISTS_PER_FIGURE 2
#define MOST_RANKED          64
#define MOST_PROTOTYPES      1200
#define MOST_UNLIKENESS      1000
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

/* A first pass gives up on each prototype as soon as it is past the bar that the nearest so far sets. */
STAGE static void stage_shortlist(const struct ring *ring, struct ranking *nearest)
{
    static struct candidate passed[MOST_PROTOTYPES] UNCLEARED;
    static const int8_t telling_first[HARMONICS] = {1, 3, 5, 0, 4, 7, 8, 9, 6, 10, 11, 2};
    struct candidate *passed_end = passed;
    int16_t twice_magnitudes[HARMONICS];
    for (int16_t h = 0; h < HARMONICS; h++) {
        twice_magnitudes[h] = 2 * ring->magnitudes[h];
    }
    const uint8_t *unlikeness = in_register(&TABLES->unlikeness[MOST_MAGNITUDE]);
    int16_t bar = MOST_UNLIKENESS;
    const struct prototype *end = &TABLES->prototypes[TABLES->prototype_count];
    for (const struct prototype *prototype = TABLES->prototypes; prototype != end; prototype++) {
        int16_t distance = prototype->handicap;
#pragma GCC unroll 12
        for (int16_t i = 0; i < HARMONICS; i++) {
            int16_t h = telling_first[i];
            distance = add_word_at(distance, unlikeness, twice_magnitudes[h] - prototype->twice_magnitudes[h]);
            if (distance >= bar) {
                break;
            }
        }
        if (distance < bar) {
            *passed_end++ = (struct candidate) {prototype, distance, 0, 0};
            bar = min16(bar, 2 * distance + TOLERANCE(shortlist_margin));
        }
    }
    start_ranking(nearest, TOLERANCE(shortlist), TOLERANCE(shortlist_per_figure));
    for (const struct candidate *candidate = passed; candidate != passed_end; candidate++) {
        if (candidate->cost < bar && candidate->cost < nearest->bar) {
            admit(nearest, candidate);
        }
    }
}

/* Standing askew raises a cost by a share of itself, so that it only breaks ties. */
static int16_t rank(int16_t cost, const struct prototype *prototype, uint8_t rotation)
{
    int16_t askew = min16(max16((abs16(signed_angle(4 * rotation)) >> 2) - 4, 0), 16);
    return cost + prototype->bias + (mul16(SHARE(tie_share, cost + TOLERANCE(tie_floor)), askew) >> 4);
}

/* Compares every other sample. Gives up at a bar. */
static int16_t rigid_cost(const struct ring *ring, const struct prototype *prototype, uint16_t shift, uint8_t rotation,
                          int16_t bar)
{
    const uint8_t *mismatch = in_register(MISMATCH);
    const int16_t *rows = &prototype->rows[shift % 2];
    const uint8_t *directions = &ring->directions[SAMPLES - (shift & ~1u)];
    int16_t cost = 0;
    for (int16_t left = SAMPLES / 16; left > 0 && cost < bar; left--, rows += 16, directions += 16) {
#pragma GCC unroll 8
        for (int16_t i = 0; i < 16; i += 2) {
            cost = add_byte_at(cost, mismatch, rows[i] + (uint8_t) (directions[i] - rotation));
        }
    }
    return cost;
}

/* Turning a ring moves all phases alike, and shifting its start moves harmonic k by k steps. */
STAGE static void stage_align(const struct ring *ring, struct candidate *candidate, int16_t bar)
{
    const struct prototype *prototype = candidate->prototype;
    int16_t key = prototype->key;
    uint8_t first_phase = ring->phases[0] - prototype->phases[0];
    uint8_t key_phase = ring->phases[key] - prototype->phases[key] - first_phase;
    uint8_t lead = harmonic_numbers[key] > 0 ? key_phase : -key_phase;
    candidate->cost = bar;
    for (int16_t start = 0; start < prototype->starts; start++) {
        uint16_t offset = udiv16(lead + start * TURN, abs16(harmonic_numbers[key] - 1));
        uint16_t shift = (offset + STEP / 2u) / STEP % SAMPLES;
        uint8_t rotation = first_phase - offset;
        int16_t cost = rigid_cost(ring, prototype, shift, rotation, candidate->cost - prototype->bias);
        if (cost + prototype->bias < candidate->cost && (cost = rank(cost, prototype, rotation)) < candidate->cost) {
            *candidate = (struct candidate) {prototype, cost, shift, rotation};
        }
    }
}

/* A better rotation. No sample pulls far, so that one on the wrong side does little harm. */
static uint8_t settle(const int8_t *offs, uint8_t rotation)
{
    int16_t pull = 0;
    for (const int8_t *off = offs; off != offs + SAMPLES / 2; off++) {
        int8_t left = *off - rotation;
        pull += left > MOST_PULL ? MOST_PULL : left < -MOST_PULL ? -MOST_PULL : left;
    }
    return rotation + ((pull + (pull >> 1) + SAMPLES / 4) >> 5);
}

static uint8_t settled_rotation(const struct ring *ring, const struct candidate *candidate)
{
    int8_t offs[SAMPLES / 2];
    const uint8_t *middle = &candidate->prototype->middles[candidate->shift % 2];
    const uint8_t *direction = &ring->directions[SAMPLES - (candidate->shift & ~1u)];
    for (int8_t *off = offs; off != offs + SAMPLES / 2; middle += 2, direction += 2) {
        *off++ = *direction - *middle;
    }
    return settle(offs, settle(offs, candidate->rotation));
}

static inline int16_t least_of(const int16_t *costs)
{
    int16_t least = FAR;
#pragma GCC unroll 5
    for (int16_t lane = 0; lane < LANES; lane++) {
        least = min16(least, costs[lane]);
    }
    return least;
}

/* Takes each lane one sample further, straight on or from a lane beside it. */
static inline __attribute__((always_inline)) void advance(int16_t *costs, const int16_t *rows, const uint8_t *mismatch,
                                                         int16_t warp, bool in_gap)
{
    int16_t behind = costs[1];
    int16_t straight = costs[0];
#pragma GCC unroll 5
    for (int16_t lane = 0; lane < LANES; lane++) {
        int16_t ahead = lane + 1 < LANES ? costs[lane + 1] : behind;
        int16_t cost = min16(straight, min16(behind, ahead) + warp);
        costs[lane] = in_gap ? cost + (mismatch[rows[lane]] >> 2) : add_byte_at(cost, mismatch, rows[lane]);
        behind = straight;
        straight = ahead;
    }
}

/* The cheapest way to pair each sample of the ring with one near it on the prototype. Gives up past a limit. */
STAGE static int16_t stage_warp(const struct ring *ring, const struct candidate *candidate, uint8_t rotation,
                                int16_t limit)
{
    int16_t rows[SAMPLES + 2 * BAND];
    const int16_t *from = &candidate->prototype->rows[(uint16_t) (candidate->shift - BAND) % SAMPLES];
    for (int16_t *row = rows; row != rows + SAMPLES + 2 * BAND;) {
        *row++ = *from++;
        if (from == candidate->prototype->rows + SAMPLES) {
            from -= SAMPLES;
        }
    }
    int16_t costs[LANES] = {0};
    int16_t warp = TOLERANCE(warp_cost);
    const int16_t *row = rows;
    const uint8_t *direction = ring->directions;
    const bool *in_gap = ring->in_gap;
    while (row != rows + SAMPLES && least_of(costs) <= limit) {
        for (const int16_t *stop = row + 8; row != stop; row++, direction++) {
            const uint8_t *mismatch = MISMATCH + (uint8_t) (*direction - rotation);
            if (*in_gap++) {
                advance(costs, row, mismatch, warp, true);
            } else {
                advance(costs, row, mismatch, warp, false);
            }
        }
    }
    return least_of(costs);
}

static inline int16_t finalist_bar(const struct ranking *finalists)
{
    int16_t leading = finalists->each->cost;
    return leading + (leading >> 1) + TOLERANCE(finalist_margin) + 1;
}

static void choose_finalists(const struct ring *ring, struct ranking *finalists)
{
    struct ranking nearest;
    stage_shortlist(ring, &nearest);
    start_ranking(finalists, TOLERANCE(finalists), FINALISTS_PER_FIGURE);
    int16_t bar = FAR;
    for (struct candidate *listed = nearest.each; listed != nearest.end; listed++) {
        stage_align(ring, listed, bar);
        if (listed->cost < bar) {
            admit(finalists, listed);
            bar = min16(finalists->bar, finalist_bar(finalists));
        }
    }
    while (finalists->end != finalists->each && finalists->end[-1].cost >= finalist_bar(finalists)) {
        finalists->end--;
    }
}

/* Whether no other figure than the leading one is left to compare. */
static bool is_decided(const struct candidate *left, const struct candidate *end, int16_t leader)
{
    while (left != end && left->prototype->source.entry == leader) {
        left++;
    }
    return left == end;
}

STAGE bool stage_match(const struct ring *ring, struct match *best)
{
    struct ranking finalists;
    choose_finalists(ring, &finalists);
    int16_t least = FAR;
    int16_t leader = -1;
    for (const struct candidate *finalist = finalists.each; !is_decided(finalist, finalists.end, leader); finalist++) {
        const struct prototype *prototype = finalist->prototype;
        uint8_t rotation = settled_rotation(ring, finalist);
        int16_t limit = min16(TOLERANCE(most_cost), least) - prototype->bias;
        int16_t cost = stage_warp(ring, finalist, rotation, limit);
        if (cost <= limit && rank(cost, prototype, rotation) < least) {
            least = rank(cost, prototype, rotation);
            leader = prototype->source.entry;
            *best = (struct match) {&prototype->source, rotation, cost + prototype->bias};
        }
    }
    return leader >= 0;
}
