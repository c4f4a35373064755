/* Figure recognition after Shojima et al. (1986): the tablet's reports in, records of figures out. */

#include "allowance.h"
#include "methods.h"
#include "results.h"
#include "sampler.h"
#include "tablet.h"

#define BAD_TABLES 2 /* the exit code */

static bool pen_is_down;
static bool unfinished;
static uint16_t strokes;
static int16_t idle_reports;

STAGE static enum pen stage_decode(int16_t *x, int16_t *y)
{
    return tablet_next_report(x, y);
}

static void time_out(void)
{
    if (!TABLES->tuned) {
        paper_time_out();
    }
}

static void pen_down(int16_t x, int16_t y)
{
    if (pen_is_down) {
        stage_sample(x, y);
        if (TABLES->tuned) {
            tuned_move_pen(strokes, x, y);
        }
    } else {
        sampler_begin(TABLES->tuned ? tuned_begin_stroke(x, y) : paper_begin_stroke(), x, y);
        pen_is_down = true;
    }
}

static void end_stroke(void)
{
    uint16_t number = strokes++;
    results_begin_stroke(number);
    if (!sampler_finish()) {
        say_full(FULL_VERTICES);
    }
    if (TABLES->tuned) {
        tuned_add_stroke(number);
    } else {
        paper_add_stroke(number);
    }
    pen_is_down = false;
    idle_reports = 0;
    unfinished = true;
}

/* The time-out counts reports, so that results depend on the bytes alone and not on the clock. */
static void pen_up(void)
{
    if (pen_is_down) {
        end_stroke();
    } else if (idle_reports < TOLERANCE(time_out_reports) && ++idle_reports == TOLERANCE(time_out_reports)) {
        time_out();
    }
}

int main(void)
{
    if (TABLES->magic != TABLES_MAGIC || TABLES->version != FORMAT_VERSION) {
        console_text("figures: no table image of this version is in ROM\n");
        return BAD_TABLES;
    }
    tablet_open();
    for (;;) {
        int16_t x, y;
        enum pen pen = stage_decode(&x, &y);
        allowance_earn();
        if (pen == PEN_DOWN) {
            pen_down(x, y);
            continue;
        }
        pen_up();
        if (pen == PEN_AWAY && unfinished) {
            unfinished = false;
            time_out();
            say_finished(strokes);
        }
    }
}
