/* A plan outline: how many channels of each request have each duty, but not on which wavelength.
 *
 * By Lemma 6 a wavelength carries a pair of requests, or else members of one straight kind with
 * unrelated anchors and at most one other request, their host. Which member takes which wavelength
 * need not be decided. A node's *stock* is the number of free wavelengths and of hosts above it,
 * less the members anchored at or above it, and the members fit as long as no stock is negative. So
 * one outline stands for many plans, and its size does not depend on the counts. It is also a
 * solution of the integer program. */

#pragma once

#include "graph/wt-pairing.h"
#include "solve/plan/wt-plan.h"
#include "solve/plan/wt-subtree-scope.h"

typedef enum
{
  WT_DUTY_NONE,
  WT_DUTY_MEMBER, /* a channel of @request, of @kind, uses a free or a host's wavelength */
  WT_DUTY_HOST,   /* a channel of @request has a wavelength, open to members of @kind */
  WT_DUTY_PAIR,   /* a channel each of @request and @partner share a wavelength */
  WT_DUTY_FREE,   /* a wavelength has no host, and is open to members of @kind anywhere */
} WtDutyType;

typedef struct
{
  WtDutyType type;
  WtKind kind;
  guint request;
  guint partner;
} WtDuty;

/* A channel with no duty is *idle*, and has a wavelength to itself. */
typedef struct
{
  WtInstance *tree;
  guint n_wavelengths;
  guint n_free[WT_N_STRAIGHT_KINDS];
  guint *engaged[WT_N_STRAIGHT_KINDS];  /* by request: channels that are members or hosts */
  WtLevels *stock[WT_N_STRAIGHT_KINDS]; /* by pre-order number */
  WtPairing *pairing;
} WtPlanOutline;

/* No channel has a duty yet. @tree is an instance with one tree. */
WtPlanOutline *wt_plan_outline_new (const WtInstance *tree);
WtPlanOutline *wt_plan_outline_copy (const WtPlanOutline *outline);
void wt_plan_outline_free (WtPlanOutline *outline);

/* How many channels, pairs or wavelengths have @duty; G_MAXINT for WT_DUTY_NONE. */
guint wt_plan_outline_get (const WtPlanOutline *outline, const WtDuty *duty);

/* Changes that number, and the stock with it. The outline need not stay sound. Takes O(log T). */
void wt_plan_outline_add (WtPlanOutline *outline, const WtDuty *duty, int change);

/* The channels of request @r that have no duty. */
guint wt_plan_outline_count_idle (const WtPlanOutline *outline, guint r);

/* Whether no node's stock is negative, so that the outline stands for a valid plan. */
gboolean wt_plan_outline_is_sound (const WtPlanOutline *outline);

/* Adds or removes free wavelengths, until there are just enough to make the outline sound. */
void wt_plan_outline_fit_free (WtPlanOutline *outline);

/* A plan for a sound outline, made in one pass down the tree for each kind. The free wavelengths
 * come first, converging before diverging. It may use fewer than n_wavelengths. Takes O(channels +
 * T). */
WtPlan *wt_plan_outline_realise (const WtPlanOutline *outline);

/* Request @r as a member, if it is of @kind, and otherwise as a host to @kind. */
static inline WtDuty
wt_duty_for_kind (const WtInstance *tree, guint r, WtKind kind)
{
  gboolean own = wt_request_kind (&tree->requests[r]) == kind;

  return (WtDuty){ own ? WT_DUTY_MEMBER : WT_DUTY_HOST, kind, r };
}

/* The duty for a channel of request @r that has a wavelength to itself: to host the kind for which
 * its scope is larger. */
WtDuty wt_duty_alone (const WtInstance *tree, guint r);

static inline WtDuty
wt_duty_pair (guint r, guint partner)
{
  return (WtDuty){ .type = WT_DUTY_PAIR, .request = r, .partner = partner };
}

static inline WtDuty
wt_duty_free_wavelength (WtKind kind)
{
  return (WtDuty){ .type = WT_DUTY_FREE, .kind = kind };
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtPlanOutline, wt_plan_outline_free)
