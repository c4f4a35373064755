/* Thins a stroke to a fine polyline while the pen moves, so that nothing is left to do when it lifts. */

#ifndef SAMPLER_H
#define SAMPLER_H

#include "polyline.h"

void sampler_begin(struct polyline *into, int16_t x, int16_t y);
void stage_sample(int16_t x, int16_t y);

/* False if the stroke had to be made coarser to fit. */
bool sampler_finish(void);

#endif
