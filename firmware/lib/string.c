/* The string functions, written for size. memory.c has those that copy and fill memory. */

#include "string.h"
#include "ctype.h"
#include "replaceable.h"

REPLACEABLE void *memchr(const void *start, int value, size_t bytes)
{
    for (const unsigned char *at = start; bytes != 0; at++, bytes--) {
        if (*at == (unsigned char) value) {
            return (void *) at;
        }
    }
    return NULL;
}

REPLACEABLE size_t strlen(const char *text)
{
    const char *end = text;
    while (*end != '\0') {
        end++;
    }
    return end - text;
}

REPLACEABLE size_t strnlen(const char *text, size_t most)
{
    const char *end = memchr(text, '\0', most);
    return end == NULL ? most : (size_t) (end - text);
}

REPLACEABLE char *strcpy(char *to, const char *from)
{
    for (char *at = to; (*at++ = *from++) != '\0';) {
    }
    return to;
}

REPLACEABLE char *strncpy(char *to, const char *from, size_t bytes)
{
    for (char *at = to; bytes != 0; bytes--) {
        *at++ = *from;
        from += *from != '\0';
    }
    return to;
}

REPLACEABLE char *strcat(char *to, const char *from)
{
    strcpy(to + strlen(to), from);
    return to;
}

REPLACEABLE char *strncat(char *to, const char *from, size_t most)
{
    char *at = to + strlen(to);
    for (; most != 0 && *from != '\0'; most--) {
        *at++ = *from++;
    }
    *at = '\0';
    return to;
}

REPLACEABLE int strcmp(const char *first, const char *second)
{
    for (; *first != '\0' && *first == *second; first++, second++) {
    }
    return (unsigned char) *first - (unsigned char) *second;
}

REPLACEABLE int strncmp(const char *first, const char *second, size_t most)
{
    for (; most != 0; most--, first++, second++) {
        if (*first == '\0' || *first != *second) {
            return (unsigned char) *first - (unsigned char) *second;
        }
    }
    return 0;
}

REPLACEABLE int strncasecmp(const char *first, const char *second, size_t most)
{
    for (; most != 0; most--, first++, second++) {
        int difference = tolower((unsigned char) *first) - tolower((unsigned char) *second);
        if (*first == '\0' || difference != 0) {
            return difference;
        }
    }
    return 0;
}

REPLACEABLE int strcasecmp(const char *first, const char *second)
{
    return strncasecmp(first, second, (size_t) -1);
}

REPLACEABLE char *strchr(const char *text, int wanted)
{
    for (; *text != (char) wanted; text++) {
        if (*text == '\0') {
            return NULL;
        }
    }
    return (char *) text;
}

REPLACEABLE char *strrchr(const char *text, int wanted)
{
    const char *last = NULL;
    do {
        if (*text == (char) wanted) {
            last = text;
        }
    } while (*text++ != '\0');
    return (char *) last;
}

REPLACEABLE char *strstr(const char *text, const char *wanted)
{
    for (size_t length = strlen(wanted); strncmp(text, wanted, length) != 0; text++) {
        if (*text == '\0') {
            return NULL;
        }
    }
    return (char *) text;
}

REPLACEABLE size_t strspn(const char *text, const char *set)
{
    size_t length = 0;
    while (text[length] != '\0' && strchr(set, text[length]) != NULL) {
        length++;
    }
    return length;
}

REPLACEABLE size_t strcspn(const char *text, const char *set)
{
    size_t length = 0;
    while (strchr(set, text[length]) == NULL) { /* every set holds the final zero */
        length++;
    }
    return length;
}

REPLACEABLE char *strpbrk(const char *text, const char *set)
{
    text += strcspn(text, set);
    return *text == '\0' ? NULL : (char *) text;
}

REPLACEABLE char *strtok_r(char *text, const char *separators, char **rest)
{
    char *token = text != NULL ? text : *rest;
    if (token == NULL) {
        return NULL;
    }
    token += strspn(token, separators);
    *rest = strpbrk(token, separators);
    if (*rest != NULL) {
        *(*rest)++ = '\0';
    }
    return *token == '\0' ? NULL : token;
}

REPLACEABLE char *strtok(char *text, const char *separators)
{
    static char *rest;
    return strtok_r(text, separators, &rest);
}
