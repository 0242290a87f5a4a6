/* The checker's own model of light. It knows the links, the two ends of each signal, and one rule:
 * light on a fibre goes on to every fibre that leaves its head, except the way back.
 *
 * It repeats some of graph/ on purpose, so that a fault there cannot hide a clash. */

#pragma once

#include <glib.h>

/* The parent of a root. */
#define WT_FLOOD_NO_PARENT G_MAXUINT

/* The bits in an amount of light. */
#define WT_FLOOD_BITS 64

/* A forest, with nodes and fibres under numbers of its own. */
typedef struct _WtFloodForest WtFloodForest;

/* A signal's place in one WtFloodForest. */
typedef struct
{
  guint first; /* the fibre that its transmitter feeds */
  guint last;  /* the fibre that its receiver reads */
  guint id;    /* for the caller */
} WtBeam;

/* @parent gives each node's parent, or WT_FLOOD_NO_PARENT, and must hold no cycle. Takes O(T). */
WtFloodForest *wt_flood_forest_new (const guint *parent, guint n_nodes);
void wt_flood_forest_free (WtFloodForest *forest);
guint wt_flood_forest_count_nodes (const WtFloodForest *forest);

/* Sets the fibres of @beam for a signal between two nodes, and returns whether a path of one link
 * or more joins them. @forest must come from wt_flood_forest_new(). Takes O(log T). */
gboolean wt_flood_forest_route (const WtFloodForest *forest, guint from, guint to, WtBeam *beam);

/* A link on which none of the @beams starts or ends only passes their light on. Returns a forest
 * without such links, and moves the @beams into it. Takes O(T + beams). */
WtFloodForest *wt_flood_forest_shrink (const WtFloodForest *forest, WtBeam *beams, guint n_beams);

/* An amount of light for each fibre, all 0. Free it with g_free(). */
guint64 *wt_flood_new_light (const WtFloodForest *forest);

/* Spreads the @light that has been put on fibres to all the fibres that it reaches. Amounts add up,
 * so one flood can carry several counts in separate bits. Takes O(T). */
void wt_flood (const WtFloodForest *forest, guint64 *light);

/* The same path, run the other way. One beam disturbs another exactly when the other's reverse
 * disturbs its reverse. */
static inline WtBeam
wt_beam_reverse (WtBeam beam)
{
  return (WtBeam){ beam.last ^ 1, beam.first ^ 1, beam.id };
}

/* Whether the fibre leads away from the root. */
static inline gboolean
wt_flood_fibre_descends (guint fibre)
{
  return fibre % 2 == 1;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtFloodForest, wt_flood_forest_free)
