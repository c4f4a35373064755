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

struct dissimilarity {
    int16_t f;      /* in sixteenths */
    int16_t curves; /* the sum over the flags C, which breaks ties */
};

/* Equation (3), with the model's link 0 set against the ink's link shift. */
static struct dissimilarity dissimilarity(const struct model *model, const struct chain *ink, int16_t shift)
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
    int16_t f = div16(mul16(16 * TOLERANCE(alpha), angles), model->size) + mul16(16 * TOLERANCE(beta), curves);
    return (struct dissimilarity) {f, curves};
}

/* Whether it is closed but encloses nothing, like a line drawn there and back. */
static bool is_flat(const struct chain *ink)
{
    return ink->open_ends == 0 && ink->size < 3 && ink->links[0].curve == 0 && ink->links[ink->size - 1].curve == 0;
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
    if (is_flat(ink) || !AFFORD(side, TABLES->model_count)) {
        return false;
    }
    bool found = false;
    struct dissimilarity least = {TOLERANCE(most_f_sixteenths) + 1, 0};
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
            struct dissimilarity each = dissimilarity(model, ink, shift);
            if (each.f < least.f || (each.f == least.f && each.curves < least.curves)) {
                least = each;
                *best = (struct match) {&model->source, ink->directions[partner] - model->longest_direction, each.f};
                found = true;
            }
        }
    }
    return found;
}
