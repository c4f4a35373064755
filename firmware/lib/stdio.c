/* A small printf: %d %i %u %o %x %X %c %s %p %%, with all flags, widths, precisions and lengths. */

#include "stdio.h"
#include "board.h"
#include "ctype.h"
#include "replaceable.h"
#include "string.h"

#define NO_PRECISION (-1)

/* Where the text goes: to a function, or without one into a buffer for as long as there is room. */
typedef struct {
    int (*print)(int c);
    char *buffer;
    size_t room;
    size_t length;
} output;

/* What stands between a % and its letter. */
typedef struct {
    bool left, zeros, alternative;
    char positive_sign;
    int width, precision;
    int bytes; /* of the argument */
} layout;

static void put(output *out, char c)
{
    if (out->print != NULL) {
        out->print((unsigned char) c);
    } else if (out->length < out->room) {
        out->buffer[out->length] = c;
    }
    out->length++;
}

static void repeat(output *out, char c, int times)
{
    for (; times > 0; times--) {
        put(out, c);
    }
}

static void put_field(output *out, const layout *how, const char *prefix, int zeros, const char *text, int length)
{
    int spaces = how->width - (int) strlen(prefix) - zeros - length;
    repeat(out, ' ', how->left ? 0 : spaces);
    while (*prefix != '\0') {
        put(out, *prefix++);
    }
    repeat(out, '0', zeros);
    while (length-- > 0) {
        put(out, *text++);
    }
    repeat(out, ' ', how->left ? spaces : 0);
}

/* Divides a word at a time and returns the remainder, so that printf does not bring in the 64-bit division. */
static int take_last_digit(uint64_t *number, uint16_t base)
{
    union {
        uint64_t whole;
        uint16_t words[4];
    } parts = {*number};
    uint32_t rest = 0;
    for (int i = 0; i < 4; i++) {
        rest |= parts.words[i];
        if (rest != 0) {
            __asm__("divu.w %1,%0" : "+d"(rest) : "d"(base) : "cc");
        }
        parts.words[i] = rest;
        rest &= 0xFFFF0000;
    }
    *number = parts.whole;
    return rest >> 16;
}

static uint64_t next_integer(va_list *arguments, int bytes, bool is_signed)
{
    if (bytes == 8) {
        return va_arg(*arguments, uint64_t);
    }
    int unused_bits = 32 - 8 * bytes;
    uint32_t on_top = va_arg(*arguments, uint32_t) << unused_bits;
    return is_signed ? (int64_t) ((int32_t) on_top >> unused_bits) : (int64_t) (on_top >> unused_bits);
}

static void put_integer(output *out, const layout *how, char letter, va_list *arguments)
{
    bool is_signed = letter == 'd' || letter == 'i';
    uint16_t base = is_signed || letter == 'u' ? 10 : letter == 'o' ? 8 : 16;
    uint64_t number = next_integer(arguments, how->bytes, is_signed);
    char prefix[3] = "";
    if (is_signed && (int64_t) number < 0) {
        prefix[0] = '-';
        number = -number;
    } else if (is_signed) {
        prefix[0] = how->positive_sign;
    } else if (letter == 'p' || (base == 16 && how->alternative && number != 0)) {
        prefix[0] = '0';
        prefix[1] = letter == 'X' ? 'X' : 'x';
    }

    char digits[22]; /* 64 bits in octal */
    int length = 0;
    while (number != 0) {
        int digit = take_last_digit(&number, base);
        digits[sizeof digits - ++length] = digit < 10 ? '0' + digit : (letter == 'X' ? 'A' : 'a') + digit - 10;
    }

    int least = how->precision;
    if (least == NO_PRECISION) {
        int filling = how->zeros && !how->left ? how->width - (int) strlen(prefix) : 0;
        least = filling > 1 ? filling : 1;
    }
    int zeros = least > length ? least - length : base == 8 && how->alternative;
    put_field(out, how, prefix, zeros, digits + sizeof digits - length, length);
}

static int read_count(const char **format, va_list *arguments)
{
    if (**format == '*') {
        ++*format;
        return va_arg(*arguments, int);
    }
    int count = 0;
    while (isdigit(**format)) {
        count = 10 * count + *(*format)++ - '0';
    }
    return count;
}

/* Returns the place of the conversion's letter. */
static const char *read_layout(const char *at, layout *how, va_list *arguments)
{
    *how = (layout) {.precision = NO_PRECISION, .bytes = 4};
    for (; *at != '\0' && strchr("-0#+ ", *at) != NULL; at++) {
        how->left |= *at == '-';
        how->zeros |= *at == '0';
        how->alternative |= *at == '#';
        if (*at == '+' || (*at == ' ' && how->positive_sign == '\0')) {
            how->positive_sign = *at;
        }
    }
    int width = read_count(&at, arguments);
    how->left |= width < 0;
    how->width = width < 0 ? -width : width;
    if (*at == '.') {
        at++;
        int precision = read_count(&at, arguments);
        how->precision = precision < 0 ? NO_PRECISION : precision;
    }
    for (; *at != '\0' && strchr("hljztL", *at) != NULL; at++) {
        if (*at == 'h') {
            how->bytes = at[-1] == 'h' ? 1 : 2;
        } else if (*at == 'j' || (*at == 'l' && at[-1] == 'l')) {
            how->bytes = 8;
        }
    }
    return at;
}

/* Returns false for a conversion that there is not, having skipped its argument. */
static bool convert(output *out, const layout *how, const char *letter, va_list *arguments)
{
    if (*letter == '%') {
        put(out, '%');
    } else if (*letter == 'c') {
        char c = va_arg(*arguments, int);
        put_field(out, how, "", 0, &c, 1);
    } else if (*letter == 's') {
        const char *text = va_arg(*arguments, const char *);
        text = text == NULL ? "(null)" : text;
        put_field(out, how, "", 0, text, strnlen(text, how->precision));
    } else if (strchr("diuoxXp", *letter) != NULL) {
        put_integer(out, how, *letter, arguments);
    } else {
        if (*letter == 'n') {
            (void) va_arg(*arguments, int *);
        } else if (letter[-1] == 'L') {
            (void) va_arg(*arguments, long double);
        } else if (strchr("aefg", tolower(*letter)) != NULL) {
            (void) va_arg(*arguments, double);
        }
        return false;
    }
    return true;
}

static int put_formatted(output *out, const char *format, va_list given)
{
    va_list arguments;
    va_copy(arguments, given);
    for (; *format != '\0'; format++) {
        layout how;
        const char *letter = *format == '%' ? read_layout(format + 1, &how, &arguments) : "";
        if (*letter != '\0' && convert(out, &how, letter, &arguments)) {
            format = letter;
        } else {
            put(out, *format);
        }
    }
    va_end(arguments);
    return out->length;
}

REPLACEABLE int putchar(int c)
{
    CONSOLE = (unsigned char) c;
    return (unsigned char) c;
}

REPLACEABLE int puts(const char *text)
{
    while (*text != '\0') {
        putchar((unsigned char) *text++);
    }
    return putchar('\n');
}

REPLACEABLE int vprintf(const char *format, va_list arguments)
{
    return put_formatted(&(output) {.print = putchar}, format, arguments);
}

REPLACEABLE int vsnprintf(char *to, size_t bytes, const char *format, va_list arguments)
{
    size_t length = put_formatted(&(output) {.buffer = to, .room = bytes}, format, arguments);
    if (bytes != 0) {
        to[length < bytes ? length : bytes - 1] = '\0';
    }
    return length;
}

REPLACEABLE int vsprintf(char *to, const char *format, va_list arguments)
{
    return vsnprintf(to, SIZE_MAX, format, arguments);
}

REPLACEABLE int printf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int length = vprintf(format, arguments);
    va_end(arguments);
    return length;
}

REPLACEABLE int snprintf(char *to, size_t bytes, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(to, bytes, format, arguments);
    va_end(arguments);
    return length;
}

REPLACEABLE int sprintf(char *to, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int length = vsprintf(to, format, arguments);
    va_end(arguments);
    return length;
}
