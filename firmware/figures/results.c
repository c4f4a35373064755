#include "results.h"

static uint16_t stroke;
static uint16_t full_buffers;

void results_begin_stroke(uint16_t number)
{
    stroke = number;
    full_buffers = 0;
}

void results_hush(void)
{
    full_buffers = UINT16_MAX;
}

static void write_parts(const struct part *parts, int16_t count)
{
    for (const struct part *part = parts; part != parts + count; part++) {
        result_word(part->stroke);
        result_word(part->from);
        result_word(part->to);
        result_word(part->outline);
    }
}

void say_found(uint16_t id, const struct match *match, const struct bounds *box, const struct part *parts,
               int16_t part_count)
{
    result_word(id);
    result_word(match->source->entry);
    result_word(match->source->shape);
    result_word(match->source->mirrored);
    result_word(match->angle);
    result_word(match->cost);
    result_word(box->left);
    result_word(box->top);
    result_word(box->right);
    result_word(box->bottom);
    write_parts(parts, part_count);
    result_end(RECORD_FOUND);
}

void say_withdrawn(uint16_t id)
{
    result_word(id);
    result_end(RECORD_WITHDRAWN);
}

void say_lines(const struct part *parts, int16_t part_count)
{
    if (part_count > 0) {
        write_parts(parts, part_count);
        result_end(RECORD_LINES);
    }
}

void say_full(enum buffer buffer)
{
    if ((full_buffers & 1 << buffer) == 0) {
        full_buffers |= 1 << buffer;
        result_word(buffer);
        result_word(stroke);
        result_end(RECORD_FULL);
    }
}

void say_finished(uint16_t strokes)
{
    result_word(strokes);
    result_word(FORMAT_VERSION);
    result_end(RECORD_FINISHED);
}
