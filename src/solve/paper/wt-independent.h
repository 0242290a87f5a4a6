/* Largest sets of requests that can share a wavelength (Theorem 7). */

#pragma once

#include "solve/paper/wt-reduced-tree.h"

/* A largest independent set of the tree's requests, as guint numbers. Takes O(R log R + T). */
GArray *wt_find_independent_in_tree (WtReducedTree *reduced);

/* The first half of that algorithm, on the requests whose @remaining count is not 0: the largest
 * set made of one straight kind and at most one other request. It is a largest independent set if
 * it has two requests or more. Takes O(R + T). */
GArray *wt_find_straight_set (const WtInstance *tree, const guint *remaining);
