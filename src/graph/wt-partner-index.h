/* Finds the partners of a request, those that can share a wavelength with it, without testing or
 * storing all pairs. Each request bears a label, and a search sees only one label. */

#pragma once

#include "graph/wt-instance.h"

/* The label of a request that no search sees. */
#define WT_HIDDEN G_MAXUINT

typedef struct _WtPartners WtPartners;

/* @tree is an instance with one tree. All requests start hidden. Takes O(R log R). */
WtPartners *wt_partners_new (const WtInstance *tree);
void wt_partners_free (WtPartners *partners);

/* Gives each request r the label @labels[r], or every request 0 if @labels is NULL. Linear time. */
void wt_partners_label_all (WtPartners *partners, const guint *labels);
void wt_partners_set_label (WtPartners *partners, guint r, guint label);
guint wt_partners_get_label (const WtPartners *partners, guint r);

/* Stores up to @limit partners of @r that bear @label in @found, and returns their number.
 * Successive searches start at different places, in a way that repeats from run to run. */
guint wt_partners_find (WtPartners *partners, guint r, guint label, guint *found, guint limit);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtPartners, wt_partners_free)
