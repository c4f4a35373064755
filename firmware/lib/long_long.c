/* The compiler's 64-bit helpers. They work on halves, as 64-bit operators here would call themselves. */

#include "arith.h"
#include "replaceable.h"

typedef union {
    uint64_t whole;
    struct {
        uint32_t high;
        uint32_t low;
    };
} halves;

static inline uint64_t join(uint32_t high, uint32_t low)
{
    return (halves) {.high = high, .low = low}.whole;
}

uint64_t __ashldi3(uint64_t value, int bits)
{
    halves v = {value};
    if (bits >= 32) {
        return join(v.low << (bits - 32), 0);
    }
    return bits == 0 ? value : join(v.high << bits | v.low >> (32 - bits), v.low << bits);
}

uint64_t __lshrdi3(uint64_t value, int bits)
{
    halves v = {value};
    if (bits >= 32) {
        return join(0, v.high >> (bits - 32));
    }
    return bits == 0 ? value : join(v.high >> bits, v.low >> bits | v.high << (32 - bits));
}

int64_t __ashrdi3(int64_t value, int bits)
{
    return value < 0 ? ~__lshrdi3(~value, bits) : __lshrdi3(value, bits);
}

uint64_t __muldi3(uint64_t first, uint64_t second)
{
    halves a = {first};
    halves b = {second};
    uint32_t lowest = umul16(a.low, b.low);
    uint32_t middle = umul16(a.low >> 16, b.low) + (lowest >> 16);
    uint32_t other_middle = umul16(a.low, b.low >> 16) + (middle & 0xFFFF);
    uint32_t high = umul16(a.low >> 16, b.low >> 16) + (middle >> 16) + (other_middle >> 16);
    if (a.high != 0) {
        high += a.high * b.low;
    }
    if (b.high != 0) {
        high += b.high * a.low;
    }
    return join(high, other_middle << 16 | (lowest & 0xFFFF));
}

static uint64_t divide(uint64_t dividend, uint64_t divisor, uint64_t *remainder)
{
    halves n = {dividend};
    halves d = {divisor};
    if (divisor == 0 || (n.high | d.high) == 0) { /* a zero divisor raises its exception here */
        uint32_t quotient = n.low / d.low;
        *remainder = n.low - quotient * d.low;
        return quotient;
    }
    int places = 0;
    /* The first test is for `flyspot bound`: the last one implies it. */
    for (; places < 63 && divisor < dividend && (int64_t) divisor >= 0; divisor += divisor) {
        places++;
    }
    uint64_t quotient = 0;
    for (; places >= 0; places--, divisor >>= 1) {
        quotient += quotient;
        if (dividend >= divisor) {
            dividend -= divisor;
            quotient++;
        }
    }
    *remainder = dividend;
    return quotient;
}

static inline uint64_t magnitude(int64_t value)
{
    return value < 0 ? -(uint64_t) value : (uint64_t) value;
}

uint64_t __udivdi3(uint64_t dividend, uint64_t divisor)
{
    uint64_t remainder;
    return divide(dividend, divisor, &remainder);
}

uint64_t __umoddi3(uint64_t dividend, uint64_t divisor)
{
    uint64_t remainder;
    divide(dividend, divisor, &remainder);
    return remainder;
}

int64_t __divdi3(int64_t dividend, int64_t divisor)
{
    uint64_t quotient = __udivdi3(magnitude(dividend), magnitude(divisor));
    return (dividend < 0) != (divisor < 0) ? -quotient : quotient;
}

int64_t __moddi3(int64_t dividend, int64_t divisor)
{
    uint64_t remainder = __umoddi3(magnitude(dividend), magnitude(divisor));
    return dividend < 0 ? -remainder : remainder;
}

REPLACEABLE uint64_t __udivmoddi4(uint64_t dividend, uint64_t divisor, uint64_t *remainder)
{
    uint64_t unwanted;
    return divide(dividend, divisor, remainder != 0 ? remainder : &unwanted);
}

REPLACEABLE int64_t __divmoddi4(int64_t dividend, int64_t divisor, int64_t *remainder)
{
    uint64_t rest;
    uint64_t quotient = divide(magnitude(dividend), magnitude(divisor), &rest);
    *remainder = dividend < 0 ? -rest : rest;
    return (dividend < 0) != (divisor < 0) ? -quotient : quotient;
}

REPLACEABLE uint64_t __negdi2(uint64_t value)
{
    halves v = {value};
    return join(-v.high - (v.low != 0), -v.low);
}

/* 0 for less, 1 for equal and 2 for greater. */
REPLACEABLE int __ucmpdi2(uint64_t first, uint64_t second)
{
    halves a = {first};
    halves b = {second};
    return a.high != b.high ? 2 * (a.high > b.high) : (a.low >= b.low) + (a.low > b.low);
}

REPLACEABLE int __cmpdi2(int64_t first, int64_t second)
{
    return __ucmpdi2(first ^ INT64_MIN, second ^ INT64_MIN);
}
