#include "solve/tied/wt-tidy.h"

#include "graph/wt-neighbours.h"
#include "util/wt-sort.h"

/* So many channels are looked at in wt_tidy_go_home() even when the budget is spent. */
#define FEW_CHANNELS 200

/* Channels that overlap, directly or through others. They can move together to any unused slots. */
typedef struct
{
  WtRange slots;
  gboolean locked;
  WtWavelength moved_to;
} Block;

/* The blocks of @plan, in rising order. Stores each channel's in @block_of. */
static GArray *
list_blocks (const WtPlan *plan, guint *block_of)
{
  GArray *blocks = g_array_new (FALSE, FALSE, sizeof (Block));
  g_autofree WtKeyed *sorted = g_new (WtKeyed, plan->n_channels + 1);
  g_autofree guint *ends = g_new (guint, plan->n_channels + 1);
  Block *last = NULL;

  for (guint r = 0; r < plan->n_requests; r++)
    WT_FOR_EACH_CHANNEL (c, plan, r)
      {
        sorted[c] = (WtKeyed){ plan->wavelengths[c], c };
        ends[c] = wt_plan_get_slots (plan, r, c).end;
      }
  wt_sort (sorted, plan->n_channels);

  for (guint i = 0; i < plan->n_channels; i++)
    {
      guint c = sorted[i].value;
      WtWavelength lowest = sorted[i].key;

      if (last == NULL || lowest >= last->slots.end)
        {
          g_array_append_vals (blocks, &(Block){ { lowest, lowest }, FALSE, lowest }, 1);
          last = &g_array_index (blocks, Block, blocks->len - 1);
        }
      last->slots.end = MAX (last->slots.end, ends[c]);
      last->locked |= plan->problem->locks[c] != WT_NO_WAVELENGTH;
      block_of[c] = blocks->len - 1;
    }
  return blocks;
}

static guint
measure (WtRange range)
{
  return range.end - range.begin;
}

/* The slots below @end that are neither used nor reserved. */
static GArray *
list_gaps (const WtProblem *problem, const GArray *used, guint end)
{
  g_autoptr (GArray) taken = wt_slots_unite (used, problem->reserved);
  g_autoptr (GArray) all = wt_slots_new ();

  wt_slots_append (all, (WtRange){ 1, end });
  return wt_slots_subtract (all, taken);
}

/* Moves @block to the lowest of the @gaps that holds it and begins no higher, and returns whether
 * there is one. The gaps before @first are full. */
static gboolean
drop_into_gap (Block *block, GArray *gaps, guint *first)
{
  WtRange *gap = (WtRange *) gaps->data;

  while (*first < gaps->len && measure (gap[*first]) == 0)
    ++*first;
  for (guint i = *first; i < gaps->len && gap[i].begin <= block->slots.begin; i++)
    if (measure (gap[i]) >= measure (block->slots))
      {
        block->moved_to = gap[i].begin;
        gap[i].begin += measure (block->slots);
        return TRUE;
      }
  return FALSE;
}

/* With @slide, every free block moves down in turn, from the lowest. Without, the highest move into
 * the gaps, until one finds none. */
static void
move_blocks (WtPlan *plan, gboolean slide)
{
  g_autofree guint *block_of = g_new (guint, plan->n_channels + 1);
  g_autoptr (GArray) blocks = list_blocks (plan, block_of);
  Block *block = (Block *) blocks->data;
  g_autoptr (GArray) fixed = wt_slots_new ();
  g_autoptr (GArray) gaps = NULL;

  guint first_gap = 0;

  for (guint i = 0; i < blocks->len; i++)
    if (!slide || block[i].locked)
      wt_slots_append (fixed, block[i].slots);
  gaps = list_gaps (plan->problem, fixed, block[blocks->len - 1].slots.end);

  for (guint i = 0; i < blocks->len; i++)
    {
      Block *next = &block[slide ? i : blocks->len - 1 - i];

      if (!next->locked && !drop_into_gap (next, gaps, &first_gap))
        break;
    }
  for (guint c = 0; c < plan->n_channels; c++)
    plan->wavelengths[c] -= block[block_of[c]].slots.begin - block[block_of[c]].moved_to;
}

void
wt_tidy_close_gaps (WtPlan *plan)
{
  g_return_if_fail (plan != NULL && plan->problem != NULL);

  wt_plan_recount (plan);
  if (wt_plan_highest_wavelength (plan) == plan->n_wavelengths)
    return;
  move_blocks (plan, FALSE);
  if (plan->problem->widest > 1)
    move_blocks (plan, TRUE);
}

static gboolean
holds (const GArray *slots, WtRange range)
{
  guint run = wt_slots_search (slots, range.begin);

  return run < slots->len && wt_slots_get (slots, run).begin <= range.begin
         && range.end <= wt_slots_get (slots, run).end;
}

/* Homes do not clash with each other. So a channel must stay away only if it has no home among the
 * slots in use, or if one that stays away is on its home. */
void
wt_tidy_go_home (WtPlan *plan, const WtPlan *home, WtBudget *budget)
{
  g_return_if_fail (plan != NULL && home != NULL && plan->problem != NULL);

  g_autoptr (WtNeighbours) neighbours = wt_neighbours_new (plan->problem);
  g_autoptr (GArray) used = wt_plan_list_slots (plan);
  g_autofree WtKeyed *moved = g_new (WtKeyed, plan->n_channels + 1); /* request and channel */
  guint n_moved = 0;
  guint n_away = 0; /* the first of those stay away */

  for (guint r = 0; r < plan->n_requests; r++)
    WT_FOR_EACH_CHANNEL (c, plan, r)
      if (plan->wavelengths[c] != home->wavelengths[c])
        {
          moved[n_moved++] = (WtKeyed){ r, c };
          if (!holds (used, wt_plan_get_slots (home, r, c)))
            {
              moved[n_moved - 1] = moved[n_away];
              moved[n_away++] = (WtKeyed){ r, c };
            }
        }

  for (guint i = 0; i < n_away && n_away < n_moved; i++)
    {
      const guint64 *row = wt_neighbours_find (neighbours, moved[i].key);
      WtRange taken = wt_plan_get_slots (plan, moved[i].key, moved[i].value);

      if (i >= FEW_CHANNELS && wt_budget_is_spent (budget))
        return;
      for (guint j = n_away; j < n_moved; j++)
        {
          WtKeyed other = moved[j];
          WtRange wanted = wt_plan_get_slots (home, other.key, other.value);

          if (wanted.begin < taken.end && taken.begin < wanted.end && wt_row_has (row, other.key))
            {
              moved[j] = moved[n_away];
              moved[n_away++] = other;
            }
        }
    }
  for (guint i = n_away; i < n_moved; i++)
    plan->wavelengths[moved[i].value] = home->wavelengths[moved[i].value];
  wt_tidy_close_gaps (plan);
}
