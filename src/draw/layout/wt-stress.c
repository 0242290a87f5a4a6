#include "draw/layout/wt-stress.h"

#define MAX_ROUNDS 300
#define SETTLED 0.02

static float *
find_distances (const double *lengths, gsize n)
{
  float *distances = g_new0 (float, n *n);

  for (gsize i = 0; i < n * n; i++)
    distances[i] = lengths[i] > 0 ? lengths[i] : INFINITY;
  for (gsize via = 0; via < n; via++)
    for (gsize a = 0; a < n; a++)
      {
        float first_stretch = distances[a * n + via];

        for (gsize b = 0; b < n && isfinite (first_stretch); b++)
          distances[a * n + b] = MIN (distances[a * n + b], first_stretch + distances[via * n + b]);
      }
  return distances;
}

/* The weighted mean of the places where each other point would have point @a. */
static WtPoint
best_place (const WtPoint *points, guint n_points, guint a, const float *distances)
{
  WtPoint sum = { 0, 0 };
  double total = 0;

  for (guint b = 0; b < n_points; b++)
    if (b != a)
      {
        double weight = 1.0 / (distances[b] * distances[b]);

        sum = wt_point_step (
            sum, wt_point_step (points[b], wt_point_heading (points[b], points[a]), distances[b]),
            weight);
        total += weight;
      }
  return (WtPoint){ sum.x / total, sum.y / total };
}

void
wt_relax_points (WtPoint *points, guint n_points, const double *lengths, WtBudget *budget)
{
  g_autofree float *distances = find_distances (lengths, n_points);
  double moved = n_points > 1 ? INFINITY : 0;

  for (guint round = 0; round < MAX_ROUNDS && moved > SETTLED && !wt_budget_is_spent (budget);
       round++)
    {
      moved = 0;
      for (guint a = 0; a < n_points; a++)
        {
          WtPoint place = best_place (points, n_points, a, distances + (gsize) a * n_points);

          moved = fmax (moved, wt_point_distance (place, points[a]));
          points[a] = place;
        }
    }
}

void
wt_level_points (WtPoint *points, guint n_points)
{
  WtPoint middle = { 0, 0 };
  WtPoint doubled = { 0, 0 };
  WtPoint axis;

  for (guint i = 0; i < n_points; i++)
    middle = wt_point_step (middle, points[i], 1.0 / n_points);
  for (guint i = 0; i < n_points; i++)
    {
      WtPoint p = wt_point_minus (points[i], middle);

      doubled = wt_point_step (doubled, (WtPoint){ p.x * p.x - p.y * p.y, 2 * p.x * p.y },
                               1.0 / n_points);
    }

  /* A shape that is as wide every way has no axis, and stays as it is. */
  axis = hypot (doubled.x, doubled.y) < 100 ? (WtPoint){ 1, 0 }
                                            : wt_point_polar (1, atan2 (doubled.y, doubled.x) / 2);
  for (guint i = 0; i < n_points; i++)
    {
      WtPoint p = wt_point_minus (points[i], middle);

      points[i] = (WtPoint){ wt_point_dot (axis, p), wt_point_cross (axis, p) };
    }
}
