#include "matching.h"

#include "page.h"

/* A loop may only take strokes from a figure that has more gap, or much less ink. Wires that nearly close a loop with a
 * gate have more ink too, so that needs a loop without wide gaps. */
static bool completes(const struct loop *loop)
{
    bool is_ragged = loop->gap_share >= 2 * TOLERANCE(wide_gap_share);
    for (const struct leg *leg = loop->legs; leg != loop->legs + loop->count; leg++) {
        const struct figure *owner = leg->stroke->owner;
        if (owner != NULL && owner->gap_share <= loop->gap_share
            && (is_ragged || polyline_length(&owner->outline) > loop->ink - (loop->ink >> 2))) {
            return false;
        }
    }
    return true;
}

bool matching_begin(struct matching *matching, const struct loop *loop, bool foreseen)
{
    matching->next = STEP_NONE;
    if (!completes(loop) || !stage_outline(loop, &matching->outline, matching->gap_after)) {
        return false;
    }
    int16_t size = bounds_size(&matching->outline.bounds);
    if (size < TOLERANCE(least_figure) || size < page_letter_size()
        || page_is_enclosed_letter(&matching->outline.bounds)) {
        return false;
    }
    matching->next = STEP_RING;
    matching->foreseen = foreseen;
    matching->strayed = matching->enclosing = matching->found = matching->clear = false;
    matching->legs = loop->count;
    matching->gap_share = loop->gap_share;
    matching->listed = NULL;
    return true;
}

void matching_step(struct matching *matching)
{
    struct ring *ring = &matching->ring;
    enum step next = STEP_DONE;
    switch (matching->next) {
    case STEP_RING:
        matching->enclosing = stage_ring(&matching->outline, matching->gap_after, matching->gap_share, ring);
        if (matching->enclosing) {
            next = matching->listed == NULL ? STEP_SHORTLIST : STEP_ALIGN;
        }
        break;
    case STEP_SHORTLIST:
        if (stage_shortlist(ring, &matching->nearest)) {
            matching->listed = &matching->nearest;
            next = STEP_ALIGN;
        }
        break;
    case STEP_ALIGN:
        if (stage_finalists(ring, matching->listed, &matching->finalists)) {
            next = STEP_WARP;
        }
        break;
    case STEP_WARP:
        matching->found =
            stage_match(ring, &matching->finalists, &matching->best, matching->foreseen ? &matching->clear : NULL);
        break;
    default:
        return;
    }
    matching->next = next;
}

void matching_finish(struct matching *matching)
{
    while (matching->next != STEP_DONE) {
        matching_step(matching);
    }
}

static bool are_alike(const struct polyline *a, const struct polyline *b, int16_t factor)
{
    int16_t margin = mul16(SHARE(same_box_share, bounds_size(&b->bounds)), factor);
    int32_t leeway = mul16(SHARE(same_length_share, polyline_length(b) >> 1), 2 * factor);
    return bounds_hold(&a->bounds, &b->bounds, margin) && bounds_hold(&b->bounds, &a->bounds, margin)
        && abs32(polyline_length(a) - polyline_length(b)) <= leeway;
}

bool matching_confirm(struct matching *matching, struct matching *foreseen)
{
    if (foreseen->next <= STEP_RING || foreseen->legs != matching->legs
        || !are_alike(&foreseen->outline, &matching->outline, TOLERANCE(roughly_same_factor))) {
        return false;
    }
    if (foreseen->strayed || !are_alike(&foreseen->outline, &matching->outline, 1)) {
        return true;
    }
    matching->listed = foreseen->listed;
    if (matching->gap_share > foreseen->gap_share + TOLERANCE(same_gap_share)) {
        return true;
    }
    matching_finish(foreseen);
    if (foreseen->clear) {
        matching->best = foreseen->best;
        matching->enclosing = matching->found = true;
        matching->next = STEP_DONE;
    }
    matching->listed = foreseen->listed;
    return foreseen->found;
}
