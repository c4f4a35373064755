/* The board's registers and a few helpers. docs/board.md is the data sheet. */

#ifndef BOARD_H
#define BOARD_H

#define BOARD_TABLES  0x020000 /* in ROM: a dictionary that the host puts there before reset */
#define BOARD_DEVICES 0x200000

#define SCANNER_LEVEL 3 /* handler: on_scanner */
#define SERIAL_LEVEL  5 /* handler: on_serial */
#define TIMER_LEVEL   6 /* handler: on_timer */

#ifndef __ASSEMBLER__

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define DEVICE(type, offset) (*(volatile type *) (BOARD_DEVICES + (offset)))

#define EXIT_CODE DEVICE(uint16_t, 0x00)
#define CONSOLE   DEVICE(uint16_t, 0x02)
#define CYCLES    DEVICE(uint32_t, 0x04)
#define CLOCK_HZ  DEVICE(uint32_t, 0x08)

#define RESULT_DATA DEVICE(uint16_t, 0x10)
#define RESULT_END  DEVICE(uint16_t, 0x12)

#define SERIAL_CONTROL DEVICE(uint8_t, 0x21)
#define SERIAL_STATUS  DEVICE(uint8_t, 0x21)
#define SERIAL_DATA    DEVICE(uint8_t, 0x23)
enum {
    SERIAL_DIVIDE_BY_16 = 0x01,
    SERIAL_MASTER_RESET = 0x03,
    SERIAL_8_BITS_ODD_PARITY = 0x1C,
    SERIAL_RECEIVE_INTERRUPT = 0x80,
};
enum {
    SERIAL_RECEIVED = 0x01,
    SERIAL_TRANSMITTER_EMPTY = 0x02,
    SERIAL_FRAMING_ERROR = 0x10,
    SERIAL_OVERRUN = 0x20,
    SERIAL_PARITY_ERROR = 0x40,
};

#define TIMER_CONTROL DEVICE(uint16_t, 0x30)
#define TIMER_STATUS  DEVICE(uint16_t, 0x32)
#define TIMER_PERIOD  DEVICE(uint32_t, 0x34) /* microseconds */
enum { TIMER_RUN = 1, TIMER_INTERRUPT = 2, TIMER_ONE_SHOT = 4 };
enum { TIMER_EXPIRED = 1 };

#define SCAN_CONTROL DEVICE(uint16_t, 0x40)
#define SCAN_STATUS  DEVICE(uint16_t, 0x42)
#define SCAN_START   DEVICE(uint16_t, 0x44)
#define EVENT_KIND   DEVICE(uint16_t, 0x48) /* reading it takes the next event */
#define EVENT_X      DEVICE(int16_t, 0x4A)
#define EVENT_Y      DEVICE(int16_t, 0x4C)
#define EVENT_H      DEVICE(int16_t, 0x4E)
enum { SCAN_DOWN, SCAN_UP, SCAN_RIGHT, SCAN_LEFT, SCAN_SEARCH };
enum { SCAN_INTERRUPT = 1 };
enum { SCAN_EVENT_WAITING = 1, SCAN_BUSY = 2, SCAN_DONE = 4 };
enum { EVENT_Q, EVENT_W, EVENT_R, EVENT_U, EVENT_V, EVENT_NONE = 0xFFFF };

/* Marks an interrupt or exception handler. */
#define HANDLER __attribute__((interrupt_handler))

/* Marks a function named stage_NAME, so that it stays a function of its own and `time` can count its cycles. */
#define STAGE __attribute__((noinline, noclone))

/* Marks a large buffer that the start-up code need not clear. */
#define UNCLEARED __attribute__((section(".noinit")))

static inline void interrupts_off(void)
{
    __asm__ volatile("move.w #0x2700,%%sr" ::: "memory", "cc");
}

static inline void interrupts_on(void)
{
    __asm__ volatile("move.w #0x2000,%%sr" ::: "memory", "cc");
}

/* Turns interrupts on and sleeps in one step, so none can slip in between a test and the sleep. */
static inline void wait_for_interrupt(void)
{
    __asm__ volatile("stop #0x2000" ::: "memory", "cc");
}

static inline void result_word(uint16_t word)
{
    RESULT_DATA = word;
}

static inline void result_long(uint32_t value)
{
    RESULT_DATA = value >> 16;
    RESULT_DATA = value;
}

/* Sends the words written so far as one record. */
static inline void result_end(uint16_t kind)
{
    RESULT_END = kind;
}

void console_text(const char *text);
void console_number(int32_t number);
void console_hex(uint32_t number);

void *memcpy(void *to, const void *from, size_t bytes);
void *memmove(void *to, const void *from, size_t bytes);
void *memset(void *to, int value, size_t bytes);
int memcmp(const void *first, const void *second, size_t bytes);

#endif
#endif
