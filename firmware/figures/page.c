#include "page.h"

#include "pool.h"

#define MOST_FIGURES 64

static struct figure storage[MOST_FIGURES + 1] UNCLEARED;
static int16_t storage_used;

/* The figures of the page, oldest first. Behind them are those that were removed, to be used again. */
static struct figure *figures[MOST_FIGURES + 1];
static int16_t count;

static int16_t largest_size;
static uint16_t next_id;

void figure_say(const struct figure *figure)
{
    say_found(figure->id, &figure->match, &figure->outline.bounds, figure->parts, figure->part_count);
}

bool figure_add_part(struct figure *figure, struct part part)
{
    if (figure->part_count == MOST_PARTS) {
        say_full(FULL_PARTS);
        return false;
    }
    figure->parts[figure->part_count++] = part;
    return true;
}

bool figure_is_sealed(const struct figure *figure)
{
    return figure->gap_share < TOLERANCE(sealed_gap_share) && figure->match.cost < TOLERANCE(sure_cost);
}

bool figure_may_be_mended_by(const struct figure *figure, const struct stroke *stroke)
{
    return figure->gap_share > TOLERANCE(wide_gap_share)
        || bounds_hold(&figure->outline.bounds, &stroke->bounds, figure->size >> 3);
}

bool figure_surrounds(const struct figure *figure, const struct bounds *other)
{
    return bounds_hold(&figure->outline.bounds, other, figure->size >> 4)
        && bounds_size(other) < figure->size - (figure->size >> 2)
        && polyline_encloses(&figure->outline, (other->left + other->right) >> 1, (other->top + other->bottom) >> 1);
}

bool figure_has_caption(const struct figure *figure, const struct bounds *other)
{
    return figure->gap_share <= 2 * TOLERANCE(sealed_gap_share) && figure_surrounds(figure, other);
}

bool figure_is_followed_by(const struct figure *figure, const struct stroke *stroke, int16_t first, int16_t last)
{
    const struct polyline *outline = &figure->outline;
    const struct vertex *vertices = stroke->line.vertices;
    int16_t reach = min16(figure->size >> 4, (stroke->size >> 2) + (figure->size >> 6)) + 1;
    struct bounds start = bounds_at(vertices[first].x, vertices[first].y);
    if (!bounds_hold(&outline->bounds, &start, reach)) {
        return false;
    }
    for (int16_t quarter = 0; quarter <= 4; quarter++) {
        int16_t twice_index = 2 * first + mul16(last - first, quarter) / 2;
        const struct vertex *before = &vertices[twice_index >> 1];
        const struct vertex *after = &vertices[(twice_index + 1) >> 1];
        struct vertex probe = {(before->x + after->x) >> 1, (before->y + after->y) >> 1, 0};
        struct place near;
        if (!polyline_nearest(outline, &probe, 0, outline->count - 1, reach, &near)) {
            return false;
        }
    }
    return true;
}

uint16_t page_new_id(void)
{
    return next_id++;
}

struct figure *page_new_figure(void)
{
    if (count == storage_used) {
        figures[count] = &storage[storage_used++];
    }
    return figures[count];
}

/* The figure that page_new_figure gave stays first behind those of the page. */
void page_remove(struct figure *figure)
{
    int16_t index = 0;
    while (figures[index] != figure) {
        index++;
    }
    for (; index + 1 < storage_used; index++) {
        figures[index] = figures[index + 1];
    }
    figures[index] = figure;
    count--;
    for (int16_t i = 0; i < pool.count; i++) {
        if (pool.strokes[i]->owner == figure) {
            pool.strokes[i]->owner = NULL;
        }
    }
}

void page_withdraw(struct figure *figure)
{
    page_remove(figure);
    say_withdrawn(figure->id);
}

void page_add(struct figure *figure)
{
    if (count == MOST_FIGURES) {
        say_full(FULL_FIGURES);
        page_remove(figures[0]);
    }
    figure_say(figure);
    largest_size = max16(largest_size, figure->size);
    for (int16_t i = 0; i < count && AFFORD(item, 2); i++) {
        struct figure *other = figures[i];
        bool inside = other->size <= TOLERANCE(most_letter) && figure_surrounds(figure, &other->outline.bounds);
        if ((inside || page_is_letter(other->size, &other->match)) && AFFORD_ONE(removal)) {
            page_withdraw(other);
            i--;
        }
    }
    count++;
}

struct figure *page_retraced_by(const struct stroke *stroke)
{
    if (!AFFORD(item, count)) {
        return NULL;
    }
    for (int16_t i = count - 1; i >= 0; i--) {
        struct figure *figure = figures[i];
        if (figure_is_retraced_by(figure, stroke)) {
            return figure;
        }
    }
    return NULL;
}

bool page_is_caption(const struct stroke *stroke)
{
    if (stroke->size > TOLERANCE(most_letter) || !AFFORD(item, count)) {
        return false;
    }
    for (int16_t i = count - 1; i >= 0; i--) {
        if (figure_has_caption(figures[i], &stroke->bounds)) {
            return true;
        }
    }
    return false;
}

bool page_is_enclosed_letter(const struct bounds *box)
{
    if (bounds_size(box) > TOLERANCE(most_letter) || !AFFORD(item, count)) {
        return false;
    }
    for (int16_t i = count - 1; i >= 0; i--) {
        if (figure_surrounds(figures[i], box)) {
            return true;
        }
    }
    return false;
}

int16_t page_letter_size(void)
{
    return min16(TOLERANCE(most_letter), SHARE(letter_share, largest_size));
}

bool page_is_letter(int16_t size, const struct match *match)
{
    bool doubtful = size <= TOLERANCE(most_letter) && size < SHARE(doubtful_share, largest_size);
    return size < page_letter_size() || (doubtful && match->cost > TOLERANCE(most_doubtful_cost));
}
