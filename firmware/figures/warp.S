/* The inner loop of the elastic match, which needs all eight data registers.
 *
 * void warp_advance(int16_t costs[5], const int16_t *rows, const uint8_t *directions, const bool *in_gap,
 *                   const uint8_t *mismatch, int rotation, int warp_cost)
 *
 * Takes each of the five lanes eight samples further, straight on or from a lane beside it. */

#define SAVED_BYTES 44
#define ARGUMENT(n) (SAVED_BYTES + 4 + 4 * (n))(%sp)
#define LOW_BYTE(n) (SAVED_BYTES + 7 + 4 * (n))(%sp)

/* d5 holds the old cost of the lane behind, and gets that of this one. */
.macro LANE cost, ahead, first, gap
.if \first
    move.w  \ahead,%d6
.else
    move.w  %d5,%d6
.ifnb \ahead
    cmp.w   \ahead,%d6
    ble.s   1f
    move.w  \ahead,%d6
.endif
.endif
1:  add.w   %a5,%d6
    move.w  \cost,%d5
    cmp.w   %d6,\cost
    ble.s   2f
    move.w  %d6,\cost
2:  move.w  (%a0)+,%d6
    move.b  (%a4,%d6.w),%d7
.if \gap
    lsr.b   #2,%d7
.endif
    add.w   %d7,\cost
.endm

.macro SAMPLE gap
    LANE    %d0, %d1, 1, \gap
    LANE    %d1, %d2, 0, \gap
    LANE    %d2, %d3, 0, \gap
    LANE    %d3, %d4, 0, \gap
    LANE    %d4, , 0, \gap
.endm

    .section .text.warp_advance,"ax"
    .globl  warp_advance
    .type   warp_advance,@function
warp_advance:
    movem.l %d2-%d7/%a2-%a6,-(%sp)
    move.l  ARGUMENT(0),%a0
    movem.w (%a0),%d0-%d4
    movem.l ARGUMENT(1),%a0-%a3     /* rows, directions, in_gap, mismatch */
    move.l  ARGUMENT(6),%a5
    lea     8(%a1),%a6
    moveq   #0,%d7
.Lsample:
    move.b  (%a1)+,%d7
    sub.b   LOW_BYTE(5),%d7
    lea     (%a3,%d7.w),%a4
    tst.b   (%a2)+
    bne     .Lin_gap
    SAMPLE  0
.Lnext:
    subq.l  #8,%a0                  /* five rows were read, and the next sample starts one further */
    cmp.l   %a1,%a6
    bne     .Lsample
    move.l  ARGUMENT(0),%a0
    movem.w %d0-%d4,(%a0)
    movem.l (%sp)+,%d2-%d7/%a2-%a6
    rts
.Lin_gap:
    SAMPLE  1
    bra     .Lnext
    .size   warp_advance,.-warp_advance
