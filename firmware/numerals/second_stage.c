/* Kato's second stage (section 4): a neural network of one hidden layer over the measurements. */

#include "arith.h"
#include "numerals.h"

/* Hidden weights are stored with this added, so that they need no sign extension. */
#define WEIGHT_OFFSET 128

/* The bias of a label that is not to be answered. */
#define EXCLUDED INT32_MIN

static uint8_t values[MEASUREMENTS];
static int16_t units[MOST_UNITS];

/* The measurements that are not 0, the greatest first, and how many have each value, from GREATEST down to 1. */
static int16_t by_value[MEASUREMENTS];
static int16_t counts[GREATEST + 1];

/* A counting sort. Gives the sum of all values. */
static uint32_t sort_by_value(void)
{
    int16_t *next_place[GREATEST + 1];
    uint32_t total = 0;
    for (int i = 0; i < MEASUREMENTS; i++) {
        counts[GREATEST - values[i]]++;
        total += values[i];
    }
    int16_t *place = by_value;
    for (int rank = 0; rank <= GREATEST; place += counts[rank++]) {
        next_place[rank] = place;
    }
    for (int i = 0; i < MEASUREMENTS; i++) {
        *next_place[GREATEST - values[i]]++ = i;
    }
    return total;
}

/*
 * The values times a row of weights, with no multiplication, which would cost twice as much: a weight joins
 * a running sum at its measurement's value, and that sum is added once for each value from there down to 1.
 */
static inline uint32_t weigh(const uint8_t *weights)
{
    const int16_t *next = by_value;
    uint32_t running = 0;
    uint32_t sum = 0;
    uint32_t weight = 0;
    for (const int16_t *count = counts; count != counts + GREATEST; sum += running) {
        int16_t left = *count++;
        int16_t index;
        __asm__("   bra.s  2f\n"
                "1: move.w (%[next])+,%[index]\n"
                "   move.b (%[weights],%[index].w),%[weight]\n"
                "   add.l  %[weight],%[running]\n"
                "2: dbra   %[left],1b"
                : [next] "+a"(next), [left] "+d"(left), [running] "+d"(running), [weight] "+d"(weight), [index] "=&d"(index)
                : [weights] "a"(weights)
                : "cc", "memory");
    }
    return sum;
}

STAGE static const int8_t *stage_hidden(const second_stage *stage)
{
    uint32_t offset = WEIGHT_OFFSET * sort_by_value();
    const uint8_t *weights = (const uint8_t *) (stage->biases + stage->units + stage->labels);
    for (int unit = 0; unit < stage->units; unit++, weights += MEASUREMENTS) {
        int32_t sum = (stage->biases[unit] + (int32_t) (weigh(weights) - offset)) >> stage->hidden_shift;
        units[unit] = sum < 0 ? 0 : sum > INT16_MAX ? INT16_MAX : sum;
    }
    return (const int8_t *) weights;
}

/* The grounds are the scores of the labels in play. */
STAGE static int stage_scores(const second_stage *stage, const int8_t *weights, int32_t least_score)
{
    int best = REJECT;
    int32_t best_score = EXCLUDED;
    int32_t second_score = EXCLUDED;
    for (int label = 0; label < stage->labels; label++, weights += stage->units) {
        int32_t score = stage->biases[stage->units + label];
        if (score == EXCLUDED) {
            continue;
        }
        for (int unit = 0; unit < stage->units; unit++) {
            if (units[unit] != 0) {
                score += mul16(units[unit], weights[unit]);
            }
        }
        result_long(score);
        if (score > best_score) {
            second_score = best_score;
            best_score = score;
            best = label;
        } else if (score > second_score) {
            second_score = score;
        }
    }
    bool is_clear = second_score == EXCLUDED || second_score + stage->least_lead <= best_score;
    return is_clear && best_score >= least_score ? best : REJECT;
}

int read_by_positions(const second_stage *stage, int32_t least_score)
{
    return measure(values) ? stage_scores(stage, stage_hidden(stage), least_score) : REJECT;
}
