/* Whole-number geometry. Coordinates have 14 bits, so their differences fit a 16-bit multiplication. */

#ifndef PLANE_H
#define PLANE_H

#include "arith.h"
#include "tables.h"

#define UNIT_BITS 14

/* A tolerance's share of an amount from 0 to 65,535. */
#define SHARE(name, amount) ((int32_t) (umul16((amount), TOLERANCE(name)) >> 8))

struct bounds {
    int16_t left;
    int16_t top;
    int16_t right;
    int16_t bottom;
};

static inline int16_t abs16(int16_t value)
{
    return value < 0 ? -value : value;
}

static inline int16_t min16(int16_t a, int16_t b)
{
    return a < b ? a : b;
}

static inline int16_t max16(int16_t a, int16_t b)
{
    return a > b ? a : b;
}

static inline int32_t abs32(int32_t value)
{
    return value < 0 ? -value : value;
}

static inline int32_t min32(int32_t a, int32_t b)
{
    return a < b ? a : b;
}

/* An angle brought into the range from -128 to 127. */
static inline int16_t signed_angle(int16_t angle)
{
    return (int8_t) angle;
}

/* A vector's length to within 7%: the longer component and 3/8 of the shorter. C takes twice as long for it. */
static inline int16_t rough_length(int16_t dx, int16_t dy)
{
    __asm__("tst.w %0\n\tbpl.s 1f\n\tneg.w %0\n"
            "1:\ttst.w %1\n\tbpl.s 2f\n\tneg.w %1\n"
            "2:\tcmp.w %1,%0\n\tbge.s 3f\n\texg %0,%1\n"
            "3:\tlsr.w #2,%1\n\tadd.w %1,%0\n\tlsr.w #1,%1\n\tadd.w %1,%0"
            : "+d"(dx), "+d"(dy) : : "cc");
    return dx;
}

/* A component of a vector of this length, scaled to a unit vector's. */
static inline int16_t unit(int16_t component, int16_t length)
{
    return length == 0 ? 0 : div16((int32_t) component * (1 << UNIT_BITS), length);
}

/* A product with a unit vector, brought back to counts. Two additions and a swap beat a shift by 14. */
static inline int16_t whole_units(int32_t product)
{
    __asm__("add.l %0,%0\n\tadd.l %0,%0\n\tswap %0" : "+d"(product) : : "cc");
    return product;
}

int16_t vector_length(int16_t dx, int16_t dy);
int16_t vector_direction(int16_t dx, int16_t dy);

static inline struct bounds bounds_at(int16_t x, int16_t y)
{
    return (struct bounds) {x, y, x, y};
}

static inline void bounds_add(struct bounds *box, int16_t x, int16_t y)
{
    if (x < box->left) {
        box->left = x;
    } else if (x > box->right) {
        box->right = x;
    }
    if (y < box->top) {
        box->top = y;
    } else if (y > box->bottom) {
        box->bottom = y;
    }
}

static inline int16_t bounds_size(const struct bounds *box)
{
    return rough_length(box->right - box->left, box->bottom - box->top);
}

/* Whether two boxes are nearer than reach both in x and in y. */
static inline bool bounds_near(const struct bounds *a, const struct bounds *b, int16_t reach)
{
    return (int16_t) (a->top - b->bottom) < reach && (int16_t) (b->top - a->bottom) < reach
        && (int16_t) (a->left - b->right) < reach && (int16_t) (b->left - a->right) < reach;
}

static inline bool bounds_hold(const struct bounds *outer, const struct bounds *inner, int16_t margin)
{
    return (int16_t) (outer->top - inner->top) <= margin && (int16_t) (inner->bottom - outer->bottom) <= margin
        && (int16_t) (outer->left - inner->left) <= margin && (int16_t) (inner->right - outer->right) <= margin;
}

#endif
