/* What stdlib.h and assert.h declare. exit is in start.S. */

#include "stdlib.h"
#include "assert.h"
#include "board.h"
#include "ctype.h"
#include "replaceable.h"

#include <limits.h>

#define ABORTED     134 /* as a shell reports SIGABRT */
#define NOT_A_DIGIT 36

REPLACEABLE void abort(void)
{
    for (;;) {
        EXIT_CODE = ABORTED;
    }
}

void __assertion_failed(const char *file, int line, const char *condition)
{
    console_text(file);
    console_text(":");
    console_number(line);
    console_text(": assertion failed: ");
    console_text(condition);
    console_text("\n");
    abort();
}

REPLACEABLE int abs(int value)
{
    return value < 0 ? -value : value;
}

REPLACEABLE long labs(long value)
{
    return value < 0 ? -value : value;
}

REPLACEABLE long long llabs(long long value)
{
    return value < 0 ? -value : value;
}

typedef struct {
    unsigned long magnitude;
    bool negative;
    bool too_large;
} numeral;

static int digit_value(char c)
{
    return isdigit(c) ? c - '0' : isalpha(c) ? tolower(c) - 'a' + 10 : NOT_A_DIGIT;
}

static numeral parse(const char *text, char **end, int base)
{
    const char *at = text;
    while (isspace(*at)) {
        at++;
    }
    numeral number = {.negative = *at == '-'};
    at += *at == '-' || *at == '+';
    if ((base == 0 || base == 16) && at[0] == '0' && tolower(at[1]) == 'x' && isxdigit(at[2])) {
        at += 2;
        base = 16;
    } else if (base == 0) {
        base = *at == '0' ? 8 : 10;
    }
    const char *first = at;
    for (; base <= NOT_A_DIGIT && digit_value(*at) < base; at++) {
        uint64_t longer = (uint64_t) number.magnitude * (unsigned) base + digit_value(*at);
        number.too_large |= longer > ULONG_MAX;
        number.magnitude = longer;
    }
    if (end != NULL) {
        *end = (char *) (at == first ? text : at);
    }
    return number;
}

REPLACEABLE long strtol(const char *text, char **end, int base)
{
    numeral number = parse(text, end, base);
    if (number.too_large || number.magnitude > LONG_MAX) {
        return number.negative ? LONG_MIN : LONG_MAX;
    }
    return number.negative ? -number.magnitude : number.magnitude;
}

REPLACEABLE unsigned long strtoul(const char *text, char **end, int base)
{
    numeral number = parse(text, end, base);
    return number.too_large ? ULONG_MAX : number.negative ? -number.magnitude : number.magnitude;
}

REPLACEABLE int atoi(const char *text)
{
    return strtol(text, NULL, 10);
}

REPLACEABLE long atol(const char *text)
{
    return strtol(text, NULL, 10);
}
