/* The interference digraph, whose vertices are the channels, for the writers. */

#pragma once

#include "model/network/wt-limits.h"
#include "model/snapshot/wt-snapshot.h"

/* The most arcs worth writing for a program that will hold or draw them. */
#define WT_MAX_WRITTEN_ARCS 1000000

/* Colouring programs take larger graphs than anyone draws, and their lines are short. */
#define WT_MAX_DIMACS_ARCS 10000000

/* A channel, by its number in the problem, and the request that owns it. */
typedef struct
{
  guint number;
  guint request;
} WtChannel;

typedef void (*WtVertexFunc) (GString *out,
                              WtChannel channel,
                              const char *label,
                              WtWavelength wavelength,
                              guint width);

/* The text round the numbers of an arc's two channels. */
typedef struct
{
  const char *before;
  const char *between;
  const char *after;
  guint first_number;  /* what channel 0 is called */
  gboolean undirected; /* a mutual pair is one edge, and the lower number comes first */
} WtArcSyntax;

/* Fails with WT_ERROR_TOO_DENSE if there are more than @limit arcs. */
gboolean wt_check_arc_count (const WtProblem *problem, guint64 limit, GError **error);

/* Calls @write for each routed channel, in order. @plan may be NULL. */
void wt_write_vertices (const WtSnapshot *snapshot,
                        const WtPlan *plan,
                        WtVertexFunc write,
                        GString *out);

/* Appends each arc, in the order of the tails and then of the heads. The time goes with
 * the number of arcs, not of pairs. */
void wt_write_arcs (const WtProblem *problem, const WtArcSyntax *syntax, GString *out);
