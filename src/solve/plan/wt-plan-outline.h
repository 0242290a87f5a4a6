/* A plan in outline: what each channel does, but not yet in which wavelength.
 *
 * By Lemma 6 a wavelength holds a pair, or requests of one straight kind with unrelated anchors,
 * its members, and at most one other request, its host. Which member rides in which wavelength need
 * not be decided: they fit as long as no node has more members anchored at or above it than it has
 * wavelengths in stock, from the free wavelengths and from the hosts above it. So one outline
 * stands for many plans, and its size does not depend on the counts. It is also a solution of the
 * integer program. */

#pragma once

#include "graph/wt-pairing.h"
#include "solve/plan/wt-plan.h"
#include "solve/plan/wt-scope.h"

typedef enum
{
  WT_DUTY_NONE,
  WT_DUTY_MEMBER, /* a channel of @request, which is of @kind, rides in a wavelength of the stock */
  WT_DUTY_HOST,   /* a channel of @request has a wavelength, and lends it to members of @kind */
  WT_DUTY_PAIR,   /* a channel of @request and one of @partner have a wavelength to themselves */
  WT_DUTY_FREE,   /* a wavelength has no host, and serves members of @kind anywhere */
} WtDutyType;

typedef struct
{
  WtDutyType type;
  WtKind kind;
  guint request;
  guint partner;
} WtDuty;

/* A channel with no duty has a wavelength of its own. */
typedef struct
{
  WtInstance *tree;
  guint n_wavelengths;
  guint n_free[WT_N_STRAIGHT_KINDS];
  guint *engaged[WT_N_STRAIGHT_KINDS];  /* by request: its members or hosts for the kind */
  WtLevels *stock[WT_N_STRAIGHT_KINDS]; /* by pre-order number: the wavelengths left over */
  WtPairing *pairing;
} WtPlanOutline;

/* No channel has a duty yet. @tree is an instance with one tree. */
WtPlanOutline *wt_plan_outline_new (const WtInstance *tree);
WtPlanOutline *wt_plan_outline_copy (const WtPlanOutline *outline);
void wt_plan_outline_free (WtPlanOutline *outline);

/* How many times @duty is done. */
guint wt_plan_outline_get (const WtPlanOutline *outline, const WtDuty *duty);
void wt_plan_outline_add (WtPlanOutline *outline, const WtDuty *duty, int change);

/* The channels of request @r that have no duty. */
guint wt_plan_outline_count_idle (const WtPlanOutline *outline, guint r);

/* Whether the stock covers the members everywhere. */
gboolean wt_plan_outline_is_sound (const WtPlanOutline *outline);

/* Adds or removes free wavelengths, until there are just enough. */
void wt_plan_outline_fit_free (WtPlanOutline *outline);

/* Colours a sound outline, in one pass down the tree for each kind. The free wavelengths come
 * first, converging before diverging. It may need fewer than n_wavelengths. Linear time. */
WtPlan *wt_plan_outline_realise (const WtPlanOutline *outline);

/* Request @r as a member, if it is of @kind, and otherwise as a host to @kind. */
static inline WtDuty
wt_duty_for_kind (const WtInstance *tree, guint r, WtKind kind)
{
  gboolean own = wt_request_kind (&tree->requests[r]) == kind;

  return (WtDuty){ own ? WT_DUTY_MEMBER : WT_DUTY_HOST, kind, r };
}

/* The duty of a channel of request @r that is alone in its wavelength: to host where it reaches
 * most.
 */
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
