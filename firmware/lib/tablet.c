#include "tablet.h"

#include "board.h"

#define RING_BYTES 32768 /* a power of two */
#define FORMAT     (SERIAL_DIVIDE_BY_16 | SERIAL_8_BITS_ODD_PARITY)
#define DAMAGED    (SERIAL_OVERRUN | SERIAL_FRAMING_ERROR | SERIAL_PARITY_ERROR)

static volatile uint8_t ring[RING_BYTES] UNCLEARED;
static volatile uint16_t next_in;
static volatile uint16_t next_out;
static volatile bool deaf;

/* When the ring is full we stop listening until it is empty, so the port overruns and the loss shows there. */
HANDLER void on_serial(void)
{
    uint16_t in = next_in;
    uint16_t after = (in + 1) & (RING_BYTES - 1);
    if (after == next_out) {
        SERIAL_CONTROL = FORMAT;
        deaf = true;
        return;
    }
    if ((SERIAL_STATUS & DAMAGED) == 0) {
        next_in = after;
    }
    ring[(int16_t) in] = SERIAL_DATA;
}

void tablet_open(void)
{
    SERIAL_CONTROL = SERIAL_MASTER_RESET;
    SERIAL_CONTROL = FORMAT | SERIAL_RECEIVE_INTERRUPT;
}

uint8_t tablet_next_byte(void)
{
    uint16_t out = next_out;
    while (out == next_in) {
        interrupts_off();
        if (deaf && out == next_in) {
            deaf = false;
            SERIAL_CONTROL = FORMAT | SERIAL_RECEIVE_INTERRUPT;
        }
        if (out == next_in) {
            wait_for_interrupt();
        } else {
            interrupts_on();
        }
    }
    uint8_t byte = ring[(int16_t) out];
    next_out = (out + 1) & (RING_BYTES - 1);
    return byte;
}
