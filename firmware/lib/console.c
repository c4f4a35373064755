#include "board.h"

void console_text(const char *text)
{
    while (*text != '\0') {
        CONSOLE = (uint8_t) *text++;
    }
}

void console_number(int32_t number)
{
    char text[sizeof "-2147483648"];
    char *first = text + sizeof text;
    *--first = '\0';
    uint32_t rest = number < 0 ? -(uint32_t) number : (uint32_t) number;
    do {
        *--first = '0' + rest % 10;
        rest /= 10;
    } while (rest != 0);
    if (number < 0) {
        *--first = '-';
    }
    console_text(first);
}

void console_hex(uint32_t number)
{
    for (int shift = 28; shift >= 0; shift -= 4) {
        CONSOLE = "0123456789abcdef"[number >> shift & 0xF];
    }
}
