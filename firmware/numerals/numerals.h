/* The numeral reader. It follows the Java package flyspot.recognizers.numerals step by step. */

#ifndef NUMERALS_H
#define NUMERALS_H

#include "board.h"

#define REJECT (-1)

/* The tables at BOARD_TABLES, as NumeralTables.java writes them. The part for the method follows the header. */
#define TABLES_MAGIC   0x4E554D53 /* NUMS */
#define TABLES_VERSION 2
enum { METHOD_PAPER, METHOD_TUNED };

typedef struct {
    uint32_t magic;
    uint16_t version;
    uint16_t method;
    uint16_t most_points; /* a scan with more extremal points shows a scribble */
} tables_header;

/* Method paper: the nodes of the tree, the root first. */
typedef struct {
    uint16_t kind; /* of the point that leads here; EVENT_NONE for the end of the sequence */
    int16_t h;     /* its identification number; negative for any */
    int16_t label;
    uint16_t branches;
    uint16_t first_branch;
} tree_node;

/*
 * Method tuned. From version 2 on, an int32_t stands before it: the least score of a known label.
 * After the biases come the weights, a row for each unit and then one for each label.
 */
typedef struct {
    uint16_t labels;
    uint16_t units;
    uint16_t hidden_shift;
    int32_t least_lead;
    int32_t biases[]; /* of the units, then of the labels */
} second_stage;

#define MOST_UNITS 256

/* The measurements of the second stage, as in EventMaps.java. */
#define SCANS        4
#define POINT_GRID   5
#define EDGE_GRID    7
#define POINT_MAPS   (4 * POINT_GRID * POINT_GRID)
#define PER_SCAN     (POINT_MAPS + 3 * EDGE_GRID * EDGE_GRID)
#define MEASUREMENTS (SCANS * PER_SCAN)
#define GREATEST     127

typedef struct {
    uint16_t kind;
    int16_t x, y, h;
} event;

void scan_start(uint16_t which);

/* Waits for the detector's next event. False at the end of the scan. */
bool scan_next(event *next);

/* Reads what is left of the scan, and tells whether it had a numeral's number of extremal points. */
bool scan_finish(void);

/* Each gives a label's number or REJECT, and leaves its grounds in the open record of the result port. */
int read_by_order(const tree_node *tree);
int read_by_positions(const second_stage *stage, int32_t least_score);

/* Scans four times. False if a scan shows no numeral. */
bool measure(uint8_t values[MEASUREMENTS]);

#endif
