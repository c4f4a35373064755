/*
 * IEEE 754 arithmetic in one format, rounding to nearest. float.c and double.c each include this once, after they have
 * defined the type `bits`, FRACTION (its width), LEADING_ZEROS and NAME, which spells a helper as the compiler calls it.
 * Every NaN that comes out is the usual quiet one. No loop depends on the data, so `flyspot bound` needs no annotation.
 */

#define WIDTH     (8 * (int) sizeof(bits))
#define SIGN      ((bits) 1 << (WIDTH - 1))
#define ONE       ((bits) 1 << FRACTION)
#define INFINITE  (SIGN - ONE)
#define QUIET_NAN (INFINITE | ONE >> 1)
#define BIAS      ((int) (INFINITE >> (FRACTION + 1)))

/* Digits are worked on with their leading 1 at this bit: one is spare above, and those below the fraction guard it. */
#define TOP       (WIDTH - 2)
#define GUARDS    (TOP - FRACTION)

/* A finite number other than 0, without its sign. */
struct number {
    int exponent;
    bits digits;
};

/* The lowest bit remembers whether a 1 was shifted out, which is all that rounding needs of it. */
static bits shifted_right(bits digits, int count)
{
    if (count >= WIDTH)
        return digits != 0;
    bits kept = digits >> count;
    return kept | (kept << count != digits);
}

static inline struct number unpacked(bits magnitude)
{
    if (magnitude >= ONE)
        return (struct number) { magnitude >> FRACTION, ((magnitude & (ONE - 1)) | ONE) << GUARDS };
    int shift = LEADING_ZEROS(magnitude) - 1;
    return (struct number) { 1 + GUARDS - shift, magnitude << shift };
}

/* The nearest number to digits * 2^(exponent - BIAS - TOP). The digits are not 0. */
static bits rounded(bits sign, int exponent, bits digits)
{
    int shift = LEADING_ZEROS(digits) - 1;
    digits = shift < 0 ? digits >> 1 | (digits & 1) : digits << shift;
    exponent -= shift;
    if (exponent > 2 * BIAS)
        return sign | INFINITE;
    if (exponent < 1) {
        digits = shifted_right(digits, 1 - exponent);
        exponent = 1;
    }
    /* A tie goes to the even number. The leading 1, and a carry out of it, add to the exponent. */
    digits += ((bits) 1 << (GUARDS - 1)) - 1 + (digits >> GUARDS & 1);
    return sign | (((bits) (exponent - 1) << FRACTION) + (digits >> GUARDS));
}

static int is_nan(bits a)
{
    return (a & ~SIGN) > INFINITE;
}

bits NAME(add, 3)(bits a, bits b)
{
    bits larger = (a & ~SIGN) >= (b & ~SIGN) ? a : b, smaller = a ^ b ^ larger;
    if (is_nan(larger) || ((a ^ b) == SIGN && (a & ~SIGN) == INFINITE))
        return QUIET_NAN;
    if ((a ^ b) == SIGN)
        return 0;
    if ((larger & ~SIGN) == INFINITE || (smaller & ~SIGN) == 0)
        return larger;
    struct number x = unpacked(larger & ~SIGN), y = unpacked(smaller & ~SIGN);
    bits aligned = shifted_right(y.digits, x.exponent - y.exponent);
    return rounded(larger & SIGN, x.exponent, (a ^ b) & SIGN ? x.digits - aligned : x.digits + aligned);
}

bits NAME(sub, 3)(bits a, bits b)
{
    return NAME(add, 3)(a, b ^ SIGN);
}

bits NAME(neg, 2)(bits a)
{
    return a ^ SIGN;
}

/* The upper half of the product, with the lower as a last 1. */
static bits upper_product(bits a, bits b)
{
    const int half = WIDTH / 2;
    const bits low = ((bits) 1 << half) - 1;
    bits lowest = (a & low) * (b & low);
    bits first = (a >> half) * (b & low) + (lowest >> half);
    bits second = (a & low) * (b >> half) + (first & low);
    return ((a >> half) * (b >> half) + (first >> half) + (second >> half)) | (((second | lowest) & low) != 0);
}

bits NAME(mul, 3)(bits a, bits b)
{
    bits sign = (a ^ b) & SIGN;
    a &= ~SIGN;
    b &= ~SIGN;
    if (a >= INFINITE || b >= INFINITE)
        return is_nan(a) || is_nan(b) || a == 0 || b == 0 ? QUIET_NAN : sign | INFINITE;
    if (a == 0 || b == 0)
        return sign;
    struct number x = unpacked(a), y = unpacked(b);
    return rounded(sign, x.exponent + y.exponent - BIAS + 1, upper_product(x.digits, y.digits << 1));
}

bits NAME(div, 3)(bits a, bits b)
{
    /* One more than the fraction's for the leading 1, one in case the quotient is below 1, and two to round by. */
    const int rounds = FRACTION + 4;
    bits sign = (a ^ b) & SIGN;
    a &= ~SIGN;
    b &= ~SIGN;
    if (is_nan(a) || is_nan(b) || (a == b && (a == 0 || a == INFINITE)))
        return QUIET_NAN;
    if (a == INFINITE || b == 0)
        return sign | INFINITE;
    if (a == 0 || b == INFINITE)
        return sign;
    struct number x = unpacked(a), y = unpacked(b);
    bits quotient = 0;
    for (int round = 0; round < rounds; round++) {
        if (x.digits >= y.digits) {
            x.digits -= y.digits;
            quotient++;
        }
        x.digits <<= 1;
        quotient <<= 1;
    }
    return rounded(sign, x.exponent - y.exponent + BIAS + TOP - rounds, quotient | (x.digits != 0));
}

/* Below, at or above 0 as a is to b. */
static int order(bits a, bits b, int with_nan)
{
    if (is_nan(a) || is_nan(b))
        return with_nan;
    if (a == b || ((a | b) & ~SIGN) == 0)
        return 0;
    return ((a | b) & SIGN ? a > b : a < b) ? -1 : 1;
}

int NAME(eq, 2)(bits a, bits b) { return order(a, b, 1); }
int NAME(ne, 2)(bits a, bits b) { return order(a, b, 1); }
int NAME(lt, 2)(bits a, bits b) { return order(a, b, 1); }
int NAME(le, 2)(bits a, bits b) { return order(a, b, 1); }
int NAME(gt, 2)(bits a, bits b) { return order(a, b, -1); }
int NAME(ge, 2)(bits a, bits b) { return order(a, b, -1); }
int NAME(unord, 2)(bits a, bits b) { return is_nan(a) || is_nan(b); }

/* The nearest number to whole * 2^scale. */
static bits from_whole(bits sign, uint64_t whole, int scale)
{
    if (whole == 0)
        return sign;
    int dropped = whole > (bits) -1 ? 64 - WIDTH - __builtin_clzll(whole) : 0;
    bits digits = whole >> dropped;
    return rounded(sign, BIAS + TOP + scale + dropped, digits | ((uint64_t) digits << dropped != whole));
}

bits NAME(floatundi, )(uint64_t n) { return from_whole(0, n, 0); }
bits NAME(floatdi, )(int64_t n) { return n < 0 ? from_whole(SIGN, -(uint64_t) n, 0) : from_whole(0, n, 0); }
bits NAME(floatunsi, )(uint32_t n) { return from_whole(0, n, 0); }
bits NAME(floatsi, )(int32_t n) { return NAME(floatdi, )(n); }

/* The magnitude without its fraction, up to a limit. C leaves a number out of range undefined; here it is as in Java. */
static uint64_t to_whole(bits a, uint64_t limit)
{
    int exponent = (int) ((a & ~SIGN) >> FRACTION) - BIAS;
    if (exponent < 0 || is_nan(a))
        return 0;
    if (exponent >= 64)
        return limit;
    uint64_t digits = (a & (ONE - 1)) | ONE;
    uint64_t whole = exponent > FRACTION ? digits << (exponent - FRACTION) : digits >> (FRACTION - exponent);
    return whole < limit ? whole : limit;
}

uint64_t NAME(fixuns, di)(bits a) { return a & SIGN ? 0 : to_whole(a, UINT64_MAX); }
uint32_t NAME(fixuns, si)(bits a) { return a & SIGN ? 0 : to_whole(a, UINT32_MAX); }
int64_t NAME(fix, di)(bits a) { return a & SIGN ? -to_whole(a, (uint64_t) INT64_MAX + 1) : to_whole(a, INT64_MAX); }
int32_t NAME(fix, si)(bits a) { return a & SIGN ? -to_whole(a, (uint64_t) INT32_MAX + 1) : to_whole(a, INT32_MAX); }

/* A number of another format, whose exponent and fraction have these widths. */
static inline bits converted(uint64_t other, int exponent_bits, int fraction_bits)
{
    bits sign = other >> (exponent_bits + fraction_bits) ? SIGN : 0;
    int largest = (1 << exponent_bits) - 1, exponent = (other >> fraction_bits) & largest;
    uint64_t one = (uint64_t) 1 << fraction_bits, fraction = other & (one - 1);
    if (exponent == largest)
        return fraction != 0 ? QUIET_NAN : sign | INFINITE;
    return from_whole(sign, exponent == 0 ? fraction : fraction | one, (exponent == 0 ? 1 : exponent) - largest / 2 - fraction_bits);
}
