#pragma once

#include "model/edit/wt-document.h"
#include "model/edit/wt-edits.h"

/* Links and requests are written as "AB BC". The nodes are A, B, C… in a row, 100 apart. */
WtNetwork *wt_test_network (const char *links, const char *requests);
WtNetwork *wt_test_five_cycle (void);

void wt_test_open (WtDocument *document, const WtNetwork *network);

/* Makes one edit of any kind, which may be refused. */
void wt_test_edit_at_random (WtNetwork *network, GRand *random);

/* Runs the main loop for as long as @condition holds. */
#define wt_test_iterate_while(condition)                                                           \
  while (condition)                                                                                \
  g_main_context_iteration (NULL, TRUE)
