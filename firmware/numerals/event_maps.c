/* Where the events lie, and how the lower edges between them slope. */

#include "arith.h"
#include "numerals.h"

#define CELLS         32
#define STEEPEST_EDGE 2
#define POINT_WEIGHT  8
#define EDGE_WEIGHT   4

static uint32_t sums[MEASUREMENTS];

/* For even and odd columns and each row: one more than the last column in which a part ended there. */
static int8_t ended[2][CELLS + 1];

static inline uint16_t sixteenths_of_node(uint16_t cell, uint16_t grid)
{
    return cell == CELLS ? (grid - 1) * 16 - 1 : cell * (grid - 1) * 16 / CELLS;
}

/* Shares an event among the four nearest nodes of a map. */
static inline __attribute__((always_inline)) void spread(uint32_t *map, uint16_t grid, const event *at, uint16_t weight)
{
    uint16_t x = sixteenths_of_node(at->x, grid);
    uint16_t y = sixteenths_of_node(at->y, grid);
    uint32_t *node = map + x / 16 * grid + y / 16;
    uint16_t right = weight * (x % 16);
    uint16_t left = weight * 16 - right;
    uint16_t left_below = umul16(left, y % 16);
    uint16_t right_below = umul16(right, y % 16);
    node[0] += left * 16 - left_below;
    node[1] += left_below;
    node[grid] += right * 16 - right_below;
    node[grid + 1] += right_below;
}

static void add_edge(uint32_t *maps, const event *edge)
{
    const int8_t *before = ended[~edge->x & 1];
    /* Tries the steps 0, 1, -1, 2 and -2 from the column before. */
    for (int16_t step = 0; step <= STEEPEST_EDGE; step = step > 0 ? -step : 1 - step) {
        int16_t row = edge->y - step;
        if (row >= 0 && row <= CELLS && before[row] == edge->x) {
            int slope = step < 0 ? 0 : step == 0 ? 1 : 2;
            spread(maps + slope * EDGE_GRID * EDGE_GRID, EDGE_GRID, edge, EDGE_WEIGHT);
            return;
        }
    }
}

STAGE static bool stage_maps(uint16_t sweep, uint32_t *maps)
{
    scan_start(sweep);
    memset(ended, -1, sizeof ended);
    for (event next; scan_next(&next);) {
        if (next.x > CELLS || next.y > CELLS) {
            continue; /* only a faulty circuit reports during the flyback */
        }
        if (next.kind == EVENT_V) {
            add_edge(maps + POINT_MAPS, &next);
        } else {
            spread(maps + next.kind * POINT_GRID * POINT_GRID, POINT_GRID, &next, POINT_WEIGHT);
        }
        if (next.kind == EVENT_V || next.kind == EVENT_Q) {
            ended[next.x & 1][next.y] = next.x + 1;
        }
    }
    return scan_finish();
}

STAGE static void stage_roots(uint8_t values[MEASUREMENTS])
{
    for (int i = 0; i < MEASUREMENTS; i++) {
        values[i] = sums[i] == 0 ? 0 : sums[i] >= GREATEST * GREATEST ? GREATEST : isqrt32(sums[i]);
    }
}

bool measure(uint8_t values[MEASUREMENTS])
{
    for (uint16_t scan = 0; scan < SCANS; scan++) {
        if (!stage_maps(SCAN_DOWN + scan, sums + scan * PER_SCAN)) {
            return false;
        }
    }
    stage_roots(values);
    return true;
}
