#include "ring_match.h"

#include "lookup.h"

#define STEP                 (TURN / SAMPLES)
#define BAND                 2
#define LANES                (2 * BAND + 1)
#define WARP_STRIDE          8 /* samples of one warp_advance */
#define FINALISTS_PER_FIGURE 2
#define FAVOURITES           6
#define WORTH_A_TEST         0x12B /* a bit for each harmonic after which giving up pays for the test */
#define MOST_PROTOTYPES      1200
#define MOST_UNLIKENESS      1000
#define FAR                  0x3FFF
#define MOST_PULL            10

static void start_ranking(struct ranking *ranking, int16_t most, int16_t most_of_one)
{
    ranking->most = most;
    ranking->most_of_one = most_of_one;
    ranking->bar = INT16_MAX;
    ranking->end = ranking->each;
}

static void admit(struct ranking *ranking, const struct fit *fit)
{
    int16_t entry = fit->entry;
    int16_t room = ranking->most_of_one;
    struct fit *full = ranking->each + ranking->most;
    struct fit *place = ranking->each;
    const struct fit *end = ranking->end;
    while (place != end && (place->entry != entry || --room > 0)) {
        place++;
    }
    /* The place that comes free is the figure's own last one, or else the very last. */
    if (place == full) {
        place--;
    }
    if (place == ranking->end) {
        ranking->end++;
    } else if (place->cost <= fit->cost) {
        return;
    }
    for (int16_t cost = fit->cost; place != ranking->each && place[-1].cost > cost; place--) {
        place[0] = place[-1];
    }
    *place = *fit;
    if (ranking->end == full) {
        ranking->bar = full[-1].cost;
    }
}

/* The prototypes that came first of late. They set a low bar early, which saves time and changes no result. */
static const struct prototype *favourites[FAVOURITES];

static int16_t first_bar(const struct ring *ring)
{
    int16_t bar = MOST_UNLIKENESS;
    for (int16_t i = 0; i < FAVOURITES && favourites[i] != NULL; i++) {
        int16_t distance = favourites[i]->handicap;
#pragma GCC unroll 12
        for (int16_t h = 0; h < HARMONICS; h++) {
            distance = add_word_at(distance, &TABLES->unlikeness[MOST_MAGNITUDE],
                                   2 * ring->magnitudes[h] + favourites[i]->magnitude_offsets[h]);
        }
        bar = min16(bar, 2 * distance + TOLERANCE(shortlist_margin));
    }
    return bar;
}

/* Keeps the latest of each figure. */
static void favour(const struct prototype *prototype)
{
    const struct prototype *moved = prototype;
    for (int16_t i = 0; i < FAVOURITES && moved != NULL; i++) {
        const struct prototype *old = favourites[i];
        favourites[i] = moved;
        moved = old != NULL && old->source.entry != prototype->source.entry ? old : NULL;
    }
}

/* A first pass gives up on each prototype as soon as it is past the bar that the nearest so far sets. */
STAGE bool stage_shortlist(const struct ring *ring, struct ranking *nearest)
{
    if (!AFFORD(prototype, TABLES->prototype_count + 2 * FAVOURITES)) {
        return false;
    }
    static struct fit passed[MOST_PROTOTYPES] UNCLEARED;
    static const int8_t telling_first[HARMONICS] = {1, 3, 5, 0, 4, 7, 8, 9, 6, 10, 11, 2};
    struct fit *passed_end = passed;
    const int16_t *unlikeness[HARMONICS]; /* for each, where the table stands for the ring's magnitude */
#pragma GCC unroll 12
    for (int16_t h = 0; h < HARMONICS; h++) {
        unlikeness[h] = in_register(&TABLES->unlikeness[MOST_MAGNITUDE + ring->magnitudes[h]]);
    }
    int16_t bar = first_bar(ring);
    const struct prototype *end = &TABLES->prototypes[TABLES->prototype_count];
    for (const struct prototype *prototype = TABLES->prototypes; prototype != end; prototype++) {
        int16_t distance = prototype->handicap;
#pragma GCC unroll 12
        for (int16_t i = 0; i < HARMONICS; i++) {
            int16_t h = telling_first[i];
            distance = add_word_at(distance, unlikeness[h], prototype->magnitude_offsets[h]);
            if ((WORTH_A_TEST >> i & 1) != 0 && distance >= bar) {
                break;
            }
        }
        if (distance < bar) {
            *passed_end++ = (struct fit) {prototype, prototype->source.entry, distance, 0, 0};
            bar = min16(bar, 2 * distance + TOLERANCE(shortlist_margin));
        }
    }
    start_ranking(nearest, TOLERANCE(shortlist), TOLERANCE(shortlist_per_figure));
    for (const struct fit *fit = passed; fit != passed_end; fit++) {
        if (fit->cost < bar && fit->cost < nearest->bar) {
            if (!AFFORD_ONE(admission)) {
                return false;
            }
            admit(nearest, fit);
        }
    }
    if (nearest->end == nearest->each) {
        return false;
    }
    favour(nearest->each->prototype);
    return true;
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
    uint16_t scratch = 0;
    for (int16_t left = SAMPLES / 16; left > 0 && cost < bar; left--, rows += 16, directions += 16) {
#pragma GCC unroll 8
        for (int16_t i = 0; i < 16; i += 2) {
            cost = add_mismatch(cost, mismatch, rows[i], &directions[i], rotation, &scratch);
        }
    }
    return cost;
}

/* Turning a ring moves all phases alike, and shifting its start moves harmonic k by k steps. */
STAGE static void stage_align(const struct ring *ring, struct fit *fit, int16_t bar)
{
    const struct prototype *prototype = fit->prototype;
    int16_t key = prototype->key;
    uint8_t first_phase = ring->phases[0] - prototype->phases[0];
    uint8_t key_phase = ring->phases[key] - prototype->phases[key] - first_phase;
    uint8_t lead = harmonic_numbers[key] > 0 ? key_phase : -key_phase;
    fit->cost = bar;
    for (int16_t start = 0; start < prototype->starts; start++) {
        uint16_t offset = udiv16(lead + start * TURN, abs16(harmonic_numbers[key] - 1));
        uint16_t shift = (offset + STEP / 2u) / STEP % SAMPLES;
        uint8_t rotation = first_phase - offset;
        int16_t cost = rigid_cost(ring, prototype, shift, rotation, fit->cost - prototype->bias);
        if (cost + prototype->bias < fit->cost && (cost = rank(cost, prototype, rotation)) < fit->cost) {
            *fit = (struct fit) {prototype, fit->entry, cost, shift, rotation};
        }
    }
}

/* A better rotation. No sample pulls far, so that one on the wrong side does little harm. */
static uint8_t settle(const int8_t *offs, uint8_t rotation)
{
    int16_t pull = 0;
    for (const int8_t *off = offs; off != offs + SAMPLES / 2; off += 8) {
#pragma GCC unroll 8
        for (int16_t i = 0; i < 8; i++) {
            int16_t left = (int8_t) (off[i] - rotation);
            if (__builtin_expect((uint16_t) (left + MOST_PULL) > 2 * MOST_PULL, false)) {
                left = left < 0 ? -MOST_PULL : MOST_PULL;
            }
            pull += left;
        }
    }
    return rotation + ((pull + (pull >> 1) + SAMPLES / 4) >> 5);
}

static uint8_t settled_rotation(const struct ring *ring, const struct fit *fit)
{
    int8_t offs[SAMPLES / 2];
    const uint8_t *middle = &fit->prototype->middles[fit->shift % 2];
    const uint8_t *direction = &ring->directions[SAMPLES - (fit->shift & ~1u)];
#pragma GCC unroll 32
    for (int16_t i = 0; i < SAMPLES / 2; i++) {
        offs[i] = direction[2 * i] - middle[2 * i];
    }
    uint8_t once = settle(offs, fit->rotation);
    return once == fit->rotation ? once : settle(offs, once);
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

/* In warp.S. */
void warp_advance(int16_t costs[LANES], const int16_t *rows, const uint8_t *directions, const bool *in_gap,
                  const uint8_t *mismatch, int rotation, int warp_cost);

/* The cheapest way to pair each sample of the ring with one near it on the prototype. Gives up past a limit. */
STAGE static int16_t stage_warp(const struct ring *ring, const struct fit *fit, uint8_t rotation,
                                int16_t limit)
{
    int16_t rows[SAMPLES + WARP_STRIDE + 2 * BAND]; /* the start is repeated, so that no stride has to wrap */
    memcpy(rows, fit->prototype->rows, sizeof fit->prototype->rows);
    memcpy(rows + SAMPLES, rows, sizeof rows - sizeof fit->prototype->rows);
    int16_t costs[LANES] = {0};
    for (uint16_t i = 0; i < SAMPLES && least_of(costs) <= limit; i += WARP_STRIDE) {
        warp_advance(costs, &rows[(uint16_t) (i + fit->shift - BAND) % SAMPLES], &ring->directions[i], &ring->in_gap[i],
                     MISMATCH, rotation, TOLERANCE(warp_cost));
    }
    return least_of(costs);
}

static inline int16_t finalist_bar(const struct ranking *finalists)
{
    int16_t leading = finalists->each->cost;
    return leading + (leading >> 1) + TOLERANCE(finalist_margin) + 1;
}

STAGE bool stage_finalists(const struct ring *ring, const struct ranking *nearest, struct ranking *finalists)
{
    start_ranking(finalists, TOLERANCE(finalists), FINALISTS_PER_FIGURE);
    int16_t bar = FAR;
    for (const struct fit *listed = nearest->each; listed != nearest->end; listed++) {
        if (!AFFORD(alignment, listed->prototype->starts + 1)) {
            return false;
        }
        struct fit aligned = *listed;
        stage_align(ring, &aligned, bar);
        if (aligned.cost < bar) {
            admit(finalists, &aligned);
            bar = min16(finalists->bar, finalist_bar(finalists));
        }
    }
    while (finalists->end != finalists->each && finalists->end[-1].cost >= finalist_bar(finalists)) {
        finalists->end--;
    }
    return finalists->end != finalists->each;
}

/* Whether no other figure than the leading one is left to compare. */
static bool is_decided(const struct fit *left, const struct fit *end, int16_t leader)
{
    while (left != end && left->entry == leader) {
        left++;
    }
    return left == end;
}

/* A notch too many or too few spoils only a few samples, but makes another shape. */
static inline int16_t dent_cost(const struct ring *ring, const struct prototype *prototype)
{
    int16_t expected = prototype->dents;
    int16_t off = max16(expected - ring->dents, ring->dents - expected - (expected >> 2));
    return mul16(TOLERANCE(dent_cost), max16(0, off - TOLERANCE(free_dents)));
}

/* Another figure that ranks below this leaves the leader in doubt. */
static inline int16_t clear_of(int16_t least)
{
    return least + SHARE(clear_share, least) + TOLERANCE(clear_margin);
}

STAGE bool stage_match(const struct ring *ring, const struct ranking *finalists, struct match *best, bool *clear)
{
    int16_t least = FAR;
    int16_t rival = FAR;
    int16_t leader = -1;
    for (const struct fit *finalist = finalists->each; !is_decided(finalist, finalists->end, leader); finalist++) {
        if (!AFFORD_ONE(warp)) {
            return false;
        }
        const struct prototype *prototype = finalist->prototype;
        bool is_rival = prototype->source.entry != leader;
        uint8_t rotation = settled_rotation(ring, finalist);
        int16_t limit = min16(TOLERANCE(most_cost), clear != NULL && is_rival ? clear_of(least) : least) - prototype->bias;
        int16_t dents = dent_cost(ring, prototype);
        int16_t cost = dents + stage_warp(ring, finalist, rotation, limit - dents);
        int16_t ranked = cost <= limit ? rank(cost, prototype, rotation) : FAR;
        if (is_rival) {
            rival = min16(rival, max16(ranked, least));
        }
        if (ranked < least) {
            least = ranked;
            leader = prototype->source.entry;
            *best = (struct match) {&prototype->source, rotation, cost + prototype->bias};
        }
    }
    if (clear != NULL) {
        *clear = leader >= 0 && best->cost < TOLERANCE(most_clear_cost) && rival > clear_of(least);
    }
    return leader >= 0;
}
