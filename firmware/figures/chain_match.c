#include "chain_match.h"

#define DIRECTIONS 32

bool dictionary_has_open_ends(int16_t open_ends)
{
    static bool known[MOST_LINKS + 1];
    static bool listed;
    if (!listed) {
        for (int16_t i = 0; i < TABLES->model_count; i++) {
            known[first_model()[i].open_ends] = true;
        }
        listed = true;
    }
    return known[open_ends];
}

/* Equation (3) in sixteenths, with the model's link 0 set against the ink's link shift. */
static int16_t dissimilarity(const struct model *model, const struct chain *ink, int16_t shift)
{
    int16_t angles = 0;
    int16_t curves = 0;
    const struct link *partner = &ink->links[shift];
    for (const struct link *link = model->links; link != model->links + model->size; link++) {
        int16_t difference = abs16(link->angle_change - partner->angle_change);
        angles += min16(difference, DIRECTIONS - difference);
        curves += abs16(link->curve - partner->curve);
        if (++partner == ink->links + ink->size) {
            partner = ink->links;
        }
    }
    return div16(mul16(16 * TOLERANCE(alpha), angles), model->size) + mul16(16 * TOLERANCE(beta), curves);
}

static bool is_nearly_longest(const struct chain *ink, int16_t link)
{
    int16_t generous = ink->lengths[link] + (ink->lengths[link] >> 2);
    for (int16_t i = 0; i < ink->size; i++) {
        if (ink->lengths[i] > generous) {
            return false;
        }
    }
    return true;
}

STAGE bool stage_match_chain(const struct chain *ink, struct match *best)
{
    if (!AFFORD(side, TABLES->model_count)) {
        return false;
    }
    bool found = false;
    int16_t least = TOLERANCE(most_f_sixteenths) + 1;
    const struct model *model = first_model();
    for (int16_t left = TABLES->model_count; left > 0; left--, model++) {
        if (model->size != ink->size || model->open_ends != ink->open_ends) {
            continue;
        }
        if (!AFFORD(vertex, mul16(ink->size, ink->size + 2))) {
            return false;
        }
        for (int16_t shift = 0; shift < ink->size; shift++) {
            int16_t partner = model->longest + shift;
            if (partner >= ink->size) {
                partner -= ink->size;
            }
            if (TABLES->tuned && !is_nearly_longest(ink, partner)) {
                continue;
            }
            int16_t f = dissimilarity(model, ink, shift);
            if (f < least) {
                least = f;
                *best = (struct match) {&model->source, ink->directions[partner] - model->longest_direction, f};
                found = true;
            }
        }
    }
    return found;
}
