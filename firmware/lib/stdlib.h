/* The part of C's <stdlib.h> that needs no heap and no floating point. */

#ifndef FLYSPOT_STDLIB_H
#define FLYSPOT_STDLIB_H

#include <stddef.h>

#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1

/* Runs the destructors, and ends the run with this code. */
__attribute__((noreturn)) void exit(int code);

/* Ends the run at once, with the code 134. */
__attribute__((noreturn)) void abort(void);

int abs(int value);
long labs(long value);
long long llabs(long long value);

/* A number that does not fit gives the nearest that does. There is no errno. */
long strtol(const char *text, char **end, int base);
unsigned long strtoul(const char *text, char **end, int base);
int atoi(const char *text);
long atol(const char *text);

#endif
