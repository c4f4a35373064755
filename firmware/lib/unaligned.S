/* Words and longs at addresses that may be odd, for the code that align.awk writes. No register or flag changes. */

/* Saves the flags and A0, and takes the address from the stack into A0. */
.macro  enter name
        .section .text.\name, "ax"
        .globl  \name
        .type   \name, @function
\name:
        move.w  %sr, -(%sp)
        move.l  %a0, -(%sp)
        movea.l 10(%sp), %a0
.endm

.macro  leave name
        movea.l (%sp)+, %a0
        move.w  (%sp)+, %ccr
        rts
        .size   \name, . - \name
.endm

/* Finds an address on the stack, and leaves in its place the value there, in its low bytes. */
.macro  load name, bytes
enter   \name
.irp    byte, 4, 3, 2, 1
.if     \byte <= \bytes
        move.b  (%a0)+, 14 - \byte(%sp)
.endif
.endr
leave   \name
.endm

/* Finds an address on the stack, and above it the value. */
.macro  store name, bytes
enter   \name
.irp    byte, 0, 1, 2, 3
.if     \byte < \bytes
        move.b  14 + \byte(%sp), (%a0)+
.endif
.endr
leave   \name
.endm

        load    __load_unaligned_2, 2
        load    __load_unaligned_4, 4
        store   __store_unaligned_2, 2
        store   __store_unaligned_4, 4
