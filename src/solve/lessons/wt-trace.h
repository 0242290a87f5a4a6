/* The steps that a solver took, recorded by the solver itself for a lesson. */

#pragma once

#include "solve/check/wt-check.h"

/* A request's part in a step. */
typedef enum
{
  WT_ROLE_PLAIN,
  WT_ROLE_FADED,   /* set aside */
  WT_ROLE_MEMBER,  /* in the set being built */
  WT_ROLE_CURRENT, /* what the sentence is about */
} WtRole;

typedef struct
{
  guint a;
  guint b;
} WtRequestPair;

/* A whole picture: no step depends on those before it. Nodes and requests have the numbers of the
 * instance that was traced, whatever the solver reduced, merged or rerooted. No field is NULL but
 * @kinds. */
typedef struct
{
  char *sentence;           /* translated plain text */
  WtNode root;              /* WT_NO_NODE if the step shows none */
  WtKind *kinds;            /* by request, under @root; NULL if the step does not show them */
  WtRole *roles;            /* by request */
  WtPlan *plan;             /* the wavelengths given so far */
  GArray *pairs;            /* WtRequestPair: matched, so sharing a wavelength */
  GArray *marked_nodes;     /* WtNode: anchors, say */
  GArray *marked_links;     /* WtEdge: a bough, say */
  GArray *clashes;          /* WtClash: all those of @plan */
  GArray *pinched_links;    /* WtEdge: about to be contracted */
  GArray *contracted_links; /* WtEdge: gone, in the order of their going */
} WtStep;

typedef struct _WtTrace WtTrace;

/* @node_names, one for each node, appear in the sentences and must outlive the solver's run. */
WtTrace *wt_trace_new (const WtInstance *instance, const char *const *node_names);
WtTrace *wt_trace_ref (WtTrace *trace);
void wt_trace_unref (WtTrace *trace);

guint wt_trace_get_n_steps (const WtTrace *trace);
const WtStep *wt_trace_get_step (const WtTrace *trace, guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtTrace, wt_trace_unref)
