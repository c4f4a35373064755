/* Prints what the library's string and number functions give. library.txt is this program's output with GNU libc. */

#include <ctype.h>
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

static void formats(void)
{
    static const char *const layouts[] = {"", "7", "-7", "07", "+", " ", "#", "#09", "+07", "-07", ".0", "#.0", "09.4"};
    static const int values[] = {0, 255, -42, INT_MIN};
    for (size_t l = 0; l < COUNT(layouts); l++) {
        for (const char *letter = "duoxX"; *letter != '\0'; letter++) {
            char format[16];
            sprintf(format, "%%%s%c|", layouts[l], *letter);
            printf("%s", format);
            for (size_t v = 0; v < COUNT(values); v++) {
                printf(format, values[v]);
            }
            putchar('\n');
        }
    }
    printf("%hhd %hhu %hd %hx %ld %zu %i\n", 200, -1, 40000, -1, -5L, sizeof(int), -7);
    printf("%lld %llu %llo %jx %d\n", LLONG_MIN, ULLONG_MAX, ULLONG_MAX, (uintmax_t) 1 << 40, 9);
    printf("[%5s|%-5s|%.2s|%*s|%*d|%.*s|%.*d|%3c|%%|%p]\n", "ab", "ab", "abc", 3, "a", -3, 1, 1, "xy", -1, 0, 'c',
           (void *) 0x1234);
    for (size_t room = 0; room < 7; room++) {
        char text[8] = "-------";
        int length = snprintf(text, room, "%s%d", "ab", 123);
        printf("%d %s %c\n", length, text, text[6]);
    }
    printf("%d\n", printf("four"));
}

static int sign(int value)
{
    return (value > 0) - (value < 0);
}

static int place(const char *text, const void *found)
{
    return found == NULL ? -1 : (int) ((const char *) found - text);
}

static void strings(const char *a, const char *b)
{
    printf("%d %d %d %d", sign(strcmp(a, b)), sign(strncmp(a, b, 2)), sign(strcasecmp(a, b)), sign(strncasecmp(a, b, 2)));
    printf(" %d %d %d %d", place(a, strchr(a, *b)), place(a, strrchr(a, *b)), place(a, strstr(a, b)), place(a, strpbrk(a, b)));
    printf(" %d %zu %zu %zu ", place(a, memchr(a, *b, strlen(a))), strspn(a, b), strcspn(a, b), strnlen(a, 3));
    char text[32];
    memset(text, '.', sizeof text);
    strncpy(text, b, 3);
    for (int i = 0; i < 4; i++) {
        printf("%02x", (unsigned char) text[i]);
    }
    strncat(strcat(strcpy(text, a), b), a, 2);
    for (char *token = strtok(text, b); token != NULL; token = strtok(NULL, b)) {
        printf(" %zu", strlen(token));
    }
    puts(" .");
}

static void numbers(const char *text)
{
    static const int bases[] = {0, 2, 10, 16, 36};
    for (size_t i = 0; i < COUNT(bases); i++) {
        char *end;
        long value = strtol(text, &end, bases[i]);
        printf("%ld %d %d|", value, place(text, end), (int) strtoul(text, NULL, bases[i]));
    }
    printf("%d\n", abs(atoi(text)));
}

static void classes(void)
{
    int (*const tests[])(int) = {isalnum, isalpha, isblank, iscntrl, isdigit, isgraph,
                                 islower, isprint, ispunct, isspace, isupper, isxdigit};
    for (size_t i = 0; i < COUNT(tests); i++) {
        for (int c = 0; c < 256; c++) {
            if (!tests[i](c) != !tests[i](c - 1)) {
                printf("%d ", c);
            }
        }
        printf("%c%c\n", toupper('`' + 2 * i), tolower('@' + 2 * i));
    }
}

int main(void)
{
    static const char *const texts[] = {"", "a", "ab", "AB", "abcab", "b,a", "\xe9z"};
    static const char *const numerals[] = {"", " -12z", "+0x1F", "0xg", "0179", "-", "\t101"};
    formats();
    for (size_t i = 0; i < COUNT(texts) * COUNT(texts); i++) {
        strings(texts[i / COUNT(texts)], texts[i % COUNT(texts)]);
    }
    for (size_t i = 0; i < COUNT(numerals); i++) {
        numbers(numerals[i]);
    }
    classes();
    return 0;
}
