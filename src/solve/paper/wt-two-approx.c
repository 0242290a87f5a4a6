#include "solve/paper/wt-two-approx.h"

#include "solve/clique/wt-matching.h"
#include "solve/lessons/wt-lesson-steps.h"

/* The straight requests that have not entered become members. @entrants may be NULL. */
static WtScheme *
outline_members (const WtInstance *tree, const WtEntrant *entrants)
{
  WtScheme *scheme = wt_scheme_new (tree);

  for (guint r = 0; r < tree->n_requests; r++)
    if (wt_request_kind (&tree->requests[r]) != WT_KIND_UNIMODAL
        && (entrants == NULL || entrants[r].camp == WT_CAMP_NONE))
      {
        WtDuty member = wt_duty_for_kind (tree, r, wt_request_kind (&tree->requests[r]));

        wt_scheme_add (scheme, &member, tree->requests[r].count);
      }
  wt_scheme_fit_free (scheme);
  return scheme;
}

WtScheme *
wt_outline_straight_kinds (const WtInstance *tree)
{
  return outline_members (tree, NULL);
}

WtScheme *
wt_outline_along (WtPart *part, WtEdge path, WtClique **clique)
{
  g_autofree WtEntrant *entrants = wt_enter_along (part->tree, path);
  WtScheme *scheme = outline_members (part->tree, entrants);

  *clique = wt_match (part, entrants, scheme->pairing);
  scheme->n_colours -= scheme->pairing->n_pairs;
  return scheme;
}

WtScheme *
wt_outline_two_approx (WtPart *part, WtClique **clique)
{
  WtNode root = part->tree->forest->order[0];

  return wt_outline_along (part, (WtEdge){ root, root }, clique);
}

WtPlan *
wt_colour_two_approx (WtPart *part)
{
  WtClique *clique;
  g_autoptr (WtScheme) scheme = wt_outline_two_approx (part, &clique);
  WtPlan *plan;

  if (clique == NULL)
    return NULL;

  plan = wt_scheme_realise (scheme);
  wt_clique_free (plan->clique);
  plan->clique = clique;
  if (part->trace != NULL)
    wt_tell_two_approx (part, scheme, plan);
  return plan;
}
