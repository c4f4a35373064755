/* The compiler's 32-bit multiplication, from the 68000's 16 x 16 one. */

        .cfi_sections .debug_frame      /* for GDB's backtrace and next */
        .section .text.__mulsi3, "ax"
        .globl  __mulsi3
        .type   __mulsi3, @function
__mulsi3:
        .cfi_startproc
        move.l  4(%sp), %d0
        move.l  8(%sp), %d1
        movea.w %d0, %a0                /* sign-extends: equal if the factor fits 16 bits */
        cmpa.l  %d0, %a0
        bne.s   1f
        movea.w %d1, %a1
        cmpa.l  %d1, %a1
        bne.s   1f
        muls.w  %d1, %d0
        rts

1:      mulu.w  8(%sp), %d0             /* the two cross products, of which only the low words count */
        mulu.w  4(%sp), %d1
        add.w   %d0, %d1
        move.w  %a0, %d0
        mulu.w  10(%sp), %d0
        swap    %d0
        add.w   %d1, %d0
        swap    %d0
        rts
        .cfi_endproc
        .size   __mulsi3, . - __mulsi3
