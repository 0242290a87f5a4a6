/* Simulated annealing over tree numbers and filter sites. */
#pragma once

#include "design/wt-balance.h"
#include "util/wt-budget.h"

typedef struct
{
  const WtBrief *brief;
  WtLayout *layout; /* the start, and afterwards the best found; borrowed */
  guint n_added;    /* filters that it is to have beyond the original's */
  gboolean afresh;  /* it may forget the trees of the start */
  guint64 n_steps;
  guint32 seed;
  WtBudget *budget;
} WtAnnealing;

/* Lights enough dark links to connect what the mesh connects, first of all. */
void wt_anneal (const WtAnnealing *annealing);
