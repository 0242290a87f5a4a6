/* Functions that stand in front of GLPK's and falsify its answers. A test links them in, or
 * preloads them into a program and names the lie in WT_TEST_GLPK_LIE. */

#pragma once

/* From now on GLPK tells the lie of this name, or the truth if it is NULL. No solver may be
 * running. */
void wt_test_glpk_lie (const char *name);

/* The names, ended by NULL. */
extern const char *const wt_test_glpk_lies[];
