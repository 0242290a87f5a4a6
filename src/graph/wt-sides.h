/* The broadcast rule, turned round to tell which requests of one tree can share a wavelength.
 *
 * A request's *source side* lies behind its first fibre, and its *target side* ahead of its last.
 * The light of r misses the receiver of r′ exactly when some node ahead of the last fibre of r′ is
 * not ahead of the first fibre of r: when the source side of r meets the target side of r′. */

#pragma once

#include "graph/wt-instance.h"

typedef struct
{
  WtSpan source;
  WtSpan target;
} WtSides;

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
