/* The loops found so far, and what they tell about which further ink is handwriting. */

#ifndef PAGE_H
#define PAGE_H

#include "stroke.h"

#define MOST_PARTS 72

struct figure {
    uint16_t id;
    struct match match;
    int16_t size;
    int16_t gap_share;
    int16_t part_count;
    struct part parts[MOST_PARTS];
    struct polyline outline;
};

void figure_say(const struct figure *figure);

/* False if the figure is full. */
bool figure_add_part(struct figure *figure, struct part part);

/* Whether it is finished, so that no other loop may have its strokes. */
bool figure_is_sealed(const struct figure *figure);

/* Whether a stroke could close a gap: it is near the outline, or much is missing. */
bool figure_may_be_mended_by(const struct figure *figure, const struct stroke *stroke);

/* Whether something much smaller lies within the outline. */
bool figure_surrounds(const struct figure *figure, const struct bounds *other);

/* Whether it is writing inside. While there is a wide gap, it may be a missing notch instead. */
bool figure_has_caption(const struct figure *figure, const struct bounds *other);

/* Whether a stroke keeps to the outline between two vertices, as a retraced line does. */
bool figure_is_followed_by(const struct figure *figure, const struct stroke *stroke, int16_t first, int16_t last);

static inline bool figure_is_retraced_by(const struct figure *figure, const struct stroke *stroke)
{
    return bounds_near(&figure->outline.bounds, &stroke->bounds, (figure->size >> 4) + 2)
        && figure_is_followed_by(figure, stroke, stroke->first, stroke->last);
}

uint16_t page_new_id(void);

/* Room for a figure, which page_add must get before this is called again. */
struct figure *page_new_figure(void);

/* Reports a figure, and takes back those that it shows to be letters. */
void page_add(struct figure *figure);

/* Forgets a figure without a word, and frees its strokes. */
void page_remove(struct figure *figure);
void page_withdraw(struct figure *figure);

/* The latest figure whose outline a stroke goes over again, or NULL. */
struct figure *page_retraced_by(const struct stroke *stroke);

/* Whether a stroke is small and lies in a figure. */
bool page_is_caption(const struct stroke *stroke);

/* Whether a loop is of a letter's size and inside a figure, even one with a wide gap. */
bool page_is_enclosed_letter(const struct bounds *box);

/* What is smaller than this is too small for a figure of this page. */
int16_t page_letter_size(void);
bool page_is_letter(int16_t size, const struct match *match);

#endif
