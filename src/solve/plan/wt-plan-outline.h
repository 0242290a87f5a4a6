/* A plan in outline: what each channel does, but not yet in which colour.
 *
 * By Lemma 6 a colour holds a pair, or requests of one straight kind with unrelated anchors, its
 * members, and at most one other request, its host. Which member rides in which colour need not be
 * decided: they fit as long as no node has more members anchored at or above it than it has colours
 * in stock, from the free colours and from the hosts above it. So one scheme stands for many plans,
 * and its size does not depend on the counts. It is also a solution of the integer program. */

#pragma once

#include "graph/wt-pairing.h"
#include "solve/plan/wt-plan.h"
#include "solve/plan/wt-scope.h"

typedef enum
{
  WT_DUTY_NONE,
  WT_DUTY_MEMBER, /* a channel of @request, which is of @kind, rides in a colour of the stock */
  WT_DUTY_HOST,   /* a channel of @request has a colour, and lends it to members of @kind */
  WT_DUTY_PAIR,   /* a channel of @request and one of @partner have a colour to themselves */
  WT_DUTY_FREE,   /* a colour has no host, and serves members of @kind anywhere */
} WtDutyType;

typedef struct
{
  WtDutyType type;
  WtKind kind;
  guint request;
  guint partner;
} WtDuty;

/* A channel with no duty has a colour of its own. */
typedef struct
{
  WtInstance *tree;
  guint n_colours;
  guint n_free[WT_N_STRAIGHT_KINDS];
  guint *engaged[WT_N_STRAIGHT_KINDS];  /* by request: its members or hosts for the kind */
  WtLevels *stock[WT_N_STRAIGHT_KINDS]; /* by pre-order number: the colours left over */
  WtPairing *pairing;
} WtScheme;

/* No channel has a duty yet. @tree is an instance with one tree. */
WtScheme *wt_scheme_new (const WtInstance *tree);
WtScheme *wt_scheme_copy (const WtScheme *scheme);
void wt_scheme_free (WtScheme *scheme);

/* How many times @duty is done. */
guint wt_scheme_get (const WtScheme *scheme, const WtDuty *duty);
void wt_scheme_add (WtScheme *scheme, const WtDuty *duty, int change);

/* The channels of request @r that have no duty. */
guint wt_scheme_count_idle (const WtScheme *scheme, guint r);

/* Whether the stock covers the members everywhere. */
gboolean wt_scheme_is_sound (const WtScheme *scheme);

/* Adds or removes free colours, until there are just enough. */
void wt_scheme_fit_free (WtScheme *scheme);

/* Colours a sound scheme, in one pass down the tree for each kind. The free colours come first,
 * converging before diverging. It may need fewer than n_colours. Linear time. */
WtPlan *wt_scheme_realise (const WtScheme *scheme);

/* Request @r as a member, if it is of @kind, and otherwise as a host to @kind. */
static inline WtDuty
wt_duty_for_kind (const WtInstance *tree, guint r, WtKind kind)
{
  gboolean own = wt_request_kind (&tree->requests[r]) == kind;

  return (WtDuty){ own ? WT_DUTY_MEMBER : WT_DUTY_HOST, kind, r };
}

/* The duty of a channel of request @r that is alone in its colour: to host where it reaches most.
 */
WtDuty wt_duty_alone (const WtInstance *tree, guint r);

static inline WtDuty
wt_duty_pair (guint r, guint partner)
{
  return (WtDuty){ .type = WT_DUTY_PAIR, .request = r, .partner = partner };
}

static inline WtDuty
wt_duty_free_colour (WtKind kind)
{
  return (WtDuty){ .type = WT_DUTY_FREE, .kind = kind };
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtScheme, wt_scheme_free)
