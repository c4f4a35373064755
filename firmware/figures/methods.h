/* The two methods. Each lends the polyline that the next stroke is sampled into, and then takes that stroke. */

#ifndef METHODS_H
#define METHODS_H

#include "polyline.h"

struct polyline *paper_begin_stroke(void);
void paper_add_stroke(uint16_t number);
void paper_time_out(void);

struct polyline *tuned_begin_stroke(int16_t x, int16_t y);
void tuned_move_pen(uint16_t number, int16_t x, int16_t y);
void tuned_add_stroke(uint16_t number);

#endif
