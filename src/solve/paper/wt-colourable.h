/* The paper's ways to decide whether k wavelengths suffice. A yes stores a plan in @witness. If the
 * budget runs out, the verdict is undecided. */

#pragma once

#include "solve/paper/wt-reduced-tree.h"

/* For k = 3, through a dominating set and 2-list colouring (Corollary 19). Takes O(R²). */
WtVerdict wt_decide_three (WtReducedTree *reduced, guint k, WtPlan **witness);

/* For any k, by trying each choice of hosts, the paper's exceptional requests (Theorem 22, with an
 * exact extension in place of the greedy one). It is also undecided if the extension's table would
 * be too large. Takes O(k · 72^k · R³). */
WtVerdict wt_decide_fpt (WtReducedTree *reduced, guint k, WtPlan **witness);
