/* Where light goes. This file is the one statement of the rule: the interference test, the counts
 * and the lists of arcs all derive from it. Only the checker works it out apart.
 *
 * Cut a fibre's link, and the nodes on the side that it points to lie *ahead* of it. Light spreads
 * to every fibre beyond its own and never turns back, so it passes from fibre a to fibre b exactly
 * when all the nodes ahead of b are ahead of a. */
#pragma once

#include "graph/wt-forest.h"

/* @length pre-order numbers from @begin, modulo 2³². Never empty. */
typedef struct
{
  guint begin;
  guint length;
} WtSpan;

/* The nodes ahead of @fibre: its subtree if it points down, and all else if it points up. */
static inline WtSpan
wt_span_ahead (const WtForest *forest, WtFibre fibre)
{
  guint enter = forest->enter[wt_fibre_lower_end (fibre)];
  guint leave = forest->leave[wt_fibre_lower_end (fibre)];

  return wt_fibre_is_down (fibre) ? (WtSpan){ enter, leave - enter }
                                  : (WtSpan){ leave, enter - leave };
}

static inline gboolean
wt_span_encloses (WtSpan outer, WtSpan inner)
{
  return (guint64) (inner.begin - outer.begin) + inner.length <= outer.length;
}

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

/* Whether light on fibre @a spreads to fibre @b. A fibre reaches itself. Constant time. */
static inline gboolean
wt_forest_reaches (const WtForest *forest, WtFibre a, WtFibre b)
{
  return wt_span_encloses (wt_span_ahead (forest, a), wt_span_ahead (forest, b))
         && forest->root[wt_fibre_lower_end (a)] == forest->root[wt_fibre_lower_end (b)];
}

/* For each fibre, the sum of the @weights, which are by fibre, of all the fibres that its light
 * reaches. Takes O(T log T). Free it with g_free(). */
guint64 *wt_sum_over_broadcasts (const WtForest *forest, const guint64 *weights);

/* Numbered receivers, each at the end of a fibre, indexed by the light that reaches them. */
typedef struct _WtReceivers WtReceivers;

/* Receiver i listens to @fibres[i], which may be WT_NO_FIBRE. @forest must outlive the result. */
WtReceivers *wt_receivers_new (const WtForest *forest, const WtFibre *fibres, guint n_receivers);
void wt_receivers_free (WtReceivers *receivers);

/* Appends to @reached, as guint and in no order, the receivers that light on @fibre reaches. Takes
 * logarithmic time for each. */
void wt_receivers_list_reached (const WtReceivers *receivers, WtFibre fibre, GArray *reached);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtReceivers, wt_receivers_free)
