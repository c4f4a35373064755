/* The tablet's bytes, taken by interrupt into a ring. */

#include "tablet.h"

#include "board.h"

#define NAP_MICROSECONDS 450000

static volatile uint8_t ring[0x10000] UNCLEARED;
static volatile uint16_t next_in;
static uint16_t next_out;
static volatile bool napping;

HANDLER void on_serial(void)
{
    ring[next_in++] = SERIAL_DATA;
}

HANDLER void on_timer(void)
{
    TIMER_STATUS = TIMER_EXPIRED;
    napping = false;
}

/* Saves power while there is nothing to do. */
static void nap(void)
{
    napping = true;
    TIMER_PERIOD = NAP_MICROSECONDS;
    TIMER_CONTROL = TIMER_RUN | TIMER_INTERRUPT | TIMER_ONE_SHOT;
    for (interrupts_off(); napping; interrupts_off()) {
        wait_for_interrupt();
    }
    interrupts_on();
}

void tablet_open(void)
{
    SERIAL_CONTROL = SERIAL_MASTER_RESET;
    SERIAL_CONTROL = SERIAL_DIVIDE_BY_16 | SERIAL_8_BITS_ODD_PARITY | SERIAL_RECEIVE_INTERRUPT;
}

uint8_t tablet_next_byte(void)
{
    while (next_out == next_in) {
        nap();
    }
    return ring[next_out++];
}
