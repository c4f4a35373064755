/* Words and longs at addresses that may be odd, for the code that align.awk writes. No register or flag changes. */

.macro  function name
        .section .text.\name, "ax"
        .globl  \name
        .type   \name, @function
\name:
.endm

/* Finds an address on the stack, and leaves in its place the value there, in its low bytes. */
.macro  load name, bytes
function \name
        move.w  %sr, -(%sp)
        move.l  %a0, -(%sp)
        movea.l 10(%sp), %a0
.irp    byte, 4, 3, 2, 1
.if     \byte <= \bytes
        move.b  (%a0)+, 14 - \byte(%sp)
.endif
.endr
        movea.l (%sp)+, %a0
        move.w  (%sp)+, %ccr
        rts
        .size   \name, . - \name
.endm

/* Finds an address on the stack, and above it the value. */
.macro  store name, bytes
function \name
        move.w  %sr, -(%sp)
        move.l  %a0, -(%sp)
        movea.l 10(%sp), %a0
.irp    byte, 0, 1, 2, 3
.if     \byte < \bytes
        move.b  14 + \byte(%sp), (%a0)+
.endif
.endr
        movea.l (%sp)+, %a0
        move.w  (%sp)+, %ccr
        rts
        .size   \name, . - \name
.endm

        load    __load_unaligned_2, 2
        load    __load_unaligned_4, 4
        store   __store_unaligned_2, 2
        store   __store_unaligned_4, 4
