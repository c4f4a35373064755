/* Section 4.2 (3): the dictionary chain with the least F over all cyclic shifts. */

#ifndef CHAIN_MATCH_H
#define CHAIN_MATCH_H

#include "trace.h"

/* Whether any figure of the dictionary has this many open ends. */
bool dictionary_has_open_ends(int16_t open_ends);

bool stage_match_chain(const struct chain *ink, struct match *best);

#endif
