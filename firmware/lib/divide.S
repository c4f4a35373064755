/* The compiler's 32-bit division, from the 68000's 32 / 16 one. A zero divisor raises the usual exception. */

/* For GDB's backtrace and next. No function here moves the stack pointer. */
        .cfi_sections .debug_frame

.macro  function name
        .section .text.\name, "ax"
        .globl  \name
        .type   \name, @function
\name:
        .cfi_startproc
.endm

.macro  end_function name
        .cfi_endproc
        .size   \name, . - \name
.endm

/* Shifts d0 and d1 right if d1 then still has at least 16 bits. */
.macro  scale_down bits
        cmpi.l  #0x8000 << \bits, %d1
        bcs.s   .Lscaled\@
        lsr.l   #\bits, %d0
        lsr.l   #\bits, %d1
.Lscaled\@:
.endm

/* Unsigned d0 / d1. Leaves the quotient in d0 and the remainder in d1, and changes a0 and a1. */
function __divide32
        cmpi.l  #0xFFFF, %d1
        bhi.s   2f
        divu.w  %d1, %d0
        bvs.s   1f
        swap    %d0
        move.w  %d0, %d1
        clr.w   %d0
        swap    %d0
        rts

1:      movea.l %d2, %a0                /* the quotient is long: divide the high word, then the rest */
        move.l  %d0, %d2
        clr.w   %d2
        swap    %d2
        divu.w  %d1, %d2
        eor.w   %d0, %d2                /* exchange the low words */
        eor.w   %d2, %d0
        eor.w   %d0, %d2
        divu.w  %d1, %d2
        swap    %d0
        move.w  %d2, %d0
        swap    %d2
        move.w  %d2, %d1
        move.l  %a0, %d2
        rts

2:      cmp.l   %d1, %d0
        bcc.s   3f
        move.l  %d0, %d1
        moveq   #0, %d0
        rts

        /* The divisor is long. Its top 16 bits give the quotient or one more, so go one lower and try upward. */
3:      movea.l %d0, %a0
        movea.l %d1, %a1
        scale_down 8
        scale_down 4
        scale_down 2
        scale_down 1
        scale_down 1
        divu.w  %d1, %d0
        subq.w  #1, %d0
        andi.l  #0xFFFF, %d0
        move.l  %a1, %d1
        mulu.w  %d0, %d1
        suba.l  %d1, %a0
        move.l  %a1, %d1
        swap    %d1
        mulu.w  %d0, %d1
        swap    %d1
        suba.l  %d1, %a0
        cmpa.l  %a1, %a0
        bcs.s   4f
        suba.l  %a1, %a0
        addq.l  #1, %d0
4:      move.l  %a0, %d1
        rts
end_function __divide32

function __udivsi3
        move.l  4(%sp), %d0
        move.l  8(%sp), %d1
        jsr     __divide32
        rts
end_function __udivsi3

function __umodsi3
        move.l  4(%sp), %d0
        move.l  8(%sp), %d1
        jsr     __divide32
        move.l  %d1, %d0
        rts
end_function __umodsi3

/* Divides the magnitudes of d0 and d1. */
.macro  divide_magnitudes
        tst.l   %d0
        bpl.s   .Ldividend\@
        neg.l   %d0
.Ldividend\@:
        tst.l   %d1
        bpl.s   .Ldivisor\@
        neg.l   %d1
.Ldivisor\@:
        jsr     __divide32
.endm

function __divsi3
        move.l  4(%sp), %d0
        move.l  8(%sp), %d1
        movea.w %d1, %a0
        cmpa.l  %d1, %a0
        bne.s   1f
        divs.w  %d1, %d0                /* leaves d0 alone if the quotient does not fit */
        bvs.s   1f
        ext.l   %d0
        rts
1:      divide_magnitudes
        tst.w   4(%sp)
        bpl.s   2f
        neg.l   %d0
2:      tst.w   8(%sp)
        bpl.s   3f
        neg.l   %d0
3:      rts
end_function __divsi3

function __modsi3
        move.l  4(%sp), %d0
        move.l  8(%sp), %d1
        divide_magnitudes
        move.l  %d1, %d0
        tst.w   4(%sp)
        bpl.s   1f
        neg.l   %d0
1:      rts
end_function __modsi3
