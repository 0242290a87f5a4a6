/* Rates a layout by routing the demands over its trees.
 *
 * Two two-way channels clash exactly when they share a tree, so the greatest load on a tree is a
 * good estimate of the wavelengths. Each demand in turn takes the route that adds least to the sum
 * of the eighth powers of the loads, which is steep enough to level them. */
#pragma once

#include "design/wt-layout.h"

typedef struct
{
  guint unserved;  /* the weight of the demands with no route */
  guint faulty;    /* that of those whose routes are too long, too noisy or not diverse */
  double nearness; /* that of the too noisy, each times the share of its noise that it could bear */
  guint greatest_load;

  double norm;   /* of the loads, which also falls when a lesser one does */
  double length; /* of all routes, if they were measured */
} WtRating;

typedef enum
{
  WT_BALANCE_QUICKLY,
  WT_BALANCE_THOROUGHLY, /* with more passes, and a preference for short routes */
} WtBalanceCare;

typedef struct _WtBalance WtBalance;

/* For one thread. */
WtBalance *wt_balance_new (const WtBrief *brief);
void wt_balance_free (WtBalance *balance);

/* Darkens a link of each loop in @layout, and routes. False if the layout breaks a lock, or as soon
 * as its cost promises to be above @ceiling. */
gboolean wt_balance_route (WtBalance *balance,
                           WtLayout *layout,
                           WtBalanceCare care,
                           double ceiling,
                           WtRating *rating);

/* Makes the layout that was routed last the one to beat. From then on, a quick routing is given up
 * once it lags behind that one by clearly more than the ceiling allows. */
void wt_balance_set_pace (WtBalance *balance, const WtRating *rating);

/* Fills @demands with those that were last left unserved or faulty, and returns their number. */
guint wt_balance_list_wanting (const WtBalance *balance, guint *demands);

/* The steps taken so far, each some tens of nanoseconds. */
guint64 wt_balance_get_steps (const WtBalance *balance);

/* The WtNode sites of the route that @demand was given last; none if it has no route. */
GArray *wt_balance_list_sites (const WtBalance *balance, guint demand);

/* What annealing minimises, in wavelengths. */
double wt_balance_get_cost (const WtBalance *balance, const WtRating *rating);

/* What each slot that is unserved or faulty adds to that cost. */
void wt_balance_set_penalty (WtBalance *balance, double penalty);

/* Negative if @a is the better: it serves more, breaks fewer rules, or loads the trees less. */
int wt_rating_compare (const WtRating *a, const WtRating *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtBalance, wt_balance_free)
