/* The problem of the paper: requests on a rooted forest. */

#pragma once

#include "graph/wt-broadcast-rule.h"

#define WT_NO_REQUEST G_MAXUINT

/* How a request runs with respect to the root. */
typedef enum
{
  WT_KIND_CONVERGING,
  WT_KIND_DIVERGING,
  WT_KIND_UNIMODAL,
  WT_KIND_UNROUTED,
} WtKind;

/* @count identical channels. Both fibres are WT_NO_FIBRE if the ends lie in different trees. */
typedef struct
{
  WtNode source;
  WtNode target;
  guint count;
  WtFibre first;
  WtFibre last;
} WtRequest;

/* Immutable once built, so threads may share it.
 *
 * Request r owns the channels from first_channel[r] up to first_channel[r + 1]: its count if it is
 * routed, and none if it is not. */
typedef struct
{
  WtForest *forest;
  guint n_requests;
  WtRequest *requests;
  guint n_channels;
  guint *first_channel;
} WtInstance;

/* Copies the source, target and count of @requests, whose ends must differ, and routes them. */
WtInstance *wt_instance_new (WtForest *forest, const WtRequest *requests, guint n_requests);

/* The same nodes and requests, under the same numbers, with @root as the root of its tree. */
WtInstance *wt_instance_reroot (const WtInstance *instance, WtNode root);

/* The same, rooted at one more node, which stands in the middle of the link above @lower. */
WtInstance *wt_instance_reroot_on_link (const WtInstance *instance, WtNode lower);

WtInstance *wt_instance_ref (const WtInstance *instance);
void wt_instance_unref (WtInstance *instance);

/* The number of arcs between channels, without loops. Near-linear time: no arc is built. */
guint64 wt_instance_count_arcs (const WtInstance *instance);

/* For each node, how many ends of channels lie in its subtree. Free it with g_free(). */
guint *wt_instance_count_ends_below (const WtInstance *instance);

static inline gboolean
wt_request_is_routed (const WtRequest *request)
{
  return request->first != WT_NO_FIBRE;
}

static inline WtKind
wt_request_kind (const WtRequest *request)
{
  if (!wt_request_is_routed (request))
    return WT_KIND_UNROUTED;
  if (wt_fibre_is_down (request->first))
    return WT_KIND_DIVERGING;
  return wt_fibre_is_down (request->last) ? WT_KIND_UNIMODAL : WT_KIND_CONVERGING;
}

/* The second node of a diverging request, or the last node but one of a converging one. Two
 * requests of the same one of these kinds interfere exactly when their anchors are related. */
static inline WtNode
wt_request_anchor (const WtRequest *request)
{
  return wt_fibre_lower_end (wt_fibre_is_down (request->first) ? request->first : request->last);
}

/* Whether the light of request @r reaches the receiver of request @other. */
static inline gboolean
wt_instance_interferes_on (const WtInstance *instance, guint r, guint other)
{
  const WtRequest *a = &instance->requests[r];
  const WtRequest *b = &instance->requests[other];

  return wt_request_is_routed (a) && wt_request_is_routed (b)
         && wt_forest_reaches (instance->forest, a->first, b->last);
}

/* Whether either of two requests interferes on the other. */
static inline gboolean
wt_instance_interfere (const WtInstance *instance, guint r, guint other)
{
  return wt_instance_interferes_on (instance, r, other)
         || wt_instance_interferes_on (instance, other, r);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtInstance, wt_instance_unref)
