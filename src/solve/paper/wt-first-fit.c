#include "graph/wt-sides.h"
#include "solve/paper/wt-greedy.h"
#include "util/wt-sort.h"

#define NO_CHANNEL G_MAXUINT

/* A channel that has its wavelength, in the list of those that share it. */
typedef struct
{
  WtSides sides;
  guint next;
} Occupant;

typedef struct
{
  Occupant *firsts; /* by wavelength: the head of its list, at which most tests end */
  Occupant *others;
  guint n_others;
  guint n_wavelengths;
} Spectrum;

static gboolean
fits (const Spectrum *spectrum, const WtSides *sides, WtWavelength wavelength)
{
  const Occupant *occupant = &spectrum->firsts[wavelength];

  for (; wt_sides_are_independent (sides, &occupant->sides);
       occupant = &spectrum->others[occupant->next])
    if (occupant->next == NO_CHANNEL)
      return TRUE;
  return FALSE;
}

/* Takes the lowest wavelength after @previous that fits. */
static WtWavelength
occupy (Spectrum *spectrum, const WtSides *sides, WtWavelength previous)
{
  for (WtWavelength wavelength = previous + 1; wavelength <= spectrum->n_wavelengths; wavelength++)
    if (fits (spectrum, sides, wavelength))
      {
        spectrum->others[spectrum->n_others] =
            (Occupant){ *sides, spectrum->firsts[wavelength].next };
        spectrum->firsts[wavelength].next = spectrum->n_others++;
        return wavelength;
      }
  spectrum->firsts[++spectrum->n_wavelengths] = (Occupant){ *sides, NO_CHANNEL };
  return spectrum->n_wavelengths;
}

WtPlan *
wt_assign_first_fit (WtReducedTree *reduced)
{
  const WtInstance *tree = reduced->tree;
  guint n_originals = reduced->originals->start[tree->n_requests];
  g_autoptr (WtPlan) plan = wt_plan_new (tree);
  g_autofree WtKeyed *order = g_new0 (WtKeyed, n_originals);
  g_autofree guint *n_placed = g_new0 (guint, tree->n_requests);
  g_autofree Occupant *firsts = g_new0 (Occupant, tree->n_channels + 1);
  g_autofree Occupant *others = g_new0 (Occupant, tree->n_channels);
  Spectrum spectrum = { firsts, others };

  for (guint r = 0; r < tree->n_requests; r++)
    for (guint i = reduced->originals->start[r]; i < reduced->originals->start[r + 1]; i++)
      order[i] = (WtKeyed){ reduced->originals->items[i], r };
  wt_sort (order, n_originals);

  for (guint i = 0; i < n_originals; i++)
    {
      guint r = order[i].value;
      WtSides sides = wt_sides_of (tree, r);
      WtWavelength *own = plan->wavelengths + tree->first_channel[r];

      if (wt_budget_is_spent (reduced->budget))
        return NULL;
      for (guint c = 0; c < reduced->whole->requests[order[i].key].count; c++, n_placed[r]++)
        own[n_placed[r]] =
            occupy (&spectrum, &sides, n_placed[r] > 0 ? own[n_placed[r] - 1] : WT_NO_WAVELENGTH);
    }
  plan->n_wavelengths = spectrum.n_wavelengths;
  return g_steal_pointer (&plan);
}
