/* The tuned method's search for figures with open ends, such as the arrow. It is the paper's, on the few latest
 * elements. Their strokes go on waiting, as they may be the start of a loop. */

#ifndef OPEN_FIGURES_H
#define OPEN_FIGURES_H

#include "page.h"

void open_figures_add_stroke(const struct stroke *stroke);

/* Takes back the open figures that share a stroke with a loop, or are writing inside it. */
void open_figures_give_way_to(const struct figure *loop);

#endif
