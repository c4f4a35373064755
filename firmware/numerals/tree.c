/* Kato's first stage (section 2.1): the order of the extremal points leads through the tree. */

#include "numerals.h"

static event next_point(void)
{
    event point;
    while (scan_next(&point)) {
        if (point.kind != EVENT_V) {
            return point;
        }
    }
    return (event) {.kind = EVENT_NONE};
}

static const tree_node *branch_for(const tree_node *tree, const tree_node *node, event point)
{
    const tree_node *branch = tree + node->first_branch;
    for (uint16_t left = node->branches; left > 0; left--, branch++) {
        if (branch->kind == point.kind && (branch->h < 0 || branch->h == point.h)) {
            return branch;
        }
    }
    return NULL;
}

/* The grounds are the number of branches taken. */
STAGE static int stage_tree(const tree_node *tree)
{
    const tree_node *node = tree;
    uint16_t taken = 0;
    for (const tree_node *next; (next = branch_for(tree, node, next_point())) != NULL; node = next) {
        taken++;
    }
    result_word(taken);
    return scan_finish() ? node->label : REJECT;
}

int read_by_order(const tree_node *tree)
{
    scan_start(SCAN_DOWN);
    return stage_tree(tree);
}
