/* A scope is a set of nodes of a rooted tree: a node's subtree, with or without the node itself.
 * Scopes nest, so they form a tree too.
 *
 * For each straight kind, every request has one scope. A request of that kind occupies its
 * wavelength throughout the subtree of its anchor. Any other request can, as a host, offer its
 * wavelength to the anchors strictly below one of its ends. */

#pragma once

#include "graph/wt-instance.h"
#include "util/wt-groups.h"
#include "util/wt-range.h"

/* WT_KIND_CONVERGING and WT_KIND_DIVERGING, as indices. */
#define WT_N_STRAIGHT_KINDS 2

typedef guint WtScope;
#define WT_NO_SCOPE G_MAXUINT

/* The subtree of @node, with @node. */
static inline WtScope
wt_scope_from (WtNode node)
{
  return 2 * node;
}

/* The subtree of @node, without @node. */
static inline WtScope
wt_scope_below (WtNode node)
{
  return 2 * node + 1;
}

static inline WtNode
wt_scope_node (WtScope scope)
{
  return scope / 2;
}

static inline gboolean
wt_scope_holds_node (WtScope scope)
{
  return scope % 2 == 0;
}

/* The pre-order numbers of the scope's nodes. */
static inline WtRange
wt_scope_range (const WtForest *forest, WtScope scope)
{
  WtNode node = wt_scope_node (scope);

  return (WtRange){ forest->enter[node] + !wt_scope_holds_node (scope), forest->leave[node] };
}

/* The next larger scope, or WT_NO_SCOPE after the whole tree. */
static inline WtScope
wt_scope_parent (const WtForest *forest, WtScope scope)
{
  WtNode node = wt_scope_node (scope);

  if (!wt_scope_holds_node (scope))
    return wt_scope_from (node);
  return forest->parent[node] == WT_NO_NODE ? WT_NO_SCOPE : wt_scope_below (forest->parent[node]);
}

/* Where @request occupies a wavelength if it is of @kind, and otherwise where it can host @kind. */
static inline WtScope
wt_request_scope (const WtRequest *request, WtKind kind)
{
  if (wt_request_kind (request) == kind)
    return wt_scope_from (wt_request_anchor (request));
  return wt_scope_below (kind == WT_KIND_DIVERGING ? request->source : request->target);
}

/* The requests of @tree, an instance with one tree, by their scope for @kind. Takes O(R + T). */
WtGroups *wt_group_by_scope (const WtInstance *tree, WtKind kind);

/* The smallest scope that holds the nodes with these two pre-order numbers, @first <= @last. */
WtScope wt_scope_around (const WtForest *forest, guint first, guint last);
