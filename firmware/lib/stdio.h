/* The part of C's <stdio.h> that prints. There are no files and no floating point. */

#ifndef FLYSPOT_STDIO_H
#define FLYSPOT_STDIO_H

#include <stdarg.h>
#include <stddef.h>

#define EOF (-1)

/* Prints on the console. A program that defines its own putchar sends all printed text there. */
int putchar(int c);
int puts(const char *text);

/* The formats are not checked: this compiler's uint32_t is an unsigned int, other 68000 compilers' an unsigned long. */
int printf(const char *format, ...);
int sprintf(char *to, const char *format, ...);
int snprintf(char *to, size_t bytes, const char *format, ...);
int vprintf(const char *format, va_list arguments);
int vsprintf(char *to, const char *format, va_list arguments);
int vsnprintf(char *to, size_t bytes, const char *format, va_list arguments);

#endif
