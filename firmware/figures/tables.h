/* The table image that the host puts into ROM: the method, every constant, and the dictionary.
 * TableImage.java writes it from the same values that the Java recognizer uses. */

#ifndef TABLES_H
#define TABLES_H

#include "board.h"

#define TABLES_MAGIC   0x4649
#define FORMAT_VERSION 2 /* of the tables and of the records */

#define TURN         256 /* angles are in 1/256 turn, clockwise from the x axis */
#define HALF_TURN    128
#define QUARTER_TURN 64
#define SINE_ONE     127
#define SLOPE_STEPS  128

#define SAMPLES        64 /* of a ring */
#define HARMONICS      12
#define MOST_MAGNITUDE 255
#define MOST_SLACK     64
#define MOST_ELEMENTS  16
#define MOST_LINKS     (2 * MOST_ELEMENTS)

/* Tolerance.java explains each. Lengths are in counts and shares in 1/256. */
struct tolerances {
    int16_t least_step;
    int16_t least_stray;
    int16_t least_figure;
    int16_t area_constant;
    int16_t area_share;
    int16_t area_knee;
    int16_t least_radius_tenths;
    int16_t most_radius_tenths;
    int16_t arc_piece_share;
    int16_t arc_radius_share;
    int16_t most_bulge_twelfths;
    int16_t end_piece_share;
    int16_t tremor_share;
    int16_t meeting_share;
    int16_t least_reach_share;
    int16_t most_reach_share;
    int16_t reach_margin;
    int16_t side_gap_share;
    int16_t side_gap_turn;
    int16_t flat_turn;
    int16_t straight_turn;
    int16_t smooth_turn;
    int16_t chord_share;
    int16_t less_turn;
    int16_t more_turn;
    int16_t scrap_share;
    int16_t arc_end_share;
    int16_t arc_end_turn;
    int16_t alpha;
    int16_t beta;
    int16_t most_f_sixteenths;
    int16_t time_out_reports;
    int16_t hook_share;
    int16_t hook_turn;
    int16_t joint_share;
    int16_t tip_share;
    int16_t most_gap_share;
    int16_t sealed_gap_share;
    int16_t wide_gap_share;
    int16_t stroke_doubt;
    int16_t late_doubt;
    int16_t sure_cost;
    int16_t gap_cost;
    int16_t most_bridged;
    int16_t knee;
    int16_t shortlist_bias_share;
    int16_t warp_cost;
    int16_t tie_share;
    int16_t tie_floor;
    int16_t shortlist_per_figure;
    int16_t most_cost;
    int16_t revision_cost;
    int16_t tremor_magnitude;
    int16_t also_bias;
    int16_t shortlist;
    int16_t shortlist_margin;
    int16_t finalist_margin;
    int16_t most_doubt;
    int16_t finalists;
    int16_t letter_share;
    int16_t doubtful_share;
    int16_t most_doubtful_cost;
    int16_t most_letter;
    int16_t least_fullness;
    int16_t free_dents;
    int16_t dent_cost;
    int16_t most_misfit;
    int16_t joint_misfit;
    int16_t income;
    int16_t most_allowance;
    int16_t reserve;
    int16_t most_extra;
    int16_t most_for_pair;
    int16_t most_for_search;
    int16_t lead_reports;
    int16_t stray_share;
    int16_t same_length_share;
    int16_t same_box_share;
    int16_t roughly_same_factor;
    int16_t same_gap_share;
    int16_t clear_share;
    int16_t clear_margin;
    int16_t most_clear_cost;
};

/* The most cycles that a unit of work takes. Work.java explains each. */
struct prices {
    uint16_t stroke;
    uint16_t item;
    uint16_t scan;
    uint16_t side;
    uint16_t foot;
    uint16_t vertex;
    uint16_t point;
    uint16_t turn;
    uint16_t pair;
    uint16_t joint;
    uint16_t exit;
    uint16_t leg;
    uint16_t ring_side;
    uint16_t harmonic;
    uint16_t prototype;
    uint16_t admission;
    uint16_t alignment;
    uint16_t warp;
    uint16_t figure;
    uint16_t part;
    uint16_t removal;
    uint16_t piece;
    uint16_t meeting;
    uint16_t try;
    uint16_t trace;
};

/* A shape of the dictionary. */
struct source {
    int16_t entry;
    int16_t shape;
    int16_t mirrored;
};

/* A closed shape at one width, for the tuned method. */
struct prototype {
    struct source source;
    int16_t bias;
    int16_t key;                         /* the harmonic whose phase tells where a ring starts on it */
    int16_t starts;                      /* how many different starts agree with that phase */
    int16_t handicap;                    /* what the bias counts in the shortlist */
    int16_t dents;                       /* as in a ring */
    int16_t magnitude_offsets[HARMONICS]; /* times -2, to serve as byte offsets into unlikeness */
    uint8_t phases[HARMONICS];
    uint8_t middles[SAMPLES];
    int16_t rows[SAMPLES]; /* MISMATCH[rows[i] + direction] is the cost of a direction at sample i */
};

struct link {
    int8_t angle_change; /* to the next link, in the paper's 32 directions */
    int8_t curve;
};

/* A shape as the paper's chain of vectors. */
struct model {
    struct source source;
    int16_t size;
    int16_t open_ends;
    int16_t longest;
    int16_t longest_direction;
    struct link links[MOST_LINKS];
};

struct tables {
    uint16_t magic;
    uint16_t version;
    uint16_t tuned;
    uint16_t brute;
    int16_t model_count;
    int16_t prototype_count;
    struct tolerances tolerances;
    struct prices prices;
    uint32_t circle[2 * TURN]; /* 65,536 cosine + sine, for two turns, so that a sum of angles needs no wrapping */
    int16_t arc_tangent[SLOPE_STEPS + 1];
    int16_t unlikeness[2 * MOST_MAGNITUDE + 1];
    uint8_t mismatch[MOST_SLACK + 1][2 * TURN];
    struct prototype prototypes[]; /* and after them the models */
};

#define TABLES          ((const struct tables *) BOARD_TABLES)
#define TOLERANCE(name) (TABLES->tolerances.name)
#define MISMATCH        ((const uint8_t *) TABLES->mismatch + MOST_SLACK / 2 * 2 * TURN)

static inline const struct model *first_model(void)
{
    return (const struct model *) &TABLES->prototypes[TABLES->prototype_count];
}

#endif
