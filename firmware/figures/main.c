/* Figure recognition after Shojima et al. (1986): the tablet's reports in, records of figures out. */

#include "methods.h"
#include "results.h"
#include "sampler.h"
#include "tablet.h"

#define FIRST_BYTE       0x80
#define OUT_OF_PROXIMITY 0x40
#define TIP              0x01
#define BAD_TABLES       2 /* the exit code */

struct report {
    uint8_t flags;
    int16_t x;
    int16_t y;
};

static bool pen_is_down;
static bool unfinished;
static uint16_t strokes;
static int16_t idle_reports;

/* Only a report's first byte has bit 7 set, so a lost byte costs one report and no more. */
STAGE static void stage_decode(struct report *report)
{
    uint8_t byte = tablet_next_byte();
    for (;;) {
        uint8_t flags = byte;
        uint8_t x_low, x_high, y_low;
        if ((flags & FIRST_BYTE) == 0) {
            byte = tablet_next_byte();
        } else if ((byte = x_low = tablet_next_byte()) < FIRST_BYTE && (byte = x_high = tablet_next_byte()) < FIRST_BYTE
                   && (byte = y_low = tablet_next_byte()) < FIRST_BYTE && (byte = tablet_next_byte()) < FIRST_BYTE) {
            report->flags = flags;
            report->x = x_high << 7 | x_low;
            report->y = byte << 7 | y_low;
            return;
        }
    }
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
    } else {
        sampler_begin(TABLES->tuned ? tuned_begin_stroke() : paper_begin_stroke(), x, y);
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
    if (TABLES->magic != TABLES_MAGIC || TABLES->version != TABLES_VERSION) {
        console_text("figures: no table image of this version is in ROM\n");
        return BAD_TABLES;
    }
    tablet_open();
    for (;;) {
        struct report report;
        stage_decode(&report);
        if ((report.flags & (OUT_OF_PROXIMITY | TIP)) == TIP) {
            pen_down(report.x, report.y);
            continue;
        }
        pen_up();
        if ((report.flags & OUT_OF_PROXIMITY) != 0 && unfinished) {
            unfinished = false;
            time_out();
            say_finished(strokes);
        }
    }
}
