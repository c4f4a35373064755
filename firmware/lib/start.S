/* The vector table, and the way from reset to main and from there to the end of the run. */

#include "board.h"

/* A handler that the program does not define leaves 0 in the table, which the board reports as a crash. */
.macro  vector number, handler
        .org    4 * \number
        .weak   \handler
        .long   \handler
.endm

        .section .vectors, "a"
        .long   __stack_top
        .long   _start
        vector  2, on_bus_error
        vector  3, on_address_error
        vector  4, on_illegal_instruction
        vector  5, on_zero_divide
        vector  6, on_chk
        vector  7, on_trapv
        vector  8, on_privilege_violation
        vector  9, on_trace
        vector  10, on_line_a
        vector  11, on_line_f
        vector  (24 + SCANNER_LEVEL), on_scanner
        vector  (24 + SERIAL_LEVEL), on_serial
        vector  (24 + TIMER_LEVEL), on_timer
.irp    trap, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
        vector  (32 + \trap), on_trap_\trap
.endr
        .org    4 * 256

        .text
        .globl  _start
        .type   _start, @function
_start:
        lea     __data_image, %a0
        lea     __data_start, %a1
        lea     __data_end, %a2
        bra.s   2f
1:      move.l  (%a0)+, (%a1)+
2:      cmpa.l  %a2, %a1
        bcs.s   1b

        /* Clear .bss from its end, 32 bytes at a time. The linker script rounds its size up to that. */
        movem.l zeros(%pc), %d0-%d7
        lea     __bss_start, %a0
        lea     __bss_end, %a1
        bra.s   4f
3:      movem.l %d0-%d7, -(%a1)
4:      cmpa.l  %a0, %a1
        bhi.s   3b

        suba.l  %a6, %a6                /* ends a debugger's backtrace */
        move.w  #0x2000, %sr            /* no device interrupts until it is told to */

        lea     __init_array_start, %a2
        bra.s   6f
5:      movea.l (%a2)+, %a0
        jsr     (%a0)
6:      cmpa.l  #__init_array_end, %a2
        bcs.s   5b

        pea     zeros(%pc)              /* argv, with no arguments */
        clr.l   -(%sp)                  /* argc */
        jsr     main

.Lfinish:
        move.l  %d0, %d2
        lea     __fini_array_end, %a2
        bra.s   8f
7:      movea.l -(%a2), %a0
        jsr     (%a0)
8:      cmpa.l  #__fini_array_start, %a2
        bhi.s   7b
        move.w  %d2, BOARD_DEVICES
9:      stop    #0x2700
        bra.s   9b
zeros:  .fill   8, 4, 0
        .size   _start, . - _start

        .section .text.exit, "ax"
        .weak   exit
        .type   exit, @function
exit:   move.l  4(%sp), %d0
        jmp     .Lfinish
        .size   exit, . - exit
