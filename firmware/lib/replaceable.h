/* For the library's own sources. */

#ifndef REPLACEABLE_H
#define REPLACEABLE_H

/* A program may bring its own function of this name, and still use the others in the file. */
#define REPLACEABLE __attribute__((weak))

#endif
