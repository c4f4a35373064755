/* The compiler's own <limits.h> has all the values, but looks for a C library's too unless told that this is one. */

#ifndef _LIBC_LIMITS_H_
#define _LIBC_LIMITS_H_
#include_next <limits.h>
#endif
