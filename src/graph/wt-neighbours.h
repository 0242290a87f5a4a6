/* Which requests of a problem interfere with a given one, as a row of bits. No row is stored for a
 * request: it is the union of what its legs' first and last fibres meet, and those unions are kept
 * as they are needed, in bounded memory. */

#pragma once

#include "graph/wt-problem.h"

#define WT_ROW_BITS 64

/* It belongs to one thread. */
typedef struct _WtNeighbours WtNeighbours;

/* @problem must outlive the result. Linear time. */
WtNeighbours *wt_neighbours_new (const WtProblem *problem);
void wt_neighbours_free (WtNeighbours *neighbours);

/* A bit for each request that the routed @request disturbs, itself included. The row lasts until
 * the next call. */
const guint64 *wt_neighbours_find_victims (WtNeighbours *neighbours, guint request);

/* The same, with its disturbers too. */
const guint64 *wt_neighbours_find (WtNeighbours *neighbours, guint request);

/* The words and legs that have been read since the last call of this function. */
guint64 wt_neighbours_take_steps (WtNeighbours *neighbours);

static inline guint
wt_row_count_words (guint n_bits)
{
  return (n_bits + WT_ROW_BITS - 1) / WT_ROW_BITS;
}

static inline gboolean
wt_row_has (const guint64 *row, guint bit)
{
  return (row[bit / WT_ROW_BITS] >> bit % WT_ROW_BITS & 1) != 0;
}

static inline void
wt_row_add (guint64 *row, guint bit)
{
  row[bit / WT_ROW_BITS] |= (guint64) 1 << bit % WT_ROW_BITS;
}

static inline void
wt_row_remove (guint64 *row, guint bit)
{
  row[bit / WT_ROW_BITS] &= ~((guint64) 1 << bit % WT_ROW_BITS);
}

static inline guint
wt_row_count (const guint64 *row, guint n_bits)
{
  guint n_set = 0;

  for (guint word = 0; word < wt_row_count_words (n_bits); word++)
    n_set += (guint) __builtin_popcountll (row[word]);
  return n_set;
}

/* The number in a row of the lowest of the @bits of its @word, which are not all 0. */
static inline guint
wt_row_lowest (guint word, guint64 bits)
{
  return word * WT_ROW_BITS + (guint) __builtin_ctzll (bits);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtNeighbours, wt_neighbours_free)
