/* The interference test as geometry, within one tree.
 *
 * Cutting a request's first link leaves its source on one side, and cutting its last link leaves
 * its target on one side. The light of r misses the receiver of r′ exactly when the source side of
 * r meets the target side of r′. Each side is a span of the pre-order, read as a circle. */

#pragma once

#include "graph/wt-instance.h"

/* @length positions from @begin, modulo 2³². Never empty. */
typedef struct
{
  guint begin;
  guint length;
} WtSpan;

typedef struct
{
  WtSpan source;
  WtSpan target;
} WtSides;

static inline gboolean
wt_spans_meet (WtSpan a, WtSpan b)
{
  return (a.begin - b.begin < b.length) | (b.begin - a.begin < a.length);
}

/* Whether the span runs past the last position and starts again from the root. */
static inline gboolean
wt_span_wraps (WtSpan span)
{
  return span.begin + span.length < span.begin;
}

/* The nodes that lie ahead of @fibre. */
static inline WtSpan
wt_span_ahead (const WtForest *forest, WtFibre fibre)
{
  guint enter = forest->enter[wt_fibre_lower_end (fibre)];
  guint leave = forest->leave[wt_fibre_lower_end (fibre)];

  return wt_fibre_is_down (fibre) ? (WtSpan){ enter, leave - enter }
                                  : (WtSpan){ leave, enter - leave };
}

static inline WtSides
wt_sides_of (const WtInstance *tree, guint r)
{
  return (WtSides){ wt_span_ahead (tree->forest, wt_fibre_opposite (tree->requests[r].first)),
                    wt_span_ahead (tree->forest, tree->requests[r].last) };
}

/* Whether two requests can share a wavelength. No request can share with itself. */
static inline gboolean
wt_sides_are_independent (const WtSides *a, const WtSides *b)
{
  return wt_spans_meet (a->source, b->target) && wt_spans_meet (a->target, b->source);
}
